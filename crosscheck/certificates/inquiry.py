"""Gather the best evidence that the time allows: a proof, or else an agreement."""

import math
from contextlib import suppress
from typing import Any

from msgspec import structs

from crosscheck.certificates import agreement, proofs
from crosscheck.certificates.checker.budget import BRIEF_EFFORT, MOST_STEPS, Budget
from crosscheck.certificates.checker.evidence import FORMAT, Refuted
from crosscheck.certificates.checker.network import MOST_JOBS
from crosscheck.certificates.clock import DEFAULT_SECONDS, Clock, TimedBudget
from crosscheck.certificates.verify import check_proof, claimed_optimum, verify
from crosscheck.errors import InputError, MethodFault
from crosscheck.formats.instances import instance_record
from crosscheck.formats.results import objective_number, schedule_records, time_number
from crosscheck.solving import solve
from sched_problems import CheckedAnswer, InfeasibleSchedule, IntegerInstance

Certificate = dict[str, Any]

AMPLE_EFFORT = 1000
"""For checking a special proof, which takes less time than finding it did."""


class Inquiry:
    """The answers on one instance so far, each held against the others and against the user's schedule."""

    def __init__(
        self, instance: IntegerInstance, given: CheckedAnswer | None, time_limit: float | None
    ) -> None:
        self.instance, self.given = instance, given
        self.clock = Clock(time_limit or DEFAULT_SECONDS)
        self.seconds_per_opinion = time_limit or agreement.MOST_SECONDS
        self.results: list[CheckedAnswer] = []
        self.effort = 1
        """What `verify` needs for the certificate, as a multiple of its usual limit of work."""

    def certificate(self, needs_proof: bool) -> Certificate | None:
        """One that `verify` has accepted. Raises `MethodFault` if any two findings contradict each other."""
        for prover in proofs.lagrangian_proof, proofs.slots_proof:
            result, proof = prover(self.instance, 0.75 * self.clock.left())
            if result:
                self._add(result)
            if proof:
                return self._accepted(self._claim(), proof)
        left = self.clock.left()
        self._add(first := solve(self.instance, time_limit=left / 2))
        self.clock = Clock(left - first.seconds)  # as in `solve`, compiling is off the clock
        tried = self._subject().objective
        certificate = self._proved(1 if needs_proof else 0.5)
        if certificate or needs_proof:
            return certificate
        for result in agreement.second_opinions(
            self.instance, self.results, self.clock, self.seconds_per_opinion
        ):
            self._add(result)
        if self._subject().objective != tried and (certificate := self._proved(1)):
            return certificate
        if pair := agreement.independent_pair(self.results):
            return self._accepted(claim := self._claim(), agreement.agreement_of(pair, claim))
        return None

    def best(self, is_certified: bool = False) -> CheckedAnswer:
        """The cheapest answer, with the highest bound of them all. In a tie, a method's, not the user's."""
        answers = [*self.results, self.given] if self.given else self.results
        best = min(answers, key=_rank, default=CheckedAnswer(status="unknown", method="auto"))
        if is_certified:
            status = "infeasible" if best.objective is None else "optimal"
            return structs.replace(best, status=status, lower_bound=best.objective)
        bounds = [result.lower_bound for result in self.results if result.lower_bound is not None]
        return (
            structs.replace(best, lower_bound=max(bounds)) if bounds and best.status == "feasible" else best
        )

    def _add(self, result: CheckedAnswer) -> None:
        """A valid schedule, the user's included, refutes any method that rules it out."""
        self.results.append(result)
        if (least := self.best().objective) is None:
            return
        for other in self.results:
            if other.status == "infeasible" or (other.lower_bound is not None and other.lower_bound > least):
                cost = objective_number(self.instance, least)
                raise MethodFault(f"{other.method} rules out a valid schedule that costs {cost}")

    def _subject(self) -> CheckedAnswer:
        """What the certificate is to be about: the user's schedule, unless another is cheaper."""
        best = self.best()
        return self.given if self.given and self.given.objective == best.objective else best

    def _claim(self) -> Certificate:
        """A certificate without its evidence. With no schedule at hand, it claims that there is none."""
        instance, subject = self.instance, self._subject()
        claim = {"format": FORMAT, "instance": instance_record(instance), "schedule": None}
        if subject.schedule is None or subject.objective is None:
            return {**claim, "objective": None}
        claim["schedule"] = schedule_records(instance, subject.schedule)
        if subject.schedule.due_date is not None:
            claim["due_date"] = time_number(instance, subject.schedule.due_date)
        return {**claim, "objective": objective_number(instance, subject.objective)}

    def _accepted(self, claim: Certificate, evidence: proofs.Evidence) -> Certificate:
        certificate, budget = {**claim, "evidence": evidence}, Budget(AMPLE_EFFORT)
        verification = verify(certificate, budget=budget)
        if not verification.accepted:
            raise MethodFault(f"the evidence fails its own check ({verification.message})")
        self.effort = math.ceil(budget.steps / MOST_STEPS)
        return certificate

    def _proved(self, share: float) -> Certificate | None:
        """Try the proofs that need no solver, the cheapest first, in that share of the time that is left."""
        claim, clock = self._claim(), Clock(share * self.clock.left())
        try:
            optimum = claimed_optimum(claim)
        except (Refuted, InputError, InfeasibleSchedule) as error:
            raise MethodFault(f"the schedule does not read back as it was written ({error})") from None
        for proof in proofs.WITHOUT_DATA:
            with suppress(Refuted):
                check_proof(optimum, proof, Budget())
                return {**claim, "evidence": dict(proof)}
        if self.instance.job_count > MOST_JOBS:
            return None
        certificate = {**claim, "evidence": proofs.enumeration_proof(self.instance.job_count)}
        verification = verify(certificate, budget=Budget(BRIEF_EFFORT))
        if verification.undecided and (search := proofs.search_proof(optimum, clock)):
            certificate = {**claim, "evidence": search}
            verification = verify(certificate, budget=TimedBudget(clock))
        if verification.verdict == "refused" and _settles(best := self.best()):
            raise MethodFault(f"`verify` contradicts {best.method} ({verification.message})")
        return certificate if verification.accepted else None


def _rank(result: CheckedAnswer) -> tuple[bool, int | None, bool, bool]:
    return result.objective is None, result.objective, not result.proved_by, not _settles(result)


def _settles(result: CheckedAnswer) -> bool:
    return result.status in ("optimal", "infeasible")
