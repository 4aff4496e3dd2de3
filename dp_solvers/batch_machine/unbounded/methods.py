"""The records of the algorithms for unbounded capacity. Their times are rough fits to measurements."""

import math

from dp_solvers.batch_machine import rules
from dp_solvers.batch_machine.limits import MAX_STATES, distinct_times, power, step_count
from dp_solvers.batch_machine.record import exact, section
from sched_problems import Estimate
from sched_problems.batch_machine import BatchMachine
from sched_problems.method import why_not_64_bit


def _sum_work(instance: BatchMachine) -> Estimate:
    times = distinct_times(instance)
    widest = min(sum(times) + 1, power(2, len(times)))
    typical = min(widest, 10 + len(times) / 20)
    seconds = 1e-4 + len(times) * (1e-8 * instance.job_count * typical + 1e-9 * step_count(instance))
    return Estimate(seconds, 72 * min(MAX_STATES, 2**12 + 8 * len(times) * widest))


def _tardy_work(instance: BatchMachine) -> Estimate:
    weights = [job.weight if instance.uses_weights else 1 for job in instance.jobs]
    cells = (instance.job_count + 1.0) * (sum(weights) // (math.gcd(*weights) or 1) + 1)
    return Estimate(4e-5 + cells * (5e-9 + 5e-10 * len(distinct_times(instance))), 17 * cells)


def _bisection_work(instance: BatchMachine) -> Estimate:
    return Estimate(1e-4 + 1e-6 * instance.job_count + 1e-7 * step_count(instance))


def _parallel_work(instance: BatchMachine) -> Estimate:
    times = distinct_times(instance)
    machines = min(instance.machines, len(times))
    widest = min(power(sum(times) + 1, machines), power(machines + 1, len(times)))
    typical = min(power(1 + sum(times) / machines, machines - 1), power(machines, len(times) / 3))
    seconds = 2e-4 + len(times) * instance.job_count * (4e-5 + 1e-8 * machines * typical)
    states = min(MAX_STATES / (machines + 1) ** 2, len(times) * machines * widest)
    return Estimate(seconds, 32 * (machines + 3) * (machines + 1) * states)


_UNBOUNDED = (rules.released_together, rules.holds_all_jobs)
_ONE_OVEN = (rules.one_machine, rules.free_batch_count, *_UNBOUNDED)
_WHERE = "one machine of unbounded capacity, equal release dates"

METHODS = (
    exact(
        "unbounded-makespan",
        "unbounded.one_batch",
        source=section("3"),
        complexity="O(n)",
        domain="makespan; unbounded capacity, equal release dates, no deadlines",
        rules=(rules.objective_is("makespan"), rules.no_deadlines, *_UNBOUNDED),
    ),
    exact(
        "unbounded-sum",
        "unbounded.regular_sum",
        source=section("3.2"),
        complexity="O(n^2 P)",
        domain=f"any sum, with deadlines; {_WHERE}",
        rules=(rules.is_sum, *_ONE_OVEN, why_not_64_bit),
        work=_sum_work,
    ),
    exact(
        "unbounded-tardy-jobs",
        "unbounded.tardy_jobs",
        source=section("3.3"),
        complexity="O(n^3)",
        domain=f"tardy jobs of equal weight, with deadlines; {_WHERE}",
        rules=(rules.TARDY_JOBS, rules.equal_weights, *_ONE_OVEN, why_not_64_bit),
        work=_tardy_work,
    ),
    exact(
        "unbounded-weighted-tardy-jobs",
        "unbounded.tardy_jobs",
        source=section("3.6"),
        complexity="O(n^2 W)",
        domain=f"weighted tardy jobs, with deadlines; {_WHERE}",
        rules=(rules.TARDY_JOBS, *_ONE_OVEN, why_not_64_bit),
        work=_tardy_work,
    ),
    exact(
        "unbounded-completion",
        "unbounded.weighted_completion",
        source=section("3.4"),
        complexity="O(n log n)",
        domain=f"total or weighted completion time; {_WHERE}, no deadlines",
        rules=(rules.COMPLETION_TIMES, rules.no_deadlines, *_ONE_OVEN, why_not_64_bit),
    ),
    exact(
        "unbounded-lateness",
        "unbounded.max_lateness",
        source=section("3.5"),
        complexity="O(n log n)",
        domain=f"maximum lateness; {_WHERE}, no deadlines",
        rules=(rules.objective_is("max-lateness"), rules.no_deadlines, *_ONE_OVEN, rules.times_fit_64_bits),
    ),
    exact(
        "unbounded-max-cost",
        "unbounded.max_cost",
        source=section("3.5"),
        complexity="O(n log n + n log V)",
        domain=f"any maximum, with deadlines; {_WHERE}",
        rules=(rules.is_maximum, *_ONE_OVEN, why_not_64_bit),
        work=_bisection_work,
    ),
    exact(
        "unbounded-mirror",
        "unbounded.mirror",
        source=section("5"),
        complexity="O(n log n)",
        domain="makespan with release dates; one machine of unbounded capacity, no deadlines",
        rules=(
            rules.objective_is("makespan"),
            rules.one_machine,
            rules.free_batch_count,
            rules.no_deadlines,
            rules.holds_all_jobs,
            rules.times_fit_64_bits,
        ),
        work=lambda instance: Estimate(1e-6 * instance.job_count),
    ),
    exact(
        "unbounded-parallel",
        "unbounded.parallel",
        source=section("5"),
        complexity="O(n^2 m^2 P^m log P)",
        domain="any objective, with deadlines; m machines of unbounded capacity, equal release dates",
        rules=(rules.free_batch_count, *_UNBOUNDED, why_not_64_bit),
        work=_parallel_work,
    ),
)
