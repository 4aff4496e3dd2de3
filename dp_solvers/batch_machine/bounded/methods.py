"""The records of the algorithms for capacity b. Their times are rough fits to measurements."""

import math
from collections import Counter

from dp_solvers.batch_machine import rules
from dp_solvers.batch_machine.capacity import jobs_per_batch, most_batches
from dp_solvers.batch_machine.limits import MAX_STATES, distinct_times, power
from dp_solvers.batch_machine.record import exact, section
from sched_problems import Estimate
from sched_problems.batch_machine import BatchMachine
from sched_problems.method import why_not_64_bit

MAX_CHOICE_BITS = 40
"""An enumeration of more than 2^40 choices would run for weeks."""


def _deferred_work(instance: BatchMachine) -> Estimate:
    count, capacity = instance.job_count, jobs_per_batch(instance)
    degree = max(1, capacity * (capacity - 1))
    worst = min(power(count + 2, degree), power(2, count + 1))
    typical = min(10 * power(1 + count / 13, degree), 30 * power(1.21, count - capacity))
    seconds = 8e-5 + 1.5e-7 * typical + 1e-8 * count * capacity
    return Estimate(seconds, 72 * min(MAX_STATES, 2**12 + 16 * worst))


def _spare_counts(instance: BatchMachine) -> list[int]:
    capacity = max(1, jobs_per_batch(instance))
    return [count % capacity for count in Counter(job.processing_time for job in instance.jobs).values()]


def _few_mixed_batches(instance: BatchMachine) -> str | None:
    if sum(map(bool, _spare_counts(instance))) > MAX_CHOICE_BITS:
        return f"more than {MAX_CHOICE_BITS} distinct times are left after forming pure batches"
    return None


def _distinct_work(instance: BatchMachine) -> Estimate:
    spare, capacity = _spare_counts(instance), max(1, jobs_per_batch(instance))
    kinds, cells = sum(map(bool, spare)), (len(spare) + 1) * (sum(spare) + 1)
    fillable = sum(math.comb(kinds, mixed) for mixed in range(min(kinds, sum(spare) // capacity) + 1))
    rows = min(len(spare), instance.job_count // capacity) + 1
    seconds = 8e-5 + 5e-8 * 2**kinds + 2e-10 * fillable * rows * (sum(spare) + 1) * (capacity + 3)
    return Estimate(seconds, 16 * cells)


def _length_vectors(instance: BatchMachine) -> float:
    return power(len(distinct_times(instance)), most_batches(instance))


def _few_matchings(instance: BatchMachine) -> str | None:
    if _length_vectors(instance) > 2**MAX_CHOICE_BITS:
        return f"there are more than 2^{MAX_CHOICE_BITS} ways to choose the batch lengths"
    return None


def _matching_work(instance: BatchMachine) -> Estimate:
    count, batches, vectors = instance.job_count, most_batches(instance), _length_vectors(instance)
    roomy = vectors * min(1.0, batches / len(distinct_times(instance)))
    seconds = 1e-4 + 1e-5 * count + 5e-7 * vectors + roomy * count * batches * (3e-8 + 2e-10 * count)
    return Estimate(seconds, 64 * (2**20 + count * batches))


_BOUNDED = (rules.one_machine, rules.released_together, rules.capacity_is_a_count)
_TOTAL = (rules.COMPLETION_TIMES, rules.free_batch_count, rules.equal_weights, rules.no_deadlines, *_BOUNDED)
_WHERE = "one machine that holds b jobs, equal release dates"

METHODS = (
    exact(
        "bounded-makespan",
        "bounded.full_batches",
        source=section("4"),
        complexity="O(n log n)",
        domain=f"makespan; {_WHERE}, no deadlines",
        rules=(rules.objective_is("makespan"), rules.no_deadlines, *_BOUNDED, rules.times_fit_64_bits),
        work=lambda instance: Estimate(5e-7 * instance.job_count),
    ),
    exact(
        "deferred-batches",
        "bounded.deferred_batches",
        source=section("4.1.1"),
        complexity="O(n^(b(b-1)))",
        domain=f"total completion time; {_WHERE}, no deadlines",
        rules=(*_TOTAL, why_not_64_bit),
        work=_deferred_work,
    ),
    exact(
        "distinct-times",
        "bounded.distinct_times",
        source=section("4.1.2"),
        complexity="O(b^2 m^2 2^m)",
        domain=f"total completion time with m distinct times; {_WHERE}, no deadlines",
        rules=(*_TOTAL, _few_mixed_batches, why_not_64_bit),
        work=_distinct_work,
    ),
    *(
        exact(
            f"few-batches-{name}",
            "bounded.few_batches",
            source=section("4.3"),
            complexity="O(n^(r+2))",
            domain=f"any {kind} in at most r batches, with deadlines; {_WHERE}",
            rules=(rule, *_BOUNDED, _few_matchings, why_not_64_bit),
            work=_matching_work,
        )
        for name, kind, rule in (("sum", "sum", rules.is_sum), ("max", "maximum", rules.is_maximum))
    ),
)
