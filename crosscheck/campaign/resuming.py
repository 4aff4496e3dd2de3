"""Whether saved work still counts."""

from collections.abc import Callable
from pathlib import Path

from msgspec import structs

from crosscheck.campaign.journal import FORMAT, Journal
from crosscheck.campaign.settings import Settings
from crosscheck.errors import InputError
from crosscheck.outside.code import Code
from crosscheck.versions import versions


def resumed(folder: Path, asked: Settings, note: Callable[[str], None]) -> tuple[Settings, Journal]:
    """The saved run, provided that `asked` repeats its settings or gives none, and no code has changed.

    The user's code is never started on the word of a file alone. A journal of an earlier format does not say
    which code it checked, so its options are taken and its work is done again.
    """
    journal = Journal.read(folder)
    saved, is_current = journal.header.settings, journal.header.format == FORMAT
    if is_current and journal.header.versions != versions():
        raise InputError(f"{folder}: the run was made with other versions; start a new one, without --resume")
    for old, new in ((saved.program, asked.program), (saved.own, asked.own)):
        if old and not new:
            raise InputError(f"{folder}: the run checks code of your own; repeat its options with --resume")
        if old and new and is_current and old.code.digest != new.code.digest:
            raise InputError(
                f"{folder}: {_change(old.code, new.code)} since that run, so its results do not count; "
                "start a new one, without --resume"
            )
    defaults, compared = Settings(), [_without_code(asked), _without_code(saved)]
    for name in Settings.__struct_fields__:
        if getattr(compared[0], name) not in (getattr(defaults, name), getattr(compared[1], name)):
            raise InputError(
                f"{folder}: the saved run differs in its {name}; repeat its options, or give none"
            )
    settings = structs.replace(saved, program=asked.program, own=asked.own)
    if is_current:
        return settings, journal
    note(f"{folder}: the saved work is from an earlier version, so it is done again with the same options")
    return settings, Journal(settings, settings.checks())


def _change(old: Code, new: Code) -> str:
    changed = [path for path, digest in new.files.items() if old.files.get(path) != digest]
    return f"{new.shown(changed[0]) if changed else 'the code'} has changed"


def _without_code(settings: Settings) -> Settings:
    program = settings.program and structs.replace(settings.program, code=Code(folder=""), flags=())
    own = settings.own and structs.replace(settings.own, code=Code(folder=""))
    return structs.replace(settings, program=program, own=own)
