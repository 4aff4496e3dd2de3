"""From a maximum objective to questions about deadlines.

Costs never fall with time, so "the largest cost is at most v" gives each job a deadline. A *probe* asks
whether all of them can be met. A schedule lowers the cost to beat, and a refusal raises the bound to the next
value at which a deadline moves.

Probes near the optimum are far harder than the others, so they take turns. One that is undecided after its
turn is set aside, for others that are nearer the cost or nearer the bound, and turns double in length. Both
ends thus keep closing in. The value just under the cost gets most of the time, since any proof must refute
it.
"""

from bisect import bisect_right
from collections.abc import Callable, Generator

from msgspec import structs

from dp_solvers.compiling import clock
from dp_solvers.engine.bracket import Bracket
from sched_problems import Answer, Options, Unsupported
from sched_problems.batch_machine import BatchMachine, Job, earliest

Plan = list[list[list[int]]]
"""For each machine its batches in order, each a list of positions of jobs."""
Probe = Generator[None, None, Plan | None]
"""Pauses often, and returns a plan that meets the deadlines, or None if there is none. It raises
`Unsupported` if it cannot tell."""
Prober = Callable[[list[int]], Probe]
"""Starts a probe, given each job's deadline."""

FIRST_TURN_SECONDS = 0.01
RACE_TURN_SECONDS = 0.002
LAST_PROBE_TURNS = 16
MOST_PAUSED = 6
"""Older probes are dropped, and their memory with them."""
MOST_MISSES = 2
"""How many probes without a schedule end a pass."""


def minimise(
    instance: BatchMachine,
    options: Options,
    prober: Callable[[BatchMachine], Prober],
    heuristic: Callable[[BatchMachine, Options], Answer] | None = None,
) -> Answer:
    """The optimum, or at the time limit the best schedule and bound.

    `prober` is called once, and only if every job fits in a batch. `heuristic` is asked for a schedule once,
    if the first turns leave the instance open.
    """
    if instance.capacity is not None and any(job.size > instance.capacity for job in instance.jobs):
        return Answer.infeasible()
    bracket = Bracket(instance, options)
    gap, turn = _Gap(instance, bracket, prober(instance)), FIRST_TURN_SECONDS
    try:
        gap.decides(bracket.bound, turn)
        while not bracket.is_over():
            if not gap.bisect(turn, upwards=True):
                gap.bisect(turn, upwards=False)
            if not gap.decides(gap.upper - 1, LAST_PROBE_TURNS * turn):
                turn *= 2
            if heuristic and turn > 2 * FIRST_TURN_SECONDS and not bracket.is_over():
                share = None if options.time_limit is None else bracket.seconds_left() / 5
                bracket.offer(heuristic(instance, Options(time_limit=share)).schedule)
                heuristic = None
    except Unsupported as refusal:
        return structs.replace(bracket.answer(), reason=str(refusal))
    return bracket.answer()


def race(first: Probe, second: Probe, odds: int = 1) -> Probe:
    """The answer of whichever finishes sooner. One that cannot tell drops out.

    The first has a brief head start, and then `odds` times as much time as the second.
    """
    spent = {first: 0.0, second: FIRST_TURN_SECONDS}
    while True:
        probe, began = min(spent, key=spent.__getitem__), clock()
        try:
            while clock() < began + RACE_TURN_SECONDS:
                next(probe)
            spent[probe] += (clock() - began) * (odds if probe is second else 1)
        except StopIteration as finished:
            plan: Plan | None = finished.value
            return plan
        except Unsupported:
            del spent[probe]
            if not spent:
                raise
        yield


class _Gap:
    """The values from the bound to before `upper`, which are neither ruled out nor attained."""

    def __init__(self, instance: BatchMachine, bracket: Bracket, probe: Prober) -> None:
        self.instance, self.bracket, self.probe = instance, bracket, probe
        horizon = instance.horizon
        self.latest = [horizon if j.deadline is None else min(horizon, j.deadline) for j in instance.jobs]
        self.worst = max(bracket.bound, *map(instance.job_cost, instance.jobs, self.latest))
        self.paused: dict[int, Probe] = {}

    @property
    def upper(self) -> int:
        return self.worst + 1 if self.bracket.cost is None else self.bracket.cost

    def bisect(self, turn: float, upwards: bool) -> bool:
        """One pass, which moves up or down from an undecided value. Says whether there was none."""
        low, high, misses, all_decided = self.bracket.bound, self.upper, 0, True
        while low < high and misses < MOST_MISSES:
            value = (low + high - (not upwards)) // 2
            if not self.decides(value, turn):
                low, high = (value + 1, high) if upwards else (low, value)
                all_decided = False
            misses += self.upper > value
            low, high = max(low, self.bracket.bound), min(high, self.upper)
        return all_decided

    def decides(self, value: int, turn: float) -> bool:
        """Give the probe of a value its turn, and say whether it finished."""
        if self.bracket.is_over():
            return False
        deadlines = [self._deadline(job, value, last) for job, last in zip(self.instance.jobs, self.latest)]
        probe = self.paused.pop(value, None) or self.probe(deadlines)
        pause_at = min(self.bracket.stop_at, clock() + turn)
        try:
            next(probe)
            while clock() < pause_at:
                next(probe)
        except StopIteration as finished:
            self._record(value, deadlines, finished.value)
            return True
        self.paused = dict([*self.paused.items(), (value, probe)][-MOST_PAUSED:])
        return False

    def _deadline(self, job: Job, value: int, latest: int) -> int:
        """The last time up to `latest` at which the job costs at most `value`."""
        if not self.instance.uses_step_costs:
            return min(latest, value + (job.due_date or 0) * self.instance.uses_due_dates)
        steps = job.cost or ()
        dearer = bisect_right(steps, value, key=lambda step: step[1])
        return min(latest, steps[dearer][0] - 1) if dearer < len(steps) else latest

    def _record(self, value: int, deadlines: list[int], plan: Plan | None) -> None:
        jobs, bracket = self.instance.jobs, self.bracket
        if plan is not None:
            bracket.offer(earliest([[jobs[j] for j in batch] for batch in batches] for batches in plan))
            assert self.upper <= value, "a plan misses the deadlines that it was asked to meet"
        elif movable := [j for j, deadline in enumerate(deadlines) if deadline < self.latest[j]]:
            bracket.raise_bound(min(self.instance.job_cost(jobs[j], deadlines[j] + 1) for j in movable))
        else:
            bracket.rule_out()
        self.paused = {v: probe for v, probe in self.paused.items() if bracket.bound <= v < self.upper}
