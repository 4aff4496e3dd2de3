"""The checks of a journal of format 1, which does not list them."""

from collections.abc import Iterable

from msgspec import structs

from crosscheck.campaign.settings import Settings
from crosscheck.checking.check import Check

PROGRAM_EXAMPLES = 200


def checks(settings: Settings, keys: Iterable[str]) -> list[Check]:
    """Those of today's checks that the run began. All of them had the one phase `domain`."""
    begun = {key.rpartition("|")[0] for key in keys}
    planned = [structs.replace(check, phases=("domain",), least_examples=None) for check in settings.checks()]
    if program := settings.program:
        promise = [
            *(["--ratio", program.ratio] if program.ratio else []),
            *["--heuristic"] * program.heuristic,
        ]
        examples = settings.examples or (None if settings.seconds else PROGRAM_EXAMPLES)
        program = structs.replace(program, flags=(*program.flags, *promise))
        return [structs.replace(check, program=program, examples=examples) for check in planned]
    return [check for check in planned if check.name in begun] or planned
