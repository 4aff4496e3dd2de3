"""The fields of instances and schedule rows, as their annotations describe them."""

from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from msgspec import Struct, structs

from sched_problems import IntegerInstance
from sched_problems.fields import field_types, signed_fields
from sched_problems.quantities import Quantity


class Field(Struct, frozen=True):
    name: str
    kind: Literal["number", "text", "switch", "choice", "steps", "list"]
    required: bool = False
    default: Any = None
    quantities: tuple[Quantity, ...] = ()
    """One for a number, and one for each part of a step."""
    choices: tuple[str, ...] = ()
    entry_type: Any = None
    """Of a list."""
    signed: bool = False
    """Whether the number may be negative."""


class Layer(Struct, frozen=True):
    """One depth of an instance: the top level, its groups, or its jobs."""

    struct_type: Any
    own: dict[str, Field]
    """Without the list that leads to the next layer."""
    accepted: dict[str, Field]
    """Its own fields, and those of deeper layers, for which it may give defaults."""
    child: str | None
    """The name of that list."""


NAME = Field("name", "text")
TAIL = Field("tail", "number", quantities=(Quantity.TIME,))
"""Where due dates may be negative, a tail q may be given in place of the due date -q."""


@cache
def fields_of(struct_type: type[Struct]) -> dict[str, Field]:
    hints, signed = field_types(struct_type), signed_fields(struct_type)
    return {
        info.name: structs.replace(_field(info, hints[info.name]), signed=info.name in signed)
        for info in structs.fields(struct_type)
        if info.name in hints
    }


def _field(info: structs.FieldInfo, hint: Any) -> Field:
    if get_origin(hint) in (Union, UnionType):
        (hint,) = set(get_args(hint)) - {NoneType}
    name, required, default = info.name, info.required, None if info.required else info.default
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Annotated:
        return Field(name, "number", required, default, arguments[1:])
    if origin is Literal:
        return Field(name, "choice", required, default, choices=arguments)
    if origin is tuple and get_origin(arguments[0]) is tuple:
        parts = tuple(get_args(part)[1] for part in get_args(arguments[0]))
        return Field(name, "steps", required, default, parts)
    if origin is tuple:
        return Field(name, "list", required, entry_type=arguments[0])
    return Field(name, "switch" if hint is bool else "text", required, default)


@cache
def layers_of(struct_type: type[Struct]) -> tuple[Layer, ...]:
    """From the type itself down to its jobs or families."""
    own = dict(fields_of(struct_type))
    if issubclass(struct_type, IntegerInstance):
        own = {"name": NAME, **own}
    child = next((field for field in own.values() if field.kind == "list"), None)
    if child is None:
        has_tails = "due_date" in own and own["due_date"].signed
        return (Layer(struct_type, own, own | ({TAIL.name: TAIL} if has_tails else {}), None),)
    del own[child.name]
    deeper = layers_of(child.entry_type)
    defaults = {name: field for name, field in deeper[0].accepted.items() if name not in ("id", *own)}
    return (Layer(struct_type, own, own | defaults, child.name), *deeper)
