"""One program's line of the results: its false alarms, and what becomes of its mutants."""

import copy
from collections.abc import Iterable, Iterator
from itertools import chain, islice, tee, zip_longest
from pathlib import Path
from random import Random

from msgspec import Struct

from benchmarks.textbook.catalogue import Textbook
from benchmarks.textbook.default_run import Bench, Case
from benchmarks.textbook.mutants import Mutant, mutants_of
from benchmarks.textbook.plain import plain_instance
from benchmarks.textbook.subjects import Subject, processor_time, subject_of
from crosscheck.campaign.settings import BUDGET_SECONDS

ANSWER_SECONDS = 0.25
"""A mutant that takes longer on a tiny instance counts as hanging."""
FIRST_LOOK = 1000


class Effort(Struct, frozen=True, kw_only=True):
    seeds: int = 20
    examples: int = 200
    """Of each seed's run, in the search for false alarms."""
    seed_seconds: float = 0.5
    mutants: int = 100
    plain: int = 20_000
    survivor_seconds: float = 4.0
    """What a mutant that survives the first look gets, to show a wrong answer elsewhere."""


class Measurement(Struct, kw_only=True):
    program: str
    problem_class: str
    agreed: int = 0
    false_alarms: int = 0
    mutants: int = 0
    caught: int = 0
    missed: int = 0
    """Wrong on some other instance, but on none of the default run."""
    never_wrong: int = 0
    latest_catch: int = 0
    """The most instances that any caught mutant needed."""


class Trial:
    """The mutants are tried on the run of seed 0. The other seeds' runs and plain instances are the pool."""

    def __init__(self, program: Textbook, effort: Effort, folder: Path) -> None:
        self.program, self.effort, self.folder = program, effort, folder
        self.bench = bench = Bench(program, folder)
        self.measurement = Measurement(program=program.file, problem_class=program.problem_class)
        self.missed: list[Mutant] = []
        self.never_wrong: list[Mutant] = []
        self.last_caught: Mutant | None = None
        bench.blames(first := bench.case(bench.scope.draw("", 2, 2, 4)), first.reply)  # loads the solvers
        runs = [
            islice(bench.run(seed, effort.seed_seconds), effort.examples)
            for seed in range(1, effort.seeds + 1)
        ]
        others = [case for run in runs for case in run]
        self.measurement.agreed = sum(case.instance not in bench.skipped for case in others)
        random = Random(0)
        random.shuffle(others)
        plain = (bench.case(plain_instance(bench.scope.problem_class, random)) for _ in range(effort.plain))
        (self._pool,) = tee(filter(None, chain.from_iterable(zip_longest(plain, others))), 1)
        (self._run,) = tee(bench.run(0, BUDGET_SECONDS), 1)

    def measure(self) -> Measurement:
        for mutant, subject in islice(self._subjects(), self.effort.mutants):
            self._try(mutant, subject)
        self.measurement.false_alarms = len(set(self.bench.false_alarms))
        return self.measurement

    def _subjects(self) -> Iterator[tuple[Mutant, Subject]]:
        for mutant in mutants_of(self.program):
            if subject := subject_of(self.program, mutant.source, ANSWER_SECONDS, self.folder):
                yield mutant, subject

    def _try(self, mutant: Mutant, subject: Subject) -> None:
        counts, seconds = self.measurement, self.effort.survivor_seconds
        counts.mutants += 1
        catch = self._first_blame(subject, islice(copy.copy(self._run), FIRST_LOOK), seconds / 2)
        if catch is None and self._first_blame(subject, copy.copy(self._pool), seconds) is None:
            counts.never_wrong += 1
            self.never_wrong.append(mutant)
        elif catch := catch or self._first_blame(subject, copy.copy(self._run), BUDGET_SECONDS):
            counts.caught += 1
            if catch > counts.latest_catch:
                counts.latest_catch, self.last_caught = catch, mutant
        else:
            counts.missed += 1
            self.missed.append(mutant)

    def _first_blame(self, subject: Subject, cases: Iterable[Case], seconds: float) -> int | None:
        """After how many cases the mutant is blamed, if it is within so many seconds of its own."""
        for number, case in enumerate(cases, 1):
            start, reply = processor_time(), subject(case.question)
            is_same = (reply.value, reply.text, reply.error) == (
                case.reply.value,
                case.reply.text,
                case.reply.error,
            )
            if not is_same and self.bench.blames(case, reply):
                return number
            if (seconds := seconds - (processor_time() - start)) < 0:
                break
        return None
