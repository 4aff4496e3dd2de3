"""Recheck a certificate in exact integers, without any algorithm, model or solver."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import msgspec

from crosscheck.certificates.assignment_bounds import positions_bound, slots_bound
from crosscheck.certificates.evidence import (
    FORMAT,
    Agreement,
    Lagrangian,
    Positions,
    Refuted,
    Slots,
    fingerprint,
    require,
)
from crosscheck.certificates.lagrangian_bound import check_tree
from crosscheck.certificates.one_machine import one_machine
from crosscheck.errors import InputError
from crosscheck.formats.escaping import printable
from crosscheck.formats.exact import Number
from crosscheck.formats.instances import parse_instance
from crosscheck.formats.messages import shown
from crosscheck.formats.results import objective_number
from crosscheck.formats.schedules import parse_schedule
from sched_problems import InfeasibleSchedule, IntegerInstance, evaluate

PARTS = ("instance", "schedule", "objective", "evidence")


class Verification(msgspec.Struct, frozen=True):
    accepted: bool
    kind: str | None
    """The kind of evidence that the certificate claims to hold, if it is a known one."""
    message: str
    objective: Number | None = None
    """The rechecked cost in the user's units, if the certificate is accepted."""


def verify(record: Mapping[str, Any], where: str = "certificate") -> Verification:
    """Raises `InputError` only if the record is no certificate at all, or has an unknown format."""
    if not isinstance(record, Mapping) or "format" not in record or not any(part in record for part in PARTS):
        raise InputError(f"{where}: not a certificate, which is an object with format, {', '.join(PARTS)}")
    if type(record["format"]) is not int or record["format"] != FORMAT:
        raise InputError(
            f"{where}: unknown format {shown(record['format'])}; this release reads format {FORMAT}"
        )
    evidence = record.get("evidence")
    claimed = evidence.get("kind") if isinstance(evidence, Mapping) else None
    kind = claimed if claimed in ("proof", "agreement") else None
    try:
        for part in PARTS:
            require(record.get(part) is not None, f"it has no {part}")
        require(kind, "its evidence is neither a proof nor an agreement")
        instance, schedule = parse_schedule(parse_instance(record["instance"]), record, "schedule")
        cost = evaluate(instance, schedule)
        objective = objective_number(instance, cost)
        stated = record["objective"]
        require(_equal(stated, objective), f"the schedule costs {objective}, not {shown(stated)}")
        if kind == "proof":
            finding = _check_proof(instance, cost, evidence)
        else:
            finding = _check_agreement(record, objective)
    except InfeasibleSchedule as error:
        return Verification(False, kind, f"Refused: the schedule is infeasible: {error}.")
    except msgspec.ValidationError as error:
        return Verification(
            False, kind, f"Refused: the evidence is malformed: {printable(str(error)[:200])}."
        )
    except (Refuted, InputError) as error:
        return Verification(False, kind, f"Refused: {error}.")
    return Verification(True, kind, f"The schedule is feasible and costs {objective}. {finding}", objective)


def _check_proof(instance: IntegerInstance, cost: int, evidence: Any) -> str:
    proof = msgspec.convert(evidence, Lagrangian | Slots | Positions)
    problem = one_machine(instance)
    target = problem.reduced_cost(cost)
    if isinstance(proof, Lagrangian):
        source = f"the Lagrangian bounds of {check_tree(problem, proof, target)} branch(es)"
    elif isinstance(proof, Slots):
        source = "the prices of the time slots"
        require(slots_bound(problem, proof.prices) >= target, f"{source} give a bound below the cost")
    else:
        source = "the positional weights"
        require(positions_bound(problem) >= target, f"{source} give a bound below the cost")
    return f"It is optimal: {source}, recomputed exactly, show that no schedule costs less."


def _check_agreement(record: Mapping[str, Any], objective: Number) -> str:
    agreement = msgspec.convert(record["evidence"], Agreement)
    names = sorted({witness.name for witness in agreement.methods})
    require(len(names) > 1, "an agreement needs two different methods")
    require(agreement.versions, "the agreement names no versions")
    for witness in agreement.methods:
        name, problem = shown(witness.name), record["instance"]["problem"]
        require(witness.name.startswith(f"{problem}/"), f"{name} is not a method of {problem}")
        require(_equal(witness.objective, objective), f"{name} is recorded with another objective")
    require(
        agreement.instance_sha256 == fingerprint(record["instance"]), "the agreement is for another instance"
    )
    return (
        "Only the schedule and its cost were rechecked, not its optimality: for that the certificate records "
        f"the agreement of {' and '.join(map(shown, names))}, which is not a proof."
    )


def _equal(stated: Any, objective: Number) -> bool:
    """A float counts as the digits that it prints."""
    if type(stated) is float:
        stated = Decimal(repr(stated))
    return type(stated) in (int, Decimal) and stated == objective
