"""Schedules of `parallel-setup` and their evaluator. A row is a run of jobs, so cost does not grow with n."""

from collections import Counter
from collections.abc import Iterable, Sequence

from msgspec import Struct

from sched_problems.parallel_setup.instance import Family, ParallelSetup
from sched_problems.quantities import Count, Time
from sched_problems.schedule import InfeasibleSchedule, Schedule, spans


class Row(Struct, frozen=True, gc=False):
    family: str
    machine: Count
    job_count: Count
    start: Time
    end: Time


def back_to_back(machines: Iterable[Iterable[tuple[Family, int]]]) -> Schedule[Row]:
    """Run each machine's (family, job count) pairs from time 0. Empty runs go and neighbours merge."""
    rows: list[Row] = []
    for machine, runs in enumerate(machines, 1):
        time, current = 0, None
        for family, count in ((family, int(count)) for family, count in runs if count):
            if family.id == current:
                last = rows.pop()
                start, count = last.start, last.job_count + count
            else:
                start = time + family.setup_time
            time, current = start + count * family.processing_time, family.id
            rows.append(Row(family.id, machine, count, start, time))
    return Schedule(tuple(rows))


def sorted_rows(instance: ParallelSetup, rows: Sequence[Row]) -> list[Row]:
    """Of the runs of no length at one instant, only the first can follow a setup.

    The others go as their families do on that machine, so that none is split without need.
    """
    set_up = {family.id for family in instance.families if family.setup_time}
    span = spans(((row.machine, row.family), row.start, row.end) for row in rows)

    def place(row: Row) -> tuple[int, int, int, bool, tuple[int, int], str]:
        no_setup = row.family not in set_up
        return row.machine, row.start, row.end, no_setup, span[row.machine, row.family], row.family

    return sorted(rows, key=place)


def cost_in_order(instance: ParallelSetup, schedule: Schedule[Row]) -> int:
    families = {family.id: family for family in instance.families}
    show = instance.show_time
    last_on: dict[int, Row] = {}
    scheduled: Counter[str] = Counter()
    cost = 0
    for row in schedule.rows:
        family = families.get(row.family)
        run = f"the run of family {row.family!r} on machine {row.machine}"
        if family is None:
            raise InfeasibleSchedule(f"family {row.family!r} is not in the instance")
        if not 1 <= row.machine <= instance.machines:
            raise InfeasibleSchedule(f"{run} needs a machine from 1 to {instance.machines}")
        if row.job_count < 1:
            raise InfeasibleSchedule(f"{run} has no jobs")
        previous = last_on.get(row.machine)
        continues = previous is not None and previous.family == row.family
        ready = (previous.end if previous else 0) + (0 if continues else family.setup_time)
        if row.start < ready:
            raise InfeasibleSchedule(
                f"{run} starts at {show(row.start)}, but the machine is busy or in setup until {show(ready)}"
            )
        if row.end - row.start != row.job_count * family.processing_time:
            raise InfeasibleSchedule(
                f"{run} lasts {show(row.end - row.start)}, "
                f"but its jobs take {show(row.job_count * family.processing_time)}"
            )
        if not instance.allow_splitting and scheduled[family.id] and not continues:
            raise InfeasibleSchedule(f"family {family.id!r} is split, which the instance forbids")
        last_on[row.machine] = row
        scheduled[family.id] += row.job_count
        cost += row.job_count * row.start + family.processing_time * row.job_count * (row.job_count + 1) // 2
    for family in instance.families:
        if scheduled[family.id] != family.job_count:
            raise InfeasibleSchedule(
                f"family {family.id!r} has {family.job_count} jobs, but {scheduled[family.id]} are scheduled"
            )
    return cost
