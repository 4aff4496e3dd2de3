"""Small random changes to an instance, for climbing towards one that is harder."""

from collections.abc import Collection
from random import Random
from typing import Any

from msgspec import structs

from crosscheck.generation.entries import StructT, item_lists, plain_fields


def nudged(struct: StructT, fields: Collection[str], random: Random) -> StructT:
    """A copy with one of the named fields changed a little, or two items exchanged. It may not be valid."""
    own = [name for name, value in plain_fields(struct).items() if name in fields and type(value) is int]
    lists = item_lists(struct)
    if own and (not lists or random.random() < 0.1):
        name = random.choice(own)
        return structs.replace(struct, **{name: _moved(getattr(struct, name), random)})
    for name, items in lists.items():
        return structs.replace(struct, **{name: tuple(_nudged_items(list(items), fields, random))})
    return struct


def _nudged_items(items: list[Any], fields: Collection[str], random: Random) -> list[Any]:
    one, other = random.randrange(len(items)), random.randrange(len(items))
    item, partner = items[one], items[other]
    names = [name for name, value in plain_fields(item).items() if name in fields and value is not None]
    if item_lists(item):
        items[one] = nudged(item, fields, random)
        return items
    if not names or random.random() < 0.05:
        items[one], items[other] = structs.replace(partner, id=item.id), structs.replace(item, id=partner.id)
        return items
    name = random.choice(names)
    value, theirs = getattr(item, name), getattr(partner, name)
    move = random.choice(("step", "step", "step", "step", "copy", "exchange", "column"))
    if isinstance(value, tuple):
        items[one] = structs.replace(item, **{name: _moved_step(value, random)})
    elif move == "column":
        step = _moved(value, random) - value
        return [
            each
            if getattr(each, name) is None
            else structs.replace(each, **{name: getattr(each, name) + step})
            for each in items
        ]
    elif move == "step" or theirs in (None, value):
        items[one] = structs.replace(item, **{name: _moved(value, random)})
    else:
        items[one] = structs.replace(item, **{name: theirs})
        if move == "exchange":
            items[other] = structs.replace(partner, **{name: value})
    return items


def _moved(value: int, random: Random) -> int:
    reach = random.choice((1, 2, 1 + abs(value) // 10, 1 + abs(value) // 3))
    return value + random.choice((-1, 1)) * random.randint(1, reach)


def _moved_step(steps: tuple[tuple[int, int], ...], random: Random) -> tuple[tuple[int, int], ...]:
    if not steps:
        return steps
    index = random.randrange(len(steps))
    time, cost = steps[index]
    moved = (_moved(time, random), cost) if random.random() < 0.5 else (time, _moved(cost, random))
    return (*steps[:index], moved, *steps[index + 1 :])
