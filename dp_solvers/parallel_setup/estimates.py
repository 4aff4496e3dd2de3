"""Forecasts for the `parallel-setup` algorithms. Counts are handled as logarithms, so none can overflow."""

import math

from dp_solvers.engine.record import engine_estimate
from sched_problems import Estimate
from sched_problems.parallel_setup import ParallelSetup


def _exp(logarithm: float) -> float:
    return math.exp(min(logarithm, 200))


def _log_choose(total: int, chosen: int) -> float:
    if total > 10**9:  # the gamma function would lose the difference
        return chosen * math.log(total) - math.lgamma(chosen + 1)
    return math.lgamma(total + 1) - math.lgamma(chosen + 1) - math.lgamma(total - chosen + 1)


def _log_partitions(total: int, parts: int) -> float:
    """An upper bound on the ways to write `total` as at most `parts` numbers, order aside."""
    parts = min(parts, total)
    spread = _log_choose(total + parts * (parts + 1) // 2 - 1, parts - 1) - math.lgamma(parts + 1)
    return min(spread, math.pi * math.sqrt(2 * total / 3))


def usable_machines(instance: ParallelSetup) -> int:
    return min(instance.machines, instance.job_count if instance.allow_splitting else len(instance.families))


def _table(instance: ParallelSetup, runs: int) -> Estimate:
    """One call of PGT. A stage has no more states than there are loads, or ways to place the runs so far."""
    machines = usable_machines(instance)
    placements = min((runs - 1) * math.log(machines), math.lgamma(runs + 1))
    states = min(runs * _exp(_log_partitions(instance.job_count, machines)), 2 * _exp(placements) + runs)
    # While the table doubles it holds three rows per state, and a stage's hash table four slots per arc.
    return Estimate(2e-5 + 2e-6 * runs + 1e-8 * machines * states, 600 * runs + 64 * (machines + 2) * states)


def _most_runs(instance: ParallelSetup, cuts: int) -> int:
    return min(instance.job_count, len(instance.families) + cuts)


def pgt(instance: ParallelSetup) -> Estimate:
    return _table(instance, len(instance.families))


def alg(instance: ParallelSetup) -> Estimate:
    families, machines = len(instance.families), usable_machines(instance)
    chosen = min(machines - 1, families)
    divisions = sum(_exp(_log_partitions(f.job_count, machines)) for f in instance.families) / families
    calls = _exp(_log_choose(families, chosen) + chosen * math.log(divisions))
    table = _table(instance, _most_runs(instance, chosen * (machines - 1)))
    return Estimate(calls * table.seconds, table.memory)


def branch_and_bound(instance: ParallelSetup) -> Estimate:
    """The bounds cannot be foreseen. The more cuts there are, the smaller the share of work they leave."""
    jobs = instance.job_count
    cuts = usable_machines(instance) - 1 if instance.allow_splitting else 0
    choices = (jobs - len(instance.families) + 1) // 2
    nodes = _exp(min(_log_choose(choices + cuts, cuts), (jobs - len(instance.families)) * math.log(2)))
    table = _table(instance, _most_runs(instance, cuts))
    per_node = 3e-5 + 0.03 / max(1, min(cuts, 4)) ** 3 * table.seconds
    seconds = heuristic(instance).seconds + 0.1 * table.seconds + nodes * per_node
    return Estimate(seconds, table.memory + heuristic(instance).memory)


def app(instance: ParallelSetup) -> Estimate:
    rows = min(len(instance.families) + usable_machines(instance), 10**100)
    return Estimate(5e-6 * rows, 700 * rows)


def heuristic(instance: ParallelSetup) -> Estimate:
    runs = len(instance.families) + min(
        instance.job_count, instance.machines * len(instance.families), 50_000
    )
    return Estimate(min(0.15, 2e-5 * runs**2) + 1e-5 * runs, 1500 * runs)


def engine(instance: ParallelSetup) -> Estimate:
    return engine_estimate(min(instance.job_count, 10**6), 1.005)
