"""Drawing and shrinking with the user's Hypothesis strategies."""

import queue
import threading
from collections.abc import Callable
from typing import Any

from hypothesis import strategies

from crosscheck.errors import InputError
from crosscheck.generation.ranges import Ranges
from crosscheck.generation.search import StopSearch, search_strategy
from crosscheck.outside.own.grid import FieldValues
from crosscheck.outside.own.problem import Problem, is_strategy

EXAMPLES_PER_SEED = 100
DEFAULT_JOBS = 1, 8


def strategy_of(problem: Problem, ranges: Ranges) -> strategies.SearchStrategy[Any]:
    if problem.instances is not None:
        if others := set(ranges) - {"jobs"}:
            raise InputError(
                f"--range {others.pop()}: the problem's own strategy decides that; only jobs can be set"
            )
        whole: strategies.SearchStrategy[Any] = problem.instances
        if "jobs" not in ranges:
            return whole
        return whole.filter(lambda instance: ranges["jobs"][0] <= len(instance["jobs"]) <= ranges["jobs"][1])
    values = FieldValues(problem.job, problem.fields).within(ranges)
    job, top = (
        {name: _strategy(source) for name, source in part.items()} for part in (values.job, values.top)
    )
    least, most = ranges.get("jobs", DEFAULT_JOBS)
    jobs = strategies.integers(least, most).flatmap(
        lambda floor: strategies.lists(strategies.fixed_dictionaries(job), min_size=floor, max_size=most)
    )
    return strategies.fixed_dictionaries({**top, "jobs": jobs})


def _strategy(source: Any) -> strategies.SearchStrategy[Any]:
    if is_strategy(source):
        given: strategies.SearchStrategy[Any] = source
        return given
    return strategies.integers(0, len(source) - 1).map(source.__getitem__)


def examples_of(strategy: strategies.SearchStrategy[Any], seed: int) -> list[Any]:
    drawn: list[Any] = []

    def collect(instance: Any) -> bool:
        drawn.append(instance)
        return False

    search_strategy(strategy, seed, EXAMPLES_PER_SEED, collect)
    return drawn


class Shrinker:
    """Hypothesis's search turned inside out, so that another process can say which candidates fail.

    Only Hypothesis knows which smaller instances the strategy could have drawn.
    """

    def __init__(
        self, strategy: strategies.SearchStrategy[Any], seed: int, plain: Callable[[Any], Any]
    ) -> None:
        self._candidates: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._verdicts: queue.SimpleQueue[bool | None] = queue.SimpleQueue()
        self._plain = plain
        self._thread = threading.Thread(target=self._search, args=(strategy, seed), daemon=True)
        self._thread.start()

    def next_candidate(self, last_failed: bool | None) -> Any:
        """None when there are no more. `last_failed` is None for the first."""
        if last_failed is not None:
            self._verdicts.put(last_failed)
        return self._candidates.get()

    def stop(self) -> None:
        self._verdicts.put(None)
        self._thread.join()

    def _search(self, strategy: strategies.SearchStrategy[Any], seed: int) -> None:
        def fails(instance: Any) -> bool:
            self._candidates.put(self._plain(instance))
            if (verdict := self._verdicts.get()) is None:
                raise StopSearch
            return verdict

        try:
            search_strategy(strategy, seed, EXAMPLES_PER_SEED, fails)
        finally:
            self._candidates.put(None)
