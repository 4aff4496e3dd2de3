"""Timed runs on one thread, each saved as soon as it ends, so that a benchmark can be resumed."""

import contextlib
import csv
import threading
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import psutil

from crosscheck.solving import solve
from sched_problems import IntegerInstance

OURS = "crosscheck"


class Case(NamedTuple):
    family: str
    jobs: int
    seed: int
    solver: str
    limit: float


class Outcome(NamedTuple):
    """`seconds` is spent inside the methods, so it has the building of models but no imports or compiling."""

    proved: bool
    seconds: float
    value: int | None = None
    bound: int | None = None
    megabytes: int | None = None
    method: str = ""

    @property
    def gap(self) -> float:
        if self.proved:
            return 0.0
        return (self.value - self.bound) / abs(self.value) if self.value and self.bound is not None else 1.0


class Log:
    def __init__(self, path: Path) -> None:
        self.path, self.outcomes = path, dict[Case, Outcome]()
        if not path.exists():
            self._append([*Case._fields, *Outcome._fields])
        with path.open(newline="") as file:
            for family, jobs, seed, solver, limit, proved, seconds, *numbers, method in list(
                csv.reader(file)
            )[1:]:
                figures = (int(number) if number else None for number in numbers)
                case = Case(family, int(jobs), int(seed), solver, float(limit))
                self.outcomes[case] = Outcome(proved == "True", float(seconds), *figures, method)

    def outcome(self, case: Case, run: Callable[[], Outcome]) -> Outcome:
        """The saved outcome of the case, or else that of running it now."""
        if case not in self.outcomes:
            outcome = run()
            self.outcomes[case] = outcome._replace(seconds=round(outcome.seconds, 4))
            self._append([*case, *self.outcomes[case]])
            print(*case[:4], *self.outcomes[case], sep="\t", flush=True)
        return self.outcomes[case]

    def _append(self, row: list[object]) -> None:
        with self.path.open("a", newline="") as file:
            csv.writer(file, lineterminator="\n").writerow(row)


def ours(instance: IntegerInstance, limit: float) -> Outcome:
    """`solve` with `auto`."""
    with _memory_samples() as samples:
        answer = solve(instance, time_limit=limit, threads=1)
    proved, megabytes = answer.status in ("optimal", "infeasible"), max(samples) // 10**6
    return Outcome(proved, answer.seconds, answer.objective, answer.lower_bound, megabytes, answer.method)


@contextlib.contextmanager
def _memory_samples() -> Iterator[list[int]]:
    """The resident bytes of this process and its children together, ten times a second."""
    samples, done, parent = list[int](), threading.Event(), psutil.Process()

    def sample() -> None:
        while not samples or not done.wait(0.1):
            with contextlib.suppress(psutil.NoSuchProcess):
                samples.append(sum(each.memory_info().rss for each in [parent, *parent.children()]))

    sampler = threading.Thread(target=sample)
    sampler.start()
    try:
        yield samples
    finally:
        done.set()
        sampler.join()
