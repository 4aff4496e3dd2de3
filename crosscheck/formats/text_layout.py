"""Layouts: which numbers a plain text holds, and in what order. `n machines / p w d` is one.

The words before the slash come first, once. The others are the jobs' numbers, in blocks: neighbouring words
share a line for each job, and a word that ends in `...` is a block of its own, with every job's value.
"""

from collections.abc import Mapping
from itertools import groupby
from typing import Any

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.formats.columns import field_meant
from crosscheck.formats.json_text import dumps
from crosscheck.formats.messages import shown

COUNT, SKIP = "n", "_"
_EXAMPLE = "write it like 'n machines / p w d' or 'n / p... w... d...'"
_MOST_WORDS = 100


class LayoutBlock(Struct, frozen=True):
    words: tuple[str, ...]
    in_turn: bool = False
    """Whether it is one word that ended in `...`."""


class Layout(Struct, frozen=True):
    head: tuple[str, ...]
    blocks: tuple[LayoutBlock, ...]

    @property
    def job_words(self) -> list[str]:
        return [word for block in self.blocks for word in block.words]


def parse_layout(text: str) -> Layout:
    """The layout that the text describes. Raises `InputError` if it is none.

    What a word means depends on the problem, so that is settled when the layout is used.
    """
    spaced = text.replace("\u2026", "...").replace(",", " ").replace(" ...", "...").replace("...", "... ")
    before, _, after = spaced.rpartition("/")
    head, words = before.split(), after.split()
    if "/" in before:
        raise InputError(f"--layout: {shown(text)} has more than one slash; {_EXAMPLE}")
    if len(head + words) > _MOST_WORDS:
        raise InputError(f"--layout: more than the limit of {_MOST_WORDS} words")
    if not {word.removesuffix("...") for word in words} - {SKIP} or "..." in words:
        raise InputError(f"--layout: {shown(text)} does not name the jobs' fields; {_EXAMPLE}")
    if repeated := [word for word in head if word.endswith("...")]:
        raise InputError(f"--layout: {shown(repeated[0])} is a field of every job, so put it after the slash")
    blocks = []
    for in_turn, group in groupby(words, lambda word: word.endswith("...")):
        run = tuple(group)
        blocks += [LayoutBlock((word[:-3],), True) for word in run] if in_turn else [LayoutBlock(run)]
    return Layout(tuple(head), tuple(blocks))


def layout_text(layout: Layout, record: Mapping[str, Any]) -> str:
    """An instance record as plain text. A `_` is the job's position from 1, or 0 before the slash.

    Raises `InputError` if a word names nothing that has a value in the record.
    """
    jobs = _jobs(record)
    head = [len(jobs) if word == COUNT else _head_value(word, record, jobs) for word in layout.head]
    lines: list[Any] = [head] if head else []
    for block in layout.blocks:
        columns = [_job_values(word, record, jobs) for word in block.words]
        lines += columns if block.in_turn else zip(*columns)
    return "".join(" ".join(map(_text, line)) + "\n" for line in lines)


def layout_fields(layout: Layout, record: Mapping[str, Any]) -> set[str]:
    """The fields that the text carries. A tail carries the due date in which it is stored."""
    jobs = _jobs(record)
    words = [*(word for word in layout.head if word != COUNT), *layout.job_words]
    fields = {_field(word, record, jobs) for word in words if word != SKIP}
    return fields | {"due_date"} if "tail" in fields else fields


def _jobs(record: Mapping[str, Any]) -> list[Mapping[str, Any]]:
    if "groups" in record:
        return [
            {"group": group["id"], "setup_time": group["setup_time"], **job}
            for group in record["groups"]
            for job in group["jobs"]
        ]
    return list(record.get("jobs") or record.get("families") or ())


def _field(word: str, record: Mapping[str, Any], jobs: list[Mapping[str, Any]]) -> str:
    top = [name for name in record if name not in ("problem", "name", "jobs", "groups", "families")]
    known = list(dict.fromkeys([*(name for job in jobs for name in job), *top]))
    tail = ["tail"] if "due_date" in known else []
    if field := word if word in known else field_meant(word, known + tail):
        return field
    if "id" in known and field_meant(word, ["job"]):
        return "id"
    raise InputError(f"--layout: {shown(word)} is no field here; use {', '.join(known)}, or _ for none")


def _job_values(word: str, record: Mapping[str, Any], jobs: list[Mapping[str, Any]]) -> list[Any]:
    if word == SKIP:
        return list(range(1, len(jobs) + 1))
    field = _field(word, record, jobs)
    if field == "tail" and not all("tail" in job for job in jobs):
        return [-date for date in _job_values("due_date", record, jobs)]
    values = [record.get(field) if job.get(field) is None else job[field] for job in jobs]
    if any(value is None for value in values):
        raise InputError(f"--layout: the instance has no {field} to write; name a class that has one")
    return values


def _head_value(word: str, record: Mapping[str, Any], jobs: list[Mapping[str, Any]]) -> Any:
    if word == SKIP:
        return 0
    first, *others = _job_values(word, record, jobs) or [record.get(_field(word, record, jobs))]
    if any(value != first for value in others):
        raise InputError(f"--layout: {shown(word)} differs between the jobs, so put it after the slash")
    return first


def _text(value: Any) -> str:
    return value if isinstance(value, str) else dumps(int(value) if isinstance(value, bool) else value)
