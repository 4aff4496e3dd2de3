"""The record through which the runner, the report and the commands reach a problem."""

from collections.abc import Callable, Iterable, Mapping
from random import Random
from typing import Any

from msgspec import Struct

from crosscheck.drawing.chart import Chart
from crosscheck.generation.draw import Domain
from sched_problems import IntegerInstance, Schedule


class Profile(Struct, frozen=True, kw_only=True):
    general: Domain
    """The whole problem as users state it. Options that only narrow it, like a fixed sequence, stay off."""
    domains: Mapping[str, Domain]
    """For each method that is not a reference, by name: its whole domain, built without filtering."""
    features: Callable[[Any, Schedule[Any] | None], Mapping[str, bool]]
    """What an instance and its optimal schedule (None if infeasible) exercise, for the report."""
    chart: Callable[[Any, Schedule[Any]], Chart]
    distributions: Mapping[str, Callable[[Random, int], IntegerInstance]]
    """Experimental distributions by name. Each takes a generator and a size."""
    relax: Callable[[Any, Random], Iterable[tuple[str, IntegerInstance]]]
    """Named variants of an instance whose optimum cannot be higher."""
    restate: Callable[[Any], Iterable[IntegerInstance]]
    """Instances of other problems that have the same optimum, where the problems coincide."""
    neighbours: Callable[[Any, Schedule[Any], Random], Iterable[Schedule[Any]]]
    """A few hundred schedules one move away at most. Infeasible ones are ignored."""
    order_matters: Callable[[Any], bool] = lambda instance: False
    """Whether shuffling the listed jobs changes the instance."""
