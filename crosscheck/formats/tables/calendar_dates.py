"""Calendar dates that pass for numbers: 20240115, a spreadsheet's day number, or a Unix time."""

from collections.abc import Collection
from datetime import datetime
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.columns import symbol_of
from crosscheck.formats.entries import Entries
from crosscheck.formats.options import Note

_COMPACT = {8: ("%Y%m%d", "%d%m%Y", "%m%d%Y"), 12: ("%Y%m%d%H%M",), 14: ("%Y%m%d%H%M%S",)}
_COUNTED = (range(36_526, 55_000), range(10**9 + 1, 2 * 10**9))
"""The years from 2000 on, in a spreadsheet's days and in Unix's seconds."""
_FIX = "give the time elapsed since the start, in the unit of the processing times"


def refuse_calendar_dates(jobs: Entries, stated: Collection[str], note: Note) -> None:
    """They lie far beyond all the work. Where the digits leave doubt, there is only a note."""
    for name in {"release_date", "due_date", "deadline"}.intersection(jobs.columns).difference(stated):
        dates = [date for date in jobs.columns[name][:200] if date]
        if not dates or min(dates) < _COUNTED[0].start:
            continue
        if 10 * sum(int(time or 0) for time in jobs.columns.get("processing_time", ())) > min(dates):
            continue
        place = jobs.place(jobs.columns[name].index(dates[0]), name)
        if _are_dates(dates, _COMPACT):
            raise InputError(
                f"{place}: {dates[0]} is a calendar date, like the others; {_FIX}, "
                f"or confirm the numbers with --column HEADER={symbol_of(name)}"
            )
        is_counted = any(all(int(date) in span for date in dates) for span in _COUNTED)
        if is_counted or _are_dates(dates, {6: ("%y%m%d",)}):
            note(f"{place}: read {dates[0]} as a time; if it is a calendar date, {_FIX}")


def _are_dates(numbers: list[Any], formats: dict[int, tuple[str, ...]]) -> bool:
    if any(not 0 <= number < 10 ** max(formats) or number != int(number) for number in numbers):
        return False
    width = len(str(int(max(numbers))))
    texts = [str(int(number)).zfill(width + width % 2) for number in numbers]
    return any(all(_is_date(text, form) for text in texts) for form in formats.get(len(texts[0]), ()))


def _is_date(text: str, form: str) -> bool:
    try:
        moment = datetime.strptime(text, form)
    except ValueError:
        return False
    return 1990 <= moment.year <= 2069 and moment.strftime(form) == text
