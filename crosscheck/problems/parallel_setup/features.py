"""What a `parallel-setup` instance and its optimum exercise."""

from collections import Counter

from sched_problems import Schedule
from sched_problems.parallel_setup import ParallelSetup, Row


def features(instance: ParallelSetup, schedule: Schedule[Row] | None) -> dict[str, bool]:
    families, rows = instance.families, schedule.rows if schedule else ()
    runs_of_family = Counter(row.family for row in rows).values()
    runs_on_machine = Counter(row.machine for row in rows).values()
    return {
        "a setup time of zero": any(family.setup_time == 0 for family in families),
        "a processing time of zero": any(family.processing_time == 0 for family in families),
        "different processing times": len({family.processing_time for family in families}) > 1,
        "more machines than families": instance.machines > len(families),
        "a split family": any(runs > 1 for runs in runs_of_family),
        "two split families": sum(runs > 1 for runs in runs_of_family) > 1,
        "a change of family": any(runs > 1 for runs in runs_on_machine),
    }
