"""Recheck a certificate in exact integers, without any algorithm, model or solver."""

from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from itertools import combinations
from typing import Any, NamedTuple

import msgspec

from crosscheck.certificates.checker.assignment_bounds import positions_bound, slots_bound
from crosscheck.certificates.checker.budget import BRIEF_EFFORT, Budget, OverBudget
from crosscheck.certificates.checker.evidence import (
    FORMAT,
    Agreement,
    Lagrangian,
    Positions,
    Refuted,
    Search,
    Slots,
    Unhindered,
    fingerprint,
    require,
)
from crosscheck.certificates.checker.lagrangian_bound import check_tree
from crosscheck.certificates.checker.network import network_of
from crosscheck.certificates.checker.one_machine import one_machine
from crosscheck.certificates.checker.search import check_search
from crosscheck.certificates.checker.witnesses import are_independent, engine_of
from crosscheck.certificates.verification import Verification
from crosscheck.errors import InputError
from crosscheck.formats.escaping import printable
from crosscheck.formats.exact import Number
from crosscheck.formats.instances import parse_instance
from crosscheck.formats.messages import shown
from crosscheck.formats.results import exact_objective, objective_number
from crosscheck.formats.schedules import parse_schedule
from sched_problems import InfeasibleSchedule, IntegerInstance, evaluate
from sched_problems.batch_machine import BatchMachine

PARTS = ("instance", "schedule", "objective", "evidence")


class Optimum(NamedTuple):
    """What a certificate claims: no schedule costs less than this one or, without a cost, none exists."""

    instance: IntegerInstance
    cost: int | None

    @property
    def objective(self) -> Number | None:
        return None if self.cost is None else objective_number(self.instance, self.cost)


def verify(
    record: Any, where: str = "certificate", *, needs_proof: bool = False, budget: Budget | None = None
) -> Verification:
    """Raises `InputError` only if the record is no certificate at all, or has an unknown format."""
    if not isinstance(record, Mapping) or "format" not in record or not any(part in record for part in PARTS):
        raise InputError(f"{where}: not a certificate, which is an object with format, {', '.join(PARTS)}")
    if type(record["format"]) is not int or record["format"] != FORMAT:
        raise InputError(
            f"{where}: unknown format {shown(record['format'])}; this release reads format {FORMAT}"
        )
    evidence = record.get("evidence")
    claimed = evidence.get("kind") if isinstance(evidence, Mapping) else None
    kind = claimed if isinstance(claimed, str) and claimed in ("proof", "agreement") else None
    try:
        optimum = claimed_optimum(record)
        require(evidence is not None, "it has no evidence")
        require(kind, "its evidence is neither a proof nor an agreement")
        if kind == "proof":
            message = check_proof(optimum, evidence, budget or Budget())
        else:
            message = _check_agreement(optimum, record)
    except (OverBudget, MemoryError) as limit:
        cause = str(limit) if isinstance(limit, OverBudget) else "this machine ran out of memory"
        message = f"Undecided: the check of the {kind} was stopped, because {cause}."
        return Verification(False, kind, message, undecided=True)
    except InfeasibleSchedule as error:
        return Verification(False, kind, f"Refused: the schedule is infeasible: {error}.")
    except (msgspec.ValidationError, UnicodeError) as error:
        cause = printable(str(error)[:200])
        return Verification(False, kind, f"Refused: the evidence is malformed: {cause}.")
    except (Refuted, InputError) as error:
        return Verification(False, kind, f"Refused: {error}.")
    if needs_proof and kind != "proof":
        return Verification(False, kind, f"{message} A proof was asked for.", undecided=True)
    instance, cost = optimum
    return Verification(True, kind, message, None if cost is None else exact_objective(instance, cost))


def claimed_optimum(record: Mapping[str, Any]) -> Optimum:
    """Require that the schedule is feasible and has the stated cost, or that both are null."""
    require(record.get("instance") is not None, "it has no instance")
    instance = parse_instance(record["instance"])
    if all(part in record and record[part] is None for part in ("schedule", "objective")):
        return Optimum(instance, None)
    for part in "schedule", "objective":
        require(record.get(part) is not None, f"it has no {part}")
    instance, schedule = parse_schedule(instance, record, "schedule")
    optimum, stated = Optimum(instance, evaluate(instance, schedule)), record["objective"]
    require(_equal(stated, optimum.objective), f"the schedule costs {optimum.objective}, not {shown(stated)}")
    return optimum


def check_proof(optimum: Optimum, evidence: Any, budget: Budget) -> str:
    """Require that the evidence proves the optimum, and say how."""
    proof = msgspec.convert(evidence, Search | Unhindered | Lagrangian | Slots | Positions)
    instance, cost = optimum
    if isinstance(proof, Search):
        states = check_search(network_of(instance, cost, budget), proof.scale, proof.multipliers, budget)
        source = f"the multipliers' bound and a search of {states:,} states"
    elif cost is None:
        raise Refuted("only a search proves infeasibility")
    elif isinstance(proof, Unhindered):
        source = "the jobs' own least costs"
        bound = instance.unhindered_cost() if isinstance(instance, BatchMachine) else 0
        require(bound >= cost, f"{source} give a bound below the cost")
    else:
        source = _check_special_proof(instance, cost, proof, budget)
    if cost is None:
        return f"Proof: the instance is infeasible: {source}, recomputed exactly, leave no schedule."
    return (
        f"Proof: the schedule is feasible and costs {optimum.objective}. "
        f"It is optimal: {source}, recomputed exactly, show that no schedule costs less."
    )


def _check_special_proof(
    instance: IntegerInstance, cost: int, proof: Lagrangian | Slots | Positions, budget: Budget
) -> str:
    problem = one_machine(instance)
    target = problem.reduced_cost(cost)
    if isinstance(proof, Lagrangian):
        return f"the Lagrangian bounds of {check_tree(problem, proof, target, budget)} branch(es)"
    if isinstance(proof, Slots):
        source, bound = "the prices of the time slots", slots_bound(problem, proof.prices, budget)
    else:
        source, bound = "the positional weights", positions_bound(problem)
    require(bound >= target, f"{source} give a bound below the cost")
    return source


def _check_agreement(optimum: Optimum, record: Mapping[str, Any]) -> str:
    """Require independent exact methods, this very instance, and that a brief search finds no better."""
    agreement = msgspec.convert(record["evidence"], Agreement)
    names, (instance, cost) = [witness.name for witness in agreement.methods], optimum
    require(len(set(names)) > 1, "an agreement needs two different methods")
    require(len(set(names)) == len(names), "the agreement names a method twice")
    require(agreement.versions, "the agreement names no versions")
    for witness in agreement.methods:
        name, problem = shown(witness.name), instance.problem
        require(witness.name.startswith(f"{problem}/"), f"{name} is not a method of {problem}")
        require(engine_of(witness.name), f"{name} is not an exact method of {problem}")
        require(_equal(witness.objective, optimum.objective), f"{name} is recorded with another objective")
    require(
        any(are_independent(*pair) for pair in combinations(names, 2)),
        "its methods are not independent: an agreement needs a reference, and a method on another engine",
    )
    require(
        agreement.instance_sha256 == fingerprint(record["instance"]), "the agreement is for another instance"
    )
    with suppress(OverBudget):
        network = network_of(instance, cost, budget := Budget(BRIEF_EFFORT))
        check_search(network, 1, [0] * network.job_count, budget)
    methods = " and ".join(map(shown, sorted(names)))
    if cost is None:
        return f"Agreement, not a proof: the certificate records that {methods} found no feasible schedule."
    return (
        f"Agreement, not a proof: the schedule is feasible and costs {optimum.objective}. "
        "Only the schedule and its cost were rechecked, not its optimality: "
        f"for that the certificate records the word of {methods}."
    )


def _equal(stated: Any, objective: Number | None) -> bool:
    """A float counts as the digits that it prints."""
    if type(stated) is float:
        stated = Decimal(repr(stated))
    is_exact = stated is None or type(stated) is int or (type(stated) is Decimal and stated.is_finite())
    return is_exact and bool(stated == objective)
