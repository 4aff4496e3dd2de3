"""The user's algorithm: its code, how to talk to it, and what they promise of it."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from msgspec import Struct, structs

from crosscheck.errors import InputError
from crosscheck.formats.text_layout import parse_layout
from crosscheck.outside.code import Code
from crosscheck.outside.host.commands import FILE_MARK
from crosscheck.outside.locating import code_at, code_of_command, code_of_object, location_of


class Program(Struct, frozen=True, kw_only=True):
    label: str
    code: Code = Code(folder="")
    flags: tuple[str, ...] = ()
    """How to name it on the command line."""
    heuristic: bool = False
    ratio: str | None = None
    """A fraction that bounds cost / optimum."""
    layout: str | None = None
    answer_pattern: str | None = None
    reference: int | None = None
    """If the code is a `Problem`: which of its references this is."""

    @property
    def is_function(self) -> bool:
        return not self.code.arguments

    @property
    def starts_for_each_instance(self) -> bool:
        return self.layout is not None or any(FILE_MARK in word for word in self.code.arguments)

    @property
    def is_exact(self) -> bool:
        return not (self.heuristic or self.ratio)


class ProgramOptions(Struct, frozen=True, kw_only=True):
    """What the user says of their algorithm, on the command line or in Python."""

    command: str | None = None
    function: str | Callable[[Any], Any] | None = None
    heuristic: bool = False
    ratio: str | float | Fraction | None = None
    layout: str | None = None
    answer: str | None = None

    def program(self) -> Program | None:
        """None if they name no algorithm of their own. Raises `InputError` if it cannot be run."""
        if self.command is not None and self.function is not None:
            raise InputError("give --command or --function, not both")
        if self.command is None and (self.layout is not None or self.answer is not None):
            raise InputError("--layout and --answer describe a program's text; add --command")
        if self.command is not None:
            program = self._command(self.command)
        elif isinstance(self.function, str):
            flags = ("--function", self.function)
            program = Program(label=self.function, code=code_at(self.function, "--function"), flags=flags)
        elif self.function is not None:
            label = getattr(self.function, "__name__", "function")
            flags = ("--function", location_of(self.function, self.function))
            program = Program(
                label=label, code=code_of_object(self.function, [self.function], label), flags=flags
            )
        elif self.heuristic or self.ratio is not None:
            raise InputError(
                "--heuristic and --ratio describe your own algorithm; add --command or --function"
            )
        else:
            return None
        ratio = self._ratio()
        promise = [*(["--ratio", ratio] if ratio else []), *(["--heuristic"] if self.heuristic else [])]
        return structs.replace(
            program, heuristic=self.heuristic, ratio=ratio, flags=(*program.flags, *promise)
        )

    def _command(self, command: str) -> Program:
        flags = ["--command", command]
        if self.layout is not None:
            parse_layout(self.layout)
            flags += ["--layout", self.layout]
        if self.answer is not None:
            try:
                re.compile(self.answer)
            except (re.error, OverflowError, RecursionError) as error:
                raise InputError(f"--answer: {self.answer!r} is not a regular expression ({error})") from None
            flags += ["--answer", self.answer]
        program = Program(
            label=command,
            code=code_of_command(command),
            flags=tuple(flags),
            layout=self.layout,
            answer_pattern=self.answer,
        )
        if self.answer is not None and not program.starts_for_each_instance:
            raise InputError(f"--answer goes with --layout, or with {FILE_MARK} in the command")
        return program

    def _ratio(self) -> str | None:
        if self.ratio is None:
            return None
        try:
            bound = Fraction(str(self.ratio)) if len(str(self.ratio).partition("e")[2]) < 3 else Fraction(0)
        except (ValueError, ZeroDivisionError):
            bound = Fraction(0)
        if bound < 1:
            raise InputError(f"--ratio: {self.ratio} is not a number of at least 1, such as 1.5 or 4/3")
        return str(bound)
