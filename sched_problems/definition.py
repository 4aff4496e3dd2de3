"""The record of a problem."""

from collections.abc import Callable
from typing import Any

from msgspec import Struct

from sched_problems.instance import IntegerInstance
from sched_problems.schedule import Schedule


class Definition(Struct, frozen=True):
    title: str
    instance_type: type[IntegerInstance]
    row_type: type[Struct]
    evaluate: Callable[[Any, Schedule[Any]], int]

    @property
    def name(self) -> str:
        return self.instance_type.problem

    @property
    def folder(self) -> str:
        """The name of the problem's folder in each package."""
        return self.name.replace("-", "_")
