"""All that a check needs of a problem, so that one campaign serves ours and the user's own."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from random import Random
from typing import Any, Generic, Literal, TypeVar

from msgspec import Struct, structs

from crosscheck.checking.check import Check
from crosscheck.checking.judge import Judgement, Promise, judge
from crosscheck.errors import InputError
from crosscheck.findings.outcome import InstanceTable, Record, Witness
from crosscheck.outside import asking
from crosscheck.outside.answers import StatedAnswer, statement_in
from crosscheck.outside.program import Program
from crosscheck.outside.reply import Reply
from crosscheck.running.attempt import Attempt

InstanceT = TypeVar("InstanceT")

COSTS_DIFFER = "solutions differ in cost"
"""A feature of the instances of a user's problem."""


class Stage(Struct, frozen=True, order=True):
    """How large an instance is: its jobs, and the place of its values among the arena's `magnitudes`."""

    jobs: int
    level: int


class Origin(Struct, frozen=True):
    """The seed from which an instance was drawn, and its number among that seed's."""

    seed: int
    number: int


class Panel(Struct, frozen=True):
    """Which references are asked: the quickest, CP-SAT too, all that are quick, or all that are able."""

    breadth: Literal["one", "two", "quick", "all"] = "one"
    also: tuple[str, ...] = ()
    trusted: tuple[str, ...] = ()
    """The user's references that may judge what exhaustive search cannot reach."""
    patient: bool = False
    """Whether the user asked for this size, so that it is worth a long wait."""


class Response(Struct, frozen=True):
    """An algorithm's attempt, with what else there is to tell of it."""

    attempt: Attempt
    is_skipped: bool = False
    from_model: bool = False
    warnings: tuple[str, ...] = ()
    trace: str = ""
    effort: float = 0.0


class Opinions(Struct, frozen=True):
    """The references' attempts. `effort` is in seconds, forecast so that it is the same on any machine."""

    attempts: list[Attempt]
    effort: float = 0.0
    features: dict[str, bool] = {}
    trace: str = ""
    from_model: bool = False
    """Whether we solved a formulation of the user's for one of them."""


class Arena(ABC, Generic[InstanceT]):
    magnitudes: tuple[int, ...] = (0,)
    second_opinion_odds: int
    """After the first few, one instance in so many goes to more than the quickest reference."""
    has_stages = True
    """False if the size of what is drawn is not ours to choose."""
    maximise = False

    def __init__(self, check: Check) -> None:
        self.check = check
        self.least_jobs, self.most_jobs = check.ranges.get("jobs", (1, check.max_jobs))
        self._promise = Promise(check.is_exact, None, self.maximise)
        if check.program and check.program.ratio:
            self._promise = structs.replace(self._promise, ratio=Fraction(check.program.ratio))

    @abstractmethod
    def drawn(self, origin: Origin, stage: Stage) -> InstanceT | None:
        """None if the seed has no more."""

    @abstractmethod
    def nudged(self, instance: InstanceT, random: Random) -> InstanceT | None: ...

    @abstractmethod
    def difficulty(self, instance: InstanceT, optimum: float) -> float:
        """From 0 to 1: the share of the simple rules that miss the optimum."""

    @abstractmethod
    def offer_smaller(
        self, instance: InstanceT, origin: Origin | None, fails: Callable[[InstanceT], bool]
    ) -> None:
        """Offer ever smaller instances to `fails`, all of them inside the class and its ranges."""

    @abstractmethod
    def sweep_ranges(self) -> dict[str, Any]: ...

    @abstractmethod
    def sweep_size(self, jobs: int) -> int: ...

    @abstractmethod
    def swept(self, jobs: int, part: int, parts: int) -> Iterator[list[InstanceT]]:
        """A share of all the instances of a size, in lists whose members have the same optimum."""

    @abstractmethod
    def job_count(self, instance: InstanceT) -> int: ...

    @abstractmethod
    def record(self, instance: InstanceT) -> Record: ...

    @abstractmethod
    def instance_of(self, record: Record) -> InstanceT: ...

    @abstractmethod
    def table(self, instance: InstanceT) -> InstanceTable | None: ...

    @abstractmethod
    def witness(self, instance: InstanceT, made: Attempt) -> Witness: ...

    @abstractmethod
    def question(self, instance: InstanceT) -> Record:
        """The instance as the user's code gets it."""

    @abstractmethod
    def attempt_of(self, statement: StatedAnswer, instance: InstanceT, program: Program) -> Attempt | str:
        """The evaluator's view of an objective or a solution, or why it has not the shape of one."""

    @abstractmethod
    def opinions(self, instances: Sequence[InstanceT], panel: Panel) -> list[Opinions]: ...

    def features(self, instance: InstanceT, optimal: Attempt | None) -> dict[str, bool]:
        return {}

    def require_reach(self) -> None:
        """Called when no reference can judge what is drawn. It raises `InputError` if that is a mistake."""

    def judged(
        self, instance: InstanceT, subject: Attempt | None, references: Sequence[Attempt]
    ) -> Judgement:
        return judge(subject, references, self._promise)

    def responses(self, instances: Sequence[InstanceT], careful: bool = False) -> Sequence[Response | None]:
        """The subject's, in order, up to its first time-out. None each if the references are the subject."""
        if self.check.program is None:
            return [None] * len(instances)
        return self.responses_of(self.check.program, instances, careful)

    def responses_of(self, program: Program, instances: Sequence[InstanceT], careful: bool) -> list[Response]:
        replies = asking.ask(program, list(map(self.question, instances)), self.check.time_limit, careful)
        return [self._response(program, instance, reply) for instance, reply in zip(instances, replies)]

    def _response(self, program: Program, instance: InstanceT, reply: Reply) -> Response:
        stated = StatedAnswer()
        if reply.error:
            fault: Literal["crash"] | None = None if reply.timed_out else "crash"
            made = Attempt(method=program.label, fault=fault, timed_out=reply.timed_out, detail=reply.error)
        else:
            try:
                stated = statement_in(reply, program)
            except InputError as error:
                read: Attempt | str = str(error)
            else:
                stated, read = self._read(stated, instance, program)
            made = _no_answer(program, reply, read) if isinstance(read, str) else read
        made = structs.replace(made, seconds=reply.seconds)
        is_skipped = stated.status == "skipped"
        return Response(made, is_skipped, reply.from_model, stated.warnings, reply.trace, reply.effort)

    def _read(
        self, stated: StatedAnswer, instance: InstanceT, program: Program
    ) -> tuple[StatedAnswer, Attempt | str]:
        """Beside an objective, a key that does not hold what we mean by it is the user's own extra."""
        if stated.status == "infeasible":
            return stated, Attempt(method=program.label, status="infeasible")
        if stated.status != "answered":
            detail = stated.reason or f"it answered {stated.status}"
            return stated, Attempt(method=program.label, status="unsupported", detail=detail)
        read = self.attempt_of(stated, instance, program)
        if not isinstance(read, str) or stated.objective is None or stated.form in (None, "schedule", "bare"):
            return stated, read
        warning = f"its answers' key {stated.form!r} is ignored, so what it holds is unchecked: {read}"
        return self._read(
            structs.replace(stated, form=None, warnings=(*stated.warnings, warning)), instance, program
        )


def _no_answer(program: Program, reply: Reply, cause: str) -> Attempt:
    if reply.text is None:
        detail = f"it returned {reply.value!r:.200}, which is not an answer ({cause})"
    elif program.starts_for_each_instance:
        detail = f"it printed {reply.text.strip()[-200:]!r}, which is not an answer ({cause})"
    else:
        asking.restart(program)
        detail = (
            f"it printed {reply.text.strip()[:200]!r}, which is not an answer ({cause}); print anything else "
            "to standard error, or describe plain text with --layout"
        )
    return Attempt(method=program.label, fault="crash", detail=detail)
