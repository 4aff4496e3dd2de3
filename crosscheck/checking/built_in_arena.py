"""The arena of one of our five problems: the whole of it, a class, or an algorithm's domain."""

import math
from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import Any

from msgspec import structs

from crosscheck.checking.arena import Arena, Opinions, Origin, Panel, Response, Stage
from crosscheck.checking.bounds import attempts_with_bounds
from crosscheck.checking.check import Check
from crosscheck.checking.judge import Judgement, Promise, judge
from crosscheck.checking.panels import opinions_on, separates_costs
from crosscheck.errors import InputError
from crosscheck.findings.outcome import InstanceTable, Record, Witness
from crosscheck.formats.instances import instance_record, parse_instance
from crosscheck.formats.results import schedule_records
from crosscheck.formats.text_layout import layout_fields, layout_text, parse_layout
from crosscheck.generation.draw import Domain
from crosscheck.generation.edits import minimised
from crosscheck.outside.answers import StatedAnswer
from crosscheck.outside.attempts import Timing, attempt_of
from crosscheck.outside.program import Program
from crosscheck.problems.arranging import arranged, job_ids
from crosscheck.problems.catalogue import profile_of
from crosscheck.problems.scope import REFERENCES, scope_of
from crosscheck.problems.scope.of_domain import DomainScope
from crosscheck.registry import method_named
from crosscheck.running.attempt import Attempt
from crosscheck.solving.choice import prospect
from sched_problems import IntegerInstance
from sched_problems.method import why_not_64_bit

TIMING = Timing(job_ids, arranged)


class BuiltInArena(Arena[IntegerInstance]):
    magnitudes: tuple[int, ...] = (4, 10, 30, 100, 1000)
    """The order of the largest time. Costs stay within 32 bits, which is all that many programs have."""
    second_opinion_odds = 60

    def __init__(self, check: Check) -> None:
        self.scope = scope_of(check.notation or check.problem, check.domain, check.ranges)
        super().__init__(structs.replace(check, ranges=self.scope.ranges))
        self.least_jobs = self.scope.least_jobs
        self.most_jobs = max(self.most_jobs, self.least_jobs)
        self.profile = profile_of(check.problem)
        self.method = method_named(check.algorithm) if check.algorithm else None
        if check.program and check.program.is_function:
            self.magnitudes += (10_000,)
        if check.program and check.program.layout:
            self._require_whole_layout(check.program.layout)

    @property
    def domain(self) -> Domain:
        """What the phase `domain` draws from."""
        assert isinstance(self.scope, DomainScope)
        return self.scope.strategy

    def affords(self, instance: IntegerInstance, seconds: float = math.inf) -> bool:
        """Whether the instance is one for this check and, as far as a record can tell, quick to solve."""
        if instance.fault() or (self.check.program and why_not_64_bit(instance)):
            return False
        if self.check.phases[0] != "domain" and self.scope.why_outside(instance):
            return False
        if not (name := self.check.algorithm or self.check.domain) or name.endswith(f"/{REFERENCES}"):
            return True
        expected = prospect(method_named(name), instance, memory_limit=5e8)
        is_quick = expected.refusal is None and expected.seconds <= seconds
        return is_quick and separates_costs(expected.method, instance)

    def why_foreign(self, instance: IntegerInstance) -> str | None:
        """Why an instance from a file is none for this check. Zeros are allowed, though never drawn."""
        if self.scope.problem_class and (refusal := self.scope.problem_class.why_outside(instance)):
            return refusal
        name = self.check.algorithm or self.check.domain
        if name and not name.endswith(f"/{REFERENCES}") and (refusal := method_named(name).refusal(instance)):
            return f"the instance is outside the domain of {name}: {refusal}"
        return None

    def drawn(self, origin: Origin, stage: Stage) -> IntegerInstance:
        seed = f"{origin.seed}/{origin.number}"
        return self.scope.draw(seed, stage.jobs, stage.jobs, self.magnitudes[stage.level])

    def nudged(self, instance: IntegerInstance, random: Random) -> IntegerInstance:
        return self.scope.nudged(instance, random)

    def difficulty(self, instance: IntegerInstance, optimum: float) -> float:
        costs = self.scope.rule_costs(instance)
        return sum(cost != optimum for cost in costs) / len(costs) if costs else 1.0

    def offer_smaller(
        self, instance: IntegerInstance, origin: Origin | None, fails: Callable[[IntegerInstance], bool]
    ) -> None:
        minimised(instance, lambda edited: self.affords(edited, self.check.time_limit) and fails(edited))

    def sweep_ranges(self) -> dict[str, Any]:
        ranges = dict(self.scope.sweep_ranges())
        least, most = ranges["jobs"]
        return ranges | {"jobs": (least, max(least, min(most, self.most_jobs)))}

    def sweep_size(self, jobs: int) -> int:
        return self.scope.sweep_size(jobs)

    def swept(self, jobs: int, part: int, parts: int) -> Iterator[list[IntegerInstance]]:
        return self.scope.sweep(jobs, part, parts)

    def job_count(self, instance: IntegerInstance) -> int:
        return instance.job_count

    def record(self, instance: IntegerInstance) -> Record:
        return instance_record(instance)

    def instance_of(self, record: Record) -> IntegerInstance:
        return parse_instance(record)

    def table(self, instance: IntegerInstance) -> InstanceTable | None:
        if self.scope.problem_class is None:
            return None
        top, header, rows = self.scope.table(instance)
        return InstanceTable(dict(top), list(header), [list(row) for row in rows])

    def witness(self, instance: IntegerInstance, made: Attempt) -> Witness:
        return Witness(
            made.method,
            made.fault or made.status,
            made.value if made.claimed is None else made.claimed,
            schedule_records(instance, made.schedule) if made.schedule else None,
            made.schedule.due_date if made.schedule else None,
            made.detail,
        )

    def question(self, instance: IntegerInstance) -> Record:
        """With a class, a common value is wherever the user may look for it, and a tail has its own name."""
        record = instance_record(structs.replace(instance, name=None) if instance.name else instance)
        if (problem_class := self.scope.problem_class) is None:
            return record
        jobs = record["jobs"]
        for job in jobs:
            if problem_class.tails:
                job["tail"] = -job["due_date"]
            elif "due_date" in record:
                job.setdefault("due_date", record["due_date"])
        return record | {name: jobs[0][name] for name in problem_class.top_fields if name not in record}

    def attempt_of(
        self, statement: StatedAnswer, instance: IntegerInstance, program: Program
    ) -> Attempt | str:
        try:
            return attempt_of(statement, instance, program, TIMING)
        except InputError as error:
            return str(error)

    def opinions(self, instances: Sequence[IntegerInstance], panel: Panel) -> list[Opinions]:
        return opinions_on(instances, panel)

    def features(self, instance: IntegerInstance, optimal: Attempt | None) -> dict[str, bool]:
        return dict(self.profile.features(instance, optimal.schedule if optimal else None))

    def judged(
        self, instance: IntegerInstance, subject: Attempt | None, references: Sequence[Attempt]
    ) -> Judgement:
        if self.method and self.method.ratio:
            return judge(subject, references, Promise(exact=False, ratio=self.method.ratio(instance)))
        return super().judged(instance, subject, references)

    def responses(
        self, instances: Sequence[IntegerInstance], careful: bool = False
    ) -> Sequence[Response | None]:
        if (method := self.method) is None:
            return super().responses(instances, careful)
        refusals = list(map(method.refusal, instances))
        taken = [instance for instance, refusal in zip(instances, refusals) if not refusal]
        made = attempts_with_bounds(method, taken, self.check.time_limit)
        return [
            self._refused(refusal)
            if refusal
            else Response(next(made), effort=method.estimate(instance).seconds)
            for instance, refusal in zip(instances, refusals)
        ]

    def _refused(self, refusal: str) -> Response:
        """On its own domain, a rule that is too strict is a fault as well."""
        if self.check.phases[0] == "domain":
            detail = f"it refuses an instance of its domain: {refusal}"
            return Response(Attempt(method=self.check.name, fault="crash", detail=detail))
        return Response(
            Attempt(method=self.check.name, status="unsupported", detail=refusal), is_skipped=True
        )

    def _require_whole_layout(self, text: str) -> None:
        """A program that is not told a field would be blamed for ignoring it."""
        layout, stage = parse_layout(text), Stage(self.most_jobs, 3)
        questions = [self.question(self.drawn(Origin(0, number), stage)) for number in range(20)]
        for question in questions:
            layout_text(layout, question)
        carried = layout_fields(layout, questions[0])
        problem_class, jobs = (
            self.scope.problem_class,
            [each | job for each in questions for job in each.get("jobs", ())],
        )
        for name in problem_class.top_fields + problem_class.job_fields if problem_class else ():
            if name not in carried and len({repr(job[name]) for job in jobs}) > 1:
                raise InputError(
                    f"--layout: {text!r} does not give the program the {name}, which varies in this class; "
                    f"add it, or fix it with --range {name}=VALUE"
                )
