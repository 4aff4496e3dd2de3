"""Checks that need no reference, for instances beyond the references' reach."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from random import Random
from typing import TypeVar

from msgspec import Struct, structs

from crosscheck.checking.arena import Response
from crosscheck.checking.built_in_arena import BuiltInArena
from crosscheck.checking.check import PATIENCE
from crosscheck.checking.judge import Breach
from crosscheck.findings.outcome import Outcome
from crosscheck.findings.verdicts import Verdict, is_discrepancy
from crosscheck.formats.instances import instance_record
from crosscheck.generation.entries import item_lists
from crosscheck.registry import methods_for
from crosscheck.running.attempt import Attempt
from crosscheck.running.supervised import attempt
from crosscheck.solving.choice import prospects_of, ranked
from sched_problems import InfeasibleSchedule, IntegerInstance, Method, Options, evaluate
from sched_problems.fields import scaled

StructT = TypeVar("StructT", bound=Struct)

AFFORDABLE_SECONDS = 0.05
"""For an instance that is solved about ten times over."""
ONE_RUN_SECONDS = 0.25
MOVES = 60
LARGE_FACTOR = 1_000_003
"""Takes most costs past 32 bits."""


OVERLAPS = "overlapping algorithms"


def examine_large(
    arena: BuiltInArena, instance: IntegerInstance, rival_seconds: float = ONE_RUN_SECONDS
) -> Outcome:
    """Test every relation. `agreed` means consistent; it is judged only if it has `OVERLAPS`.

    The built-in algorithms that are forecast to take at most `rival_seconds` are run beside the subject.
    """
    trial = _Trial(arena, instance, rival_seconds)
    breaches = sorted(trial.breaches(), key=lambda breach: not is_discrepancy(breach.verdict))
    outcome = Outcome(
        verdict="agreed",
        jobs=instance.job_count,
        relations=dict(trial.tested),
        timed_out=trial.base.timed_out,
        set_aside="skipped" if trial.response.is_skipped else None,
        solver_seconds=trial.seconds,
    )
    if not breaches:
        return outcome
    return structs.replace(
        outcome,
        verdict=breaches[0].verdict,
        detail=breaches[0].detail,
        trace=trial.response.trace,
        instance=instance_record(instance),
        table=arena.table(instance),
        witnesses=tuple(arena.witness(instance, made) for made in trial.shown),
    )


class _Trial:
    def __init__(self, arena: BuiltInArena, instance: IntegerInstance, rival_seconds: float) -> None:
        self.arena, self.check, self.profile = arena, arena.check, arena.profile
        self.instance, self.rival_seconds = instance, rival_seconds
        self.random = Random(0)
        self.tested: Counter[str] = Counter()
        self.seconds = 0.0
        self.response = self._subject(instance)
        self.base = self.response.attempt
        self.shown = [self.base]

    def breaches(self) -> Iterator[Breach]:
        base = self.base
        is_silent = (
            base.timed_out or base.status == "unsupported" or (self.check.is_exact and not base.settles)
        )
        if base.fault or is_silent:
            yield Breach(base.fault or "inconclusive", base.detail or "it proved no optimum")
            return
        self.tested["valid schedule"] += base.schedule is not None
        yield from self._overlaps()
        if self.check.is_exact:
            yield from self._local_moves()
            yield from self._variants()
            yield from self._restatements()

    def _subject(self, instance: IntegerInstance) -> Response:
        (response,) = self.arena.responses([instance], careful=True)
        assert response is not None
        self.seconds += response.attempt.seconds
        return response

    def _others(self, instance: IntegerInstance, exact: bool, most: int) -> list[Attempt]:
        def eligible(method: Method) -> bool:
            return method.engine == "native" and method.is_exact == exact and method.name != self.check.name

        prospects = prospects_of(filter(eligible, methods_for(instance.problem)), instance, 5e8)
        quick = [p.method for p in ranked(prospects, None) if p.seconds <= self.rival_seconds]
        options = Options(time_limit=min(PATIENCE, 40 * self.rival_seconds))
        attempts = [attempt(method, instance, options) for method in quick[:most]]
        self.seconds += sum(made.seconds for made in attempts)
        return attempts

    def _overlaps(self) -> Iterator[Breach]:
        exact = self._others(self.instance, True, 3)
        inexact = self._others(self.instance, False, 1) if self.check.is_exact else []
        self.tested[OVERLAPS] += sum(made.settles for made in exact)
        self.tested["no heuristic does better"] += sum(made.cost is not None for made in inexact)
        judged = self.arena.judged(self.instance, self.base, exact + inexact)
        if is_discrepancy(judged.verdict):
            self.shown += exact + inexact
            yield Breach(judged.verdict, judged.detail)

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
                yield Breach("suboptimal", f"one move lowers its cost from {self.base.cost} to {cost}")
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
                if variant != instance and self.arena.affords(variant, ONE_RUN_SECONDS):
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
        if (at_most and expected is None) or not self.arena.affords(variant, ONE_RUN_SECONDS):
            return
        response = self._subject(variant)
        if response.is_skipped:
            return
        made = response.attempt
        if not made.settles:
            yield Breach(
                made.fault or "inconclusive", f"after {change}: {made.detail or 'it proved no optimum'}"
            )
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
            yield Breach(
                "suboptimal" if self.base.schedule and made.schedule else "misreported value", detail
            )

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
                        yield Breach("suboptimal" if made.value < self.base.value else lower, detail)


def _shown(value: int | None) -> str:
    return "infeasible" if value is None else str(value)


def _shuffled(struct: StructT, random: Random) -> StructT:
    changes = {
        name: tuple(_shuffled(item, random) for item in random.sample(items, len(items)))
        for name, items in item_lists(struct).items()
    }
    return structs.replace(struct, **changes) if changes else struct
