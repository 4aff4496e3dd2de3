"""Plain searches, over slots and over due dates, that the statements are measured with."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import combinations

from msgspec import structs

from crosscheck.audit.claim import Refutation
from crosscheck.audit.release_et.as_printed import earliest_completions
from crosscheck.audit.release_et.inputs import at_due_date
from crosscheck.audit.truth import formula_gives, optimum
from sched_problems import Schedule
from sched_problems.release_et import ReleaseET, Row, ending_at


def within(instance: ReleaseET, opens: int, closes: int) -> Iterator[Schedule[Row]]:
    """A schedule for each feasible set of unit slots in the range. Which job takes which costs nothing."""
    jobs, _ = earliest_completions(instance)
    for ends in combinations(range(opens + 1, closes + 1), len(jobs)):
        if all(job.release_date < end for job, end in zip(jobs, ends)):
            yield ending_at(jobs, ends)


def useful_slots(instance: ReleaseET) -> range:
    """By their ends. The range is wide enough to hold every job on either side of every date."""
    last = max(instance.due_date, *(job.release_date for job in instance.jobs))
    return range(max(1, instance.due_date - instance.job_count), last + instance.job_count + 1)


def _late_enough(instance: ReleaseET) -> int:
    return max(job.release_date for job in instance.jobs) + instance.length


def unrestricted_cost(instance: ReleaseET) -> int | None:
    return optimum(at_due_date(instance, _late_enough(instance))).value


def is_smallest(instance: ReleaseET, printed: int, schedule: Schedule[Row]) -> Refutation | None:
    """Refutes a due date, given with its schedule, that is not the smallest non-restrictive one.

    The optimum never rises with the due date, so the printed date and the one before settle the matter.
    """
    least = unrestricted_cost(instance)

    def suffices(due_date: int) -> bool:
        return due_date >= 0 and optimum(at_due_date(instance, due_date)).value == least

    is_right = suffices(printed) and not suffices(printed - 1)
    true = printed if is_right else bisect_left(range(_late_enough(instance)), True, key=suffices)
    note = f"The figures are due dates. No due date allows a cost below {least}."
    wrong = formula_gives(at_due_date(instance, true), printed, true, None, note)
    return wrong and structs.replace(
        wrong,
        printed_schedule=Schedule(schedule.rows, printed),
        printed_caption=f"The algorithm's schedule, for d = {printed}",
        true_schedule=optimum(wrong.instance).schedule,
        true_caption=f"An optimum, for d = {true}",
    )
