"""Reading what the user's code said, in the forms in which people say it, whatever the problem."""

import math
import re
from decimal import Decimal
from difflib import get_close_matches
from fractions import Fraction
from typing import Any, Literal

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.formats.json_text import loads
from crosscheck.outside.numbers import Number, without_noise
from crosscheck.outside.program import Program
from crosscheck.outside.reply import Reply

Form = Literal["schedule", "order", "machines", "batches", "solution", "bare"]
FORMS: tuple[Form, ...] = ("schedule", "order", "machines", "batches", "solution")
KEYS = ("objective", "status", "due_date", *FORMS)
OTHER_WORDS = {"sequence": "order", "permutation": "order", "rows": "schedule"}
OTHER_WORDS |= dict.fromkeys(("cost", "value", "makespan", "obj"), "objective")
STATUSES: dict[str, Literal["infeasible", "skipped", "unknown"]] = {
    "infeasible": "infeasible",
    "skipped": "skipped",
    "unknown": "unknown",
    "unsupported": "unknown",
}
NUMBER = re.compile(r"(?:(?<![\w)\]-])-)?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d{1,3}(?!\d))?")
LARGEST = 10**300


class StatedAnswer(Struct, frozen=True, kw_only=True):
    status: Literal["answered", "infeasible", "skipped", "unknown"] = "answered"
    objective: Number | None = None
    form: Form | None = None
    """The key of the content, or `bare` for a list whose meaning the problem decides."""
    content: Any = None
    due_date: Any = None
    pair: list[Any] | None = None
    """What was taken for an objective and a solution, though it may be one solution."""
    reason: str = ""
    warnings: tuple[str, ...] = ()


def statement_in(reply: Reply, program: Program) -> StatedAnswer:
    """Raises `InputError`, with the cause, if the reply is no answer."""
    if reply.text is None:
        return statement_of(reply.value)
    if program.starts_for_each_instance:
        return statement_of_text(reply.text, program.answer_pattern)
    return statement_of_line(reply.text)


def statement_of_line(line: str) -> StatedAnswer:
    try:
        value = loads(line, "line")
    except InputError:
        raise InputError("it is not JSON") from None
    return statement_of(value)


def statement_of_text(text: str, pattern: str | None) -> StatedAnswer:
    """The last match of the pattern. With none, a last line that is an answer, or the last number."""
    matches = list(re.finditer(pattern, text, re.MULTILINE)) if pattern is not None else []
    if matches:
        text = next((group for group in matches[-1].groups() if group is not None), matches[-1][0])
    last_line = text.strip().rpartition("\n")[2].strip()
    if last_line.startswith("{") and (matches or pattern is None):
        return statement_of_line(last_line)
    words = re.findall(r"\b(infeasible|skipped)\b", last_line.lower())
    is_unmatched = pattern is not None and not matches
    if words and (is_unmatched or not NUMBER.search(last_line)):
        return statement_of(words[-1])
    if is_unmatched:
        raise InputError("nothing in it matches --answer")
    numbers = NUMBER.findall(text[-10_000:])
    if not numbers:
        raise InputError("it has no number")
    return statement_of(Decimal(numbers[-1]))


def statement_of(value: Any) -> StatedAnswer:
    if isinstance(value, str) and value in STATUSES:
        value = {"status": value}
    elif isinstance(value, list):
        numbers = list(filter(_is_number, value))
        parts = [part for part in value if isinstance(part, list | dict) and "id" not in part]
        if len(value) == 2 and numbers and parts:
            return StatedAnswer(objective=numbers[0], form="bare", content=parts[0], pair=value)
        return StatedAnswer(form="bare", content=value)
    elif not isinstance(value, dict):
        value = {"objective": value}
    warnings = tuple(filter(None, (_misspelling(key, value) for key in value)))
    status, objective = value.get("status"), value.get("objective")
    if isinstance(status, str) and status.lower() in STATUSES:
        reason = str(value.get("reason") or "")[:300]
        return StatedAnswer(status=STATUSES[status.lower()], reason=reason, warnings=warnings)
    if isinstance(objective, float) and math.isinf(objective):
        return StatedAnswer(status="infeasible", warnings=warnings)
    # Beside an objective, a key such as "machines" may just as well hold a count.
    form = next((form for form in FORMS if _holds(form, value.get(form))), None)
    if not _is_number(objective) and (objective is not None or form is None):
        expected = 'expected a number, an order or an object such as {"objective": 12}'
        raise InputError("; ".join(["it has no number under objective", *(warnings or [expected])]))
    return StatedAnswer(
        objective=objective,
        form=form,
        content=value[form] if form else None,
        due_date=value.get("due_date"),
        warnings=warnings,
    )


def plain_numbers(value: Any, depth: int = 4) -> Any:
    """The same lists and objects, with the noise taken from their numbers."""
    if isinstance(value, list) and depth:
        return [plain_numbers(part, depth - 1) for part in value]
    if isinstance(value, dict) and depth:
        return {key: plain_numbers(part, depth - 1) for key, part in value.items()}
    return without_noise(value) if type(value) is not int and _is_number(value) else value


def _holds(form: Form, content: Any) -> bool:
    return content is not None if form in ("schedule", "solution") else isinstance(content, list | dict)


def _is_number(value: Any) -> bool:
    is_numeric = isinstance(value, int | float | Decimal | Fraction) and not isinstance(value, bool)
    return is_numeric and value == value and -LARGEST < value < LARGEST


def _misspelling(key: Any, answer: dict[Any, Any]) -> str | None:
    if key in (*KEYS, "states") or not isinstance(key, str):
        return None
    word = key.strip().lower()[:40]
    meant = OTHER_WORDS.get(word) or next(iter(get_close_matches(word, KEYS, 1, 0.78)), None)
    if meant is None or meant in answer:
        return None
    return f"its answers' key {key[:40]!r} is ignored, so what it holds is unchecked; did you mean {meant!r}?"
