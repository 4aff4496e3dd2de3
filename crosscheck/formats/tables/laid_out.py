"""Instances from plain text, as a layout describes it."""

import re
from collections.abc import Iterator
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.cells import cell_value, is_number
from crosscheck.formats.columns import field_meant
from crosscheck.formats.entries import Entries, checked
from crosscheck.formats.exact import BadValue
from crosscheck.formats.fields import Field
from crosscheck.formats.limits import MAX_VALUES
from crosscheck.formats.messages import flag, listed, shown
from crosscheck.formats.options import Note, ReadOptions
from crosscheck.formats.statement import flag_values, statement_of
from crosscheck.formats.tables.instances import Understood
from crosscheck.formats.tables.job_rows import column_fields, instance_of_rows
from crosscheck.formats.tables.table import Table
from crosscheck.formats.tables.values import TableValues
from crosscheck.formats.text_layout import COUNT, SKIP, Layout, LayoutBlock, parse_layout

_COMMENT = re.compile(r"#.*|//.*|^\s*%.*")
_CHECK = "check --layout"


class _Words:
    """The words of a text in turn, with the line of each. Comments and lines without a number are skipped."""

    def __init__(self, text: str, where: str, mark: str | None, note: Note) -> None:
        self.where, self.taken = where, 0
        self.words: list[str] = []
        self.lines: list[int] = []
        has_semicolons = ";" in text
        parts = re.compile(r"[^\s;|]+" if mark == "," or has_semicolons else r"[^\s,|]+")
        skipped = []
        for number, line in enumerate(text.splitlines(), 1):
            words = parts.findall(_COMMENT.sub("", line))
            if any(map(is_number, words)):
                self.words += words
                self.lines += [number] * len(words)
            elif words:
                skipped.append(line.strip())
            if len(self.words) > MAX_VALUES:
                raise InputError(f"{where}: more than the limit of {MAX_VALUES:,} values; split it")
        if not self.words:
            raise InputError(f"{where}: holds no numbers")
        if skipped:
            note(f"{where}: ignored the lines without a number: {listed(skipped)}")

    @property
    def left(self) -> int:
        return len(self.words) - self.taken

    def place(self, position: int | None = None) -> str:
        index = min(self.taken if position is None else position, len(self.lines) - 1)
        return f"{self.where}, line {self.lines[index]}"

    def take(self, count: int, what: str) -> list[str]:
        if count > self.left:
            raise InputError(
                f"{self.place(len(self.lines))}: the text ends in the middle of {what}; {_CHECK}"
            )
        self.taken += count
        return self.words[self.taken - count : self.taken]

    def starts_line(self, position: int) -> bool:
        return position in (0, len(self.lines)) or self.lines[position] != self.lines[position - 1]


def laid_out_instances(text: str, where: str, options: ReadOptions, note: Note) -> Iterator[Understood]:
    """A text whose layout has `n` may hold several instances, one after another."""
    layout = parse_layout(options.layout or "")
    statement = statement_of(
        options.fields.get("problem"), "--problem" if "problem" in options.fields else where
    )
    fields, flags = column_fields(statement), flag_values(statement, options.fields, options.decimal)
    positions = _positions(layout.job_words, fields)
    head = _positions([SKIP if word == COUNT else word for word in layout.head], fields)
    if twice := head.keys() & positions.keys():
        raise InputError(f"--layout: it names {min(twice)} twice")
    words = _Words(text, where, options.decimal, note)
    while words.left:
        start, first = words.taken, words.take(len(layout.head), "the numbers that come first")
        given = {
            name: _head_value(first[at], fields[name], options, words.place(start))
            for name, at in head.items()
        }
        for name in (name for name in given if name in flags and flags[name] != given[name]):
            note(f"{words.place(start)}: ignored {name} {given[name]}, since {flag(name)} overrides it")
        count = _job_count(layout, first, words, start)
        columns = [column for block in layout.blocks for column in _block(block, count, words)]
        if words.left and (COUNT not in layout.head or not words.starts_line(words.taken)):
            raise InputError(f"{words.place()}: more numbers follow than the layout describes; {_CHECK}")
        place = words.place(start) if start or words.left else where
        table = Table(place, layout.job_words, columns, range(1, count + 1), " ", origin="layout")
        values = TableValues(table, fields, positions, options.decimal, note)
        instance = instance_of_rows(values, statement, given | flags, (), note)
        yield Understood(instance, {name: layout.job_words[at] for name, at in positions.items()})


def _positions(words: list[str], fields: dict[str, Field]) -> dict[str, int]:
    positions: dict[str, int] = {}
    for at, word in enumerate(words):
        name = field_meant(word, fields) or ("id" if field_meant(word, ["job"]) else None)
        if name is None and word != SKIP:
            fix = (
                "put a slash after it"
                if word == COUNT
                else f"use {', '.join(fields)}, or _ for a number to ignore"
            )
            raise InputError(f"--layout: {shown(word)} is no field of the jobs here; {fix}")
        if name is not None and positions.setdefault(name, at) != at:
            raise InputError(f"--layout: it names {name} twice")
    return positions


def _head_value(word: str, field: Field, options: ReadOptions, place: str) -> Any:
    if field.kind == "text":
        raise InputError(f"--layout: {field.name} belongs to each job, so put it after the slash")
    try:
        value = cell_value(word, field, options.decimal or ("," if "," in word else "."))
    except BadValue as error:
        raise InputError(f"{place}: {error}") from None
    return checked(Entries(1, {field.name: [value]}, lambda *_: f"{place}: {field.name}"), field)[0]


def _job_count(layout: Layout, first: list[str], words: _Words, start: int) -> int:
    each = len(layout.job_words)
    if COUNT not in layout.head:
        if words.left % each or not words.left:
            raise InputError(f"{words.where}: {words.left} numbers do not make jobs of {each} each; {_CHECK}")
        return words.left // each
    count = first[layout.head.index(COUNT)]
    if not re.fullmatch(r"0*[1-9][0-9]{0,8}(\.0*)?", count):
        raise InputError(f"{words.place(start)}: {shown(count)} is no number of jobs; {_CHECK}")
    return int(count.partition(".")[0])


def _block(block: LayoutBlock, count: int, words: _Words) -> list[list[str]]:
    """The lines must bear the layout out, unless the text is one line, or has a line for each number."""
    start, width = words.taken, len(block.words)
    taken = words.take(count * width, f"the {count} jobs")
    lines = words.lines[start : words.taken]
    is_free = words.lines[0] == words.lines[-1] or len(set(lines)) == len(lines)
    is_list = block.in_turn or (width == 1 and lines[0] == lines[-1])
    for position in () if is_free else range(start, words.taken + 1):
        is_boundary = position == words.taken or (not is_list and (position - start) % width == 0)
        if is_boundary != words.starts_line(position) and (is_boundary or not is_list):
            what = f"the {count} values of {shown(block.words[0])}" if is_list else f"a job's {width} numbers"
            raise InputError(f"{words.place(position - 1)}: the line does not end with {what}; {_CHECK}")
    return [taken[at::width] for at in range(width)]
