"""From the entries of each layer to an instance: check, fill in defaults, scale, and build."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import chain, islice, repeat
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.cost_functions import tabulate
from crosscheck.formats.entries import Entries, checked, first_absent
from crosscheck.formats.exact import Number, places_needed, places_of, shifted
from crosscheck.formats.fields import Field, Layer, layers_of
from crosscheck.formats.messages import shown
from sched_problems import IntegerInstance, Units
from sched_problems.quantities import Quantity


def assemble(
    instance_type: type[IntegerInstance],
    depths: Sequence[Entries],
    advice: Callable[[str], str],
    extra_times: Sequence[Number] = (),
) -> IntegerInstance:
    """`depths` has the entries of each layer, and is used up. `advice` says how to supply a missing field."""
    layers = layers_of(instance_type)
    for layer, entries, above in zip(layers, depths, [None, *depths]):
        entries.columns = {name: checked(entries, layer.accepted[name]) for name in entries.columns}
        if above:
            _inherit(layer, entries, above, layers[0].own)
        elif "due_date" in layer.own and "due_date" in layers[-1].own:
            _settle_due_dates(entries, depths[-1], layers[-1])
        for field in layer.own.values():
            _complete(entries, field, advice)
        for name, field in layer.own.items():
            if field.kind == "steps" and any(map(callable, entries.columns[name])):
                tabulate(entries, name, extra_times)
    units = _units(layers, depths)
    instance: IntegerInstance = _build(layers, depths, units)
    if fault := instance.fault():
        index, cause = fault
        place = depths[0].place(0, None) if index is None else depths[-1].place(index, None)
        raise InputError(f"{place}: {cause}")
    return instance


def _settle_due_dates(top: Entries, jobs: Entries, layer: Layer) -> None:
    """Where every job has a due date of its own, the instance's may be absent, and is then the latest."""
    dates = checked(jobs, layer.own["due_date"])
    if top.columns.get("due_date", [None])[0] is None and first_absent(dates) is None:
        top.columns["due_date"] = [max(dates)]


def _inherit(layer: Layer, entries: Entries, above: Entries, kept: Any) -> None:
    for name in (above.columns.keys() & layer.accepted.keys()) - {"id", *kept}:
        defaults = chain.from_iterable(map(repeat, above.columns[name], above.sizes))
        own = entries.columns.get(name) or repeat(None)
        entries.columns[name] = [default if value is None else value for value, default in zip(own, defaults)]


def _complete(entries: Entries, field: Field, advice: Callable[[str], str]) -> None:
    column = entries.columns.setdefault(field.name, [None] * entries.count)
    absent = first_absent(column)
    if field.name == "id":
        if absent is not None:
            column = entries.columns["id"] = [name or str(index) for index, name in enumerate(column, 1)]
        _require_distinct(entries, column)
    elif absent is not None and field.required:
        choices = f" (one of {', '.join(field.choices)})" if field.choices else ""
        raise InputError(
            f"{entries.place(absent, None)}: {field.name} is missing; {advice(field.name)}{choices}"
        )
    elif absent is not None and field.default is not None:
        entries.columns[field.name] = [field.default if value is None else value for value in column]


def _require_distinct(entries: Entries, ids: list[str]) -> None:
    if len(set(ids)) == len(ids):
        return
    first: dict[str, int] = {}
    index = next(index for index, name in enumerate(ids) if first.setdefault(name, index) != index)
    earlier = re.split("[:,] ", entries.place(first[ids[index]], None))[-1]  # without the file's name
    cause = f"duplicate id {shown(ids[index])}, also at {earlier}"
    raise InputError(f"{entries.place(index, 'id')}: {cause}; give each its own")


def _units(layers: Sequence[Layer], depths: Sequence[Entries]) -> Units:
    """The fewest places that make every number whole. Costs take what times do not give from the weights."""
    places = dict.fromkeys(Quantity, 0)
    for layer, entries in zip(layers, depths):
        for name, field in layer.own.items():
            for part, quantity in enumerate(field.quantities):
                numbers: Any = entries.columns[name]
                if field.kind == "steps":
                    numbers = (step[part] for steps in filter(None, numbers) for step in steps)
                places[quantity] = max(places[quantity], places_needed(numbers))
    time = places[Quantity.TIME]
    return Units(time, max(places[Quantity.WEIGHT], places[Quantity.COST] - time), places[Quantity.SIZE])


def scaled_column(column: list[Any], field: Field, units: Units) -> list[Any]:
    places = [places_of(quantity, units) for quantity in field.quantities]
    if not any(places) and Decimal not in set(map(type, column)):
        return column
    if field.kind == "steps":
        return [steps and tuple(tuple(map(shifted, step, places)) for step in steps) for steps in column]
    return [None if value is None else shifted(value, places[0]) for value in column]


def _build(layers: Sequence[Layer], depths: Sequence[Entries], units: Units) -> Any:
    built: list[Any] = []
    for layer, entries in zip(reversed(layers), reversed(depths)):
        columns = {
            name: scaled_column(entries.columns.pop(name), field, units) for name, field in layer.own.items()
        }
        if layer.child is None:
            built = list(map(layer.struct_type, *columns.values()))
            continue
        members = iter(built)
        columns[layer.child] = [tuple(islice(members, size)) for size in entries.sizes]
        if layer is layers[0]:
            columns["units"] = [units]
        built = [layer.struct_type(**dict(zip(columns, values))) for values in zip(*columns.values())]
    return built[0]
