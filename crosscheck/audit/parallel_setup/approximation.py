"""Section 3: algorithm APP, for a common setup time s and processing time p, both positive."""

from fractions import Fraction
from functools import partial
from itertools import pairwise

from msgspec import structs

from crosscheck.audit.claim import Claim, Refutation, Vacuous
from crosscheck.audit.parallel_setup import as_printed
from crosscheck.audit.parallel_setup.as_printed import Machines, dealt, loads_of, targets
from crosscheck.audit.parallel_setup.exact import formula_test, with_any_schedule
from crosscheck.audit.truth import optimum, some_is_optimal
from crosscheck.generation.draw import Draw, Scale
from crosscheck.problems.parallel_setup.strategies import constant, instances
from dp_solvers.parallel_setup import app
from sched_problems import Schedule, evaluate
from sched_problems.parallel_setup import ParallelSetup, Row, back_to_back


def identical(draw: Draw) -> ParallelSetup:
    instance = instances(draw, constant(draw.times(1)), constant(draw.times(1)))
    return structs.replace(instance, machines=draw.integer(1, 5))


def _setup_part(machines: Machines) -> int:
    """The paper's f."""
    return sum(f.setup_time * place * count for runs in machines for place, (f, count) in enumerate(runs, 1))


def _printed_app(instance: ParallelSetup) -> tuple[int, Machines, list[int]]:
    overloaded = as_printed.overloaded_count(instance)
    if overloaded is None:
        raise Vacuous
    return overloaded, *as_printed.app(instance, overloaded)


def _at_most(instance: ParallelSetup, true: int, bound: int | Fraction, note: str = "") -> Refutation | None:
    if true <= bound:
        return None
    return Refutation(instance=instance, printed=f"at most {bound}", true=true, note=note)


def _lemma_3(instance: ParallelSetup) -> Refutation | None:
    """With no processing time, the cost is f alone."""
    families = tuple(structs.replace(family, processing_time=0) for family in instance.families)
    instance = structs.replace(instance, families=families)
    return some_is_optimal(instance, [back_to_back(dealt(instance))])


def _index_exists(instance: ParallelSetup) -> Refutation | None:
    if as_printed.overloaded_count(instance) is not None:
        return None
    return Refutation(
        instance=instance,
        printed="the overloaded machines come first",
        true="no such index",
        printed_schedule=back_to_back(dealt(instance)),
        true_schedule=app.solve(instance).schedule,
        note=f"The loads in tau are {loads_of(dealt(instance))} and the targets are {targets(instance)}. "
        "The schedules are tau, and what APP makes of it once repaired.",
    )


def _inequality_7(instance: ParallelSetup) -> Refutation | None:
    tau = dealt(instance)
    loads = loads_of(tau)
    pairs = [(later, load) for load, later in pairwise(loads)]
    for runs, load, target in zip(tau, loads, targets(instance)):
        if load > target:
            pairs += [(loads[-1], target), (load - runs[0][1], loads[-1])]
    return next(filter(None, (_at_most(instance, low, high) for low, high in pairs)), None)


def _few_moves(instance: ParallelSetup) -> Refutation | None:
    overloaded, _, received = _printed_app(instance)
    return _at_most(instance, sum(count - 1 for count in received), overloaded - 1)


def _inequality_8(instance: ParallelSetup) -> Refutation | None:
    overloaded, machines, received = _printed_app(instance)
    if not overloaded:
        raise Vacuous
    wanted = targets(instance)[overloaded:]
    left = sum((count - 1) * target for count, target in zip(received, wanted))
    note = f"r-bar is {overloaded}. The later machines have targets {wanted} and receive {received} families."
    refutation = _at_most(instance, left, sum(count - 1 for count in received) * wanted[0], note)
    return refutation and structs.replace(refutation, printed_schedule=back_to_back(machines))


def _inequality_9(instance: ParallelSetup) -> Refutation | None:
    rise = _setup_part(_printed_app(instance)[1]) - _setup_part(dealt(instance))
    return _at_most(
        instance, rise, instance.families[0].setup_time * (instance.job_count - targets(instance)[0])
    )


def _inequality_10(instance: ParallelSetup) -> Refutation | None:
    levels = sum(target * (target + 1) // 2 for target in targets(instance))
    bound = _setup_part(dealt(instance)) + instance.families[0].processing_time * levels
    return _at_most(instance, bound, optimum(instance).value or 0)


def _keeps_ratio(instance: ParallelSetup, schedule: Schedule[Row] | None) -> Refutation | None:
    assert schedule is not None
    setup, length = instance.families[0].setup_time, instance.families[0].processing_time
    m, n = instance.machines, instance.job_count
    ratio = 1 + Fraction(2 * setup * (m - 1), 2 * setup * m + length * (n + m))
    return _at_most(instance, evaluate(instance, schedule), ratio * (optimum(instance).value or 0))


_claim = partial(Claim, recorded="holds", domain=identical, scale=Scale(max_jobs=8), examples=150)
_WHERE_DEFINED = "On the instances where the index r-bar of Step 2 exists."

CLAIMS = (
    _claim(
        name="parallel-setup/common-setup-formula",
        source="Equation (5)",
        statement="With a common setup time s, the setups cost f: s times the sum, over the jobs, of the "
        "place of the job's run on its machine.",
        domain=with_any_schedule(identical),
        test=formula_test(_setup_part),
        scale=Scale(),
    ),
    _claim(
        name="parallel-setup/dealing-minimises-setups",
        source="Lemma 3",
        statement="Dealing whole families to the machines in turn, largest first, minimises f.",
        test=_lemma_3,
    ),
    _claim(
        name="parallel-setup/overloaded-machines-first",
        source="Algorithm APP, Step 2",
        statement="After the dealing there is an index r-bar such that exactly the first r-bar machines hold "
        "more jobs than their targets L_i.",
        reading="We allow r-bar = 0, for when no machine is overloaded.",
        recorded="refuted",
        repair="The loads fall along the machines, but so do the targets, from q + 1 to q. Let every "
        "overloaded machine give up its surplus, wherever it stands. The ratio of Theorem 2 still holds.",
        test=_index_exists,
        examples=3000,
    ),
    _claim(
        name="parallel-setup/surplus-is-one-family",
        source="Inequality (7)",
        statement="After the dealing the loads do not rise along the machines, and an overloaded machine's "
        "surplus lies within its first family.",
        test=_inequality_7,
    ),
    _claim(
        name="parallel-setup/few-runs-move",
        source="The claim in the proof of Theorem 2",
        statement="If machine i receives l_i families, the sum of l_i - 1 after machine r-bar is below "
        "r-bar.",
        reading=_WHERE_DEFINED,
        test=_few_moves,
    ),
    _claim(
        name="parallel-setup/weighted-moves",
        source="Inequality (8), first step",
        statement="The sum of (l_i - 1) L_i after machine r-bar does not fall if each L_i is replaced by the "
        "target of the first of those machines.",
        reading=f"{_WHERE_DEFINED} At least one machine is overloaded, and l_i is 0 for one that receives "
        "nothing.",
        recorded="refuted",
        repair="A slip in the proof only: l_i - 1 is negative for a machine already at its target. Sum over "
        "the machines that receive jobs. Inequality (9) and the theorem stand.",
        test=_inequality_8,
        scale=Scale(max_jobs=16),
        examples=5000,
    ),
    _claim(
        name="parallel-setup/cost-of-balancing",
        source="Inequality (9)",
        statement="Evening out the loads raises f by at most s (n - L_1).",
        reading=_WHERE_DEFINED,
        test=_inequality_9,
        scale=Scale(max_jobs=16),
    ),
    _claim(
        name="parallel-setup/lower-bound",
        source="Inequality (10)",
        statement="The optimum is at least f after the dealing, plus the processing cost of even loads.",
        test=_inequality_10,
    ),
    _claim(
        name="parallel-setup/app-ratio",
        source="Theorem 2",
        statement="APP costs at most 1 + 2 s (m - 1) / (2 s m + p (n + m)) times the optimum.",
        reading=_WHERE_DEFINED,
        test=lambda instance: _keeps_ratio(instance, back_to_back(_printed_app(instance)[1])),
    ),
    _claim(
        name="parallel-setup/repaired-app-ratio",
        source="Our repair of APP",
        statement="When every overloaded machine gives up its surplus, APP keeps that ratio on all "
        "instances.",
        test=lambda instance: _keeps_ratio(instance, app.solve(instance).schedule),
    ),
)
