"""The structure of an optimum, and the formulas for its cost."""

from collections.abc import Callable
from functools import partial

from msgspec import structs

from crosscheck.audit.claim import Claim, Control, Refutation, Trial, Vacuous
from crosscheck.audit.parallel_setup.as_printed import Machines, by_setup_per_job, dealt, loads_of, setup_part
from crosscheck.audit.parallel_setup.enumeration import Order, in_order
from crosscheck.audit.parallel_setup.inputs import identical, on_few_machines, with_any_schedule
from crosscheck.audit.truth import formula_gives, some_is_optimal
from crosscheck.generation.draw import Scale
from crosscheck.problems.parallel_setup import strategies
from sched_problems import evaluate
from sched_problems.parallel_setup import ParallelSetup, back_to_back


def _order_suffices(instance: ParallelSetup, order: Order = by_setup_per_job) -> Refutation | None:
    if len(instance.families) == 1:
        raise Vacuous
    return some_is_optimal(instance, map(back_to_back, in_order(instance, order)))


def _suffices(structure: Callable[[Machines], bool]) -> Trial:
    """An instance counts only if some schedule lacks the structure."""

    def test(instance: ParallelSetup) -> Refutation | None:
        every = list(in_order(instance))
        structured = list(filter(structure, every))
        if len(structured) == len(every):
            raise Vacuous
        return some_is_optimal(instance, map(back_to_back, structured))

    return test


def _has_no_cycle(machines: Machines) -> bool:
    """Each machine joins the trees of its families, which must all be different ones."""
    trees: list[set[str]] = []
    for runs in machines:
        own = {family.id for family, _ in runs}
        if any(len(tree & own) > 1 for tree in trees):
            return False
        joined = own.union(*(tree for tree in trees if tree & own))
        trees = [joined, *(tree for tree in trees if not tree & own)]
    return True


def _split_count(machines: Machines) -> int:
    ids = [family.id for runs in machines for family, _ in runs]
    return len({name for name in ids if ids.count(name) > 1})


def _gives_the_cost(setups: Callable[[Machines], int]) -> Trial:
    """Equations (2) and (5) differ only in how they write the cost of the setups."""

    def test(drawn: tuple[ParallelSetup, Machines]) -> Refutation | None:
        instance, machines = drawn
        levels = sum(load * (load + 1) for load in loads_of(machines))
        printed = setups(machines) + instance.families[0].processing_time * levels // 2
        schedule = back_to_back(machines)
        return formula_gives(instance, printed, evaluate(instance, schedule), schedule)

    return test


def _setups_by_equation_2(machines: Machines) -> int:
    return sum(
        family.setup_time * sum(count for _, count in runs[place:])
        for runs in machines
        for place, (family, _) in enumerate(runs)
    )


def _lemma_3(instance: ParallelSetup, largest_first: bool = True) -> Refutation | None:
    """With no processing time, the cost is f alone."""
    if len(instance.families) <= instance.machines:
        raise Vacuous
    families = tuple(structs.replace(family, processing_time=0) for family in instance.families)
    instance = structs.replace(instance, families=families)
    return some_is_optimal(instance, [back_to_back(dealt(instance, largest_first))])


_claim = partial(Claim, domain=on_few_machines(strategies.common_length), examples=100)
_BY_SETUP = Control(
    "The order is that of setup time alone.",
    partial(_order_suffices, order=partial(sorted, key=lambda run: run[0].setup_time)),
)

CLAIMS = (
    _claim(
        name="parallel-setup/ratio-rule",
        source="Proposition 1",
        statement="On one machine, it is optimal to run whole families in order of setup time per job.",
        domain=lambda draw: structs.replace(strategies.common_length(draw), machines=1),
        test=_order_suffices,
        control=_BY_SETUP,
    ),
    _claim(
        name="parallel-setup/ratio-rule-on-each-machine",
        source="Relation (1)",
        statement="In some optimal schedule, each machine has at most one run of a family, and takes its "
        "runs in order of setup time per job.",
        test=_order_suffices,
        control=_BY_SETUP,
    ),
    _claim(
        name="parallel-setup/cost-formula",
        source="Equation (2)",
        statement="The cost is each setup time times the jobs after it, plus p c (c + 1) / 2 for each "
        "machine with c jobs.",
        domain=with_any_schedule(strategies.common_length),
        test=_gives_the_cost(_setups_by_equation_2),
    ),
    _claim(
        name="parallel-setup/no-cycle",
        source="Lemma 1",
        statement="In some optimal schedule, the graph that joins each family to its machines has no cycle.",
        test=_suffices(_has_no_cycle),
        control=Control(
            "Each family has one machine.", _suffices(lambda machines: not _split_count(machines))
        ),
    ),
    _claim(
        name="parallel-setup/few-split-families",
        source="Section 2.2, after Lemma 2",
        statement="Some optimal schedule splits at most m - 1 families.",
        test=_suffices(lambda machines: _split_count(machines) <= len(machines) - 1),
        control=Control(
            "It splits at most m - 2.",
            _suffices(lambda machines: _split_count(machines) <= len(machines) - 2),
        ),
    ),
    _claim(
        name="parallel-setup/common-setup-formula",
        source="Equation (5)",
        statement="With a common setup time s, the setups cost f: s times the sum, over the jobs, of the "
        "place of the job's run on its machine.",
        domain=with_any_schedule(identical),
        test=_gives_the_cost(setup_part),
    ),
    _claim(
        name="parallel-setup/dealing-minimises-setups",
        source="Lemma 3",
        statement="Dealing whole families to the machines in turn, largest first, minimises f.",
        domain=identical,
        test=_lemma_3,
        control=Control("They are dealt smallest first.", partial(_lemma_3, largest_first=False)),
        scale=Scale(min_jobs=3, max_jobs=8),
    ),
)
