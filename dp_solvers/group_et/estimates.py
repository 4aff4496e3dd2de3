"""Forecasts for the `group-et` algorithms. The constants are rough fits to measurements."""

from math import gcd, isqrt

from dp_solvers.engine.record import engine_estimate
from dp_solvers.group_et.rules import why_not_equal_within_groups
from sched_problems import Estimate
from sched_problems.group_et import GroupET

SECONDS_PER_STATE = 4e-10
SECONDS_PER_SWEEP = 5e-5
BYTES_PER_JOB = 600


def linear(instance: GroupET, seconds_per_job: float, fixed: float = 0.0) -> Estimate:
    return Estimate(fixed + seconds_per_job * instance.job_count, BYTES_PER_JOB * instance.job_count)


class _Shape:
    def __init__(self, instance: GroupET) -> None:
        lengths = [group.length for group in instance.groups]
        self.groups, self.length, self.longest = len(lengths), sum(lengths), max(lengths)
        self.jobs, self.largest = instance.job_count, max(len(group.jobs) for group in instance.groups)
        self.leads = min(instance.due_date, self.longest) + 1

    def estimate(self, sweeps: int, states: int, width: int, step: int, *, ordered: bool = False) -> Estimate:
        """Two trails over m moves keep sqrt(m) rows, and retracing holds 2 sqrt(m) narrower ones.

        If the d-group is `ordered` by the single-group routine, that keeps a byte for each of its states.
        """
        root = isqrt(self.groups + self.largest) + 1
        cells = (root + 6) * (width + 1) + 2 * root * min(width + 1, 2 * root * step)
        memory = BYTES_PER_JOB * self.jobs + 8 * cells + ordered * (self.largest + 48) * self.leads
        seconds = (
            2e-4 + 2e-6 * self.jobs + SECONDS_PER_SWEEP * sweeps + SECONDS_PER_STATE * (states + 20 * width)
        )
        return Estimate(seconds, float(memory))


def a1(instance: GroupET) -> Estimate:
    shape = _Shape(instance)
    weights = [job.earliness_weight + job.tardiness_weight for job in instance.jobs]
    width = sum(weights) // (gcd(*weights) or 1)
    states = (shape.groups * (shape.groups + 2) // 2 + shape.jobs) * width
    return shape.estimate(shape.groups, states, width, width)


def a2(instance: GroupET) -> Estimate:
    shape = _Shape(instance)
    states = shape.groups * (shape.groups + 2) * shape.length // 2 + shape.jobs * shape.longest
    return shape.estimate(shape.groups, states, shape.length, shape.longest)


def a3(instance: GroupET) -> Estimate:
    shape = _Shape(instance)
    states = 2 * shape.groups * (shape.groups + 2) * instance.due_date + 6 * shape.jobs * shape.leads
    return shape.estimate(3 * shape.groups, states, instance.due_date, shape.longest, ordered=True)


def pruned(instance: GroupET) -> Estimate:
    """Assumes a typical shortlist, of about 2 sqrt(G) groups."""
    shape = _Shape(instance)
    width = min(shape.length, instance.due_date + shape.longest * (shape.groups > 1))
    restricted, tried = instance.due_date < shape.length, min(shape.groups, 2 * isqrt(shape.groups))
    orders = tried * (shape.largest if restricted and why_not_equal_within_groups(instance) else 1)
    states = shape.groups * width * (8 if restricted else 1) // 2 + 4 * orders * shape.largest * shape.leads
    return shape.estimate(2 + tried + orders, states, width, shape.longest, ordered=True)


def engine(instance: GroupET) -> Estimate:
    return engine_estimate(instance.job_count, 1.0)
