"""Each exact algorithm against our best model, on the largest instance that the model proves in time."""

import contextlib
from dataclasses import dataclass
from functools import cache, partial
from random import Random

from benchmarks.performance.harness import Family
from benchmarks.performance.rivals import didp, job_shop
from crosscheck.registry import method_named, methods_for
from crosscheck.running.attempt import Attempt
from crosscheck.running.child import Failed, TimedOut, child_for
from crosscheck.running.supervised import attempt
from crosscheck.solving.choice import prospect
from sched_problems import IntegerInstance, Options

MODEL_SECONDS = 30.0
RIVAL_SECONDS = 5.0
TARGET = 100
RIVALS = {"PyJobShop": job_shop, "DIDPPy": didp}


@dataclass(frozen=True)
class Race:
    method: str
    jobs: int
    model: Attempt
    seconds: float
    rivals: list[str]

    @property
    def ratio(self) -> float:
        return self.model.seconds / self.seconds


def run(name: str, family: Family) -> Race:
    instance, model = _largest_proved(family)
    runs = [attempt(method_named(name), instance, Options()) for _ in range(4)]
    if any(not made.settles or made.cost != model.cost for made in runs):
        raise RuntimeError(f"{name} and {model.method} disagree on {instance.job_count} jobs")
    rivals = [_rival(rival, instance, model.cost) for rival in RIVALS]
    return Race(name, instance.job_count, model, min(made.seconds for made in runs), rivals)


def _largest_proved(family: Family) -> tuple[IntegerInstance, Attempt]:
    """The size doubles while the best model takes under a second, and then grows by half.

    After a failure it tries halfway back. It stops at the second failure, or once the model needs a third of
    the limit. A model that needs 2 s and twice the time of the best one is dropped.
    """
    problem = family.make(Random(0), 4).problem
    models = [method.name for method in methods_for(problem) if method.engine in ("cpsat", "mip")]
    size, reached, proved = 4, 0, None
    failed: list[int] = []
    while reached < size <= family.sizes[-1] and len(failed) < 2:
        instance = family.make(Random(0), size)
        if finished := _finishers(models, instance):
            reached, proved, models = size, (instance, finished[0]), [made.method for made in finished]
            if finished[0].seconds > MODEL_SECONDS / 3:
                break
            size = size * 2 if finished[0].seconds < 1 else size * 3 // 2
        else:
            failed.append(size)
            models = models[:1]
        if failed:
            size = (reached + min(failed)) // 2
    if proved is None:
        raise RuntimeError("no model proves even four jobs")
    return proved


def _finishers(models: list[str], instance: IntegerInstance) -> list[Attempt]:
    """The models that prove the instance in time, the fastest first."""
    finished: list[Attempt] = []
    for model in models:
        limit = min([MODEL_SECONDS, *(max(2.0, 2 * made.seconds) for made in finished)])
        made = _model_attempt(model, instance, round(limit))
        finished += [made] if made and made.settles and made.seconds <= MODEL_SECONDS else []
    return sorted(finished, key=lambda made: made.seconds)


@cache
def _model_attempt(name: str, instance: IntegerInstance, limit: float) -> Attempt | None:
    model = method_named(name)
    return None if prospect(model, instance).refusal else attempt(model, instance, Options(time_limit=limit))


@cache
def _rival(name: str, instance: IntegerInstance, optimum: int | None) -> str:
    rival = RIVALS[name]
    if not rival.states(instance):
        return "n/a"
    with contextlib.suppress(TimedOut):
        try:
            solve = partial(rival.solve, instance, RIVAL_SECONDS)
            value, spent = child_for("rivals").call(solve, timeout=RIVAL_SECONDS + 3)
        except Failed as failure:
            return f"failed ({str(failure)[:40]})"
        if value is not None:
            return f"{spent:.2g} s" if value == optimum else f"DISAGREES: {value}"
    return "unproved"
