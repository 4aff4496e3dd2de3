"""Forecasts of the algorithms' own time and memory. The times are rough fits to measurements."""

import math
from collections import Counter

from dp_solvers.batch_machine.capacity import fitting_counts, jobs_per_batch, most_batches
from dp_solvers.batch_machine.limits import MAX_STATES
from dp_solvers.engine.record import engine_estimate
from sched_problems import Estimate
from sched_problems.batch_machine import BatchMachine


def _power(base: float, exponent: float) -> float:
    """`base ** exponent` for a base from 1, levelling off at 1e100."""
    return math.pow(10, min(100.0, exponent * math.log10(base)))


def _times(instance: BatchMachine) -> set[int]:
    return {job.processing_time for job in instance.jobs}


def step_count(instance: BatchMachine) -> int:
    return sum(len(job.cost or ()) for job in instance.jobs) if instance.uses_step_costs else 0


def unbounded_sum(instance: BatchMachine) -> Estimate:
    times = _times(instance)
    widest = min(sum(times) + 1, _power(2, len(times)))
    typical = min(widest, 10 + len(times) / 20)
    seconds = 1e-4 + len(times) * (1e-8 * instance.job_count * typical + 1e-9 * step_count(instance))
    return Estimate(seconds, 72 * min(MAX_STATES, 2**12 + 8 * len(times) * widest))


def unbounded_tardy_jobs(instance: BatchMachine) -> Estimate:
    weights = [job.weight if instance.uses_weights else 1 for job in instance.jobs]
    cells = (instance.job_count + 1.0) * (sum(weights) // (math.gcd(*weights) or 1) + 1)
    return Estimate(4e-5 + cells * (5e-9 + 5e-10 * len(_times(instance))), 17 * cells)


def unbounded_max_cost(instance: BatchMachine) -> Estimate:
    return Estimate(1e-4 + 1e-6 * instance.job_count + 1e-7 * step_count(instance))


def unbounded_parallel(instance: BatchMachine) -> Estimate:
    times = _times(instance)
    machines = min(instance.machines, len(times))
    widest = min(_power(sum(times) + 1, machines), _power(machines + 1, len(times)))
    typical = min(_power(1 + sum(times) / machines, machines - 1), _power(machines, len(times) / 3))
    seconds = 2e-4 + len(times) * instance.job_count * (4e-5 + 1e-8 * machines * typical)
    states = min(MAX_STATES / (machines + 1) ** 2, len(times) * machines * widest)
    return Estimate(seconds, 32 * (machines + 3) * (machines + 1) * states)


def deferred_batches(instance: BatchMachine) -> Estimate:
    count, capacity = instance.job_count, jobs_per_batch(instance)
    degree = max(1, capacity * (capacity - 1))
    worst = min(_power(count + 2, degree), _power(2, count + 1))
    typical = min(10 * _power(1 + count / 13, degree), 30 * _power(1.21, count - capacity))
    seconds = 8e-5 + 1.5e-7 * typical + 1e-8 * count * capacity
    return Estimate(seconds, 72 * min(MAX_STATES, 2**12 + 16 * worst))


def spare_counts(instance: BatchMachine) -> list[int]:
    capacity = max(1, jobs_per_batch(instance))
    return [count % capacity for count in Counter(job.processing_time for job in instance.jobs).values()]


def distinct_times(instance: BatchMachine) -> Estimate:
    spare, capacity = spare_counts(instance), max(1, jobs_per_batch(instance))
    kinds, cells = sum(map(bool, spare)), (len(spare) + 1) * (sum(spare) + 1)
    fillable = sum(math.comb(kinds, mixed) for mixed in range(min(kinds, sum(spare) // capacity) + 1))
    rows = min(len(spare), instance.job_count // capacity) + 1
    seconds = 8e-5 + 5e-8 * 2**kinds + 2e-10 * fillable * rows * (sum(spare) + 1) * (capacity + 3)
    return Estimate(seconds, 16 * cells)


def length_vectors(instance: BatchMachine) -> float:
    return _power(len(_times(instance)), most_batches(instance))


def few_batches(instance: BatchMachine) -> Estimate:
    count, batches, vectors = instance.job_count, most_batches(instance), length_vectors(instance)
    roomy = vectors * min(1.0, batches / len(_times(instance)))
    seconds = 1e-4 + 1e-5 * count + 5e-7 * vectors + roomy * count * batches * (3e-8 + 2e-10 * count)
    return Estimate(seconds, 64 * (2**20 + count * batches))


def _length(instance: BatchMachine) -> int:
    return sum(job.processing_time for job in instance.jobs)


def lawler_moore(instance: BatchMachine) -> Estimate:
    width = 1.0 + min(_length(instance), max(0, *(job.due_date or 0 for job in instance.jobs)))
    return Estimate(3e-5 + width * (4e-9 + 1e-9 * instance.job_count), width * (instance.job_count + 8))


def decomposition(instance: BatchMachine) -> Estimate:
    count = instance.job_count
    worst = min(_power(3, count), count**3 * (_length(instance) + 1))
    return Estimate(
        5e-5 + 1e-5 * count + 1e-10 * count**4, 200 * min(MAX_STATES // 4, worst) + 200 * count**2
    )


def rule_count(instance: BatchMachine) -> int:
    """How many dispatching rules the local search tries."""
    return max(2, 400_000 // instance.job_count)


def work_budget(instance: BatchMachine) -> int:
    """Roughly how many completion times its moves may compute. Zero if that would take too much memory."""
    count = instance.job_count
    if count * min(instance.machines, count) > 2_000_000:
        return 0
    return min(150 * count**3, 25_000_000 + 20_000 * min(count, 3000))


def local_search(instance: BatchMachine) -> Estimate:
    count, budget = instance.job_count, work_budget(instance)
    steps = sum(len(job.cost or ()) for job in instance.jobs)
    timings = 16 * count * min(instance.machines, count) if budget else 0
    seconds = 1e-5 * count * min(10, rule_count(instance)) + 2e-8 * budget + 1e-6 * steps
    return Estimate(seconds, 1500 * count + 200 * steps + timings)


def engine(instance: BatchMachine) -> Estimate:
    is_plain = instance.machines == 1 and fitting_counts(instance)[1] <= 1
    return engine_estimate(instance.job_count, 1.03 if is_plain else 1.07)
