"""The two worked examples of Section 6."""

from crosscheck.audit.batch_delivery.enumeration import DeliveryPlan, plans
from crosscheck.audit.claim import Claim, Refutation
from crosscheck.audit.truth import (
    against_optimum,
)
from sched_problems import evaluate
from sched_problems.batch_delivery import BatchDelivery, Job


def _example(number: int, data: list[tuple[int, int, int]], printed: int) -> Claim:
    first, second, third = jobs = tuple(Job(str(j), *fields) for j, fields in enumerate(data, 1))
    answer = DeliveryPlan(0, (), ((third, first), (second,)))

    def test(instance: BatchDelivery) -> Refutation | None:
        schedule = answer.schedule(instance)
        as_good = [plan for plan in plans(instance) if evaluate(instance, plan.schedule(instance)) <= printed]
        if as_good == [answer]:
            return against_optimum(instance, printed, schedule)
        return Refutation(
            instance=instance,
            printed=f"only this schedule costs {printed}",
            true=f"it costs {evaluate(instance, schedule)}, and {len(as_good)} cost at most {printed}",
            printed_schedule=schedule,
        )

    return Claim(
        name=f"batch-delivery/example-{number}",
        source=f"Section 6, example {number}",
        statement=f"With K = 20 and (p, alpha, beta) = {', '.join(map(str, data))}, the only optimal "
        f"schedule ships jobs 3 and 1 together and then job 2, for {printed}. So batches need not follow the "
        "ratios.",
        reading="All the jobs are tardy and start at the due date, which we take as 0.",
        domain=lambda _: BatchDelivery(due_date=0, delivery_cost=20, jobs=jobs),
        test=test,
        examples=1,
    )


CLAIMS = (
    _example(1, [(1, 5, 5), (10, 6, 6), (2, 1, 1)], 137),
    _example(2, [(1, 2, 5), (2, 2, 5), (2, 1, 5)], 96),
)
