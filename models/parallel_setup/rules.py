"""Why a `parallel-setup` model cannot take an instance."""

from models.parallel_setup.estimates import MOST_STEPS, item_count, search_size
from models.rules import MOST_JOBS_IN_SETS
from sched_problems.parallel_setup import ParallelSetup


def why_not_searchable(instance: ParallelSetup) -> str | None:
    return "it has too many ways to share out the jobs" if search_size(instance)[0] > MOST_STEPS else None


def why_not_few_items(instance: ParallelSetup) -> str | None:
    if item_count(instance) > MOST_JOBS_IN_SETS:
        return f"it has more than {MOST_JOBS_IN_SETS} {'jobs' if instance.allow_splitting else 'families'}"
    return None
