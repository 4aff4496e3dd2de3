"""Walking the numbers of any instance or row, guided by the annotations of `quantities`."""

from collections.abc import Callable
from functools import cache
from typing import Annotated, Any, TypeVar, get_args, get_origin, get_type_hints

from msgspec import Struct, structs

from sched_problems.instance import IntegerInstance
from sched_problems.quantities import Quantity

StructT = TypeVar("StructT", bound=Struct)
Change = Callable[[Quantity, str, int], int]
"""Maps a number, given its kind and its field's name, to a new one."""


@cache
def field_types(struct_type: type[Struct]) -> dict[str, Any]:
    """The annotation of each field of the problem's data: all but an instance's `name` and `units`."""
    hints = get_type_hints(struct_type, include_extras=True)
    skipped = IntegerInstance.__struct_fields__ if issubclass(struct_type, IntegerInstance) else ()
    return {name: hints[name] for name in struct_type.__struct_fields__ if name not in skipped}


def signed_fields(struct_type: type[Struct]) -> tuple[str, ...]:
    """The names of the numbers that may be negative."""
    return getattr(struct_type, "signed_fields", ())


def map_numbers(struct: StructT, change: Change) -> StructT:
    """A copy with every number replaced, in a fixed order."""
    fields = field_types(type(struct))
    changed = {name: _mapped(getattr(struct, name), hint, name, change) for name, hint in fields.items()}
    return structs.replace(struct, **changed)


def _mapped(value: Any, hint: Any, name: str, change: Change) -> Any:
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, Struct):
        return map_numbers(value, change)
    arguments = get_args(hint)
    if get_origin(hint) is Annotated:
        return change(arguments[1], name, value)
    if get_origin(hint) is tuple:
        hints = arguments[:1] * len(value) if arguments[-1] is ... else arguments
        return tuple(_mapped(item, item_hint, name, change) for item, item_hint in zip(value, hints))
    return _mapped(value, arguments[0], name, change)  # an optional field


def scaled(struct: StructT, time: int = 1, weight: int = 1) -> StructT:
    """A copy with times and weights multiplied, and costs by both factors."""
    factors = {Quantity.TIME: time, Quantity.WEIGHT: weight, Quantity.COST: time * weight}
    return map_numbers(struct, lambda quantity, _, number: number * factors.get(quantity, 1))
