"""Calling the user's Python function, and noting which of its lines run."""

import pickle
import warnings
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from os.path import realpath
from typing import Any

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.outside.code import Code
from crosscheck.outside.host import formulations
from crosscheck.outside.host.loading import is_users_file, load
from crosscheck.outside.host.placing import Site
from crosscheck.outside.host.tracebacks import described
from crosscheck.outside.host.turns import take_turns
from crosscheck.outside.plain_data import as_json
from crosscheck.outside.reply import Reply
from crosscheck.running.serve import off_the_clock
from crosscheck.versions import OUR_FOLDERS

DEEPEST = 8


class Handling(Struct, frozen=True):
    reference: int | None
    """If the code is a `Problem`: which of its references to call."""
    time_limit: float
    careful: bool


class _Guest:
    """The one object that this process has loaded."""

    def __init__(self, code: Code, traced: bool) -> None:
        import coverage

        self.site = Site(code)
        omitted = [str(folder / "*") for folder in OUR_FOLDERS]
        self.coverage = coverage.Coverage(data_file=None, config_file=False, omit=omitted)
        self.loaded = load(self.site)
        if traced:
            self.coverage.start()


_guest: _Guest | None = None


def answer_each(code: Code, questions: Sequence[bytes], handling: Handling) -> InputError | None:
    """Each question is pickled by itself, so that a function that changes one can change no other."""
    global _guest
    if _guest is None:
        try:
            with off_the_clock():
                _guest = _Guest(code, traced=handling.reference is None)
        except InputError as error:
            return error
    site, loaded = _guest.site, _guest.loaded
    function = loaded if handling.reference is None else loaded.references[handling.reference]
    if not callable(function):
        return InputError(f"{code.name} is a problem, not an algorithm; give it to --problem")

    def answer(pickled: bytes) -> Reply:
        question = pickle.loads(pickled)
        jobs = list(question.get("jobs", ()))
        positions = {id(job): position for position, job in enumerate(jobs) if isinstance(job, dict)}
        try:
            returned = function(question)
            if (model := formulations.model_in(returned)) is None:
                return Reply(value=plain(returned, positions))
            return formulations.solved(model, handling.time_limit, handling.careful)
        except BaseException as error:
            raised = described(error, site)
            return Reply(error=f"it {raised.cause}", trace=raised.trace)

    take_turns(questions, answer)
    return None


def lines_reached() -> dict[str, list[int]]:
    """By the file's name on the user's machine."""
    if _guest is None:
        return {}
    with warnings.catch_warnings(action="ignore"):
        data = _guest.coverage.get_data()
    site = _guest.site
    names = {realpath(site.here(name)): name for name in site.code.files if name.endswith(".py")}
    names |= {realpath(name): name for name in site.code.cells}
    lines: dict[str, list[int]] = {name: [] for name in names.values()} if data.measured_files() else {}
    for file in data.measured_files():
        if realpath(file) in names or is_users_file(file):
            lines[names.get(realpath(file), file)] = sorted(data.lines(file) or ())
    return lines


def plain(value: Any, positions: Mapping[int, int], depth: int = DEEPEST) -> Any:
    """Lists, dicts, numbers and text. One of the instance's own jobs becomes its position."""
    if value is None or type(value) in (int, float, str, bool, Decimal, Fraction):
        return value
    if id(value) in positions:
        return positions[id(value)]
    if hasattr(value, "tolist"):  # numpy's numbers and arrays
        return plain(value.tolist(), positions, depth)
    if hasattr(value, "to_dict") and hasattr(value, "columns"):
        return plain(value.to_dict("records"), positions, depth)
    if depth and isinstance(value, Mapping):
        return {str(key): plain(part, positions, depth - 1) for key, part in value.items()}
    for kind in (str, int, float):
        if isinstance(value, kind):
            return kind(value)
    if isinstance(value, set | frozenset):
        return as_json(value)
    if depth and isinstance(value, Iterable) and not isinstance(value, bytes):
        return [plain(part, positions, depth - 1) for part in value]
    return f"<{type(value).__name__}>"
