"""Every schedule without idle time, for comparing those of some structure with the optimum."""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, chain, pairwise, permutations
from typing import NamedTuple

from crosscheck.audit.claim import Refutation, Trial, Vacuous
from crosscheck.audit.truth import optimum, some_is_optimal
from dp_solvers.batch_delivery.layout import laid_out, room
from sched_problems import Schedule, evaluate
from sched_problems.batch_delivery import BatchDelivery, Job, Row

Jobs = tuple[Job, ...]


class DeliveryPlan(NamedTuple):
    lead: int
    """The time from the first job's start to the due date."""
    early: Jobs
    batches: tuple[Jobs, ...]

    @property
    def straddles(self) -> bool:
        return bool(self.batches) and self.lead > sum(times(self.early))

    def schedule(self, instance: BatchDelivery) -> Schedule[Row]:
        return laid_out(instance, (self.early, *self.batches), self.lead)


Shape = Callable[[DeliveryPlan], bool]


def times(jobs: Sequence[Job]) -> list[int]:
    return [job.processing_time for job in jobs]


def cuts(jobs: Jobs) -> Iterator[tuple[Jobs, ...]]:
    """Every way to cut the jobs into consecutive batches."""
    if not jobs:
        yield ()
    for size in range(1, len(jobs) + 1):
        for rest in cuts(jobs[size:]):
            yield jobs[:size], *rest


def plans(instance: BatchDelivery, every_start: bool = True) -> Iterator[DeliveryPlan]:
    """Without `every_start`, only those that start at time 0 or have a job start or end at the due date."""
    most = room(instance)
    for order in permutations(instance.jobs):
        ends = list(accumulate(times(order)))
        for lead in range(most + 1) if every_start else {0, most, *(end for end in ends if end < most)}:
            early = sum(end <= lead for end in ends)
            for batches in cuts(order[early:]):
                yield DeliveryPlan(lead, order[:early], batches)


def some_optimum_has(structure: Shape, bears_on: Shape = lambda plan: True) -> Trial:
    """A test that looks for a witness among the likely starts, and tries every start before it refutes.

    An instance counts only if the statement `bears_on` the witness, which otherwise meets it trivially.
    """

    def test(instance: BatchDelivery) -> Refutation | None:
        best = optimum(instance).value
        for plan in chain(plans(instance, every_start=False), plans(instance)):
            if structure(plan) and evaluate(instance, plan.schedule(instance)) == best:
                if not bears_on(plan):
                    raise Vacuous
                return None
        return some_is_optimal(
            instance, (plan.schedule(instance) for plan in plans(instance) if structure(plan))
        )

    return test


def never_longer_than_later(batches: Sequence[Jobs]) -> bool:
    return all(max(times(first), default=0) <= min(times(second)) for first, second in pairwise(batches))
