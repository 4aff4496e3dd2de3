"""Text tables. The separator is the one that turns up the best header, unless a `sep=` line names it."""

import csv
import io
import re
from array import array
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import chain, islice

from crosscheck.errors import InputError
from crosscheck.formats.tables.aligned import aligned_rows
from crosscheck.formats.tables.grids import require_within_limits, table_of
from crosscheck.formats.tables.header import SEARCHED_ROWS, UNKNOWN, find_header
from crosscheck.formats.tables.table import Table

_DECLARATION = re.compile(r'"?sep=([^"\r\n])"?[,;\t ]*[\r\n]', re.IGNORECASE)
_TOP_LINES = re.compile(rf"(?:[^\n]*+\n){{{2 * SEARCHED_ROWS}}}")
_TOO_WIDE = 1_000_000
_SAMPLE = 200_000
_RULE = re.compile(r"(?=.*([-=\u2500\u2501\u2550]{2}|-[:|]))[-=+|: \t\u2500-\u257f]*\s*")
_BOX_BARS = str.maketrans(dict.fromkeys("\u2502\u2503\u2551\u2506", "|"))
_TEX_COMMAND = re.compile(
    r"\\(?:begin|end|caption|label|c(?:mid)?(?:line|rule))\b.*|\\(?:hline|\w+rule|centering|text\w+|\\)|[${}]"
)
_LISTING = re.compile(r"([^\d:=,]{1,40})[:=] *[\[({]?((?:[-\d.]++,? +)++[-\d.]++)[\])}]?;?\s*")
"""`p = [4, 3, 7]`"""
_EMPHASIS = re.compile(r"\*\*|[`$]")


def delimited_table(text: str, where: str, named: Collection[str] = ()) -> Table:
    """CSV and its kin, Markdown, LaTeX, or columns lined up with spaces."""
    if not text or text.isspace():
        raise InputError(f"{where}: empty; it should hold an instance in JSON, or a table with a header")
    declared = _DECLARATION.match(text)
    separator = declared[1] if declared else _separator(text[:_SAMPLE], where, named)
    table = _plain_table(text, separator, where, named)
    table = table or table_of(_rows(text, separator, where, named), where, separator, named)
    if len(table.header) == 1:
        table.separator = None
    return table


def _plain_table(text: str, separator: str, where: str, named: Collection[str]) -> Table | None:
    """The quick way, for a long text without quotes whose later lines are all as wide as its header."""
    top = _TOP_LINES.match(text)
    if not top or separator not in ",;\t" or '"' in text:
        return None
    body = text[top.end() :].replace("\r\n", "\n").rstrip("\n")
    count, rows = body.count("\n") + 1, list(_rows(top[0], separator, where, named))
    if "\r" in body:
        return None
    require_within_limits(count + len(rows), count + body.count(separator), where)
    table = table_of(rows, where, separator, named)
    cells, step = body.replace("\n", f"{separator}\n{separator}").split(separator), len(table.header) + 1
    if (
        table.turned_from
        or len(cells) != count * step - 1
        or cells[step - 1 :: step].count("\n") != count - 1
    ):
        return None
    is_padded = not body.isascii() or any(
        space in body for space in " \t\v\f\x1c\x1d\x1e\x1f" if space != separator
    )
    for index, column in enumerate(table.columns):
        column += map(str.strip, cells[index::step]) if is_padded else cells[index::step]
    table.rows = array("I", chain(table.rows, range(len(rows) + 1, len(rows) + 1 + count)))
    table.drop_blank_rows()
    return table


def _separator(sample: str, where: str, named: Collection[str]) -> str:
    """A semicolon wins ties, so that a lone column may hold decimal commas. Spaces are the last resort."""
    ranks, marks = {}, {*sample, *"|" * (not set(sample).isdisjoint(map(chr, _BOX_BARS)))}
    for separator in ";,\t|& ":
        rows: list[list[str]] = []
        if separator == ";" or separator in marks:
            with suppress(InputError):  # the sample may end inside quotes
                rows.extend(islice(_rows(sample, separator, where, named, strict=False), SEARCHED_ROWS))
        heading = find_header(rows, named)
        width = len(rows[heading.index]) if heading.score and not heading.is_turned else 0
        widest = max(map(len, rows), default=0)
        is_split = separator != " " and (width > 1 or heading.is_turned)
        ranks[separator] = (heading.score > UNKNOWN, is_split, heading.score, width, -widest * (not width))
    return max(ranks, key=ranks.__getitem__)


def _rows(
    text: str, separator: str, where: str, named: Collection[str], strict: bool = True
) -> Iterator[list[str]]:
    lines: Iterator[str] = chain.from_iterable(_blocks_of_lines(text, where))
    if separator in "|& ":
        lines = (_without_markup(line, separator) for line in lines)
    if separator == " ":
        yield from aligned_rows(lines, named)
        return
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
    line = 1
    try:
        for row in reader:
            yield row
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(
            f"{where}, line {line}: a quote is not closed where its cell ends, or a cell is longer than "
            f"{csv.field_size_limit():,} characters; close the quote, and double any quote inside it"
        ) from None


def _without_markup(line: str, separator: str) -> str:
    """A rule becomes an empty line."""
    if _RULE.fullmatch(line[:2000]):
        return "\n"
    if separator == "&":
        return _TEX_COMMAND.sub("", line)
    if separator == "|":
        return _EMPHASIS.sub("", line.translate(_BOX_BARS))
    listing = _LISTING.fullmatch(line)
    return f"{listing[1]} {listing[2].replace(', ', ' ')}" if listing else line


def _blocks_of_lines(text: str, where: str) -> Iterator[list[str]]:
    # StringIO would take four bytes for each character
    stream = io.TextIOWrapper(io.BytesIO(text.encode(errors="replace")), "utf-8", newline="")
    while lines := stream.readlines(1 << 16):
        if len(lines[-1]) >= _TOO_WIDE:
            raise InputError(
                f"{where}: a line passes the limit of {_TOO_WIDE:,} characters; give a row a line"
            )
        yield lines
