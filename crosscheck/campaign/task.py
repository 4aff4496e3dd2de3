"""How a check or a claim talks to the scheduler."""

from collections import deque
from collections.abc import Callable, Generator, Iterable
from typing import Any

from msgspec import Struct


class Task(Struct, frozen=True):
    key: str
    """Names the task in the journal. The same key always stands for the same work."""
    function: Callable[..., Any]
    arguments: tuple[Any, ...]
    result_type: Any
    urgent: bool = False
    """Whether it runs even after the time is up."""


Steps = Generator[Task, Any, None]


class Course:
    """`steps` yields each task whose result it needs next, and is sent it, or None if none will come.

    Results arrive in the course's own order whatever the order in which workers finish, so what a course
    concludes does not depend on the number of workers. Workers run ahead through the `announced` tasks.
    """

    def __init__(self) -> None:
        self.announced: deque[Task] = deque()

    def announce(self, tasks: Iterable[Task]) -> None:
        self.announced.extend(tasks)

    def steps(self) -> Steps:
        raise NotImplementedError
