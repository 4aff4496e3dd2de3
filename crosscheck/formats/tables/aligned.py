"""Columns parted by spaces, which may also stand inside a header, an id, or in place of a value."""

import re
from collections.abc import Callable, Collection, Iterator
from itertools import chain, islice

from msgspec import Struct

from crosscheck.formats.cells import is_number
from crosscheck.formats.columns import is_unit, simplified
from crosscheck.formats.tables.header import SEARCHED_ROWS, Heading, find_header, vocabulary

_WORD = re.compile(r'"(?:[^"]|"")*+"(?!\S)|\S+')
_PHRASE = re.compile(r'"(?:[^"]|"")*+"(?!\S)|\S+(?: \S+)*')
_LONGEST_NAME = 4
"""In words."""


class Span(Struct, frozen=True):
    start: int
    end: int
    text: str

    def overlaps(self, other: "Span") -> bool:
        return self.start < other.end and other.start < self.end


def aligned_rows(lines: Iterator[str], named: Collection[str]) -> Iterator[list[str]]:
    """The cells of each line. A line that does not fit the header is a single cell."""
    top = [line.rstrip().expandtabs() for line in islice(lines, SEARCHED_ROWS)]
    heading, header, body = _header(top, named)
    rest = chain(top[heading.index + 1 :], lines)
    if heading.is_turned:
        yield from _turned_rows([*top[: heading.index + 1], *rest])
        return
    if not heading.score:
        yield from (_texts(_words(line)) for line in chain(top, lines))
        return
    if _has_index(header, body):
        header.insert(0, Span(0, header[0].start - 1, ""))
    is_lined_up = len(body) <= len(header) and all(any(map(cell.overlaps, header)) for cell in body)
    is_lined_up = is_lined_up and any("  " in line for line in top[heading.index :])
    yield from ([line] for line in top[: heading.index])
    yield _texts(header)
    for line in rest:
        cells = line.split()
        if line.startswith("# "):
            cells = [line]
        elif len(cells) != len(header) or '"' in line or not _is_job(cells):
            cells = _fitted(line.rstrip().expandtabs(), header, is_lined_up)
        yield cells


def _has_index(header: list[Span], body: list[Span]) -> bool:
    """A printed data frame has a first column without a header."""
    return len(body) == len(header) + 1 and body[0].end <= header[0].start


def _is_job(cells: list[str]) -> bool:
    """Not so `Due date 9`, which has three words by chance."""
    return is_number(cells[min(1, len(cells) - 1)]) or _name_length(cells) < 2


def _header(top: list[str], named: Collection[str]) -> tuple[Heading, list[Span], list[Span]]:
    """The best way to split the header: as wide as the row below it, and with the most known names."""
    best: tuple[tuple[bool, bool, int], Heading, list[Span], list[Span]] = (
        (False, False, 0),
        Heading(),
        [],
        [],
    )
    ways: list[Callable[[str], list[Span]]] = [_phrases, _names, _words]
    for split in ways:
        for lines in (top, [re.sub(r"^(\s*)[#%]", r"\1 ", line) for line in top]):
            heading = find_header([_texts(split(line)) for line in lines], named)
            if not heading.score:
                continue
            header = split(lines[heading.index])
            below = next((line for line in top[heading.index + 1 :] if any(map(is_number, line.split()))), "")
            body = min(_words(below), _phrases(below), key=lambda cells: abs(len(cells) - len(header)))
            fits = heading.is_turned or len(body) == len(header) + _has_index(header, body)
            rank = (heading.has_jobs, fits, heading.score)
            if rank > best[0]:
                best = (rank, heading, header, body)
    return best[1:]


def _fitted(line: str, header: list[Span], is_lined_up: bool) -> list[str]:
    for spans in (_phrases(line), _words(line)):
        if len(spans) == len(header) and (is_lined_up or _is_job(_texts(spans))):
            return _texts(spans)
    cells = [""] * len(header)
    for span in _phrases(line) if is_lined_up else ():
        under = [index for index, name in enumerate(header) if name.overlaps(span)]
        if len(under) != 1 or cells[under[0]]:
            return [line]
        cells[under[0]] = span.text
    return cells if is_lined_up else [line]


def _turned_rows(lines: list[str]) -> Iterator[list[str]]:
    """A label of any number of words, and then as many values as the fullest line has numbers."""
    rows = [_texts(_words(line)) for line in lines]
    width = max(sum(map(is_number, words)) for words in rows)
    for line, words in zip(lines, rows):
        numbers = sum(map(is_number, words))
        if numbers == width or (not numbers and 0 <= len(words) - width <= _name_length(words) + 1):
            yield [" ".join(words[:-width]), *words[-width:]]
        elif numbers > 1 and _name_length(words):
            yield [" ".join(words[:-numbers]), *words[-numbers:], *["?"] * (width - numbers)]
        else:
            yield [line]


def _words(line: str) -> list[Span]:
    return _spans(_WORD, line)


def _phrases(line: str) -> list[Span]:
    """Parted by two spaces or more."""
    return _spans(_PHRASE, line)


def _names(line: str) -> list[Span]:
    """Words, except that those of a known name, and a unit after it, stay together."""
    words, names = _words(line)[:1000], []
    while words:
        count = max(1, _name_length(_texts(words[:_LONGEST_NAME])))
        if len(words) > count and words[count].text[:1] in ("(", "[") and is_unit(words[count].text):
            count += 1
        names.append(Span(words[0].start, words[count - 1].end, " ".join(_texts(words[:count]))))
        del words[:count]
    return names


def _name_length(words: list[str]) -> int:
    """How many of the first words spell a field's name."""
    for count in range(min(len(words), _LONGEST_NAME), 0, -1):
        name = simplified(" ".join(words[:count]))
        is_known = name in vocabulary() or name.removesuffix("s") in vocabulary()
        if is_known and (count == 1 or min(map(len, words[:count])) > 1):
            return count
    return 0


def _spans(pattern: re.Pattern[str], line: str) -> list[Span]:
    return [Span(*found.span(), _unquoted(found[0])) for found in pattern.finditer(line)]


def _unquoted(text: str) -> str:
    return text[1:-1].replace('""', '"') if len(text) > 1 and text[0] == text[-1] == '"' else text


def _texts(spans: list[Span]) -> list[str]:
    return [span.text for span in spans]
