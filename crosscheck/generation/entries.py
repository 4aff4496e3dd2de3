"""Reaching the jobs, groups and families of any instance, without knowing its problem."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, TypeVar

from msgspec import Struct, structs

from sched_problems.fields import field_types

StructT = TypeVar("StructT", bound=Struct)


def item_lists(struct: Struct) -> dict[str, tuple[Any, ...]]:
    """The fields that list jobs, groups or families."""
    values = {name: getattr(struct, name) for name in field_types(type(struct))}
    return {name: v for name, v in values.items() if isinstance(v, tuple) and v and isinstance(v[0], Struct)}


def plain_fields(struct: Struct) -> dict[str, Any]:
    """The value of every field but the lists of items."""
    lists = item_lists(struct)
    return {name: getattr(struct, name) for name in field_types(type(struct)) if name not in lists}


def rows_of(struct: Struct) -> Iterator[dict[str, Any]]:
    """A row for each innermost item. A job's row has its group's fields too, and that id as `group`."""
    for items in item_lists(struct).values():
        for item in items:
            fields = plain_fields(item)
            if not item_lists(item):
                yield fields
                continue
            fields[type(item).__name__.lower()] = fields.pop("id")
            for row in rows_of(item):
                yield row | fields


def renumbered(struct: StructT, seen: Counter[type] | None = None) -> StructT:
    """A copy whose ids count from 1 again, each after the letters that it had: G2, G5 become G1, G2."""
    seen = Counter() if seen is None else seen

    def numbered(item: Any) -> Any:
        seen[type(item)] += 1
        return structs.replace(renumbered(item, seen), id=f"{item.id.rstrip('0123456789')}{seen[type(item)]}")

    lists = {name: tuple(map(numbered, items)) for name, items in item_lists(struct).items()}
    return structs.replace(struct, **lists) if lists else struct
