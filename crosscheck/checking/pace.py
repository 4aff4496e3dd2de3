"""How large the next instance may be, given what the subject and the references have taken so far.

Sizes grow a step at a time, so an exponential algorithm is noticed before it meets a size that it cannot
finish. Slow stages are drawn less often. Forecasts stand in for the references' times, and the subject's
count only if they are well above the machine's noise, so a quick subject gets the same instances everywhere.
"""

import statistics
from collections import Counter
from collections.abc import Iterable
from random import Random

from msgspec import Struct

from crosscheck.checking.arena import Stage

SHARE_SECONDS = 0.02
"""A stage that takes k times this is drawn k**THINNING times less often, so it gets less of the time."""
THINNING = 1.4
MOST_SECONDS = 1.5
"""A stage that is forecast to take longer is not drawn."""
QUICK_SECONDS = 0.1
"""A stage that takes less vouches for all the smaller ones."""
GROWTH_BY_JOB, GROWTH_BY_LEVEL = 5, 20
CLOSED = 1e6
"""The effort noted for a stage that could not be answered or judged."""
SLOW_SECONDS = 0.05
SLOW_ANSWERS = 2
"""One may be noise, or an import."""
AGREEMENTS_FOR_TRUST = 25


class Observation(Struct, frozen=True, array_like=True):
    stage: Stage
    effort: float
    subject_effort: float
    agreed: tuple[str, ...]
    """The references that agreed beside the first."""


class _Total(Struct):
    effort: float = 0.0
    growing: float = 0.0
    """The part of the effort whose growth is unknown: the subject's. References decline what is too large."""
    count: int = 0
    slowest: float = 0.0


class Pace:
    least = greatest = Stage(0, 0)
    """The stages to choose among, which whoever draws from it sets."""

    def __init__(self) -> None:
        self._totals: dict[Stage, _Total] = {}
        self._agreements: Counter[str] = Counter()
        self._slow_answers = 0
        self._first_efforts: list[float] = []
        self._efforts: dict[Stage, float] | None = None

    @property
    def trusted(self) -> tuple[str, ...]:
        """The references that have agreed often enough to judge alone."""
        return tuple(
            sorted(name for name, count in self._agreements.items() if count >= AGREEMENTS_FOR_TRUST)
        )

    @property
    def subject_is_slow(self) -> bool:
        return self._slow_answers >= SLOW_ANSWERS

    @property
    def subject_is_slowing(self) -> bool:
        """Whether some of its answers took much longer than its first few, which were on tiny instances."""
        return self.subject_is_slow and any(self.has_grown(total.slowest) for total in self._totals.values())

    def has_grown(self, subject_effort: float) -> bool:
        return subject_effort >= SLOW_SECONDS + 2 * statistics.median(self._first_efforts or [0.0])

    def learn(self, observations: Iterable[Observation]) -> None:
        for seen in observations:
            trusted = self.trusted
            self._agreements.update(seen.agreed)
            if self.trusted != trusted:  # what was too large to judge may no longer be
                self._totals = {
                    stage: total for stage, total in self._totals.items() if total.effort < CLOSED
                }
            total = self._totals.setdefault(seen.stage, _Total())
            total.effort += seen.effort
            total.growing += CLOSED if seen.effort == CLOSED else seen.subject_effort
            total.count += 1
            total.slowest = max(total.slowest, seen.subject_effort * (seen.effort != CLOSED))
            self._first_efforts += [seen.subject_effort][: 5 - len(self._first_efforts)]
            self._slow_answers += seen.subject_effort >= SLOW_SECONDS
            self._efforts = None

    def is_tried(self, stage: Stage) -> bool:
        """Whether its effort is known, from itself or from a larger stage that is quick."""
        return stage in self._known()

    def next_stage(self, random: Random) -> Stage | None:
        """A stage that is known to be affordable, or one step beyond. None if there is none."""
        for _ in range(200):
            stage = wanted = self._wanted(random)
            while not self.is_tried(stage) and stage != self.least:
                if any(map(self.is_tried, below := self._below(stage))):
                    break
                stage = random.choice(below)
            if (stage == wanted or not self.is_tried(stage)) and self.admits(stage, random):
                return stage
        return self.least if _is_open(self._known().get(self.least, 0.0)) else None

    def admits(self, stage: Stage, random: Random) -> bool:
        """What every instance costs, such as a program's start, is not held against any."""
        known = self._known()
        least = min(filter(_is_open, known.values()), default=0.0)
        effort = known[stage] - least if stage in known else self._forecast(stage, least)
        is_drawn: bool = random.random() * effort**THINNING <= max(SHARE_SECONDS, least) ** THINNING
        return is_drawn and effort < max(MOST_SECONDS, 5 * least)

    def _forecast(self, stage: Stage, least: float) -> float:
        """From the stages a step below, as if it were exponential, and from any smaller one that is slow."""
        forecasts = [0.0]
        for other, total in self._totals.items():
            effort = total.growing / total.count
            steps = stage.jobs - other.jobs, stage.level - other.level
            if min(steps) >= 0 and (sum(steps) == 1 or effort > QUICK_SECONDS + 2 * least):
                forecasts.append((effort - least) * (GROWTH_BY_LEVEL if steps[1] else GROWTH_BY_JOB))
        return max(forecasts)

    def _wanted(self, random: Random) -> Stage:
        """Fewer of one or two jobs, which soon repeat, and of the largest values, which matter least."""
        sizes = range(self.least.jobs, self.greatest.jobs + 1)
        levels = range(self.greatest.level + 1)
        jobs = random.choices(sizes, [min(size + 1, 4) ** 2 for size in sizes])[0]
        return Stage(jobs, random.choices(levels, [(3, 5, 5, 5, 2, 1)[level] for level in levels])[0])

    def _below(self, stage: Stage) -> list[Stage]:
        steps = Stage(stage.jobs - 1, stage.level), Stage(stage.jobs, stage.level - 1)
        return [step for step in steps if step.jobs >= self.least.jobs and step.level >= 0]

    def _known(self) -> dict[Stage, float]:
        if self._efforts is None:
            means = {stage: total.effort / total.count for stage, total in self._totals.items()}
            self._efforts = {}
            for stage in sorted(means, key=means.__getitem__):
                waiting = [stage] if means[stage] <= QUICK_SECONDS else []
                while waiting:
                    if (smaller := waiting.pop()) not in self._efforts:
                        self._efforts[smaller] = means[stage]
                        waiting += self._below(smaller)
            self._efforts |= means
        return self._efforts


def _is_open(mean_effort: float) -> bool:
    """False once a stage's mean has `CLOSED` in it, even among thousands of quick instances."""
    return mean_effort < CLOSED / 10_000
