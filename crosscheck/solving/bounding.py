"""A quick lower bound from the dedicated algorithms, run on easier instances."""

from msgspec import structs

from crosscheck.running.attempt import Attempt
from crosscheck.solving.choice import prospects_of, ranked, requested
from crosscheck.solving.dispatch import Dispatcher
from dp_solvers import relaxations_of
from sched_problems import IntegerInstance


def relaxed_bound(instance: IntegerInstance, seconds: float, dispatcher: Dispatcher) -> Attempt:
    """An attempt with no schedule. It has the best bound found in that time, if any."""
    best, spent = Attempt(method="a relaxation"), 0.0
    for relaxation in relaxations_of(instance):
        easier, left = relaxation.instance, seconds - spent
        if easier == instance or left <= 0:
            continue
        prospects = prospects_of(requested("dp", easier.problem), easier, dispatcher.settings.memory_limit)
        candidates = ranked(prospects, left)
        if not candidates or candidates[0].seconds > left:
            continue
        made = dispatcher.run(candidates[0], easier, left)
        spent += made.seconds
        if made.lower_bound is not None:
            bound = relaxation.bound(made.lower_bound)
            if best.lower_bound is None or bound > best.lower_bound:
                best = Attempt(method=f"{made.method} on a relaxation", lower_bound=bound)
    return structs.replace(best, seconds=spent)
