"""What the `evidence` of a certificate may hold. docs/certificates.md describes each field."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

from msgspec import Struct, field

FORMAT = 1


class Refuted(Exception):
    """The certificate does not establish its claim. The message says where it fails."""


def require(condition: object, cause: str) -> None:
    if not condition:
        raise Refuted(cause)


class Step(Struct, forbid_unknown_fields=True):
    """A leaf has `multipliers`. A split has `class` and `early`, or else `straddling`."""

    multipliers: list[int] | None = None
    job_class: int | None = field(default=None, name="class")
    early: int | None = None
    straddling: int | None = None


class Lagrangian(Struct, tag_field="bound", tag="lagrangian"):
    scale: int
    tree: list[Step]


class Slots(Struct, tag_field="bound", tag="slots"):
    prices: list[tuple[int, int]]


class Positions(Struct, tag_field="bound", tag="positions"):
    pass


class Unhindered(Struct, tag_field="bound", tag="unhindered"):
    pass


class Search(Struct, tag_field="bound", tag="search"):
    scale: int
    multipliers: list[int]


class AgreeingMethod(Struct):
    name: str
    objective: Any


class Agreement(Struct):
    methods: list[AgreeingMethod]
    versions: dict[str, str]
    instance_sha256: str


def fingerprint(instance_record: Mapping[str, Any]) -> str:
    """Ties an agreement to its instance. It exposes an edit, but anyone can recompute it."""
    data = {key: value for key, value in instance_record.items() if key != "name"}
    try:
        return hashlib.sha256(json.dumps(data, sort_keys=True, default=float).encode()).hexdigest()
    except (TypeError, ValueError):
        raise Refuted("its instance is not plain JSON") from None
