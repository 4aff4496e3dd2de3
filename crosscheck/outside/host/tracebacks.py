"""An exception as its author wants to see it: their file and line, and none of our frames."""

import traceback
from typing import Any

from msgspec import Struct

from crosscheck.outside.code import is_ours
from crosscheck.outside.host.placing import Site

LONGEST_TRACE = 4000


class Raised(Struct, frozen=True):
    cause: str
    """Such as "raised KeyError: 'p' at mine.py, line 3"."""
    trace: str


def described(error: BaseException, site: Site) -> Raised:
    frames = [
        traceback.FrameSummary(site.shown(frame.filename), frame.lineno, frame.name, line=frame.line)
        for frame in traceback.extract_tb(error.__traceback__)
        if not is_ours(frame.filename) and not frame.filename.startswith("<frozen")
    ]
    places = [(frame.filename, frame.lineno) for frame in frames if "site-packages" not in frame.filename]
    own_files = {site.code.shown(name) for name in (*site.code.files, *site.code.cells)}
    places = [place for place in places if place[0] in own_files] or places
    message = str(error)
    if isinstance(error, SyntaxError) and error.filename:
        places, message = [(site.shown(error.filename), error.lineno)], error.msg
    words = f"{type(error).__name__}: {message}".strip().removesuffix(":")
    where = " at {}, line {}".format(*places[-1]) if places else ""
    stack = "".join(traceback.StackSummary.from_list(frames).format())[-LONGEST_TRACE:]
    trace = f"Traceback (most recent call last):\n{stack}{words[:1000]}" if frames else ""
    return Raised(f"raised {words.splitlines()[0][:300]}{where}", trace)


def place_of(function: Any, site: Site) -> str:
    """Where a function is defined, or nothing if that is not in the user's code."""
    body = getattr(getattr(function, "func", function), "__code__", None)
    if body is None or is_ours(body.co_filename):
        return ""
    return f"{site.shown(body.co_filename)}, line {body.co_firstlineno}"
