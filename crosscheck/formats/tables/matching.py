"""Which column holds which field: as the user says, or else by the header."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from crosscheck.errors import InputError
from crosscheck.formats.cells import is_number
from crosscheck.formats.columns import WEAK, field_meant, simplified, spellings, stems
from crosscheck.formats.fields import Field
from crosscheck.formats.messages import listed, shown, suggestion
from crosscheck.formats.tables.settings import SHARED
from crosscheck.formats.tables.table import Table, letters

IGNORED = "_"


def stated_columns(
    table: Table, statements: Sequence[tuple[str, str]], fields: Collection[str]
) -> dict[str, int]:
    """The columns that `--column` names. Those that it ignores are emptied."""
    positions: dict[str, int] = {}
    ignored = []
    for header, word in statements:
        found = _columns_called(table, header)
        field = "id" if field_meant(word, ["job"]) else field_meant(word, fields)
        if word == IGNORED:
            ignored += found
        elif field is None:
            raise InputError(f"--column: {shown(word)} is no field here; {suggestion(word, fields)}")
        elif len(found) > 1:
            raise InputError(
                f"--column: {table.where} has {shown(header)} twice; name a column by its letter"
            )
        elif positions.setdefault(field, found[0]) != found[0]:
            raise InputError(f"--column: two columns are to hold {field}; name one")
    for index in set(ignored).difference(positions.values()):
        table.clear(index)
    return positions


def _columns_called(table: Table, header: str) -> list[int]:
    """By its header, or else by its letter."""
    for wanted, names in (
        (header, table.header),
        (simplified(header), map(simplified, table.header)),
        (header.upper(), map(letters, range(len(table.header)))),
    ):
        if found := [index for index, name in enumerate(names) if name == wanted != ""]:
            return found
    known = list(filter(None, table.header))
    raise InputError(f"--column: {table.where} has no column {shown(header)}, but {listed(known)}")


def match_columns(
    table: Table, fields: Mapping[str, Field], entry: str = "job", stated: Mapping[str, int] = {}
) -> dict[str, int]:
    """The column of each field that has one. The surest name wins. `id` may be named after the `entry`."""
    matched = dict(stated)
    forms = list(map(stems, table.header))
    for name, word, is_loose in _attempts(fields, entry):
        if name in matched:
            continue
        found = [
            index
            for index, own in enumerate(forms)
            if word in (own[1:] if is_loose else own[:1]) and index not in matched.values()
        ]
        if is_loose or word in WEAK:
            found = [index for index in found if _suits(table, index, fields[name])]
        if len(found) > 1 and fields[name].kind == "text" and is_loose:
            del found[1:]
        if len(found) > 1:
            first, second = (table.column_name(index).split()[1] for index in found[:2])
            raise InputError(
                f"{table.where}: {'rows' if table.turned_from else 'columns'} {first} and {second} both give "
                f"{name}; remove one, or pass --column {letters(found[1])}=_"
            )
        if found:
            matched[name] = found[0]
    is_spare = (
        "id" in fields and "id" not in matched and table.header[:1] == [""] and 0 not in matched.values()
    )
    if is_spare and _suits(table, 0, fields["id"]) and not is_number(table.columns[0][0]):
        matched["id"] = 0
    return matched


def _attempts(fields: Collection[str], entry: str) -> Iterator[tuple[str, str, bool]]:
    """Each field with each of its names: as they stand, then with affixes, and last the vague ones."""
    for is_loose, is_weak in ((False, False), (True, False), (False, True), (True, True)):
        for name in fields:
            naming = [*spellings(entry), "id", "name"] if name in ("id", entry) else []
            for word in spellings(name) + naming:
                if (word in WEAK) == is_weak:
                    yield name, word, is_loose


def _suits(table: Table, index: int, field: Field) -> bool:
    """Whether the cells bear out a header that is less than certain."""
    cells = table.columns[index]
    if field.name == "id":
        return bool(cells) and all(cells[:-1]) and len(set(cells)) == len(cells)
    if simplified(table.header[index]) not in WEAK:
        return True
    is_shared = field.name in SHARED[:-1]
    return any(map(is_number, cells[:9])) and not (is_shared and len(set(filter(None, cells))) > 1)
