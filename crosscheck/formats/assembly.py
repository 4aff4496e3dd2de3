"""From the entries of each layer to an instance: check, fill in defaults, scale, and build."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import chain, islice, repeat
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.class_data import hold_to_class
from crosscheck.formats.cost_functions import tabulate
from crosscheck.formats.entries import Entries, checked, first_absent
from crosscheck.formats.fields import Field, Layer
from crosscheck.formats.messages import shown
from crosscheck.formats.options import Note
from crosscheck.formats.scaling import read_fractions, scaled_column, units_for
from crosscheck.formats.statement import Statement
from sched_problems import IntegerInstance, Units


def assemble(
    statement: Statement, depths: Sequence[Entries], advice: Callable[[str], str], note: Note
) -> IntegerInstance:
    """`depths` has the entries of each layer, and is used up. `advice` says how to supply a missing field."""
    layers, top, jobs = statement.layers, depths[0], depths[-1]
    for layer, entries in zip(layers, depths):
        entries.columns = {name: checked(entries, layer.accepted[name]) for name in entries.columns}
    hold_to_class(statement, top, jobs, advice, note)
    for layer, entries in zip(layers, depths):
        for name in (name for name in entries.columns if layer.accepted[name].kind == "number"):
            read_fractions(entries, layer.accepted[name], note)
    common = {"id", *layers[0].own}
    if "due_date" in common and "due_date" in layers[-1].own:
        _settle_due_dates(top, jobs, advice)
    for layer, entries, above in zip(layers[1:], depths[1:], depths):
        _inherit(layer.accepted.keys() - common, entries, above)
    if "tail" in jobs.columns:
        _store_tails(top, jobs)
    for layer, entries in zip(layers, depths):
        for field in layer.own.values():
            _complete(entries, field, advice)
    for name, field in layers[-1].own.items():
        if field.kind == "steps":
            if any(map(callable, jobs.columns[name])):
                tabulate(jobs, name, statement.exact_at)
            read_fractions(jobs, field, note)
    instance: IntegerInstance = _build(layers, depths, units_for(layers, depths))
    if fault := instance.fault():
        index, cause = fault
        raise InputError(f"{top.place(0, None) if index is None else jobs.place(index, None)}: {cause}")
    if statement.problem_class and (outside := statement.problem_class.why_outside(instance)):
        raise InputError(f"{top.place(0, None)}: {outside}")
    return instance


def _settle_due_dates(top: Entries, jobs: Entries, advice: Callable[[str], str]) -> None:
    """No job has a due date of its own, or every job has. The instance's may then be absent."""
    (common,), own = top.columns.get("due_date", [None]), jobs.columns.get("due_date", [])
    if all(date is None for date in own):
        return
    if common is not None:
        _inherit({"due_date"}, jobs, top)
    elif (absent := first_absent(own)) is not None:
        raise InputError(f"{jobs.place(absent, None)}: due_date is missing; {advice('due_date')}")
    else:
        top.columns["due_date"] = [max(own)]


def _inherit(names: set[str], entries: Entries, above: Entries) -> None:
    for name in above.columns.keys() & names:
        defaults, own = above.columns[name], entries.columns.get(name)
        if own is None and len(defaults) == 1:
            entries.columns[name] = defaults
        elif own is None or first_absent(own) is not None:
            spread = chain.from_iterable(map(repeat, above.full(name), above.sizes))
            pairs = zip(own or repeat(None), spread)
            entries.columns[name] = [default if value is None else value for value, default in pairs]


def _store_tails(top: Entries, jobs: Entries) -> None:
    """The makespan with tails q is the maximum lateness with due dates -q."""
    dates = [tail.copy_negate() if isinstance(tail, Decimal) else -(tail or 0) for tail in jobs.full("tail")]
    given = jobs.full("due_date") if "due_date" in jobs.columns else dates
    if top.columns.get("objective") != ["max-lateness"] or given != dates:
        raise InputError(
            f"{jobs.place(0, 'tail')}: tails take the place of due dates; name a class such as '1|q_j|Cmax'"
        )
    jobs.columns["due_date"] = dates
    jobs.whole.discard("due_date")


def _complete(entries: Entries, field: Field, advice: Callable[[str], str]) -> None:
    if field.name == "id" and "id" not in entries.columns:
        entries.columns["id"] = list(map(str, range(1, entries.count + 1)))
        return
    column = entries.columns.setdefault(field.name, [None])
    absent = None if field.name in entries.whole else first_absent(column)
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


def _build(layers: Sequence[Layer], depths: Sequence[Entries], units: Units) -> Any:
    built: list[Any] = []
    for layer, entries in zip(reversed(layers), reversed(depths)):
        for name, field in layer.own.items():
            entries.columns[name] = scaled_column(entries.columns[name], field, units)
        columns = {name: entries.full(name) for name in layer.own}
        entries.columns.clear()
        if layer.child is None:
            built = list(map(layer.struct_type, *columns.values()))
            continue
        members = iter(built)
        columns[layer.child] = [tuple(islice(members, size)) for size in entries.sizes]
        if layer is layers[0]:
            columns["units"] = [units]
        built = [layer.struct_type(**dict(zip(columns, values))) for values in zip(*columns.values())]
    return built[0]
