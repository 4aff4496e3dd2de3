"""The order of the stages."""

from crosscheck.problems.hard import dates, jobs
from crosscheck.problems.hard.draft import Draft
from sched_problems import IntegerInstance


def hard_instance(draft: Draft) -> IntegerInstance:
    """Draw each field that the class has, after those that it depends on."""
    for field, draw in (
        ("machines", jobs.draw_machines),
        ("capacity", jobs.draw_capacity),
        ("processing_time", jobs.draw_times),
        ("size", jobs.draw_sizes),
    ):
        if draft.has(field):
            draw(draft)
    for field in ("weight", "earliness_weight", "tardiness_weight"):
        if draft.has(field):
            jobs.draw_weights(draft, field)
    for field, draw in (
        ("release_date", dates.draw_releases),
        ("tail", dates.draw_tails),
        ("due_date", dates.draw_due_dates),
        ("deadline", dates.draw_deadlines),
        ("cost", dates.draw_costs),
    ):
        if draft.has(field):
            draw(draft)
    return draft.instance()
