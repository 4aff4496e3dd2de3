"""The state of an anytime search: the best schedule, the best bound and the clock."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from dp_solvers.compiling import clock
from sched_problems import Answer, IntegerInstance, Options, Schedule, evaluate


class Bracket:
    """The optimum lies from `bound` to `cost`. Each improvement goes to `Options.progress`."""

    def __init__(self, instance: IntegerInstance, options: Options) -> None:
        self.instance, self.options = instance, options
        self.stop_at = clock() + (math.inf if options.time_limit is None else options.time_limit)
        self.bound = instance.simple_bound()
        self.schedule = options.start
        self.cost = None if options.start is None else evaluate(instance, options.start)
        self.states = 0
        self.is_infeasible = False

    def offer(self, schedule: Schedule[Any] | None) -> None:
        """Keep a feasible schedule if it is the best so far."""
        if schedule is not None:
            cost = evaluate(self.instance, schedule)
            if self.cost is None or cost < self.cost:
                self.schedule, self.cost = schedule, cost
                self.options.report(schedule=schedule)

    def raise_bound(self, bound: int) -> None:
        """The bound is not cut back to `cost`, so that a false one shows."""
        if bound > self.bound:
            self.bound = int(bound)
            self.options.report(lower_bound=self.bound)

    def rule_out(self) -> None:
        """Record a proof that no schedule beats the one in hand or, without one, that none exists."""
        if self.cost is None:
            self.is_infeasible = True
        else:
            self.raise_bound(self.cost)

    @property
    def is_closed(self) -> bool:
        return self.is_infeasible or (self.cost is not None and self.bound >= self.cost)

    def seconds_left(self) -> float:
        return max(0.0, self.stop_at - clock())

    def is_over(self, needing: float = 0.0) -> bool:
        """Whether the instance is settled, or no more than `needing` seconds are left."""
        return self.is_closed or self.seconds_left() <= needing

    @contextmanager
    def share(self, part: float) -> Iterator[None]:
        """Within the block, time is up after that part of what is left."""
        stop_at = self.stop_at
        if stop_at < math.inf:
            self.stop_at -= (1 - part) * self.seconds_left()
        try:
            yield
        finally:
            self.stop_at = stop_at

    def answer(self) -> Answer:
        if self.is_infeasible:
            return Answer.infeasible()
        if self.schedule is None:
            return Answer("unknown", lower_bound=self.bound, states=self.states)
        return Answer(
            "optimal" if self.is_closed else "feasible", self.schedule, self.cost, self.bound, self.states
        )
