"""The structural lemmas."""

from collections import Counter
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import partial
from itertools import chain, pairwise, permutations

from msgspec import structs

from crosscheck.audit.batch_machine.enumeration import (
    Batches,
    all_optima,
    schedule_of,
    spt_batch_schedules,
)
from crosscheck.audit.batch_machine.inputs import burn_in, posed
from crosscheck.audit.claim import Claim, Control, Refutation, Trial, Vacuous
from crosscheck.audit.truth import (
    against_optimum,
    optimum,
    some_is_optimal,
)
from crosscheck.generation.draw import Draw, Scale
from sched_problems.batch_machine import BatchMachine, Job, evaluate

Property = Callable[[Batches, int], bool]
"""Whether a schedule has some structure, given the capacity."""


def holds_in(
    quantifier: Callable[[Iterable[bool]], bool], has: Property, bears_on: Property = lambda batches, b: True
) -> Trial:
    """The test that `any` or `all` of the optimal schedules have a property.

    An instance counts only if the statement `bears_on` one of them. Otherwise it is met trivially.
    """

    def test(instance: BatchMachine) -> Refutation | None:
        capacity = instance.capacity or instance.job_count
        if capacity >= instance.job_count:
            raise Vacuous
        optima = {batches: has(batches, capacity) for batches in all_optima(instance)}
        if not quantifier(optima.values()):
            odd = schedule_of(instance, min(batches for batches, found in optima.items() if not found))
            return Refutation(
                instance=instance, printed="has the structure", true="lacks it", true_schedule=odd
            )
        if not any(bears_on(batches, capacity) for batches in optima):
            raise Vacuous
        return None

    return test


def _spt_batches_suffice(instance: BatchMachine, step: int = 1) -> Refutation | None:
    if len({job.processing_time for job in instance.jobs}) == 1:
        raise Vacuous
    return some_is_optimal(instance, spt_batch_schedules(instance, step))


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


def _non_full(batches: Batches, capacity: int) -> list[tuple[int, ...]]:
    return [batch for batch in batches if len(batch) < capacity]


def _leftovers_in_order(batches: Batches, capacity: int, step: int = 1) -> bool:
    return _pure_where_possible(batches, capacity) and _in_spt_order(_non_full(batches, capacity)[::step])


def _defers(batches: Batches, _: int) -> bool:
    return any(deferred_counts(batches))


def _repeats_a_time(batches: Batches, capacity: int) -> bool:
    counts = Counter(chain.from_iterable(batches)).values()
    return len(counts) > 1 and max(counts) >= capacity


def _given_batches(draw: Draw) -> Batches:
    time = draw.times()
    return tuple(draw.some(lambda: tuple(sorted(draw.some(time, 1, 3))), 2, 4))


def _ratio_rule(batches: Batches, size: Callable[[tuple[int, ...]], int] = len) -> Refutation | None:
    jobs = tuple(Job(str(number), time) for number, time in enumerate(chain.from_iterable(batches), 1))
    instance = BatchMachine(objective="total-completion", capacity=max(map(len, batches)), jobs=jobs)
    costs = {order: evaluate(instance, schedule_of(instance, order)) for order in permutations(batches)}
    least = min(costs.values())
    for order, cost in costs.items():
        by_ratio = all(a <= b for a, b in pairwise(Fraction(batch[-1], size(batch)) for batch in order))
        if by_ratio != (cost == least):
            return Refutation(
                instance=instance,
                printed="optimal" if by_ratio else "not optimal",
                true=f"{cost}, against a least cost of {least}",
                printed_schedule=schedule_of(instance, order),
            )
    return None


def _mirror_image(instance: BatchMachine) -> Refutation | None:
    latest = max(job.release_date for job in instance.jobs)
    jobs = tuple(
        structs.replace(job, release_date=0, due_date=latest - job.release_date) for job in instance.jobs
    )
    lateness = optimum(structs.replace(instance, objective="max-lateness", jobs=jobs)).value
    return against_optimum(instance, None if lateness is None else latest + lateness)


_burn_in = partial(Claim, domain=burn_in, scale=Scale(min_jobs=3, max_jobs=9), examples=200)
_BURN_IN = "Total completion time with capacity b < n: "
_LONGEST_FIRST = Control("The jobs run longest first.", partial(_spt_batches_suffice, step=-1))

CLAIMS = (
    Claim(
        name="batch-machine/spt-batches",
        source="Lemma 1",
        statement="With unbounded capacity and any regular objective, some optimal schedule runs the jobs "
        "shortest first, cut into consecutive batches.",
        reading="Deadlines count as a regular cost. Our copy has lost the lemmas' numbers; they are counted "
        "in order of appearance.",
        domain=posed(deadlines=True),
        test=_spt_batches_suffice,
        examples=100,
        control=_LONGEST_FIRST,
    ),
    _burn_in(
        name="batch-machine/consecutive-batches",
        source="Lemma 2",
        statement=f"{_BURN_IN}in some optimal schedule each batch holds jobs that are neighbours in order "
        "of processing time.",
        test=holds_in(
            any, lambda batches, _: _in_spt_order(sorted(batches, key=lambda batch: (batch[0], batch[-1])))
        ),
        control=Control(
            "The batches also run shortest first.",
            holds_in(any, lambda batches, _: _in_spt_order(batches)),
        ),
    ),
    Claim(
        name="batch-machine/ratio-order",
        source="Lemma 3",
        statement="An order of given batches minimises total completion time exactly when length divided by "
        "number of jobs never falls along it.",
        domain=_given_batches,
        test=_ratio_rule,
        examples=100,
        control=Control(
            "Length alone decides the order.",
            partial(_ratio_rule, size=lambda batch: 1),
        ),
    ),
    _burn_in(
        name="batch-machine/deferred-behind-full",
        source="Lemma 4",
        statement=f"{_BURN_IN}in no optimal schedule does a shorter batch come after a batch that is not "
        "full.",
        test=holds_in(all, _only_behind_full, lambda batches, b: bool(_non_full(batches[:-1], b))),
        control=Control(
            "None comes after a full batch either.",
            holds_in(all, lambda batches, b: not _defers(batches, b)),
        ),
    ),
    _burn_in(
        name="batch-machine/deferred-count",
        source="Lemma 5",
        statement=f"{_BURN_IN}in no optimal schedule do more than b^2 - b - 1 shorter batches come after a "
        "full one.",
        test=holds_in(all, lambda batches, b: max(deferred_counts(batches)) <= b * b - b - 1, _defers),
        reading="The bound is restored from the proof, which refutes b^2 - b, and from the running time "
        "O(n^(b(b-1))). It is tested for b >= 2 and up to 9 jobs, so it is tight only for b = 2.",
        examples=100,
        control=Control(
            "The bound is one less.",
            holds_in(all, lambda batches, b: max(deferred_counts(batches)) <= b * b - b - 2),
        ),
    ),
    _burn_in(
        name="batch-machine/pure-batches",
        source="Lemma 6",
        statement=f"{_BURN_IN}some optimal schedule has, for each time, as many full batches of that time "
        "alone as possible, and at most one other batch of that length.",
        test=holds_in(any, _pure_where_possible, _repeats_a_time),
        control=Control(
            "No batch mixes two times.",
            holds_in(any, lambda batches, _: all(batch[0] == batch[-1] for batch in batches)),
        ),
    ),
    _burn_in(
        name="batch-machine/leftover-order",
        source="Lemma 7",
        statement=f"{_BURN_IN}some optimal schedule with the structure of Lemma 6 runs the jobs of its "
        "non-full batches shortest first.",
        test=holds_in(any, _leftovers_in_order, lambda batches, b: len(_non_full(batches, b)) > 1),
        examples=100,
        control=Control(
            "The non-full batches run longest first.",
            holds_in(any, partial(_leftovers_in_order, step=-1)),
        ),
    ),
    Claim(
        name="batch-machine/parallel-spt-batches",
        source="Section 5",
        statement="On identical machines of unbounded capacity, some optimal schedule is an SPT-batch "
        "schedule, for any regular objective.",
        reading="The stronger reading: batches are consecutive in the order of all the jobs, not only of "
        "those on one machine, and each machine runs its batches shortest first.",
        domain=posed(machines=(2, 3)),
        test=_spt_batches_suffice,
        scale=Scale(min_jobs=3, max_jobs=5),
        examples=200,
        control=_LONGEST_FIRST,
    ),
    Claim(
        name="batch-machine/mirror-image",
        source="Section 5",
        statement="Makespan with release dates is the mirror image of maximum lateness without them, for "
        "bounded and unbounded capacity.",
        reading="With R the latest release date and due dates R - r_j, the least makespan is R plus the "
        "least maximum lateness. Both are found by exhaustive search.",
        domain=posed(["makespan"], (None, 2, None, 1, 3), releases=True),
        test=_mirror_image,
        examples=200,
    ),
)
