"""Certifying and verifying. The solvers load only when `certify` is called, so `verify` runs without them."""

from collections.abc import Mapping
from dataclasses import dataclass
from os import PathLike, fspath
from pathlib import Path
from typing import TYPE_CHECKING, Any

from crosscheck.api.arguments import positive_number
from crosscheck.certificates import verify as verifying
from crosscheck.certificates.checker.budget import Budget
from crosscheck.certificates.verification import Verification
from crosscheck.errors import InputError
from crosscheck.formats.exact import Exact
from crosscheck.formats.files import write_atomically
from crosscheck.formats.json_text import dumps
from crosscheck.formats.previews import html_card, html_table
from crosscheck.formats.reading import read_json
from crosscheck.formats.results import exact_objective

if TYPE_CHECKING:
    from crosscheck.api.instances import InstanceLike
    from crosscheck.api.result import Result
    from crosscheck.api.results import ScheduleLike
    from crosscheck.certificates.certify import Conclusion

__all__ = ["Certification", "Verification", "certify", "verify"]


@dataclass(frozen=True, kw_only=True, repr=False)
class Certification:
    """What `certify` found.

    Attributes
    ----------
    verdict
        "optimal", "suboptimal", "infeasible schedule", "infeasible instance", "undecided" or "disagreement".
    message
        The verdict and its grounds, in words.
    objective
        The cost of the given schedule, if there is one and it is feasible.
    best
        The best result known.
    certificate
        For the given schedule if that is optimal, and otherwise for the best one or for infeasibility.
        None if nothing was settled.
    kind
        Of the certificate's evidence: "proof", "agreement" or None.
    """

    verdict: "Conclusion"
    message: str
    objective: Exact | None
    best: "Result"
    certificate: dict[str, Any] | None
    kind: str | None = None

    def to_json(self) -> str:
        """The line of `crosscheck certify --json`, with the certificate itself in place of its path."""
        return dumps({**vars(self), "best": self.best.to_dict()})

    def save(self, path: str | PathLike[str]) -> None:
        """Write the certificate to a file. Raises `InputError` if there is none, or writing fails."""
        write_atomically(Path(path), dumps(_certificate_of(self), indent=True).strip() + "\n")

    def __repr__(self) -> str:
        costs = {"objective": self.objective, "best": self.best.objective}
        facts = [f"{name} {cost}" for name, cost in costs.items() if cost is not None]
        return f"<Certification {self.verdict}: {', '.join([self.kind or 'no certificate', *facts])}>"

    def _repr_html_(self) -> str:
        table = html_table(("Evidence", "Finding"), [(self.kind or "none", self.message)])
        return html_card(self.verdict.capitalize(), table, self.best._repr_html_())


def certify(
    instance: "InstanceLike",
    schedule: "ScheduleLike | None" = None,
    *,
    time_limit: float | None = None,
    proof: bool = False,
) -> Certification:
    """Settle whether the best schedule, or the given one, is optimal, by a proof or else by an agreement.

    Parameters
    ----------
    instance
        An `Instance`, or a dict as in an instance file.
    schedule
        Yours: a `Result`, or rows in any order.
    time_limit
        Seconds for everything together. By default five minutes.
    proof
        Seek only a proof. Without one the verdict is then "undecided".

    Returns
    -------
    Certification
        The verdict, the best result, and a certificate if the instance was settled.

    Raises
    ------
    InputError
        If an argument is malformed. A schedule that breaks a rule is a verdict, not an error.

    Example
    -------
    >>> import crosscheck
    >>> jobs = [{"processing_time": 4}, {"processing_time": 1, "release_date": 1}]
    >>> crosscheck.certify({"problem": "release-et", "due_date": 3, "jobs": jobs})
    <Certification optimal: proof, best 3>
    """
    from crosscheck.api.instances import data_of
    from crosscheck.api.result import result_of
    from crosscheck.api.results import parsed
    from crosscheck.certificates import certify as certifying

    seconds = positive_number("time_limit", time_limit)
    data, rows = (data_of(instance), None) if schedule is None else parsed(instance, schedule)
    ruling = certifying.certify(data, rows, time_limit=seconds, needs_proof=proof)
    return Certification(
        verdict=ruling.verdict,
        message=ruling.message,
        objective=None if ruling.cost is None else exact_objective(data, ruling.cost),
        best=result_of(data, ruling.best),
        certificate=ruling.certificate,
        kind=ruling.kind,
    )


def verify(
    certificate: Mapping[str, Any] | Certification | str | PathLike[str] | None = None,
    where: str = "certificate",
    *,
    proof: bool = False,
    effort: float = 1,
    record: Mapping[str, Any] | None = None,
) -> Verification:
    """Recheck a certificate in exact integers, without any solver.

    Parameters
    ----------
    certificate
        A dict, a `Certification`, or the path of a file.
    where
        What errors call a certificate that is not a file.
    proof
        Accept only a proof. An agreement is then undecided.
    effort
        Multiplies the limits of work and memory, past which the check is undecided.
    record
        Another name for `certificate`.

    Returns
    -------
    Verification
        Accepted, refused or undecided, and why. It is true only if accepted.

    Raises
    ------
    InputError
        If this is no certificate at all, or has an unknown format. A wrong one is refused, not an error.

    Example
    -------
    >>> import crosscheck
    >>> oven = {"problem": "batch-machine", "objective": "makespan", "capacity": 1}
    >>> certification = crosscheck.certify({**oven, "jobs": [{"processing_time": 2}, {"processing_time": 3}]})
    >>> crosscheck.verify(certification.certificate, proof=True)
    <Verification accepted: proof, objective 5>
    >>> crosscheck.verify({**certification.certificate, "objective": 4}).message
    'Refused: the schedule costs 5, not 4.'
    """
    budget = Budget(positive_number("effort", effort) or 1)
    if record is not None and certificate is not None:
        raise InputError("verify takes one certificate, but both certificate and record are given")
    if isinstance(certificate, Certification):
        certificate = _certificate_of(certificate)
    elif isinstance(certificate, str | PathLike):
        where, certificate = fspath(certificate), read_json(fspath(certificate))
    return verifying.verify(
        certificate if record is None else record, where, needs_proof=proof, budget=budget
    )


def _certificate_of(certification: Certification) -> dict[str, Any]:
    if certification.certificate is None:
        raise InputError(f"there is no certificate, since the verdict is {certification.verdict!r}")
    return certification.certificate
