"""The problem of the special proofs: weighted earliness and tardiness around one due date.

A lone group's setup only delays the machine's start, so it is taken off the due date. A free delivery costs
at least the job's tardiness. An open due date is no better than one beyond all the work. Common factors are
divided out; some optimal schedule has its times on the grid that is left, so the optimum is a whole number of
units.
"""

from math import gcd
from typing import NamedTuple

from crosscheck.certificates.checker.evidence import Refuted
from sched_problems import IntegerInstance
from sched_problems.batch_delivery import BatchDelivery
from sched_problems.group_et import GroupET
from sched_problems.release_et import ReleaseET


class ReducedJob(NamedTuple):
    time: int
    early: int
    tardy: int
    release: int


class OneMachine(NamedTuple):
    jobs: list[ReducedJob]
    due_date: int
    cost_unit: int
    fixed_cost: int

    def reduced_cost(self, cost: int) -> int:
        """The least cost in this problem that stands for `cost` or more in the instance."""
        return -((self.fixed_cost - cost) // self.cost_unit)


def one_machine(instance: IntegerInstance) -> OneMachine:
    if isinstance(instance, GroupET) and len(instance.groups) == 1:
        due_date = instance.due_date - instance.groups[0].setup_time
    elif isinstance(instance, ReleaseET) and instance.has_common_due_date:
        due_date = instance.due_date
    elif isinstance(instance, BatchDelivery) and not instance.delivery_cost and not instance.fixed_sequence:
        due_date = instance.length if instance.due_date is None else instance.due_date
    else:
        raise Refuted("this kind of proof does not cover the instance")
    jobs = [
        ReducedJob(
            job.processing_time, job.earliness_weight, job.tardiness_weight, getattr(job, "release_date", 0)
        )
        for job in instance.jobs
    ]
    times, early, tardy, releases = zip(*jobs)
    fixed_cost = max(0, -due_date) * sum(tardy)  # what every job is late by before the machine can start
    due_date = min(max(0, due_date), max(releases) + sum(times))  # more room than this cannot be used
    tick, weight = gcd(due_date, *times, *releases) or 1, gcd(*early, *tardy) or 1
    jobs = [
        ReducedJob(job.time // tick, job.early // weight, job.tardy // weight, job.release // tick)
        for job in jobs
    ]
    return OneMachine(jobs, due_date // tick, tick * weight, fixed_cost)
