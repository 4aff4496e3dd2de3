"""What comes back from the user's code for one instance, before anyone reads it as an answer."""

from typing import Any

from msgspec import Struct


class Reply(Struct, frozen=True, kw_only=True):
    value: Any = None
    """What a function returned, as plain data."""
    text: str | None = None
    """What a command printed."""
    error: str = ""
    trace: str = ""
    """The user's traceback, or the end of a command's standard error."""
    timed_out: bool = False
    from_model: bool = False
    """Whether the function returned a formulation, and the value is our solver's."""
    seconds: float = 0.0
    effort: float = 0.0
    """The seconds, if they are clearly more than the machine's noise, and otherwise 0."""
