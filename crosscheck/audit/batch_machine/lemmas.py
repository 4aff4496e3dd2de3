"""The structural lemmas."""

from collections import Counter
from collections.abc import Callable, Iterable
from fractions import Fraction
from itertools import chain, pairwise, permutations

from crosscheck.audit.batch_machine.enumeration import (
    Batches,
    all_optima,
    schedule_of,
    spt_batch_schedules,
)
from crosscheck.audit.batch_machine.inputs import burn_in, posed
from crosscheck.audit.claim import Claim, Refutation, Vacuous
from crosscheck.audit.truth import some_is_optimal
from crosscheck.generation.draw import Draw, Scale
from sched_problems.batch_machine import BatchMachine, Job, evaluate

Property = Callable[[Batches, int], bool]
"""Whether a schedule has some structure, given the capacity."""


def holds_in(
    quantifier: Callable[[Iterable[bool]], bool], has: Property
) -> Callable[[BatchMachine], Refutation | None]:
    """The test that `any` or `all` of the optimal schedules have a property."""

    def test(instance: BatchMachine) -> Refutation | None:
        capacity = instance.capacity or instance.job_count
        if capacity >= instance.job_count:
            raise Vacuous
        optima = {batches: has(batches, capacity) for batches in all_optima(instance)}
        if quantifier(optima.values()):
            return None
        schedule = schedule_of(instance, min(batches for batches, found in optima.items() if not found))
        return Refutation(
            instance=instance, printed="has the structure", true="lacks it", true_schedule=schedule
        )

    return test


def _in_spt_order(batches: Iterable[tuple[int, ...]]) -> bool:
    return all(a <= b for a, b in pairwise(chain.from_iterable(batches)))


def deferred_counts(batches: Batches) -> list[int]:
    """For each batch, how many shorter ones follow it."""
    return [sum(later[-1] < batch[-1] for later in batches[place:]) for place, batch in enumerate(batches)]


def _only_behind_full(batches: Batches, capacity: int) -> bool:
    return all(len(batch) == capacity for batch, count in zip(batches, deferred_counts(batches)) if count)


def _pure_where_possible(batches: Batches, capacity: int) -> bool:
    pure = Counter(batch[-1] for batch in batches if len(batch) == capacity and batch[0] == batch[-1])
    every = Counter(batch[-1] for batch in batches)
    jobs = Counter(chain.from_iterable(batches))
    return all(
        pure[time] == count // capacity and every[time] - pure[time] <= 1 for time, count in jobs.items()
    )


def _leftovers_in_order(batches: Batches, capacity: int) -> bool:
    non_full = (batch for batch in batches if len(batch) < capacity)
    return _pure_where_possible(batches, capacity) and _in_spt_order(non_full)


def _given_batches(draw: Draw) -> Batches:
    time = draw.times()
    return tuple(draw.some(lambda: tuple(sorted(draw.some(time, 1, 3))), 2, 4))


def _ratio_rule(batches: Batches) -> Refutation | None:
    jobs = tuple(Job(str(number), time) for number, time in enumerate(chain.from_iterable(batches), 1))
    instance = BatchMachine(objective="total-completion", capacity=max(map(len, batches)), jobs=jobs)
    costs = {order: evaluate(instance, schedule_of(instance, order)) for order in permutations(batches)}
    least = min(costs.values())
    for order, cost in costs.items():
        by_ratio = all(a <= b for a, b in pairwise(Fraction(batch[-1], len(batch)) for batch in order))
        if by_ratio != (cost == least):
            return Refutation(
                instance=instance,
                printed="optimal" if by_ratio else "not optimal",
                true=f"{cost}, against a least cost of {least}",
                printed_schedule=schedule_of(instance, order),
            )
    return None


def _lemma(
    name: str,
    source: str,
    statement: str,
    test: Callable[[BatchMachine], Refutation | None],
    reading: str = "",
) -> Claim:
    return Claim(
        name=f"batch-machine/{name}",
        source=source,
        statement=f"Total completion time with capacity b < n: {statement}",
        reading=reading,
        recorded="holds",
        domain=burn_in,
        test=test,
        scale=Scale(min_jobs=3, max_jobs=9),
        examples=80,
    )


CLAIMS = (
    Claim(
        name="batch-machine/spt-batches",
        source="Lemma 1",
        statement="With unbounded capacity and any regular objective, some optimal schedule runs the jobs "
        "shortest first, cut into consecutive batches.",
        reading="Deadlines count as a regular cost. Our copy has lost the lemmas' numbers; they are counted "
        "in order of appearance.",
        recorded="holds",
        domain=posed(deadlines=True),
        test=lambda instance: some_is_optimal(instance, spt_batch_schedules(instance)),
        examples=100,
    ),
    _lemma(
        "consecutive-batches",
        "Lemma 2",
        "in some optimal schedule each batch holds jobs that are neighbours in order of processing time.",
        holds_in(
            any, lambda batches, _: _in_spt_order(sorted(batches, key=lambda batch: (batch[0], batch[-1])))
        ),
    ),
    Claim(
        name="batch-machine/ratio-order",
        source="Lemma 3",
        statement="An order of given batches minimises total completion time exactly when length divided by "
        "number of jobs never falls along it.",
        recorded="holds",
        domain=_given_batches,
        test=_ratio_rule,
        examples=100,
    ),
    _lemma(
        "deferred-behind-full",
        "Lemma 4",
        "in no optimal schedule does a shorter batch come after a batch that is not full.",
        holds_in(all, _only_behind_full),
    ),
    _lemma(
        "deferred-count",
        "Lemma 5",
        "in no optimal schedule do more than b^2 - b - 1 shorter batches come after a full one.",
        holds_in(all, lambda batches, b: max(deferred_counts(batches)) <= b * b - b - 1),
        "The bound is restored from the proof, which refutes b^2 - b, and from the running time "
        "O(n^(b(b-1))). It is tested for b >= 2 and up to 9 jobs, so it is tight only for b = 2.",
    ),
    _lemma(
        "pure-batches",
        "Lemma 6",
        "some optimal schedule has, for each time, as many full batches of that time alone as possible, and "
        "at most one other batch of that length.",
        holds_in(any, _pure_where_possible),
    ),
    _lemma(
        "leftover-order",
        "Lemma 7",
        "some optimal schedule with the structure of Lemma 6 runs the jobs of its non-full batches shortest "
        "first.",
        holds_in(any, _leftovers_in_order),
    ),
)
