"""PGT and ALG, which are exact, and APP with its ratio."""

from fractions import Fraction
from functools import partial

from msgspec import structs

from crosscheck.audit.claim import Claim, Control, Refutation, Vacuous
from crosscheck.audit.parallel_setup import as_printed, faults
from crosscheck.audit.parallel_setup.as_printed import dealt, loads_of, targets
from crosscheck.audit.parallel_setup.inputs import family_for_each_machine, identical, on_few_machines
from crosscheck.audit.truth import against_optimum, at_most, optimum
from crosscheck.generation.draw import Scale
from crosscheck.problems.parallel_setup import strategies
from crosscheck.registry import method_named
from sched_problems import Schedule, evaluate
from sched_problems.parallel_setup import ParallelSetup, Row, back_to_back


def _lemma_2(instance: ParallelSetup) -> Refutation | None:
    runs = [(family, family.job_count) for family in instance.families]
    return against_optimum(instance, as_printed.shortest_path(runs, instance.machines))


def _printed_app(instance: ParallelSetup) -> Schedule[Row]:
    overloaded = as_printed.overloaded_count(instance)
    if overloaded is None:
        raise Vacuous
    return back_to_back(as_printed.app(instance, overloaded)[0])


def _repaired_app(instance: ParallelSetup) -> Schedule[Row]:
    schedule = method_named("parallel-setup/app").run(instance).schedule
    assert schedule is not None
    return schedule


def _index_exists(instance: ParallelSetup) -> Refutation | None:
    if as_printed.overloaded_count(instance) is not None:
        return None
    return Refutation(
        instance=instance,
        printed="the overloaded machines come first",
        true="no such index",
        printed_schedule=back_to_back(dealt(instance)),
        printed_caption="After the dealing",
        true_schedule=_repaired_app(instance),
        true_caption="After the repaired APP",
        note=f"The loads are {loads_of(dealt(instance))} and the targets are {targets(instance)}.",
    )


def _keeps_ratio(instance: ParallelSetup, repaired: bool, excess: bool = True) -> Refutation | None:
    """An instance counts only if APP has jobs to move."""
    if loads_of(dealt(instance)) == targets(instance):
        raise Vacuous
    schedule = _repaired_app(instance) if repaired else _printed_app(instance)
    setup, length = instance.families[0].setup_time, instance.families[0].processing_time
    m, n = instance.machines, instance.job_count
    ratio = 1 + excess * Fraction(2 * setup * (m - 1), 2 * setup * m + length * (n + m))
    return at_most(instance, evaluate(instance, schedule), ratio * (optimum(instance).value or 0))


_claim = partial(Claim, domain=identical, scale=Scale(min_jobs=2, max_jobs=8), examples=200)

CLAIMS = (
    Claim(
        name="parallel-setup/shortest-path",
        source="Lemma 2",
        statement="The shortest path through the graph of machine loads costs as much as the best schedule "
        "that splits no family.",
        reading="An arc leaves the loads of the other machines alone. Our copy lets their index run to b, "
        "which we read as m.",
        domain=on_few_machines(strategies.unsplit),
        test=_lemma_2,
    ),
    Claim(
        name="parallel-setup/algorithm-alg",
        source="Algorithm ALG and Theorem 1",
        statement="The best of PGT over every choice of m - 1 families, and every division of them, is "
        "optimal.",
        reading="With fewer than m - 1 families there is no such choice, and we choose them all.",
        domain=on_few_machines(strategies.common_length),
        test=lambda instance: against_optimum(instance, as_printed.alg(instance)),
        control=Control(
            "No family is divided.",
            lambda instance: against_optimum(
                instance, optimum(structs.replace(instance, allow_splitting=False)).value
            ),
        ),
    ),
    _claim(
        name="parallel-setup/overloaded-machines-first",
        source="Algorithm APP, Step 2",
        statement="After the dealing there is an index r-bar such that exactly the first r-bar machines "
        "hold more jobs than their targets L_i.",
        reading="We allow r-bar = 0, for when no machine is overloaded.",
        fault=faults.TIED_LOADS,
        domain=family_for_each_machine,
        test=_index_exists,
    ),
    _claim(
        name="parallel-setup/app-ratio",
        source="Theorem 2",
        statement="APP costs at most 1 + 2 s (m - 1) / (2 s m + p (n + m)) times the optimum.",
        reading="On the instances where the index r-bar of Step 2 exists.",
        test=partial(_keeps_ratio, repaired=False),
        control=Control("APP is optimal.", partial(_keeps_ratio, repaired=False, excess=False)),
    ),
    _claim(
        name="parallel-setup/repaired-app-ratio",
        source="Our repair of APP",
        statement="When every overloaded machine gives up its surplus, APP keeps the ratio of Theorem 2 on "
        "all instances.",
        amends="parallel-setup/overloaded-machines-first",
        test=partial(_keeps_ratio, repaired=True),
        control=Control("It is optimal.", partial(_keeps_ratio, repaired=True, excess=False)),
    ),
)
