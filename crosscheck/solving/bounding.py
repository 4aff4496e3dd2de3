"""A quick lower bound from the dedicated algorithms, run on easier instances."""

from msgspec import structs

from crosscheck.running.attempt import Attempt
from crosscheck.running.supervised import Note
from crosscheck.solving.choice import prospects_of, ranked, requested
from crosscheck.solving.dispatch import dispatch
from dp_solvers.relaxation import relaxations_of
from sched_problems import IntegerInstance, Options


def relaxed_bound(
    instance: IntegerInstance, seconds: float, memory_limit: float, note: Note | None = None
) -> Attempt:
    """An attempt with no schedule. It has a bound if one above the simple bound is found in that time."""
    best, bound, spent = Attempt(method="a relaxation"), instance.simple_bound(), 0.0
    for relaxation in relaxations_of(instance):
        easier, left = relaxation.instance, seconds - spent
        if easier == instance or left <= 0:
            continue
        candidates = ranked(prospects_of(requested("dp", easier.problem), easier, memory_limit), left)
        if not candidates or candidates[0].seconds > left:
            continue
        made = dispatch(candidates[0], easier, Options(time_limit=left), note)
        spent += made.seconds
        if made.lower_bound is not None and relaxation.bound(made.lower_bound) > bound:
            bound = relaxation.bound(made.lower_bound)
            best = Attempt(method=f"{made.method} on a relaxation", lower_bound=bound)
    return structs.replace(best, seconds=spent)
