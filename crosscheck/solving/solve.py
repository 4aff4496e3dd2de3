"""From a request to a checked result."""

import math

from crosscheck.errors import MethodFault
from crosscheck.registry import methods_for
from crosscheck.running.attempt import Attempt
from crosscheck.running.machine import cores
from crosscheck.running.supervised import Note
from crosscheck.solving.bounding import relaxed_bound
from crosscheck.solving.choice import DEFAULT_MEMORY_LIMIT, Prospect, prospects_of, ranked, requested, why
from crosscheck.solving.dispatch import BRIEF_SECONDS, dispatch
from sched_problems import CheckedAnswer, IntegerInstance, Options, Status

MOST_BOUNDING_SECONDS = 5.0
LONG_SECONDS = 60.0


def solve(
    instance: IntegerInstance,
    method: str = "auto",
    *,
    time_limit: float | None = None,
    threads: int | None = None,
    memory_limit: float = DEFAULT_MEMORY_LIMIT,
    mip_solver: str = "HiGHS",
    note: Note | None = None,
) -> CheckedAnswer:
    """Only `auto` and `dp` move on to another method, and only when one leaves the instance unsettled."""
    prospects = prospects_of(requested(method, instance.problem), instance, memory_limit)
    candidates = ranked(prospects, time_limit)
    if not candidates and method != "auto":
        refusals = "; ".join(f"{refused.method.name}: {refused.refusal}" for refused in prospects)
        name = prospects[0].method.name if len(prospects) == 1 else method
        return CheckedAnswer(status="unsupported", method=name, reason=refusals)
    work = _Work(instance, time_limit, threads or cores(), memory_limit, mip_solver, note)
    if method in ("auto", "dp"):
        work.remarks.append(why(candidates[0], prospects) if candidates else "no exact method can hold it")
    for candidate in candidates:
        if candidate.method.anytime and candidate.seconds > BRIEF_SECONDS:
            work.find_start()
            if method == "auto" and time_limit is not None and candidate.method.kind != "exact":
                work.find_bound()
                if work.settled():
                    break
        work.run(candidate, work.time_left())
        if work.settled() or work.time_left() == 0 or work.attempts[-1].timed_out:
            break
    if work.best() is None and not work.settled() and (method == "auto" or work.reached_a_limit()):
        work.find_start()
    if method == "auto" and not work.ran_anytime:
        work.find_bound()
    return work.result(candidates[0].method.name if candidates else method)


class _Work:
    """The attempts on one instance so far. Each is held against all the others."""

    def __init__(
        self,
        instance: IntegerInstance,
        time_limit: float | None,
        threads: int,
        memory_limit: float,
        mip_solver: str,
        note: Note | None,
    ) -> None:
        self.instance, self.time_limit, self.memory_limit = instance, time_limit, memory_limit
        self.threads, self.mip_solver, self.note = threads, mip_solver, note
        self.attempts: list[Attempt] = []
        self.remarks: list[str] = []
        self.relaxed: Attempt | None = None
        self.has_start = False
        self.ran_anytime = False

    def time_left(self) -> float | None:
        if self.time_limit is None:
            return None
        return max(0.0, self.time_limit - sum(made.seconds for made in self.attempts))

    def reached_a_limit(self) -> bool:
        """Whether a model ran out of time. A starting schedule then stands in for its missing one."""
        return self.ran_anytime and self.attempts[-1].status == "unknown" and not self.attempts[-1].fault

    def best(self) -> Attempt | None:
        feasible = [made for made in self.attempts if made.cost is not None]
        return min(reversed(feasible), key=lambda made: made.cost or 0, default=None)

    def lower_bound(self) -> int:
        bounds = [made.lower_bound for made in self.attempts if made.lower_bound is not None]
        if not any(made.status == "optimal" for made in self.attempts):
            bounds.append(self.instance.simple_bound())
        return max(bounds)

    def settled(self) -> bool:
        best = self.best()
        return any(made.settles for made in self.attempts) or bool(best and best.cost == self.lower_bound())

    def find_start(self) -> None:
        if self.has_start:
            return
        self.has_start = True
        inexact = [method for method in methods_for(self.instance.problem) if not method.is_exact]
        # Even the shortest limit should yield a schedule, so heuristics have a few seconds of their own.
        allowance = None if self.time_limit is None else max(5.0, self.time_limit / 2)
        for candidate in ranked(prospects_of(inexact, self.instance, self.memory_limit), None):
            if (
                self.best() is None
                or candidate.seconds < (self.time_left() or 0) / 2
                or self.time_limit is None
            ):
                self.run(candidate, allowance)

    def find_bound(self) -> None:
        """Models that cannot finish prove bounds near 0, so a relaxation gets a share of the time."""
        if self.relaxed or self.best() is None or self.settled():
            return
        seconds = min(MOST_BOUNDING_SECONDS, max(BRIEF_SECONDS, (self.time_limit or math.inf) / 5))
        self.relaxed = relaxed_bound(self.instance, seconds, self.memory_limit, self.note)
        self.attempts.append(self.relaxed)
        self._require_consistency()

    def run(self, candidate: Prospect, limit: float | None) -> None:
        method, best = candidate.method, self.best()
        options = Options(
            time_limit=limit,
            threads=self.threads,
            start=best.schedule if best and method.anytime else None,
            mip_solver=self.mip_solver,
        )
        if self.note and limit is None and method.is_exact and candidate.seconds > LONG_SECONDS:
            self.note(f"{method.name} may take very long; consider a time limit")
        made = dispatch(candidate, self.instance, options, self.note)
        self.attempts.append(made)
        self.ran_anytime |= method.anytime
        if made.detail and (method.is_exact or made.fault):
            self.remarks.append(f"{method.name}{' crashed' if made.fault else ''}: {made.detail}")
        self._require_consistency()

    def _require_consistency(self) -> None:
        best = self.best()
        if best is None or best.cost is None:
            return
        for made in self.attempts:
            if made.status == "infeasible" or (made.lower_bound is not None and made.lower_bound > best.cost):
                raise MethodFault(f"{made.method} rules out a valid schedule that {best.method} found")

    def result(self, chosen: str) -> CheckedAnswer:
        best = self.best()
        status: Status = "unknown"
        if best is not None:
            status = "optimal" if best.cost == self.lower_bound() else "feasible"
        elif self.settled():
            status = "infeasible"
        elif self.attempts and all(made.status == "unsupported" for made in self.attempts):
            status = "unsupported"
        source = next((made for made in self.attempts if made.settles), best)
        if best and source is best and best.method != chosen and not best.settles:
            self.remarks.append(f"the schedule is from {best.method}, after {chosen} was chosen")
        proved = any(made.settles for made in self.attempts)
        if self.relaxed and self.relaxed.lower_bound == self.lower_bound() and not proved:
            self.remarks.append(f"the bound is from {self.relaxed.method}")
        return CheckedAnswer(
            status=status,
            method=source.method if source else chosen,
            seconds=sum(made.seconds for made in self.attempts),
            schedule=best.schedule if best else None,
            objective=best.cost if best else None,
            lower_bound=None if status in ("infeasible", "unsupported") else self.lower_bound(),
            states=source.states if source else None,
            reason="; ".join(self.remarks) or None,
        )
