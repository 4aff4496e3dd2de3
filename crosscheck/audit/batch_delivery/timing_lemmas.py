"""When jobs run and ship: Section 2 and Properties I and III.

Exhaustive search rests on arguments close to these, so the truth here is the MIP, whose times are all free.
"""

from collections.abc import Callable

from msgspec import structs

from crosscheck.audit.batch_delivery import faults, inputs
from crosscheck.audit.batch_delivery.enumeration import DeliveryPlan, Shape, plans, some_optimum_has, times
from crosscheck.audit.claim import Claim, Control, Refutation, Trial
from crosscheck.audit.truth import formula_gives
from crosscheck.generation.draw import Domain, Draw
from crosscheck.registry import method_named
from sched_problems import evaluate
from sched_problems.batch_delivery import BatchDelivery, Job


def _some_free_optimum_has(structure: Shape) -> Trial:
    def test(instance: BatchDelivery) -> Refutation | None:
        best = method_named("batch-delivery/mip").run(instance)
        if best.status != "optimal":
            raise RuntimeError(f"the MIP does not settle {instance}")
        schedules = (plan.schedule(instance) for plan in plans(instance) if structure(plan))
        least = min((evaluate(instance, schedule) for schedule in schedules), default=None)
        return formula_gives(instance, least, best.value, best.schedule)

    return test


def _ends_a_job_on_time(plan: DeliveryPlan) -> bool:
    return bool(plan.early) and plan.lead == sum(times(plan.early))


def _property_three(instance: BatchDelivery) -> Refutation | None:
    return _some_free_optimum_has(lambda plan: plan.lead == instance.due_date or _ends_a_job_on_time(plan))(
        instance
    )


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


_ships_singly = some_optimum_has(
    lambda plan: all(len(batch) == 1 for batch in plan.batches), lambda plan: len(plan.batches) > 1
)

CLAIMS = (
    Claim(
        name="batch-delivery/no-idle-time",
        source="Section 2 and Property I",
        statement="Some optimal schedule has no idle time between jobs, and ships each batch of consecutive "
        "tardy jobs as the last of them ends.",
        reading="Tested with each job's own weights, as in Section 2.",
        domain=inputs.any_weights,
        test=_some_free_optimum_has(lambda plan: True),
        scale=inputs.FOUR_JOBS,
        examples=40,
        control=Control(
            "It ships all the tardy jobs together.",
            _some_free_optimum_has(lambda plan: len(plan.batches) < 2),
        ),
    ),
    Claim(
        name="batch-delivery/property-3",
        source="Property III",
        statement="Some optimal schedule starts at time 0 or has a job that ends at the due date.",
        reading="Read as a statement about some optimal schedule, since ties allow others. Tested with each "
        "job's own weights, which includes the paper's case.",
        domain=inputs.any_weights,
        test=_property_three,
        scale=inputs.FOUR_JOBS,
        examples=40,
        control=Control(
            "It always has a job that ends at the due date.",
            _some_free_optimum_has(_ends_a_job_on_time),
        ),
    ),
    Claim(
        name="batch-delivery/theorem-1",
        source="Theorem 1",
        statement="If K < alpha_i p_j + beta_j p_i for all jobs i and j, it is optimal to ship each tardy "
        "job as it ends.",
        reading="The weakest reading: the inequality must hold for i = j too, and one optimal schedule that "
        "ships singly is enough.",
        domain=_cheap_deliveries(lambda draw: inputs.uneven(draw, False), _printed_threshold),
        test=_ships_singly,
        scale=inputs.SHORT_AND_LONG,
        examples=400,
        fault=faults.SHIPPING_THRESHOLD,
        label="The best schedule that ships singly",
    ),
    Claim(
        name="batch-delivery/theorem-1-repaired",
        source="Our repair of Theorem 1",
        statement="If K < (alpha_i + beta_i) p_j for all jobs i and j, it is optimal to ship each tardy job "
        "as it ends.",
        reading="With common weights this condition is the same as the printed one.",
        domain=_cheap_deliveries(inputs.any_weights, _repaired_threshold),
        test=_ships_singly,
        scale=inputs.FOUR_JOBS,
        examples=100,
        amends="batch-delivery/theorem-1",
        control=Control(
            "The delivery cost may be twice as high.",
            lambda instance: _ships_singly(
                structs.replace(instance, delivery_cost=2 * instance.delivery_cost)
            ),
        ),
    ),
)
