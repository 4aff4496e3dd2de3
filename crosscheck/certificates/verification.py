"""The result of `verify`, and how it is shown."""

from typing import Literal

from msgspec import Struct

from crosscheck.formats.exact import Exact
from crosscheck.formats.json_text import dumps
from crosscheck.formats.previews import html_card, html_table


class Verification(Struct, frozen=True):
    """What `verify` found. It is true only if the certificate is accepted.

    Attributes
    ----------
    accepted
        Whether the certificate passed.
    kind
        "proof" or "agreement", as the certificate claims; None if it claims neither.
    message
        What was rechecked, or where it fails.
    objective
        The rechecked cost, if a certificate with a schedule is accepted.
    undecided
        Whether it is neither accepted nor refused: a limit stopped the check, or a proof was asked for
        and this is an agreement.
    """

    accepted: bool
    kind: str | None
    message: str
    objective: Exact | None = None
    undecided: bool = False

    @property
    def verdict(self) -> Literal["accepted", "refused", "undecided"]:
        return "accepted" if self.accepted else "undecided" if self.undecided else "refused"

    def __bool__(self) -> bool:
        return self.accepted

    def __repr__(self) -> str:
        cost = "" if self.objective is None else f", objective {self.objective}"
        return f"<Verification {self.verdict}: {self.kind or 'no known evidence'}{cost}>"

    def to_json(self) -> str:
        """The line of `crosscheck verify --json`."""
        fields = "accepted", "kind", "message", "verdict", "objective"
        return dumps({name: getattr(self, name) for name in fields})

    def _repr_html_(self) -> str:
        row = self.kind or "unknown", self.message
        return html_card(f"Certificate {self.verdict}", html_table(("Evidence", "Finding"), [row]))
