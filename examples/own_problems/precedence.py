"""One machine with precedences, 1|prec|Lmax, with Lawler's rule. A strategy draws the instances."""

from hypothesis import strategies

import crosscheck


@strategies.composite
def instances(draw):
    count = draw(strategies.integers(1, 7))
    job = strategies.fixed_dictionaries({"p": strategies.integers(1, 20), "d": strategies.integers(0, 80)})
    ranks = draw(strategies.permutations(range(count)))
    pairs = [(ranks[a], ranks[b]) for b in range(count) for a in range(b)]
    arcs = [pair for pair in pairs if draw(strategies.integers(0, 3)) == 3]
    return {"jobs": [draw(job) for _ in range(count)], "arcs": arcs}


def max_lateness(instance, order):
    if any(order.index(before) > order.index(after) for before, after in instance["arcs"]):
        return None
    time, latenesses = 0, []
    for position in order:
        time += instance["jobs"][position]["p"]
        latenesses.append(time - instance["jobs"][position]["d"])
    return max(latenesses)


problem = crosscheck.Problem("1|prec|Lmax", instances=instances(), cost=max_lateness)


def lawler(instance):
    """From the back: of the jobs with no successor left, the one due last."""
    left, order = set(range(len(instance["jobs"]))), []
    while left:
        free = [j for j in left if not any((j, after) in instance["arcs"] for after in left)]
        order.insert(0, max(free, key=lambda j: instance["jobs"][j]["d"]))
        left.remove(order[0])
    return order


def lawler_from_the_front(instance):
    """Wrong: an urgent job may wait behind a predecessor that is due late."""
    left, order = set(range(len(instance["jobs"]))), []
    while left:
        free = [j for j in left if not any((before, j) in instance["arcs"] for before in left)]
        order.append(min(free, key=lambda j: instance["jobs"][j]["d"]))
        left.remove(order[-1])
    return order
