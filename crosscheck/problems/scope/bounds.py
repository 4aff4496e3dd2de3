"""The user's ranges as they apply to built-in problems: their names, their limits, and their values."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import combinations_with_replacement, product
from math import comb, prod
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.columns import field_named
from crosscheck.generation.ranges import Ranges, ranges_text

MOST_JOBS = 10**6
MOST_SWEPT_JOBS = 60
MOST_SWEPT_VALUES = 200_000
"""A sweep lists the values of the top-level fields, and the jobs that there are, before it combines them."""

STEP_FIELDS = ("steps", "step_time", "cost")
"""A cost function has three ranges: for the number of its steps, for their times, and for their costs."""

_COUNTS = ("jobs", "machines", "capacity", "max_batches", "job_count")


def named(ranges: Ranges, problem: str) -> Ranges:
    """The ranges under their fields' own names. A word that names no field stays as it is."""
    found: Ranges = {}
    for word, ends in ranges.items():
        field = word if word in STEP_FIELDS else "jobs" if word.lower() in ("n", "jobs") else None
        field = field or field_named(word, problem) or word
        if field in found:
            raise InputError(f"range {word}: {field} already has a range")
        found[field] = ends
    return found


def require_drawable(ranges: Ranges, fields: Collection[str], owner: str, problem: str) -> None:
    """Raise `InputError` unless each range is for one of the fields and holds only possible values."""
    for field, (low, high) in ranges.items():
        least = int(field in _COUNTS)
        if field not in (*fields, "jobs"):
            cause = f"{owner} has no {field}; there are ranges for {', '.join(['jobs', *fields])}"
        elif low < least and (field, problem) != ("due_date", "batch-machine"):
            cause = f"{field} is at least {least}"
        elif field in ("jobs", "steps") and high > MOST_JOBS:
            cause = f"{field} is at most {MOST_JOBS:,}"
        else:
            continue
        raise InputError(f"range {shown(ranges, field)}: {cause}")


def shown(ranges: Ranges, field: str) -> str:
    return ranges_text({field: ranges[field]})[0]


def why_out_of_range(
    columns: Mapping[str, Sequence[Any]], ranges: Ranges, least: Mapping[str, int]
) -> str | None:
    """The first value outside its field's range. A field with no range is only held to `least`, or to 0."""
    if functions := [steps for steps in columns.get("cost", ()) if steps is not None]:
        pairs = [pair for steps in functions for pair in steps]
        parts = (list(map(len, functions)), [time for time, _ in pairs], [cost for _, cost in pairs])
        columns = {**columns, **dict(zip(STEP_FIELDS, parts))}
    for field, column in columns.items():
        if values := [value for value in column if type(value) is int]:
            low, high = ranges.get(field, (least.get(field, 0), max(values)))
            if min(values) < low or max(values) > high:
                value = min(values) if min(values) < low else max(values)
                limit = f"outside the range {shown(ranges, field)}" if field in ranges else f"below {low}"
                return f"{field} {value} is {limit}"
    return None


def assignments(fields: Sequence[str], ranges: Ranges) -> Iterator[dict[str, Any]]:
    """Every way to give the fields values from their ranges."""
    require_sweepable(prod(_value_count(field, ranges) for field in fields))
    return (dict(zip(fields, values)) for values in product(*(_values(field, ranges) for field in fields)))


def require_sweepable(count: int, most: int = MOST_SWEPT_VALUES) -> None:
    if count > most:
        raise InputError("these ranges hold far too many instances to sweep; narrow them with --range")


def _span(field: str, ranges: Ranges) -> range:
    return range(ranges[field][0], ranges[field][1] + 1)


def _value_count(field: str, ranges: Ranges) -> int:
    if field != "cost":
        return len(_span(field, ranges))
    counts, times, costs = (_span(each, ranges) for each in STEP_FIELDS)
    require_sweepable(counts.stop, 100)
    return sum(comb(len(times) + count - 1, count) * comb(len(costs) + count - 1, count) for count in counts)


def _values(field: str, ranges: Ranges) -> Sequence[Any]:
    if field != "cost":
        return _span(field, ranges)
    return [
        tuple(zip(times, costs))
        for count in _span("steps", ranges)
        for times in combinations_with_replacement(_span("step_time", ranges), count)
        for costs in combinations_with_replacement(_span("cost", ranges), count)
    ]
