"""Section 2: the structure of an optimum, PGT and ALG, for a common processing time."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import product

from msgspec import structs

from crosscheck.audit.claim import Claim, Refutation
from crosscheck.audit.parallel_setup import as_printed
from crosscheck.audit.parallel_setup.as_printed import Machines, by_setup_per_job, loads_of
from crosscheck.audit.truth import against_optimum, some_is_optimal
from crosscheck.generation.draw import Domain, Draw
from crosscheck.problems.parallel_setup import strategies
from sched_problems import evaluate
from sched_problems.parallel_setup import ParallelSetup, back_to_back


def on_few_machines(domain: Domain) -> Domain:
    """Two or three, so that every schedule can be listed."""
    return lambda draw: structs.replace(domain(draw), machines=draw.integer(2, 3))


def in_ratio_order(instance: ParallelSetup) -> Iterator[Machines]:
    """Every schedule that obeys relation (1), with the machines in order of falling load."""
    families, machines = instance.families, instance.machines
    for sizes in product(*(as_printed.divisions(family, machines) for family in families)):
        shares = [[(f, size) for f, size in zip(families, share) if size] for share in zip(*sizes)]
        if loads_of(shares) == sorted(loads_of(shares), reverse=True):
            yield [by_setup_per_job(share) for share in shares]


def _suffices(structure: Callable[[Machines], bool]) -> Callable[[ParallelSetup], Refutation | None]:
    return lambda instance: some_is_optimal(
        instance, map(back_to_back, filter(structure, in_ratio_order(instance)))
    )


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


def _splits_few(machines: Machines) -> bool:
    ids = [family.id for runs in machines for family, _ in runs]
    return len({name for name in ids if ids.count(name) > 1}) < len(machines)


def with_any_schedule(domain: Domain) -> Domain:
    def drawn(draw: Draw) -> tuple[ParallelSetup, Machines]:
        instance = on_few_machines(domain)(draw)
        return instance, draw.choice(list(in_ratio_order(instance)))

    return drawn


def formula_test(setups: Callable[[Machines], int]) -> Callable[..., Refutation | None]:
    """Equations (2) and (5) differ only in how they write the cost of the setups."""

    def test(drawn: tuple[ParallelSetup, Machines]) -> Refutation | None:
        instance, machines = drawn
        levels = sum(load * (load + 1) for load in loads_of(machines))
        printed = setups(machines) + instance.families[0].processing_time * levels // 2
        schedule = back_to_back(machines)
        true = evaluate(instance, schedule)
        if printed == true:
            return None
        return Refutation(instance=instance, printed=printed, true=true, true_schedule=schedule)

    return test


def _setups_by_equation_2(machines: Machines) -> int:
    return sum(
        family.setup_time * sum(count for _, count in runs[place:])
        for runs in machines
        for place, (family, _) in enumerate(runs)
    )


def _lemma_2(instance: ParallelSetup) -> Refutation | None:
    runs = [(family, family.job_count) for family in instance.families]
    return against_optimum(instance, as_printed.shortest_path(runs, instance.machines), None)


_claim = partial(Claim, recorded="holds", domain=on_few_machines(strategies.common_length))

CLAIMS = (
    _claim(
        name="parallel-setup/ratio-rule",
        source="Proposition 1",
        statement="On one machine, it is optimal to run whole families in order of setup time per job.",
        domain=lambda draw: structs.replace(strategies.common_length(draw), machines=1),
        test=_suffices(lambda _: True),
    ),
    _claim(
        name="parallel-setup/ratio-rule-on-each-machine",
        source="Relation (1)",
        statement="In some optimal schedule, each machine has at most one run of a family, and takes its "
        "runs in order of setup time per job.",
        test=_suffices(lambda _: True),
    ),
    _claim(
        name="parallel-setup/cost-formula",
        source="Equation (2)",
        statement="The cost is each setup time times the jobs after it, plus p c (c + 1) / 2 for each "
        "machine with c jobs.",
        domain=with_any_schedule(strategies.common_length),
        test=formula_test(_setups_by_equation_2),
    ),
    _claim(
        name="parallel-setup/no-cycle",
        source="Lemma 1",
        statement="In some optimal schedule, the graph that joins each family to its machines has no cycle.",
        test=_suffices(_has_no_cycle),
    ),
    _claim(
        name="parallel-setup/few-split-families",
        source="Section 2.2, after Lemma 2",
        statement="Some optimal schedule splits at most m - 1 families.",
        test=_suffices(_splits_few),
    ),
    _claim(
        name="parallel-setup/shortest-path",
        source="Lemma 2",
        statement="The shortest path through the graph of machine loads costs as much as the best schedule "
        "that splits no family.",
        reading="An arc leaves the loads of the other machines alone. Our copy lets their index run to b, "
        "which we read as m.",
        domain=on_few_machines(strategies.unsplit),
        test=_lemma_2,
    ),
    _claim(
        name="parallel-setup/algorithm-alg",
        source="Algorithm ALG and Theorem 1",
        statement="The best of PGT over every choice of m - 1 families, and every division of them, is "
        "optimal.",
        reading="With fewer than m - 1 families there is no such choice, and we choose them all.",
        test=lambda instance: against_optimum(instance, as_printed.alg(instance), None),
    ),
)
