"""Keeping the workers busy with the tasks of many courses."""

import time
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from typing import Any

from crosscheck.campaign.journal import Journal
from crosscheck.campaign.task import Course, Task
from crosscheck.campaign.workers import Workers

TRIES = 2


class _Thread:
    """A course in progress, and the task that it waits for."""

    def __init__(self, course: Course) -> None:
        self.course, self.steps = course, course.steps()
        self.awaited: Task | None = next(self.steps, None)
        self.started = 0

    def resume(self, result: Any) -> None:
        try:
            self.awaited = self.steps.send(result)
        except StopIteration:
            self.awaited = None


class Scheduler:
    def __init__(self, courses: Sequence[Course], journal: Journal) -> None:
        self.problems: list[str] = []
        """Tasks that could not be done, and why."""
        self._threads = [_Thread(course) for course in courses]
        self._journal = journal
        self._running: dict[Future[Any], tuple[_Thread, Task]] = {}
        self._submitted: set[str] = set()
        self._failures: Counter[str] = Counter()

    def run(self, workers: Workers, seconds: float | None, on_progress: Callable[[int], None]) -> None:
        """Past `seconds`, what has begun may finish, and only urgent tasks begin."""
        deadline = None if seconds is None else time.monotonic() + seconds
        while True:
            late = deadline is not None and time.monotonic() > deadline
            for thread in self._threads:
                self._advance(thread, self._too_late if late else lambda task: False)
            active = [thread for thread in self._threads if thread.awaited]
            on_progress(len(self._threads) - len(active))
            if not active:
                return
            # One task beyond the workers' number, so that none waits for this loop.
            while len(self._running) <= workers.count and (chosen := self._next(active, late)):
                self._submitted.add(chosen[1].key)
                chosen[0].started += 1
                self._running[workers.submit(chosen[1])] = chosen
            for future in wait(self._running, timeout=0.5, return_when=FIRST_COMPLETED).done:
                self._collect(future)

    def finish(self) -> None:
        """Conclude every course from what the journal holds."""
        for thread in self._threads:
            self._advance(thread, lambda task: True)

    def _too_late(self, task: Task) -> bool:
        return not task.urgent and task.key not in self._submitted

    def _advance(self, thread: _Thread, abandoned: Callable[[Task], bool]) -> None:
        while (task := thread.awaited) is not None:
            if task.key in self._journal:
                thread.resume(self._journal.result(task))
            elif abandoned(task) or self._failures[task.key] >= TRIES:
                thread.resume(None)
            else:
                return

    def _next(self, active: list[_Thread], late: bool) -> tuple[_Thread, Task] | None:
        """The courses take turns, so that a run cut short has touched them all."""
        for thread in sorted(active, key=lambda thread: thread.started):
            announced = thread.course.announced
            while announced and not self._is_new(announced[0]):
                announced.popleft()
            for task in (thread.awaited, announced[0] if announced else None):
                if task and self._is_new(task) and (task.urgent or not late):
                    return thread, task
        return None

    def _is_new(self, task: Task) -> bool:
        return task.key not in self._submitted and task.key not in self._journal

    def _collect(self, future: Future[Any]) -> None:
        _, task = self._running.pop(future)
        try:
            result = future.result()
        except Exception as error:
            self._failures[task.key] += 1
            if self._failures[task.key] < TRIES:
                self._submitted.discard(task.key)
            else:
                self.problems.append(f"{task.key.replace('|', ': ')} could not be done: {error}")
        else:
            self._journal.add(task.key, result)
