"""Settings outside the table, such as `Capacity, 6` above it, below it, beside it or on another sheet."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.formats.cells import cell_value, is_number, values_of
from crosscheck.formats.columns import WEAK, field_meant, simplified
from crosscheck.formats.entries import Entries, checked
from crosscheck.formats.exact import BadValue
from crosscheck.formats.fields import Field
from crosscheck.formats.messages import flag, listed, shown
from crosscheck.formats.options import Note
from crosscheck.formats.tables.hints import hinted_field, is_summary
from crosscheck.formats.tables.table import Cell, Margin, Table

SHARED = ("capacity", "machines", "max_batches", "delivery_cost", "due_date")
"""Fields that hold for a whole instance, so that no job is called after one."""
_NEUTRAL = {"machines": 1, "capacity": 1, "setup_time": 0, "release_date": 0}
"""Any other value of these makes it another problem than one that lacks them."""
_HINTED = (*SHARED, "setup_time", "earliness_weight", "tardiness_weight")
_NUMBER = r"[-+]?\d+(?:[.,]\d+)*(?![\d%]|[-:/.,]\d)"
_INLINE = re.compile(
    r"([^\W\d_](?:[^\d:=;,|()]|\([^\d()]*\)){0,60}?)"
    rf"(\s*[:=]\s*|\s+(?:is\s+|of\s+)?)({_NUMBER})(?: ?([^\W\d]+))?"
)
_QUANTITY = re.compile(rf"({_NUMBER})(?: ?([^\W\d]+))?")
_MOST_ROWS, _MOST_COLUMNS = 200, 50


class Setting(Struct, frozen=True):
    field: str
    label: str
    """With the unit, if one follows the value."""
    value: Cell | None
    """None where the cells may be about the field, but do not plainly give its one value."""
    row: int
    columns: tuple[int, ...]
    is_list: bool = False
    """Whether several values go with the label, as in a table of their own."""


def settings_in(rows: list[list[Cell]], fields: Mapping[str, Field]) -> Iterator[Setting]:
    """A label with its value in the same cell, to its right or below it."""
    names = [name for name, field in fields.items() if field.kind in ("number", "choice", "switch")]
    names += [name for name in (*SHARED, *_NEUTRAL, "deadline", "job_count") if name not in fields]
    for row, cells in enumerate(rows[:_MOST_ROWS]):
        for column, cell in enumerate(cells[:_MOST_COLUMNS]):
            if not cell or is_number(cell) or is_summary(text := str(cell)[:300]):
                continue
            if re.search(r"\d", text):
                yield from _inline(text, names, row, column)
            elif setting := _labelled(rows, row, column, names, fields):
                yield setting


def _field(label: str, names: Collection[str]) -> str | None:
    return None if simplified(label) in WEAK else field_meant(label, names)


def _inline(text: str, names: Collection[str], row: int, column: int) -> Iterator[Setting]:
    found = set()
    for label, link, value, unit in _INLINE.findall(text):
        label = label.rpartition(" - ")[2]
        field = field_meant(label, names) if "=" in link and len(label) == 1 else _field(label, names)
        if field and (link.strip() in (":", "=") or (len(label) > 2 and (field in SHARED or " " in label))):
            found.add(field)
            yield Setting(field, f"{label} ({unit})" if unit else label, value, row, (column,))
    short = re.match(r"\W*(\w)\s*=", text)
    if field := hinted_field(short[1] if short else text, set(_HINTED[:-2]) - found):
        yield Setting(field, text, None, row, (column,))


def _labelled(
    rows: list[list[Cell]], row: int, column: int, names: Collection[str], fields: Mapping[str, Field]
) -> Setting | None:
    label = str(rows[row][column])
    field = _field(label, names)
    if field and field in fields and fields[field].kind != "number":
        value = "".join(map(str, rows[row][column + 1 : column + 2]))
        meant = cell_value(value, fields[field], None)
        is_valid = isinstance(meant, bool) or meant in fields[field].choices
        return Setting(field, label, value, row, (column, column + 1)) if is_valid else None
    meant = field or hinted_field(label, _HINTED)
    if not meant:
        return None
    right = [(at, cell) for at, cell in enumerate(rows[row]) if at > column and cell not in ("", ":", "=")]
    lower = rows[row + 1 : row + _MOST_ROWS]
    below = [(column, cells[column]) for cells in lower if any(cells) and len(cells) > column]
    if not (values := _leading_quantities(right) or _leading_quantities(below)):
        return None
    at, cell = values[0]
    quantity = _QUANTITY.fullmatch(cell) if isinstance(cell, str) else None
    if quantity and quantity[2]:
        label, cell = f"{label} ({quantity[2]})", quantity[1]
    is_one = len({cell for _, cell in values}) == 1
    if meant == "machines" and not field and is_one and not label.lower().rstrip(":").endswith("s"):
        return None  # the name of the one machine
    is_plain = field is not None and len(values) == 1
    return Setting(meant, label, cell if is_plain else None, row, (column, at), len(values) > 1)


def _leading_quantities(cells: list[tuple[int, Cell]]) -> list[tuple[int, Cell]]:
    numeric = (is_number(cell) or _QUANTITY.fullmatch(str(cell)) for _, cell in cells)
    return cells[: next((index for index, found in enumerate(numeric) if not found), len(cells))]


def set_aside_side_columns(table: Table, fields: Mapping[str, Field]) -> None:
    """Move settings that stand beside the jobs out of the table."""
    header, beside, is_apart = table.header, set(), False
    for index, (name, cells) in enumerate(zip(header, table.columns)):
        is_apart = is_apart or (any(header[:index]) and not name and not any(cells))
        has_value = index + 1 < len(header) and is_number(header[index + 1])
        is_label = re.search(r"\d|^$|^(parameter|setting|value)s?$", name, re.IGNORECASE) or not any(cells)
        if has_value or is_label or (is_apart and not field_meant(name, fields)):
            beside.add(index)
    if not beside or table.origin != "file":
        return
    rows = [header, *map(table.row, range(min(len(table.rows), _MOST_ROWS)))]
    rows = [[cell if index in beside else "" for index, cell in enumerate(cells)] for cells in rows]
    taken = {
        column for setting in settings_in(rows, fields) if not setting.is_list for column in setting.columns
    }
    if taken:
        rows = [[cell if index in taken else "" for index, cell in enumerate(cells)] for cells in rows]
        first = max(1, table.rows[0] - 1) if table.rows else 1
        table.margins.append(Margin(table.where, "beside the table", rows, [first, *table.rows[:_MOST_ROWS]]))
        for index in taken:
            table.clear(index)
        table.drop_blank_rows()


class MarginSettings(Struct):
    """What the margins of a table say."""

    values: dict[str, Any] = {}
    labels: dict[str, str] = {}
    unclear: list[tuple[str, Setting]] = []
    """With their places."""


def read_settings(
    table: Table, fields: Mapping[str, Field], flags: Mapping[str, Any], mark: str | None, note: Note
) -> MarginSettings:
    """Each setting that is used, overridden by a flag or ignored gets a note."""
    found = MarginSettings()
    for margin in table.margins:
        used = set()
        for setting in settings_in(margin.rows, fields):
            place, name = f"{margin.where}, row {margin.numbers[setting.row]}", setting.field
            if margin.is_sheet and any(setting.label in cells for cells in table.columns):
                continue  # a job's id
            if name not in fields:
                _refuse_foreign(setting, place)
                continue
            if setting.value is None:
                found.unclear.append((place, setting))
                continue
            is_below = len(setting.columns) > len(set(setting.columns))
            used |= {setting.row, setting.row + is_below}
            value = _value(setting, fields[name], mark, place)
            if name in flags and flags[name] != value:
                note(f"{place}: ignored {name} {shown(value)}, since {flag(name)} or the class overrides it")
            elif name not in flags and found.values.setdefault(name, value) != value:
                raise InputError(
                    f"{place}: {name} is {shown(value)} here, but {shown(found.values[name])} elsewhere; "
                    f"pass {flag(name)}"
                )
            elif name not in flags:
                found.labels[name] = setting.label
                note(f"{place}: read {shown(setting.label)} as {name} {shown(value)}")
        note_ignored(margin, note, used)
    return found


def _refuse_foreign(setting: Setting, place: str) -> None:
    neutral = _NEUTRAL.get(setting.field)
    is_named = setting.value is not None and len(setting.label) > 1
    if is_named and neutral is not None and neutral not in values_of(setting.value):
        raise InputError(
            f"{place}: {shown(setting.label)} could change the answer, but this problem has no "
            f"{setting.field}; name one that has, or delete it"
        )


def note_ignored(margin: Margin, note: Note, used: Collection[int] = ()) -> None:
    texts = (
        " ".join(map(str, filter(None, cells))) for row, cells in enumerate(margin.rows) if row not in used
    )
    if ignored := list(filter(None, texts)):
        what = "this sheet" if margin.is_sheet else f"what is {margin.side}: {listed(ignored)}"
        if not (margin.is_sheet and used):
            note(f"{margin.where}: ignored {what}")


def _value(setting: Setting, field: Field, mark: str | None, place: str) -> Any:
    try:
        value = cell_value(setting.value, field, mark)
    except BadValue as error:
        raise InputError(f"{place}: {error}") from None
    return checked(Entries(1, {field.name: [value]}, lambda *_: place), field)[0]
