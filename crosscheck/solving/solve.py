"""From a request to a checked answer."""

import math

from crosscheck.registry import methods_for, require_mip_solver
from crosscheck.running.attempt import Attempt
from crosscheck.running.machine import cores
from crosscheck.running.supervised import Note
from crosscheck.solving.bounding import relaxed_bound
from crosscheck.solving.choice import Prospect, prospects_of, ranked, requested, why
from crosscheck.solving.dispatch import BRIEF_SECONDS, Dispatcher
from crosscheck.solving.ledger import Ledger
from crosscheck.solving.settings import DEFAULT_MEMORY_LIMIT, SolveSettings, Watch
from crosscheck.solving.turns import turns
from sched_problems import CheckedAnswer, IntegerInstance

MOST_BOUNDING_SECONDS = 5.0
LONG_SECONDS = 60.0
SECONDS_PER_JOB = 1e-5
"""What it takes merely to hand the jobs to a search or a model."""
LEAST_SHARE = 0.08
"""Nothing is started when the time left is under both a second and this share of the limit."""


def solve(
    instance: IntegerInstance,
    method: str = "auto",
    *,
    time_limit: float | None = None,
    threads: int | None = None,
    memory_limit: float = DEFAULT_MEMORY_LIMIT,
    mip_solver: str = "HiGHS",
    note: Note | None = None,
    watch: Watch | None = None,
) -> CheckedAnswer:
    """Solve with a method's name, or with `auto` or `dp`, which alone move on from one method to another.

    `time_limit` is in seconds and `memory_limit` in bytes. `note` is told of delays, and `watch` of the bound
    and the cost. At the limit the answer has the best schedule and bound so far. Raises `InputError` for an
    unknown method or MIP solver, and `MethodFault` if a method is caught in a false statement.
    """
    settings = SolveSettings(
        time_limit=time_limit,
        threads=threads or cores(),
        memory_limit=memory_limit,
        mip_solver=require_mip_solver(mip_solver),
        note=note,
        watch=watch,
    )
    work = _Work(instance, settings, is_auto=method == "auto")
    methods = requested(method, instance.problem)
    prospects = prospects_of([each for each in methods if each.kind == "exact"], instance, memory_limit)
    sure = [first for first in ranked(prospects, time_limit)[:1] if first.is_sure(time_limit)]
    if sure:  # on a million jobs, merely asking the models would be much of the work
        work.take_turns(sure)
    if not work.ledger.proof():
        prospects += prospects_of([each for each in methods if each.kind != "exact"], instance, memory_limit)
    candidates = ranked(prospects, time_limit)
    if not candidates and method != "auto":
        refusals = "; ".join(f"{refused.method.name}: {refused.refusal}" for refused in prospects)
        name = prospects[0].method.name if len(prospects) == 1 else method
        return CheckedAnswer(status="unsupported", method=name, reason=refusals)
    if method in ("auto", "dp"):
        reason = why(candidates[0], prospects) if candidates else "no exact method can hold it"
        work.ledger.remarks.insert(0, reason)
    work.take_turns(candidates[len(sure) :])
    work.fill_in(any(candidate.method.anytime for candidate in candidates))
    answer = work.ledger.answer(candidates[0].method.name if candidates else method)
    if method != "auto" and work.all_refused:
        return CheckedAnswer(status="unsupported", method=candidates[0].method.name, reason=answer.reason)
    return answer


class _Work:
    def __init__(self, instance: IntegerInstance, settings: SolveSettings, is_auto: bool) -> None:
        self.instance, self.settings, self.is_auto = instance, settings, is_auto
        self.dispatcher, self.ledger = Dispatcher(settings), Ledger(instance)
        self.clock = self.dispatcher.clock
        self.has_start, self.bounding_seconds = False, 0.0
        self.tried: list[Attempt] = []
        """The attempts of the candidates, as against those made for a start or a bound."""

    @property
    def all_refused(self) -> bool:
        """Whether each candidate found out midway that it does not cover the instance."""
        return bool(self.tried) and all(made.status == "unsupported" for made in self.tried)

    def take_turns(self, candidates: list[Prospect]) -> None:
        """Run the candidates until the instance is settled or the time is up."""
        for candidate, turn in turns(candidates, self.clock.left):
            if self._is_over():
                break
            handing_over = min(candidate.seconds, SECONDS_PER_JOB * self.instance.job_count)
            if candidate.method.anytime and self.clock.left() < handing_over:
                continue
            self._get_ready(candidate)
            if not self._is_over():
                self.tried.append(self._run(candidate, min(turn, self.clock.left())))

    def fill_in(self, is_anytime: bool) -> None:
        """Find the schedule or bound that is missing. A named method gets one only if it ran out of time."""
        ran_out = is_anytime and not self.all_refused and not any(made.fault for made in self.tried)
        if self.ledger.best() is None and (self.is_auto or ran_out):
            self._find_start()
        self._find_bound(max(self.clock.limit / 50, self.clock.left()))

    def _is_over(self) -> bool:
        return self.ledger.is_settled() or self.clock.left() <= min(1.0, LEAST_SHARE * self.clock.limit)

    def _get_ready(self, candidate: Prospect) -> None:
        """Before what may not finish, get a schedule and a bound, since no time will be left afterwards."""
        method, limit = candidate.method, self.clock.limit
        if method.engine == "native":
            self.dispatcher.prepare(candidate, self.instance)
        may_not_finish = candidate.seconds > self.clock.left() / 2
        wants_start = candidate.seconds > BRIEF_SECONDS if method.anytime else self.is_auto and may_not_finish
        if wants_start and not candidate.is_search and self.ledger.best() is None:  # a search makes its own
            self._find_start()
        if may_not_finish:  # a model's own bound is then near 0, while a search's is seldom beaten
            self._find_bound(min(limit, LONG_SECONDS) / (50 if candidate.is_search else 5))
        if method.engine != "native" and not self._is_over():
            self.dispatcher.prepare(candidate, self.instance)

    def _find_start(self) -> None:
        """Even the shortest limit should yield a schedule, so no heuristic is ended midway."""
        if self.has_start or self.ledger.proof():
            return
        self.has_start = True
        inexact = [method for method in methods_for(self.instance.problem) if not method.is_exact]
        for candidate in ranked(prospects_of(inexact, self.instance, self.settings.memory_limit), None):
            share = self.clock.left() / 5
            if self.ledger.best() is None or (candidate.seconds < share and not self.ledger.is_settled()):
                self._run(candidate, share if candidate.method.anytime else math.inf)

    def _find_bound(self, seconds: float) -> None:
        """For `auto`, try the relaxations, unless they have had about as long already."""
        seconds = min(seconds, MOST_BOUNDING_SECONDS)
        if self.is_auto and seconds > 2 * self.bounding_seconds and not self.ledger.is_settled():
            self.bounding_seconds = seconds
            self.ledger.add(relaxed_bound(self.instance, seconds, self.dispatcher))
            self._show(self.ledger.attempts[-1])

    def _run(self, candidate: Prospect, seconds: float) -> Attempt:
        method, best, note = candidate.method, self.ledger.best(), self.settings.note
        if note and seconds == math.inf and method.is_exact and candidate.seconds > LONG_SECONDS:
            note(f"{method.name} may take very long; consider a time limit")
        heard = self._show if self.settings.watch else None
        made = self.dispatcher.run(candidate, self.instance, seconds, best.schedule if best else None, heard)
        if made.detail and (method.is_exact or made.fault):
            self.ledger.remarks.append(f"{method.name}{' crashed' if made.fault else ''}: {made.detail}")
        self.ledger.add(made)
        self._show(made)
        return made

    def _show(self, latest: Attempt) -> None:
        if self.settings.watch and not self.ledger.proof():
            costs = [made.cost for made in (self.ledger.best(), latest) if made and made.cost is not None]
            bound = self.ledger.lower_bound()
            if latest.lower_bound is not None:
                bound = max(bound, latest.lower_bound)
            self.settings.watch(bound, min(costs, default=None))
