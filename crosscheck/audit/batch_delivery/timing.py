"""When jobs run and ship: Section 2 and Properties I and III.

Exhaustive search rests on arguments close to these, so the truth here is the MIP, whose times are all free.
"""

from collections.abc import Callable, Iterable

from msgspec import structs

from crosscheck.audit.batch_delivery import domains
from crosscheck.audit.batch_delivery.plans import Plan, plans, some_optimum_has
from crosscheck.audit.claim import Claim, Refutation, Vacuous
from crosscheck.generation.draw import Domain, Draw
from crosscheck.registry import method_named
from sched_problems import evaluate
from sched_problems.batch_delivery import BatchDelivery, Job


def _against_the_mip(choose: Callable[[BatchDelivery], Iterable[Plan]]) -> Callable[..., Refutation | None]:
    def test(instance: BatchDelivery) -> Refutation | None:
        best = method_named("batch-delivery/mip").run(instance)
        if best.status != "optimal" or best.value is None:
            raise Vacuous
        schedules = (plan.schedule(instance) for plan in choose(instance))
        cheapest = min(schedules, key=lambda schedule: evaluate(instance, schedule))
        cost = evaluate(instance, cheapest)
        if cost == best.value:
            return None
        return Refutation(
            instance=instance,
            printed=cost,
            true=best.value,
            printed_schedule=cheapest,
            true_schedule=best.schedule,
        )

    return test


def _property_three(instance: BatchDelivery) -> Iterable[Plan]:
    for plan in plans(instance, every_start=False):
        if plan.lead == instance.due_date or (plan.early and not plan.straddles):
            yield plan


def _cheap_deliveries(domain: Domain, threshold: Callable[[Job, Job], int]) -> Domain:
    """Instances with K below the threshold of every two jobs, and often only just."""

    def cheap(draw: Draw) -> BatchDelivery:
        instance: BatchDelivery = domain(draw)
        most = min(threshold(i, j) for i in instance.jobs for j in instance.jobs) - 1
        return structs.replace(instance, delivery_cost=draw.integer(0, most) if draw.one_in(4) else most)

    return cheap


def _printed_threshold(i: Job, j: Job) -> int:
    return i.earliness_weight * j.processing_time + j.tardiness_weight * i.processing_time


def _repaired_threshold(i: Job, j: Job) -> int:
    return (i.earliness_weight + i.tardiness_weight) * j.processing_time


_ships_singly = some_optimum_has(lambda plan: all(len(batch) == 1 for batch in plan.batches))

CLAIMS = (
    Claim(
        name="batch-delivery/no-idle-time",
        source="Section 2 and Property I",
        statement="Some optimal schedule has no idle time between jobs, and ships each batch of consecutive "
        "tardy jobs as the last of them ends.",
        reading="Tested with each job's own weights, as in Section 2.",
        recorded="holds",
        domain=domains.any_weights,
        test=_against_the_mip(plans),
        scale=domains.FOUR_JOBS,
        examples=60,
    ),
    Claim(
        name="batch-delivery/property-3",
        source="Property III",
        statement="Some optimal schedule starts at time 0 or has a job that ends at the due date.",
        reading="Read as a statement about some optimal schedule, since ties allow others. Tested with each "
        "job's own weights, which includes the paper's case.",
        recorded="holds",
        domain=domains.any_weights,
        test=_against_the_mip(_property_three),
        scale=domains.FOUR_JOBS,
        examples=60,
    ),
    Claim(
        name="batch-delivery/theorem-1",
        source="Theorem 1",
        statement="If K < alpha_i p_j + beta_j p_i for all jobs i and j, it is optimal to ship each tardy "
        "job as it ends.",
        reading="The weakest reading: the inequality must hold for i = j too, all data but K and d are "
        "positive, and one optimal schedule that ships singly is enough.",
        recorded="refuted",
        repair="The proof moves a batch's last job to its front. If the batch begins before the due date, "
        "that job can become early, at a cost that the proof does not count. The theorem holds for common "
        "weights, and for any weights if K < (alpha_i + beta_i) p_j for all i and j: then splitting a batch "
        "pays without moving any job. None of our algorithms relies on the printed form.",
        domain=_cheap_deliveries(lambda draw: domains.uneven(draw, False), _printed_threshold),
        test=_ships_singly,
        scale=domains.SHORT_AND_LONG,
        examples=1000,
    ),
    Claim(
        name="batch-delivery/theorem-1-repaired",
        source="Theorem 1, with our inequality",
        statement="If K < (alpha_i + beta_i) p_j for all jobs i and j, it is optimal to ship each tardy job "
        "as it ends.",
        reading="With common weights this condition is the same as the printed one.",
        recorded="holds",
        domain=_cheap_deliveries(domains.any_weights, _repaired_threshold),
        test=_ships_singly,
        scale=domains.FOUR_JOBS,
        examples=150,
    ),
)
