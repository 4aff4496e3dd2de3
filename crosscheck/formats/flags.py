"""Top-level fields as typed on the command line."""

from collections.abc import Mapping
from typing import Any

from crosscheck.errors import InputError
from crosscheck.formats.cells import cell_value
from crosscheck.formats.entries import Entries, checked
from crosscheck.formats.exact import BadValue
from crosscheck.formats.fields import layers_of
from crosscheck.formats.messages import flag
from sched_problems import IntegerInstance


def flag_values(
    instance_type: type[IntegerInstance], fields: Mapping[str, str], decimal: str | None
) -> dict[str, Any]:
    """Checked here, so that a message names the flag and not the file. `null` gives None."""
    accepted = layers_of(instance_type)[0].accepted
    values = {}
    for name in (name for name in fields if name != "problem"):
        if name not in accepted:
            raise InputError(f"{flag(name)}: {instance_type.problem} has no {name}; leave the flag out")
        text = str(fields[name]).strip()
        try:
            value = cell_value(text, accepted[name], decimal if "," in text else ".")
        except BadValue as error:
            raise InputError(f"{flag(name)}: {error}") from None
        (values[name],) = checked(
            Entries(1, {name: [value]}, lambda _, field: flag(field or "")), accepted[name]
        )
    return values
