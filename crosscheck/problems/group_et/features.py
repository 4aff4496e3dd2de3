"""What a `group-et` instance and its optimum exercise."""

from crosscheck.problems.group_et.chart import setup_bars
from sched_problems import Schedule
from sched_problems.group_et import GroupET, Row


def features(instance: GroupET, schedule: Schedule[Row] | None) -> dict[str, bool]:
    jobs, due_date = instance.jobs, instance.due_date
    rows, setups = (schedule.rows, setup_bars(instance, schedule)) if schedule else ((), [])
    early = {row.group for row in rows if row.end <= due_date}
    return {
        "ties": len({job.processing_time for job in jobs}) < len(jobs),
        "zeros": any(0 in (j.processing_time, j.earliness_weight, j.tardiness_weight) for j in jobs),
        "several groups": len(instance.groups) > 1,
        "restricted due date": due_date < instance.length,
        "straddling job": any(row.start < due_date < row.end for row in rows),
        "straddling setup": any(bar.start < due_date < bar.end for bar in setups),
        "group on both sides": any(row.group in early for row in rows if row.end > due_date),
    }
