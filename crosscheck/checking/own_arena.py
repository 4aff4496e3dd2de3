"""The arena of a problem that the user has stated."""

import ast
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from random import Random
from typing import Any

from msgspec import structs

from crosscheck.checking.arena import COSTS_DIFFER, Arena, Opinions, Origin, Panel, Stage
from crosscheck.checking.check import Check
from crosscheck.checking.judge import Judgement
from crosscheck.errors import InputError
from crosscheck.findings.outcome import InstanceTable, Record, Witness
from crosscheck.formats.text_layout import layout_text, parse_layout
from crosscheck.outside.answers import StatedAnswer, plain_numbers
from crosscheck.outside.numbers import are_same, without_noise
from crosscheck.outside.own.grid import FieldValues
from crosscheck.outside.own.searching import MOST_SOLUTIONS, Enumerated, Priced
from crosscheck.outside.own.service import Outline
from crosscheck.outside.plain_data import as_json
from crosscheck.outside.program import Program
from crosscheck.running.attempt import Attempt
from sched_problems import Schedule

Data = dict[str, Any]

EXHAUSTIVE = "exhaustive search"
LITERAL = "python"
"""The key under which a file holds an instance that JSON alone would change, such as one with tuples."""
SECONDS_PER_SOLUTION = 5e-6
SECONDS_PER_MODEL = 0.03
SWEPT_JOBS = 1, 3
SEEDS_WITH_FEWER_JOBS = 4


class OwnArena(Arena[Data]):
    second_opinion_odds = 6

    def __init__(self, check: Check) -> None:
        assert check.own
        self.own = check.own
        self.outline: Outline = self.own.ask("outline")
        self.maximise = self.outline.maximise
        super().__init__(check)
        self.values: FieldValues | None = (
            self.outline.values.within(check.ranges) if self.outline.values else None
        )
        self.has_stages = self.values is not None
        self.references = {
            name: Program(label=name, code=self.own.code, reference=index)
            for index, name in enumerate(self.outline.references)
        }
        self._examples: tuple[int, list[Data]] | None = None
        if not (check.program or self.references):
            raise InputError(
                f"{self.own.name} has no references to check; give your algorithm with --function"
            )
        if self.least_jobs < 1:
            raise InputError("--range jobs: an instance has at least one job")
        if check.program and check.program.layout and (sample := self.drawn(Origin(0, 0), Stage(2, 0))):
            layout_text(parse_layout(check.program.layout), self.question(sample))

    def drawn(self, origin: Origin, stage: Stage) -> Data | None:
        if self.values:
            return self.values.drawn(Random(f"{origin.seed}/{origin.number}"), stage.jobs)
        if self._examples is None or self._examples[0] != origin.seed:
            self._examples = origin.seed, self.own.ask("examples", self.check.ranges, origin.seed)
        examples: list[Data] = self._examples[1]
        # From the last, because Hypothesis starts with the simplest.
        return examples[-1 - origin.number] if origin.number < len(examples) else None

    def nudged(self, instance: Data, random: Random) -> Data | None:
        return self.values.nudged(instance, random) if self.values else None

    def difficulty(self, instance: Data, optimum: float) -> float:
        return 0.0

    def offer_smaller(self, instance: Data, origin: Origin | None, fails: Callable[[Data], bool]) -> None:
        if self.values:
            self.values.minimised(instance, self.least_jobs, fails)
        elif origin:
            # Hypothesis seldom gets rid of a job if their number was drawn first, so fewer are sought anew.
            jobs, best_seed = self.job_count(instance), origin.seed
            for seed in (origin.seed, *range(SEEDS_WITH_FEWER_JOBS)):
                drawn = sorted(self.own.ask("examples", self.check.ranges, seed), key=self.job_count)
                if found := next(
                    (each for each in drawn if self.job_count(each) < jobs and fails(each)), None
                ):
                    jobs, best_seed = self.job_count(found), seed
            self._shrink_by_strategy(best_seed, lambda each: self.job_count(each) <= jobs and fails(each))

    def _shrink_by_strategy(self, seed: int, fails: Callable[[Data], bool]) -> None:
        self.own.ask("start_shrinking", self.check.ranges, seed)
        try:
            candidate = self.own.ask("next_candidate", None)
            while candidate is not None:
                candidate = self.own.ask("next_candidate", fails(candidate))
        finally:
            self.own.ask("stop_shrinking")

    def sweep_ranges(self) -> dict[str, Any]:
        def described(held: Sequence[Any]) -> Any:
            is_run = isinstance(held, range) and held.step == 1
            return (held[0], held[-1]) if is_run else {"values": as_json(held)}

        values = self._swept_values()
        jobs = self.check.ranges.get("jobs", (SWEPT_JOBS[0], min(SWEPT_JOBS[1], self.most_jobs)))
        return {"jobs": jobs} | {name: described(held) for name, held in (values.top | values.job).items()}

    def sweep_size(self, jobs: int) -> int:
        return self._swept_values().count(jobs)

    def swept(self, jobs: int, part: int, parts: int) -> Iterator[list[Data]]:
        """Each by itself, since nothing says that the user's cost ignores the order of the listed jobs."""
        return ([instance] for instance in self._swept_values().swept(jobs, part, parts))

    def job_count(self, instance: Data) -> int:
        return len(instance["jobs"])

    def record(self, instance: Data) -> Record:
        record: Record = as_json(instance)
        is_exact = record == instance and not {"problem", "name", LITERAL} & set(record)
        return record | {"problem": self.own.name} | ({} if is_exact else {LITERAL: repr(instance)})

    def instance_of(self, record: Record) -> Data:
        try:
            instance = ast.literal_eval(record[LITERAL]) if LITERAL in record else record
        except (ValueError, SyntaxError, TypeError, MemoryError, RecursionError):
            raise InputError(f"{LITERAL!r} does not hold a Python literal") from None
        if not isinstance(instance, dict) or not isinstance(instance.get("jobs"), list | tuple):
            raise InputError('an instance is an object with a list of "jobs"')
        labels = () if LITERAL in record else ("problem", "name")
        return {key: value for key, value in instance.items() if key not in labels}

    def table(self, instance: Data) -> InstanceTable:
        top = as_json(instance)
        jobs = [job if isinstance(job, dict) else {"value": job} for job in top.pop("jobs")]
        header = list(dict.fromkeys(name for job in jobs for name in job))
        rows = [[position, *(job.get(name) for name in header)] for position, job in enumerate(jobs)]
        return InstanceTable(top, ["position", *header], rows)

    def witness(self, instance: Data, made: Attempt) -> Witness:
        value: Any = made.value if made.claimed is None else made.claimed
        objective = value if isinstance(value, int | None) else float(value)
        solution = made.schedule.rows[0] if made.schedule else None
        return Witness(
            made.method, made.fault or made.status, objective, detail=made.detail, solution=solution
        )

    def question(self, instance: Data) -> Record:
        return instance

    def attempt_of(self, statement: StatedAnswer, instance: Data, program: Program) -> Attempt | str:
        claimed: Any = statement.objective
        priced: Priced | str | None = None
        if statement.pair and self.outline.lists_its_own:
            priced = self.own.ask("answered", instance, statement.pair)
        if isinstance(priced, Priced) and priced.cost is not None:
            claimed = None
        elif statement.form:
            content = statement.content if self.outline.lists_its_own else plain_numbers(statement.content)
            priced = self.own.ask("answered", instance, content)
        made = Attempt(
            method=program.label, status="optimal" if program.is_exact else "feasible", claimed=claimed
        )
        if not isinstance(priced, Priced):
            return priced or made
        made = structs.replace(made, schedule=Schedule((priced.solution,)))
        if priced.cause:
            return structs.replace(made, fault="infeasible schedule", detail=priced.cause)
        if claimed is not None and not are_same(claimed, priced.cost):
            detail = f"it reports {claimed}, but its solution costs {priced.cost}"
            return structs.replace(made, cost=priced.cost, fault="misreported value", detail=detail)
        return (
            structs.replace(made, cost=priced.cost)
            if priced.is_listed
            else structs.replace(made, claimed=priced.cost)
        )

    def opinions(self, instances: Sequence[Data], panel: Panel) -> list[Opinions]:
        return [self._opinions(instance, panel) for instance in instances]

    def require_reach(self) -> None:
        raise InputError(
            f"{self.outline.definition}: the enumeration is too large to finish, with over "
            f"{MOST_SOLUTIONS:,} solutions to an instance or a slow cost; let it start from fewer jobs"
        )

    def judged(self, instance: Data, subject: Attempt | None, references: Sequence[Attempt]) -> Judgement:
        """Values that differ by no more than the rounding of floats are first made equal."""
        costs: list[Any] = []
        aligned = [_aligned(made, costs) for made in references]
        return super().judged(instance, subject and _aligned(subject, costs), aligned)

    def _opinions(self, instance: Data, panel: Panel) -> Opinions:
        found: Enumerated | None = self.own.ask("enumerated", instance, panel.patient)
        attempts, trace, from_model = [], "", False
        if found is None:
            names, effort, features = [*panel.trusted, *panel.also], SECONDS_PER_MODEL, {}
        else:
            names = list(panel.also if panel.breadth == "one" else self.references)
            effort = max(found.count * SECONDS_PER_SOLUTION, found.seconds * (found.seconds > 1))
            features = {COSTS_DIFFER: found.costs_differ, "infeasible": found.best.cost is None}
            attempts.append(_exhaustive_attempt(found.best))
        for program in (program for name, program in self.references.items() if name in names):
            (response,) = self.responses_of(
                program, [instance], careful=panel.breadth in ("quick", "all") or bool(panel.also)
            )
            made, trace, from_model = (
                response.attempt,
                trace or response.trace,
                from_model or response.from_model,
            )
            effort = max(effort, response.effort * (found is None and response.effort > 1))
            if not response.is_skipped:  # a crash in the user's own reference is a finding too
                attempts.append(
                    structs.replace(made, fault="misreported value") if made.fault == "crash" else made
                )
        return Opinions(attempts, effort, features, trace, from_model)

    def _swept_values(self) -> FieldValues:
        if self.outline.values is None:
            raise InputError(
                f"{self.outline.definition}: --sweep needs a range or a list of values for every field, "
                "since a strategy's instances cannot be listed"
            )
        return self.outline.values.for_sweep(self.check.ranges)


def _exhaustive_attempt(best: Priced) -> Attempt:
    if best.cost is None:
        return Attempt(method=EXHAUSTIVE, status="infeasible")
    return Attempt(method=EXHAUSTIVE, status="optimal", cost=best.cost, schedule=Schedule((best.solution,)))


def _aligned(made: Attempt, earlier: list[Any]) -> Attempt:
    """With the first of the earlier values that is the same, in a type that the judge can subtract."""
    if made.value is None:
        return made
    earlier.append(made.value)
    value = next(other for other in earlier if are_same(other, made.value))
    if isinstance(value, Decimal):
        value = without_noise(value) or float(value) or 0
    return structs.replace(made, claimed=value) if made.cost is None else structs.replace(made, cost=value)
