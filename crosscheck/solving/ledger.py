"""What the attempts on one instance have established. Each is held against all the others."""

from functools import cached_property

from crosscheck.errors import MethodFault
from crosscheck.running.attempt import Attempt
from sched_problems import CheckedAnswer, IntegerInstance, Status


class Ledger:
    def __init__(self, instance: IntegerInstance) -> None:
        self.instance = instance
        self.attempts: list[Attempt] = []
        self.remarks: list[str] = []

    def add(self, made: Attempt) -> None:
        """Raises `MethodFault` if some attempt now rules out a schedule that the evaluator accepted."""
        self.attempts.append(made)
        if (best := self.best()) is None or best.cost is None:
            return
        for other in self.attempts:
            if other.status == "infeasible" or (
                other.lower_bound is not None and other.lower_bound > best.cost
            ):
                raise MethodFault(f"{other.method} rules out a valid schedule that {best.method} found")

    def best(self) -> Attempt | None:
        """The attempt with the cheapest schedule, and the latest among equals."""
        feasible = [made for made in self.attempts if made.cost is not None]
        return min(reversed(feasible), key=lambda made: made.cost or 0, default=None)

    def proof(self) -> Attempt | None:
        """The attempt that itself claims the optimum, or that there is no schedule."""
        return next((made for made in self.attempts if made.settles), None)

    @cached_property
    def simple_bound(self) -> int:
        return self.instance.simple_bound()

    def lower_bound(self) -> int:
        bounds = [made.lower_bound for made in self.attempts if made.lower_bound is not None]
        return max(bounds if bounds and self.proof() else [*bounds, self.simple_bound])

    def is_settled(self) -> bool:
        best = self.best()
        return bool(self.proof() or (best and best.cost == self.lower_bound()))

    def status(self) -> Status:
        if best := self.best():
            return "optimal" if best.cost == self.lower_bound() else "feasible"
        return "infeasible" if self.proof() else "unknown"

    def answer(self, chosen: str) -> CheckedAnswer:
        """`chosen` is the method that was meant to answer. The reason says what came from others."""
        best, proof, status = self.best(), self.proof(), self.status()
        bound = None if status == "infeasible" else self.lower_bound()
        source, remarks = proof or best, list(dict.fromkeys(self.remarks))
        if best and not proof and best.method != chosen:
            remarks.append(f"the schedule is from {best.method}, after {chosen} was chosen")
        if not proof and bound != self.simple_bound:
            bounder = next(made for made in reversed(self.attempts) if made.lower_bound == bound)
            if bounder.method != (source.method if source else chosen):
                remarks.append(f"the bound is from {bounder.method}")
        return CheckedAnswer(
            status=status,
            method=source.method if source else chosen,
            seconds=sum(made.seconds for made in self.attempts),
            schedule=best.schedule if best else None,
            objective=best.cost if best else None,
            lower_bound=bound,
            states=source.states if source else None,
            reason="; ".join(remarks) or None,
            proved_by=proof.method if proof else None,
        )
