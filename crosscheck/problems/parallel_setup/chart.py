"""The Gantt chart of a `parallel-setup` schedule."""

from crosscheck.drawing.chart import Bar, Chart
from sched_problems import Schedule
from sched_problems.parallel_setup import ParallelSetup, Row


def chart(instance: ParallelSetup, schedule: Schedule[Row]) -> Chart:
    """A lane for each machine in use, and a bar for each run."""
    setup_of = {family.id: family.setup_time for family in instance.families}
    lane_of = {machine: lane for lane, machine in enumerate(sorted({row.machine for row in schedule.rows}))}
    set_up_for: dict[int, str] = {}
    bars = []
    for row in schedule.rows:
        lane, setup = lane_of[row.machine], setup_of[row.family]
        if setup and set_up_for.get(lane) != row.family:
            bars.append(Bar(lane, row.start - setup, row.start, "", row.family, "setup"))
        set_up_for[lane] = row.family
        bars.append(Bar(lane, row.start, row.end, f"{row.family} ({row.job_count})", row.family))
    return Chart([f"machine {machine}" for machine in lane_of], bars, [])
