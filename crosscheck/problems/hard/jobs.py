"""The machines, and the jobs' times, sizes and weights."""

from crosscheck.generation import shapes
from crosscheck.problems.hard.draft import Draft

SAFE_COST = 10**9
"""Without ranges, weights keep every cost below this. A C int holds it, and many take it for infinity."""


def draw_machines(draft: Draft) -> None:
    """Few enough that the jobs compete for them, though any number may come."""
    random, (low, high) = draft.random, draft.ranges.get("machines", (1, draft.count + 1))
    if random.random() < 0.12:
        draft.machines = random.randint(low, high)
    else:
        usual = random.randint(2, max(2, min(4 + draft.count // 20, (draft.count + 1) // 2)))
        draft.machines = usual if low <= usual <= high else random.randint(low, min(high, low + 2))


def draw_capacity(draft: Draft) -> None:
    """For b<n, mostly a few jobs. With sizes, a round capacity as in the bin-packing benchmarks, or any."""
    random = draft.random
    if not draft.of.sizes:
        low, high = draft.ranges.get("capacity", (1, draft.count))
        high = min(high, draft.count - 1)
        usual = random.randint(2, max(2, random.choice((3, draft.count // 2))))
        draft.capacity = (
            usual if low <= usual <= high and random.random() < 0.8 else random.randint(low, high)
        )
    elif "capacity" in draft.ranges:
        low, high = draft.ranges["capacity"]
        draft.capacity = random.randint(max(low, draft.ranges.get("size", (1, 1))[0]), high)
    elif "size" in draft.ranges:
        largest = max(1, draft.ranges["size"][1])
        draft.capacity = random.randint(largest, random.choice((1, 2, 3)) * largest)
    else:
        draft.capacity = random.choice(
            (10, 10, 20, random.randint(2, 12), random.randint(2, 12 + draft.largest // 8))
        )


def draw_times(draft: Draft) -> None:
    random, count, machines = draft.random, draft.count, min(draft.machines, draft.count)
    low, high = _range(draft, "processing_time", draft.largest)
    special = random.random()
    if draft.capacity is None and special < 0.5:  # an unbounded oven parts only jobs that differ widely
        times = shapes.far_apart(random, count, low, high)
    elif draft.of.sizes and special > 0.7:  # the packing decides, where no job is short enough to neglect
        times = shapes.close(random, count, low, high)
    elif special < (0.2 if machines > 1 else 0.05):  # a perfect partition, hidden among the others
        parts = min(count, max(2, machines))
        total = random.randint(low, max(low, 3 * high // 4)) * count // parts
        times = shapes.filling(random, count, low, high, total, parts)
    elif machines > 1 and special < 0.3:  # Graham's worst case for LPT: 2m - 1, 2m - 1, ..., m, m, m
        unit, noise = max(1, high // (2 * machines - 1)), random.choice((0, 0, 1, high // 20))
        factors = [max(machines, 2 * machines - 1 - index // 2) for index in range(count)]
        times = shapes.clamped([unit * f + e for f, e in zip(factors, draft.jitter(noise))], low, high)
        random.shuffle(times)
    else:
        times = shapes.any_shape(random, count, low, high)
    draft.put("processing_time", times)


def draw_sizes(draft: Draft) -> None:
    """Small, large or mixed jobs, triplets, full batches, or sizes tied to the times."""
    random, count, capacity = draft.random, draft.count, draft.capacity or 1
    low, high = draft.ranges.get("size", (1, capacity))
    high = min(high, capacity)
    match random.choice(("any", "any", "any", "band", "band", "triplets", "full", "full", "following")):
        case "any":
            sizes = shapes.any_shape(random, count, low, high)
        case "band":
            least, most = random.choice(((1, 5), (2, 4), (2, 7), (3, 6), (4, 8)))
            sizes = shapes.uniform(random, count, capacity * least // 10, -(-capacity * most // 10))
        case "triplets":
            sizes = shapes.filling(random, count, capacity // 4, -(-capacity // 2), capacity, -(-count // 3))
        case "full":
            sizes = shapes.filling(random, count, low, high, capacity, max(1, count // random.randint(2, 4)))
        case _:
            sizes = shapes.following(random, draft.columns["processing_time"], low, high)
    draft.put("size", shapes.clamped(sizes, low, high))


def draw_weights(draft: Draft, field: str) -> None:
    """Free weights, or the correlated ones of hard knapsacks, whose ratios to the times nearly tie."""
    random, times = draft.random, draft.columns["processing_time"]
    if random.random() < 0.35:
        leader = draft.columns.get("earliness_weight", times) if random.random() < 0.5 else times
        low, high = _range(draft, field, _affordable(draft, max(10, draft.largest)))
        draft.put(field, shapes.following(random, leader, low, high))
    else:
        draft.put(field, shapes.any_shape(random, draft.count, *_range(draft, field, largest_weight(draft))))


def largest_weight(draft: Draft) -> int:
    return _affordable(draft, draft.random.choice((3, 10, 10, max(10, draft.largest))))


def _affordable(draft: Draft, weight: int) -> int:
    """No date lies beyond eight times all the work, so no job's cost is above its weight times that."""
    horizon = 8 * draft.count * min(draft.largest, max(1, *draft.columns["processing_time"]))
    return max(1, min(weight, SAFE_COST // (draft.count * horizon)))


def _range(draft: Draft, field: str, largest: int) -> tuple[int, int]:
    """The user's range, or now and then only its lower end, where values tie. Without one, 1 to `largest`."""
    if field not in draft.ranges:
        return 1, largest
    low, high = draft.ranges[field]
    return low, min(high, low + largest) if draft.random.random() < 0.3 else high
