"""Finished work, saved as it comes: a line that says what is run on which code, then a line for each task."""

from pathlib import Path
from typing import IO, Any

import msgspec

from crosscheck.campaign import journal_format_1
from crosscheck.campaign.settings import Settings
from crosscheck.campaign.task import Task
from crosscheck.checking.check import Check, with_code_changed
from crosscheck.errors import InputError
from crosscheck.formats.files import write_atomically
from crosscheck.outside.code import Code
from crosscheck.versions import versions

FILE = "crosscheck-journal.jsonl"
FORMAT = 2
TIME_IS_UP = "time is up"


class Header(msgspec.Struct, frozen=True):
    format: int
    versions: dict[str, str]
    settings: Settings
    checks: list[Check] = []
    """As they were planned, so that a later version can still write the report."""


class Journal:
    """Without a folder it lives in memory only. It never holds the user's code, only its digests."""

    def __init__(self, settings: Settings, checks: list[Check] | None = None) -> None:
        outline = with_code_changed(settings, Code.outline)
        self.header = Header(FORMAT, versions(), outline, [check.outline() for check in checks or ()])
        self._results: dict[str, bytes | msgspec.Raw] = {}
        self._path: Path | None = None
        self._file: IO[bytes] | None = None

    @classmethod
    def read(cls, folder: Path) -> "Journal":
        path = folder / FILE
        try:
            first, *lines = path.read_bytes().split(b"\n")
            header = msgspec.json.decode(first, type=Header)
        except OSError as error:
            raise InputError(f"{folder}: no earlier run is saved here ({error.strerror})") from None
        except ValueError as error:
            raise InputError(f"{path}: line 1 is damaged ({error}); start a new run") from None
        if header.format > FORMAT:
            raise InputError(
                f"{path}: its format is {header.format}, from a later crosscheck; upgrade to read it"
            )
        journal = cls(header.settings)
        for line in lines:
            try:
                key, result = msgspec.json.decode(line, type=tuple[str, msgspec.Raw])
            except ValueError:  # cut short by a kill; the task is done again
                continue
            journal._results[key] = result
        if header.format == 1:
            header = msgspec.structs.replace(
                header, checks=journal_format_1.checks(header.settings, journal._results)
            )
        journal.header = header
        return journal

    def save_in(self, folder: Path) -> None:
        self._path = folder / FILE
        lines = [msgspec.json.encode(self.header), *(_line(*entry) for entry in self._results.items())]
        write_atomically(self._path, b"\n".join(lines) + b"\n")
        self._file = self._path.open("ab", buffering=0)

    def close(self) -> None:
        if self._file:
            self._file.close()

    def __contains__(self, key: str) -> bool:
        return key in self._results

    def add(self, key: str, result: Any) -> None:
        self._results[key] = msgspec.json.encode(result)
        try:
            if self._file:
                self._file.write(_line(key, self._results[key]) + b"\n")
        except OSError as error:
            raise InputError(f"{self._path}: cannot be written ({error.strerror})") from None

    def result(self, task: Task) -> Any:
        """A result is read once, always through its JSON, so a resumed run sees what a whole one does."""
        try:
            result = msgspec.json.decode(self._results[task.key], type=task.result_type)
        except ValueError as error:
            raise InputError(
                f"{FILE}: the entry {task.key!r} is damaged ({error}); start a new run"
            ) from None
        self._results[task.key] = b"null"
        return result


def _line(key: str, result: bytes | msgspec.Raw) -> bytes:
    return msgspec.json.encode((key, msgspec.Raw(result)))
