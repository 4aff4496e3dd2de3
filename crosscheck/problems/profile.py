"""The record through which the runner, the report and the commands reach a problem."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from random import Random
from typing import Any

from msgspec import Struct

from crosscheck.generation.draw import Domain
from sched_problems import IntegerInstance, Schedule


class Distribution(Struct, frozen=True):
    """Instances as an experiment draws them."""

    description: str
    draw: Callable[[Random, int], IntegerInstance]
    """Takes a generator and a size."""

    def __call__(self, random: Random, size: int) -> IntegerInstance:
        return self.draw(random, size)


class DefaultSweep(Struct, frozen=True):
    ranges: str
    """Written as flags."""
    common: tuple[str, ...] = ()
    """The job fields that the domain wants equal in all jobs. A sweep need not try the others."""


class Profile(Struct, frozen=True, kw_only=True):
    general: Domain
    """The whole problem as users state it. Options that only narrow it, like a fixed sequence, stay off."""
    with_variants: Domain | None = None
    """The problem with its later variants, on which the references and the engine are checked."""
    without_variants: Callable[[Any], Any] = lambda instance: instance
    """The nearest instance that a program for the plain problem can take."""
    domains: Mapping[str, Domain]
    """By a method's name, its whole domain, built without filtering. A method with none has `general`."""
    outgrown: Mapping[str, Domain] = {}
    """For a method that now covers more, the narrower domain that users' programs have borrowed from it."""
    hard_classes: tuple[str, ...] = ()
    """Classes on which a search has work to do even with a dozen jobs, as it seldom has on `general`."""
    rule_costs: Callable[[Any], list[int]]
    """What the simple rules' feasible schedules cost. An instance that defeats them all is a hard one."""
    sweeps: Mapping[str, DefaultSweep]
    """Under the problem's name, and under the name of each method whose domain needs other ranges."""
    choices: Mapping[str, Sequence[Any]] = {}
    """The top-level fields that are no numbers, with the values that a sweep gives them."""
    switches: tuple[str, ...] = ()
    """The options that narrow the problem. A sweep of a method's domain tries them on and off."""
    unused_fields: Callable[[Any], Collection[str]] = lambda instance: ()
    """The job fields that an instance's top-level values make irrelevant."""
    features: Callable[[Any, Schedule[Any] | None], Mapping[str, bool]]
    """What an instance and its optimal schedule (None if infeasible) exercise, for the report."""
    distributions: Mapping[str, Distribution]
    relax: Callable[[Any, Random], Iterable[tuple[str, IntegerInstance]]]
    """Named variants of an instance whose optimum cannot be higher."""
    restate: Callable[[Any], Iterable[IntegerInstance]]
    """Instances of other problems that have the same optimum, where the problems coincide."""
    neighbours: Callable[[Any, Schedule[Any], Random], Iterable[Schedule[Any]]]
    """A few hundred schedules one move away at most. Infeasible ones are ignored."""
    order_matters: Callable[[Any], bool] = lambda instance: False
    """Whether shuffling the listed jobs changes the instance."""
