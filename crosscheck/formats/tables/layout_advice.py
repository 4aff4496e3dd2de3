"""What to tell the user about a file of bare numbers: a `--layout` that fits its shape."""

import re
from collections.abc import Sequence

from crosscheck.formats.cells import is_number
from crosscheck.formats.tables.header import SEARCHED_ROWS
from crosscheck.formats.tables.table import Cell

_WORDS = {1: ["p"], 2: ["p", "d"], 3: ["p", "w", "d"], 4: ["r", "p", "w", "d"]}
_MOST_FIELDS = 8


def layout_advice(rows: Sequence[Sequence[Cell]]) -> str:
    """From the first rows of a file that has no header."""
    split = (re.findall(r"[^\s,;]+", " ".join(map(str, row))) for row in rows)
    lines = [words for words in split if any(map(is_number, words)) and not words[0].startswith("#")]
    advice = "name the columns (id, processing_time, ...)"
    if lines:
        advice += (
            f", or say what the numbers are, as in --layout '{_guess(lines, len(rows) < SEARCHED_ROWS)}'"
        )
    return f"{advice}, or pass --format for a benchmark file"


def _guess(lines: list[list[str]], is_whole: bool) -> str:
    first, width = lines[0], len(lines[-1])
    heads = next(index for index, words in enumerate(lines) if len(words) == width)
    if not heads and width == 1 and first[0] == str(len(lines) - 1):
        heads = 1
    head = [word for words in lines[:heads] for word in words][:_MOST_FIELDS]
    count = len(lines) - heads
    in_turn = head[:1] == [str(width)] != [str(count)] if head else width > max(count, 3)
    if (in_turn and is_whole and count <= _MOST_FIELDS) or width > _MOST_FIELDS:
        words = [f"{word}..." for word in _words(count)]
    else:
        has_ids = not is_number(lines[-1][0])
        words = ["id"] * has_ids + _words(width - has_ids)
    return " ".join(["n", *["_"] * (len(head) - 1), "/", *words] if head else words)


def _words(count: int) -> list[str]:
    return _WORDS.get(count) or _WORDS[3] + ["_"] * (min(count, _MOST_FIELDS) - 3)
