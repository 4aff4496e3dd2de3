"""What a `batch-delivery` instance and its optimum exercise."""

from collections import Counter

from crosscheck.problems.batch_delivery.chart import due_date_in
from sched_problems import Schedule
from sched_problems.batch_delivery import BatchDelivery, Row
from sched_problems.weights import common_weights


def features(instance: BatchDelivery, schedule: Schedule[Row] | None) -> dict[str, bool]:
    assert schedule is not None, "every instance has a schedule"
    due_date = due_date_in(instance, schedule)
    times = [job.processing_time for job in instance.jobs]
    sizes = Counter(row.delivery for row in schedule.rows if row.delivery > due_date)
    return {
        "open due date": instance.due_date is None,
        "restrictive due date": instance.due_date is not None and due_date < instance.length,
        "per-job weights": common_weights(instance.jobs) is None,
        "free deliveries": instance.delivery_cost == 0,
        "zero-length job": 0 in times,
        "tied processing times": len(set(times)) < len(times),
        "job across the due date": any(row.start < due_date < row.end for row in schedule.rows),
        "starts after time 0": schedule.rows[0].start > 0,
        "several deliveries": len(sizes) > 1,
        "shared delivery": any(size > 1 for size in sizes.values()),
    }
