"""Forecasts of the algorithms' time and memory. The times are rough fits to measurements."""

from dp_solvers.engine.record import engine_estimate
from sched_problems import Estimate
from sched_problems.release_et import ReleaseET


def unit(instance: ReleaseET) -> Estimate:
    return Estimate(2e-5 + 6e-7 * instance.job_count, 300 * instance.job_count)


def non_restrictive(instance: ReleaseET) -> Estimate:
    return Estimate(3e-5 + 8e-7 * instance.job_count, 350 * instance.job_count)


def engine(instance: ReleaseET) -> Estimate:
    return engine_estimate(instance.job_count, 1.03)


def heuristic(instance: ReleaseET) -> Estimate:
    count = instance.job_count
    return Estimate(min(0.2, 1e-5 * count**3) + 1e-5 * count, 700 * count)
