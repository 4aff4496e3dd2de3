"""How the candidates share the time. Forecasts of searches are rough, so none is trusted with all of it."""

import math
from collections.abc import Callable, Iterator

from crosscheck.solving.choice import QUICK_SECONDS, SLOW_SECONDS, Prospect

LEAST_TURN_SECONDS = 0.5


def turns(candidates: list[Prospect], time_left: Callable[[], float]) -> Iterator[tuple[Prospect, float]]:
    """Each candidate with the most time that it may take. One that is interrupted comes back after its rival.

    A dedicated search gives way to an untried model or algorithm that is expected to finish, after about as
    long as that should take. A model gives way to a dedicated search after half the time, or after three
    quarters if the search is not expected to finish.
    """
    queue, tried = list(candidates), set[str]()
    while queue:
        candidate, left = queue.pop(0), time_left()
        tried.add(candidate.method.name)
        rivals: list[Prospect] = []
        if candidate.is_search:
            untried = (other for other in queue if other.method.name not in tried)
            rivals = [other for other in untried if _is_worth_a_pause(other, left)]
        elif candidate.method.anytime:
            rivals = [other for other in queue if other.is_search]
        if not rivals:
            yield candidate, math.inf
            continue
        queue.remove(rivals[0])
        queue[:0] = rivals[0], candidate
        if candidate.is_search:
            yield candidate, min(left / 3, max(LEAST_TURN_SECONDS, rivals[0].seconds))
        else:
            yield candidate, min(left * (0.75 if rivals[0].seconds > left else 0.5), 3 * QUICK_SECONDS)


def _is_worth_a_pause(rival: Prospect, left: float) -> bool:
    awaited = min(QUICK_SECONDS, left / 3) if rival.method.anytime else min(SLOW_SECONDS, left / 2)
    return not rival.is_search and rival.seconds <= awaited
