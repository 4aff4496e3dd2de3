"""Release dates, tails, due dates, deadlines and cost functions, drawn around a hidden schedule."""

from itertools import accumulate

from crosscheck.generation import shapes
from crosscheck.problems.hard.draft import Draft
from crosscheck.problems.hard.jobs import largest_weight

_CRITICAL = (0.5, 0.6, 0.7, 0.8, 0.9, 1.0)
"""Carlier's heads and tails are hardest when they spread over this share of the schedule's length."""


def draw_releases(draft: Draft) -> None:
    draft.put("release_date", draft.within_range("release_date", _heads(draft)))


def draw_tails(draft: Draft) -> None:
    draft.put("tail", draft.within_range("tail", _tails(draft)))


def _heads(draft: Draft) -> list[int]:
    """Spread over a share of the length, as by Hariri and Potts, or near the starts of a schedule."""
    random, times = draft.random, draft.columns["processing_time"]
    ends = draft.hidden_ends(with_releases=False)
    reach = max(1, int(max(ends) * random.choice((*_CRITICAL, 0.1, 0.2, 0.3, 0.4, 1.25, 1.5, 2, 3))))
    match random.choice(("spread",) * 5 + ("any", "starts", "starts", "short late", "some")):
        case "spread":
            return shapes.uniform(random, draft.count, 0, reach)
        case "any":
            return shapes.any_shape(random, draft.count, 0, reach)
        case "starts":
            noise = draft.jitter(random.choice((1, max(times) // 2, max(times))))
            return [end - time + error for end, time, error in zip(ends, times, noise)]
        case "short late":  # worth waiting for, or not
            return [random.randint(0, reach * (max(times) - time + 1) // (max(times) + 1)) for time in times]
    return [random.randint(0, reach) if random.random() < 0.4 else 0 for _ in times]


def _tails(draft: Draft) -> list[int]:
    random, ends = draft.random, draft.hidden_ends()
    if random.random() < 0.5:
        reach = max(1, int(max(draft.hidden_ends(with_releases=False)) * random.choice(_CRITICAL)))
        return shapes.uniform(random, draft.count, 0, reach)
    due_dates = _due_dates(draft, ends)
    last = max(due_dates) + random.choice((0, 0, random.randint(0, max(ends))))
    return [last - due_date for due_date in due_dates]


def draw_due_dates(draft: Draft) -> None:
    random, ends = draft.random, draft.hidden_ends()
    if draft.of.common_due_date:  # Biskup and Feldmann's restrictive factors, a job's end, and no restriction
        length = max(ends)
        choices = (length * random.randint(1, 4) // 5, random.randint(0, length), random.randint(0, length))
        loose = length + random.choice((-1, 0, 1, random.randint(0, length)))
        due_dates = [random.choice((*choices, random.choice(ends), length // 2, loose))]
    elif draft.of.criterion.name in ("Lmax", "Tmax") and random.random() < 0.3:
        tails = _tails(draft)
        last = max(tails) + random.randint(0, max(ends) // 2)
        due_dates = [last - tail for tail in tails]
    else:
        due_dates = _due_dates(draft, ends)
    latest = draft.ranges["deadline"][1] if "deadline" in draft.ranges else None
    draft.put("due_date", draft.within_range("due_date", due_dates, latest))


def _due_dates(draft: Draft, ends: list[int]) -> list[int]:
    random, times, length = draft.random, draft.columns["processing_time"], max(ends)
    soonest = [release + time for release, time in zip(draft.columns["release_date"], times)]
    match random.choice(("factor",) * 5 + ("slack", "slack", "ends", "ends", "any", "by time", "loose")):
        case "factor":  # Potts and Van Wassenhove's tardiness factor and range of due dates
            middle, half = 1 - random.choice((0.2, 0.4, 0.4, 0.6, 0.6, 0.8, 1)), random.randint(1, 5) / 10
            due_dates = shapes.uniform(
                random, draft.count, max(0, int(length * (middle - half))), 1 + int(length * (middle + half))
            )
            return list(map(max, due_dates, soonest)) if random.random() < 0.3 else due_dates
        case "slack":
            reach = int(length * random.choice((0.05, 0.1, 0.25, 0.5, 0.75)))
            return [
                end + slack for end, slack in zip(soonest, shapes.any_shape(random, draft.count, 0, reach))
            ]
        case "ends":  # met exactly, or missed by a little
            share = random.choice((10, 10, 10, 8, 6))
            noise = draft.jitter(random.choice((0, 1, 2, max(times) // 2, max(times))))
            return [end * share // 10 + error for end, error in zip(ends, noise)]
        case "any":
            return shapes.any_shape(random, draft.count, 0, length)
        case "by time":  # agreeing with the times or opposed to them, where dominance rules decide
            start = random.randint(0, length // 2)
            reach = random.choice((max(times), length // 2))
            return [start + value for value in shapes.following(random, times, 0, reach)]
    return [end + random.randint(0, length // random.choice((1, 4))) for end in ends]


def draw_deadlines(draft: Draft) -> None:
    """A hidden schedule meets them, often only just, unless they are then squeezed.

    As the literature assumes, a job alone can meet its deadline, and is due no later than that.
    """
    random, columns, ends = draft.random, draft.columns, draft.hidden_ends()
    times, length = columns["processing_time"], max(ends)
    room = random.choice((0, 2, max(times), max(times), length // 4, length // 2, length // 2, length))
    slacks = shapes.uniform(random, draft.count, 0, room)
    if random.random() < 0.3:
        slacks = [slack if random.random() < 0.5 else length for slack in slacks]
    squeeze = random.choice((1, 1 + room // 2, 1 + max(times) // 2)) if random.random() < 0.15 else 0
    deadlines = [
        max(end + slack - squeeze, release + time)
        for end, slack, release, time in zip(ends, slacks, columns["release_date"], times)
    ]
    deadlines = draft.within_range("deadline", deadlines)
    draft.put("deadline", list(map(max, deadlines, columns.get("due_date", deadlines))))


def draw_costs(draft: Draft) -> None:
    """Staircases over the whole schedule, or from near each job's end in a hidden one."""
    random, ends, top = draft.random, draft.hidden_ends(), largest_weight(draft)
    length, around_ends = max(ends), random.random() < 0.4
    fewest, most = draft.ranges.get("steps", (1, random.choice((1, 2, 3, 5, 8))))
    functions = []
    for end in ends:
        count = random.randint(fewest, min(most, fewest + 20))
        first = max(0, end + random.randint(-2, 1)) if around_ends else 0
        times = [first, *shapes.uniform(random, count, first, max(first, length) + 1)][not around_ends :][
            :count
        ]
        costs = list(accumulate(shapes.uniform(random, count, 1, top)))
        if count:
            times, costs = draft.within_range("step_time", times), draft.within_range("cost", costs)
        steps = list(zip(sorted(times), sorted(costs)))
        distinct = list(dict(steps).items())
        functions.append(tuple(distinct if len(distinct) >= fewest else steps))
    draft.put("cost", functions)
