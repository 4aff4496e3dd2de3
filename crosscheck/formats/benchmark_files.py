"""The public benchmark formats, read into records of the JSON format."""

import re
from collections.abc import Callable
from fractions import Fraction
from math import floor
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.limits import MAX_DIGITS, MAX_VALUES
from crosscheck.formats.messages import shown
from crosscheck.formats.options import ReadOptions

Record = dict[str, Any]

_TOKEN = re.compile(r"#[^\r\n]*|([^\s#]+)")


class Numbers:
    """The whole numbers of a text in turn, without `#` comments."""

    def __init__(self, text: str, where: str) -> None:
        self.text, self.where, self.taken = text, where, 0
        self._tokens = (token for token in _TOKEN.finditer(text) if token[1])
        self._next = next(self._tokens, None)

    @property
    def remain(self) -> bool:
        return self._next is not None

    def error(self, cause: str) -> InputError:
        position = self._next.start() if self._next else len(self.text.rstrip())
        line = max(self.text.count(end, 0, position) for end in "\r\n") + 1
        return InputError(f"{self.where}, line {line}: {cause}")

    def take(self, count: int, what: str, advice: str = "check --format") -> list[int]:
        if self.taken + count > MAX_VALUES:
            raise self.error(f"{what} would pass the limit of {MAX_VALUES:,} values; {advice}")
        numbers: list[int] = []
        while len(numbers) < count:
            if self._next is None:
                raise self.error(
                    f"the file ends after {len(numbers)} of the {count} numbers of {what}; "
                    f"if it is not truncated, {advice}"
                )
            token = self._next[1]
            if not (token.isascii() and token.isdigit() and len(token) <= MAX_DIGITS):
                raise self.error(f"expected a whole number from 0 in {what}, not {shown(token)}; {advice}")
            numbers.append(int(token))
            self._next = next(self._tokens, None)
        self.taken += count
        return numbers

    def jobs(self, count: int, fields: tuple[str, ...], what: str) -> list[Record]:
        values = iter(self.take(count * len(fields), what))
        return [dict(zip(fields, row)) for row in zip(*[values] * len(fields))]

    def require_end(self) -> None:
        if self.remain:
            raise self.error("more data follows than the counts announce; check them, and --format")


def orlib_sch(numbers: Numbers, options: ReadOptions) -> list[Record]:
    """The instance count; then for each, n and n rows `p alpha beta`. The due date is floor(h * sum p)."""
    factor = (options.due_date_factor or "0").strip()
    if options.due_date_factor is None and "due_date" not in options.fields:
        raise InputError(f"{numbers.where}: orlib-sch holds no due date; pass --due-date-factor, such as 0.2")
    if not re.fullmatch(r"(?=.*[0-9])[0-9]{0,9}([.,][0-9]{0,30})?", factor):
        raise InputError(f"--due-date-factor: expected a number from 0 such as 0.2, not {shown(factor)}")
    records = []
    for position in range(1, numbers.take(1, "the instance count")[0] + 1):
        (count,) = numbers.take(1, f"the job count of instance {position}")
        fields = ("processing_time", "earliness_weight", "tardiness_weight")
        jobs = numbers.jobs(count, fields, f"instance {position}")
        due_date = floor(Fraction(factor.replace(",", ".")) * sum(job["processing_time"] for job in jobs))
        records.append({"problem": "group-et", "due_date": due_date, "groups": [{"jobs": jobs}]})
    numbers.require_end()
    return records


def orlib_wt(numbers: Numbers, options: ReadOptions) -> list[Record]:
    """No header. Each instance is n processing times, n weights and n due dates."""
    count = options.job_count
    if count is None or count < 1:
        raise InputError(
            f"{numbers.where}: orlib-wt does not say how many jobs; pass --job-count, such as 40"
        )
    records: list[Record] = []
    while numbers.remain:
        values = numbers.take(3 * count, f"instance {len(records) + 1}", "check --job-count")
        jobs = [
            dict(zip(("processing_time", "weight", "due_date"), values[job::count])) for job in range(count)
        ]
        records.append(
            {"problem": "batch-machine", "objective": "weighted-tardiness", "capacity": 1, "jobs": jobs}
        )
    return records


def daste(numbers: Numbers, _: ReadOptions) -> list[Record]:
    """n, the capacity, and n rows `p size weight due`."""
    count, capacity = numbers.take(2, "the job count and the capacity")
    jobs = numbers.jobs(count, ("processing_time", "size", "weight", "due_date"), "the jobs")
    numbers.require_end()
    return [{"problem": "batch-machine", "objective": "max-lateness", "capacity": capacity, "jobs": jobs}]


PUBLIC_FORMATS: dict[str, Callable[[Numbers, ReadOptions], list[Record]]] = {
    "orlib-sch": orlib_sch,
    "orlib-wt": orlib_wt,
    "daste": daste,
}
