"""What solving gives, as Python and a notebook show it."""

from dataclasses import dataclass, field, fields
from typing import Any

from crosscheck.formats.describing import counted
from crosscheck.formats.escaping import printable
from crosscheck.formats.exact import Exact, quotient
from crosscheck.formats.json_text import dumps
from crosscheck.formats.previews import MOST_ROWS, cell_text, html_card, html_table, text_table
from crosscheck.formats.results import result_line, result_record
from sched_problems import CheckedAnswer, IntegerInstance, Status

_MOST_BARS = 2000
_MOST_NAMED = 8


@dataclass(frozen=True, kw_only=True, repr=False)
class Result:
    """The fields of a line of `crosscheck solve --json`, in the instance's units.

    `schedule` is a list of dicts, from which `pandas.DataFrame` makes a frame. `print` shows it as a table,
    and a notebook shows its chart too.

    Example
    -------
    >>> result = crosscheck.solve({"problem": "1||sum Cj", "jobs": {"job": ["a", "b"], "p": [3, 0.5]}})
    >>> result.status, result.objective, [row["job"] for row in result.schedule]
    ('optimal', 4, ['b', 'a'])
    """

    name: str | None
    problem: str
    status: Status
    objective: Exact | None
    lower_bound: Exact | None
    gap: float | None
    method: str
    seconds: float
    states: int | None
    reason: str | None
    due_date: Exact | None = None
    schedule: list[dict[str, Any]] | None
    _answer: tuple[IntegerInstance, CheckedAnswer] | None = field(default=None, init=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """The fields. Numbers are ints, Decimals or Fractions."""
        record = {info.name: getattr(self, info.name) for info in fields(self) if info.init}
        return record | {"schedule": self.schedule and list(map(dict, self.schedule))}

    def to_json(self) -> str:
        """The line of `crosscheck solve --json`."""
        return result_line(*self._answer) if self._answer else dumps(self.to_dict())

    def _headline(self) -> str:
        facts = {"objective": self.objective, "due date": self.due_date}
        if self.status != "optimal":
            facts["lower bound"] = self.lower_bound
        words = [f"{name} {cell_text(value)}" for name, value in facts.items() if value is not None]
        return ", ".join([self.status, *words, f"by {self.method}"])

    def __repr__(self) -> str:
        rows = self.schedule or []
        names = [printable(str(next(iter(row.values()))))[:12] for row in rows[:_MOST_NAMED]]
        order = f"; {counted(len(rows), 'row')}: {', '.join(names)}" + ", ..." * (len(rows) > _MOST_NAMED)
        return f"<Result {self._headline()}{order if rows else ''}>"

    def __str__(self) -> str:
        reason = f": {printable(self.reason)}" if self.reason else ""
        if not self.schedule:
            return self._headline() + reason
        rows = text_table(list(self.schedule[0]), map(dict.values, self.schedule), 3 * MOST_ROWS)
        return f"{self._headline()}{reason}\n{rows}"

    def _repr_html_(self) -> str:
        from crosscheck.drawing.gantt import svg
        from crosscheck.problems.charts import chart_of

        if not self.schedule:
            return html_card(str(self))
        chart = ""
        if self._answer and (schedule := self._answer[1].schedule) and len(schedule.rows) <= _MOST_BARS:
            chart = svg(chart_of(self._answer[0], schedule))
        rows = html_table(list(self.schedule[0]), map(dict.values, self.schedule), MOST_ROWS)
        return html_card(self._headline(), chart, rows)


def result_of(data: IntegerInstance, answer: CheckedAnswer) -> Result:
    result = Result(**result_record(data, answer, quotient))
    object.__setattr__(result, "_answer", (data, answer))
    return result
