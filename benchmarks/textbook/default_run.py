"""The default run, with its own drawing, steering and judging, but in this process and with one reference."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from unittest.mock import patch

from msgspec import Struct, structs

from benchmarks.textbook.catalogue import Textbook
from benchmarks.textbook.subjects import Subject, processor_time, subject_of
from crosscheck.campaign.explore_phase import explore_steps
from crosscheck.campaign.settings import PROGRAM_SECONDS, Settings
from crosscheck.campaign.tally import Tally
from crosscheck.checking.arena import Opinions, Panel, Response
from crosscheck.checking.built_in_arena import BuiltInArena
from crosscheck.checking.examine import examination_of
from crosscheck.checking.judge import Judgement
from crosscheck.findings.verdicts import is_discrepancy
from crosscheck.outside.code import Code
from crosscheck.outside.program import Program
from crosscheck.outside.reply import Reply
from crosscheck.registry import method_named
from crosscheck.running.attempt import Attempt
from crosscheck.running.supervised import attempt_here
from sched_problems import IntegerInstance, Options


class Case(Struct, frozen=True):
    """An instance, as the program gets it, and the unmutated program's reply."""

    instance: IntegerInstance
    question: dict
    reply: Reply


class _TimeIsUp(Exception):
    pass


class Bench(BuiltInArena):
    """It notes the instances on which the program agreed, and those on which it was blamed."""

    def __init__(self, textbook: Textbook, folder: Path, examples: int | None = None) -> None:
        code = Code(folder="", arguments=("program",) if textbook.layout else ())
        self.program = Program(label=textbook.file, code=code, ratio=textbook.ratio, layout=textbook.layout)
        super().__init__(
            Settings(problems=(textbook.problem_class,), program=self.program, examples=examples).checks()[0]
        )
        original = subject_of(textbook, textbook.path.read_text(), PROGRAM_SECONDS, folder)
        assert original is not None, f"{textbook.file} does not compile"
        self.original: Subject = original
        self.false_alarms: list[IntegerInstance] = []
        self.skipped: set[IntegerInstance] = set()
        self._reference = method_named(f"{self.check.problem}/subsets")
        self._opinions: dict[IntegerInstance, Opinions] = {}
        self._cases: dict[IntegerInstance, Case] = {}
        self._noted: list[Case] | None = None
        self._deadline = 0.0

    def case(self, instance: IntegerInstance) -> Case:
        if instance not in self._cases:
            question = self.question(instance)
            self._cases[instance] = Case(instance, question, self.original(question))
        return self._cases[instance]

    def run(self, seed: int, seconds: float) -> Iterator[Case]:
        """The run's agreed and skipped instances in order, until it has had so much processor time."""
        steps, batch, seen = explore_steps(Tally(self.check, seed)), None, set()
        while seconds > 0:
            self._noted, self._deadline = [], processor_time() + seconds
            try:
                task = steps.send(batch)
                with patch("crosscheck.checking.exploring.arena_of", return_value=self):
                    batch = task.function(*task.arguments)
                seconds = self._deadline - processor_time()
            except (StopIteration, _TimeIsUp):
                seconds = 0
            noted, self._noted = self._noted, None
            for case in noted:
                if case.instance not in seen:
                    seen.add(case.instance)
                    yield case

    def blames(self, case: Case, reply: Reply) -> bool:
        """Whether the run would report a discrepancy, had the program replied so."""
        response = self._response(self.program, case.instance, reply)
        (opinions,) = self.opinions([case.instance], Panel())
        return is_discrepancy(examination_of(self, case.instance, response, opinions).judgement.verdict)

    def responses_of(
        self, program: Program, instances: Sequence[IntegerInstance], careful: bool
    ) -> list[Response]:
        if processor_time() > self._deadline:
            raise _TimeIsUp
        responses = [self._response(program, each, self.case(each).reply) for each in instances]
        for instance, response in zip(instances, responses):
            if response.is_skipped and self._noted is not None:  # a mutant may not skip it
                self.skipped.add(instance)
                self._noted.append(self.case(instance))
        return responses

    def opinions(self, instances: Sequence[IntegerInstance], panel: Panel) -> list[Opinions]:
        for instance in instances:
            if instance not in self._opinions:
                made = attempt_here(self._reference, instance, Options())
                forecast = self._reference.estimate(instance).seconds
                self._opinions[instance] = Opinions([structs.replace(made, seconds=0.0)], forecast)
        return [self._opinions[instance] for instance in instances]

    def judged(
        self, instance: IntegerInstance, subject: Attempt | None, references: Sequence[Attempt]
    ) -> Judgement:
        judgement = super().judged(instance, subject, references)
        if self._noted is not None and judgement.verdict == "agreed":
            self._noted.append(self.case(instance))
        elif self._noted is not None and is_discrepancy(judgement.verdict):
            self.false_alarms.append(instance)
        return judgement
