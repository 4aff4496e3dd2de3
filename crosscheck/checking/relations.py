"""Checks that need no reference, for instances beyond the references' reach."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from random import Random
from typing import TypeVar

from msgspec import Struct, structs

from crosscheck.checking.check import Check
from crosscheck.checking.judge import judge
from crosscheck.checking.witnesses import witnesses
from crosscheck.findings.outcome import Outcome
from crosscheck.findings.verdicts import Verdict, is_discrepancy
from crosscheck.formats.instances import instance_record
from crosscheck.generation.edits import item_lists
from crosscheck.problems.catalogue import profile_of
from crosscheck.registry import methods_for
from crosscheck.running.attempt import Attempt
from crosscheck.solving.choice import prospects_of, ranked
from sched_problems import InfeasibleSchedule, IntegerInstance, Method, evaluate
from sched_problems.fields import scaled

StructT = TypeVar("StructT", bound=Struct)
Breach = tuple[Verdict, str]

AFFORDABLE_SECONDS = 0.05
"""For an instance that is solved about ten times over."""
ONE_RUN_SECONDS = 0.25
MOVES = 60
LARGE_FACTOR = 1_000_003
"""Takes most costs past 32 bits."""


def examine_large(check: Check, instance: IntegerInstance) -> Outcome:
    trial = _Trial(check, instance)
    breaches = list(trial.breaches())
    verdict, detail = next(
        filter(lambda b: is_discrepancy(b[0]), breaches), (breaches or [("agreed", "")])[0]
    )
    keep = verdict != "agreed"
    return Outcome(
        verdict=verdict,
        detail=detail,
        instance=instance_record(instance) if keep else None,
        witnesses=witnesses(instance, trial.shown) if keep else (),
        jobs=instance.job_count,
        relations=dict(trial.tested),
        timed_out=trial.base.timed_out,
        solver_seconds=trial.seconds,
    )


class _Trial:
    def __init__(self, check: Check, instance: IntegerInstance) -> None:
        self.check, self.instance, self.profile = check, instance, profile_of(check.problem)
        self.random = Random(0)
        self.tested: Counter[str] = Counter()
        self.seconds = 0.0
        self.base = self._subject(instance)
        self.shown = [self.base]

    def breaches(self) -> Iterator[Breach]:
        base = self.base
        if base.fault or base.timed_out or (self.check.is_exact and not base.settles):
            yield base.fault or "inconclusive", base.detail or "it proved no optimum"
            return
        self.tested["valid schedule"] += base.schedule is not None
        yield from self._overlaps()
        if self.check.is_exact:
            yield from self._local_moves()
            yield from self._variants()
            yield from self._restatements()

    def _subject(self, instance: IntegerInstance) -> Attempt:
        made = self.check.run_subject(instance)
        assert made is not None
        self.seconds += made.seconds
        return made

    def _others(self, instance: IntegerInstance, exact: bool, most: int) -> list[Attempt]:
        def eligible(method: Method) -> bool:
            return method.engine == "native" and method.is_exact == exact and method.name != self.check.name

        prospects = prospects_of(filter(eligible, methods_for(instance.problem)), instance, 5e8)
        quick = [p.method for p in ranked(prospects, None) if p.seconds <= ONE_RUN_SECONDS]
        attempts = [self.check.run_other(method, instance) for method in quick[:most]]
        self.seconds += sum(made.seconds for made in attempts)
        return attempts

    def _overlaps(self) -> Iterator[Breach]:
        exact = self._others(self.instance, True, 3)
        inexact = self._others(self.instance, False, 1) if self.check.is_exact else []
        self.tested["overlapping algorithms"] += sum(made.settles for made in exact)
        self.tested["no heuristic does better"] += sum(made.cost is not None for made in inexact)
        judged = judge(self.base, exact + inexact, self.check.is_exact, self.check.ratio(self.instance))
        if is_discrepancy(judged.verdict):
            self.shown += exact + inexact
            yield judged.verdict, judged.detail

    def _local_moves(self) -> Iterator[Breach]:
        if self.base.schedule is None or self.base.cost is None:
            return
        neighbours = self.profile.neighbours(self.instance, self.base.schedule, self.random)
        for neighbour in islice(neighbours, MOVES):
            try:
                cost = evaluate(self.instance, neighbour)
            except InfeasibleSchedule:
                continue
            self.tested["local moves"] += 1
            if cost < self.base.cost:
                self.shown.append(
                    Attempt(method="one move away", status="feasible", cost=cost, schedule=neighbour)
                )
                yield "suboptimal", f"one move lowers its cost from {self.base.cost} to {cost}"
                return

    def _variants(self) -> Iterator[Breach]:
        instance, value = self.instance, self.base.value
        if not self.profile.order_matters(instance):
            yield from self._compare(
                "shuffling", "shuffling the jobs", _shuffled(instance, self.random), value
            )
        time_power, weight_power = instance.objective_powers
        # Nothing tells whether a user's algorithm is pseudo-polynomial, so its times stay small.
        time_factors = (3,) if self.check.program else (LARGE_FACTOR, 3)
        for what, power, factors in (
            ("time", time_power, time_factors),
            ("weight", weight_power, (LARGE_FACTOR, 3)),
        ):
            for factor in factors:
                variant = scaled(instance, **{what: factor})
                if variant != instance and self.check.affords(variant, ONE_RUN_SECONDS):
                    expected = None if value is None else value * factor**power
                    yield from self._compare("scaling", f"multiplying {what}s by {factor}", variant, expected)
                    break
        for change, variant in self.profile.relax(instance, self.random):
            yield from self._compare("relaxing", f"a relaxation ({change})", variant, value, at_most=True)

    def _compare(
        self,
        relation: str,
        change: str,
        variant: IntegerInstance,
        expected: int | None,
        at_most: bool = False,
    ) -> Iterator[Breach]:
        """`expected` is None for infeasible."""
        if (at_most and expected is None) or not self.check.affords(variant, ONE_RUN_SECONDS):
            return
        made = self._subject(variant)
        if not made.settles:
            yield made.fault or "inconclusive", f"after {change}: {made.detail or 'it proved no optimum'}"
            return
        self.tested[relation] += 1
        value = made.value
        if value != expected and not (
            at_most and value is not None and expected is not None and value < expected
        ):
            should = f"{'at most ' if at_most else ''}{_shown(expected)}"
            detail = (
                f"it gives {_shown(self.base.value)}; after {change} it gives {_shown(value)}, not {should}"
            )
            yield "suboptimal" if self.base.schedule and made.schedule else "misreported value", detail

    def _restatements(self) -> Iterator[Breach]:
        for other in self.profile.restate(self.instance):
            for made in self._others(other, True, 1):
                if made.settles and self.base.value is not None and made.value is not None:
                    self.tested["coinciding problems"] += 1
                    if made.value != self.base.value:
                        lower: Verdict = "reference at fault" if self.base.schedule else "misreported value"
                        detail = (
                            f"it gives {self.base.value}, but {made.method} gives {made.value} when restated"
                        )
                        yield "suboptimal" if made.value < self.base.value else lower, detail


def _shown(value: int | None) -> str:
    return "infeasible" if value is None else str(value)


def _shuffled(struct: StructT, random: Random) -> StructT:
    changes = {
        name: tuple(_shuffled(item, random) for item in random.sample(items, len(items)))
        for name, items in item_lists(struct).items()
    }
    return structs.replace(struct, **changes) if changes else struct
