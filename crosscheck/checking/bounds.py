"""Running a built-in subject so that the bounds that it would give if cut short are checked too."""

from collections.abc import Iterator, Sequence

from msgspec import structs

from crosscheck.running.attempt import Attempt
from crosscheck.running.supervised import attempt, attempt_each
from sched_problems import Answer, IntegerInstance, Method, Options


def attempts_with_bounds(
    method: Method, instances: Sequence[IntegerInstance], time_limit: float
) -> Iterator[Attempt]:
    if method.anytime or len(instances) <= 1:
        return (_watched(method, instance, time_limit) for instance in instances)
    return attempt_each(method, instances, Options(time_limit=time_limit))


def _watched(method: Method, instance: IntegerInstance, time_limit: float) -> Attempt:
    """A bound that is no higher than the final cost is right if that cost is, which the references decide."""
    reports: list[Answer] = []
    made = attempt(method, instance, Options(time_limit=time_limit, progress=reports.append))
    highest = max((report.lower_bound for report in reports if report.lower_bound is not None), default=None)
    if made.fault or made.cost is None or highest is None or highest <= made.cost:
        return made
    detail = f"on the way it reports a lower bound of {highest}, but its schedule costs {made.cost}"
    return structs.replace(made, fault="misreported value", detail=detail)
