"""The special cases of `group-et`, as rules that say why an instance is not one of them."""

from math import gcd

from sched_problems.group_et import GroupET
from sched_problems.weights import common_weights


def weight_ratio(instance: GroupET) -> tuple[int, int]:
    """Earliness to tardiness weight in lowest terms, for the first job that has a weight."""
    for group in instance.groups:
        for job in group.jobs:
            if divisor := gcd(job.earliness_weight, job.tardiness_weight):
                return job.earliness_weight // divisor, job.tardiness_weight // divisor
    return 1, 1


def why_not_unrestricted(instance: GroupET) -> str | None:
    return "the due date is restricted" if instance.due_date < instance.length else None


def why_not_restricted(instance: GroupET) -> str | None:
    return None if why_not_unrestricted(instance) else "the due date is unrestricted"


def why_not_proportional(instance: GroupET) -> str | None:
    early, tardy = weight_ratio(instance)
    if any(job.earliness_weight * tardy != job.tardiness_weight * early for job in instance.jobs):
        return "the weights are not proportional"
    return None


def why_not_equal_within_groups(instance: GroupET) -> str | None:
    if all(common_weights(group.jobs) for group in instance.groups):
        return None
    return "the weights differ within a group"


def why_not_common_weights(instance: GroupET) -> str | None:
    return None if common_weights(instance.jobs) else "the weights differ between jobs"


def why_not_one_group(instance: GroupET) -> str | None:
    return "there is more than one group" if len(instance.groups) > 1 else None


def why_not_equal_times(instance: GroupET) -> str | None:
    time = instance.groups[0].jobs[0].processing_time
    return (
        "the processing times differ" if any(job.processing_time != time for job in instance.jobs) else None
    )


def why_not_free_of_setups(instance: GroupET) -> str | None:
    if len(instance.groups) > 1 and any(group.setup_time for group in instance.groups):
        return "there are setups between groups"
    return None
