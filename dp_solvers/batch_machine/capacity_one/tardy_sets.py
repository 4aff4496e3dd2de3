"""Weighted tardy jobs with release dates, by branching on which jobs are tardy.

Many orders of the punctual jobs cost the same, which floods a search over orders. But for any release date a
and due date b, the punctual jobs that lie within [a, b] take at most b - a. So each overloaded interval is a
*demand*: tardy jobs must take that much out of it. The cheapest way to meet one demand, with fractions of
jobs allowed, is a bound, and the search branches on the next job of the dearest demand.

Once all demands are met, Carlier's search looks for an order. If there is none, some minimal set of the
punctual jobs has none either, and it becomes a demand for one of them. Cost: O(n^3) a node at worst.
"""

import numpy as np
from msgspec import structs

from dp_solvers.batch_machine import rules
from dp_solvers.batch_machine.columns import column, weights_of
from dp_solvers.batch_machine.maxima import carlier
from dp_solvers.engine.bracket import Bracket
from dp_solvers.kernel import INFINITY, Ints, kernel
from dp_solvers.ordering import by_ratio
from sched_problems import Answer, Options
from sched_problems.batch_machine import BatchMachine, earliest

OPEN, PUNCTUAL, TARDY = range(3)
MOST_JOBS = 300
MOST_NODES = 200_000


def why_not_suited(instance: BatchMachine) -> str | None:
    """For an instance with one machine."""
    if instance.job_count > MOST_JOBS or not all(job.processing_time for job in instance.jobs):
        return f"it has more than {MOST_JOBS} jobs, or one of length zero"
    return (
        rules.why_not_tardy_jobs(instance)
        or rules.why_not_one_job_at_a_time(instance)
        or rules.why_not_deadline_free(instance)
    )


def search(instance: BatchMachine, bracket: Bracket) -> None:
    """Close the bracket, which must hold a schedule, unless time or `MOST_NODES` runs out."""
    _Search(instance, bracket).run()


class _Search:
    """Row k of `lengths` holds the lengths of the jobs that count towards `demands[k]`, cheapest first."""

    def __init__(self, instance: BatchMachine, bracket: Bracket) -> None:
        self.instance, self.bracket = instance, bracket
        weights = weights_of(instance, instance.jobs)
        order = by_ratio(weights.tolist(), [job.processing_time for job in instance.jobs])
        self.jobs, self.weights = [instance.jobs[index] for index in order], weights[order]
        self.times = column(self.jobs, "processing_time")
        releases, due_dates = column(self.jobs, "release_date"), column(self.jobs, "due_date")
        firsts, lasts = np.nonzero((releases[:, None] <= releases) & (due_dates[:, None] <= due_dates))
        lengths = self.times * ((releases[firsts, None] <= releases) & (due_dates <= due_dates[lasts, None]))
        demands = lengths.sum(axis=1) - np.maximum(0, due_dates[lasts] - releases[firsts])
        self.lengths, self.demands = lengths[demands > 0], demands[demands > 0]

    def run(self) -> None:
        bracket = self.bracket
        branches = [np.full(len(self.jobs), OPEN)]
        for _ in range(MOST_NODES):
            if not branches or bracket.is_over():
                break
            fates = branches.pop()
            bracket.states += 1
            assert bracket.cost is not None
            bound, job = _dearest_demand(self.lengths, self.demands, self.weights, fates, bracket.cost)
            if bound >= bracket.cost:
                continue
            if job >= 0:
                branches += [fates.copy(), fates]
                branches[-2][job], fates[job] = PUNCTUAL, TARDY
            elif not self._is_settled(np.flatnonzero(fates != TARDY).tolist()):
                branches.append(fates)
        if not branches:
            bracket.rule_out()

    def _is_settled(self, punctual: list[int]) -> bool:
        """Offer a schedule in which these jobs are on time, or else add a demand that rules them out."""
        answer = self._in_time(punctual)
        if answer.schedule is not None:
            places = {row.job: row.start for row in answer.schedule.rows}
            in_order = sorted(self.jobs, key=lambda job: places.get(job.id, INFINITY))
            self.bracket.offer(earliest([zip(in_order)]))
        elif answer.status == "infeasible":
            for job in list(punctual):
                others = [other for other in punctual if other != job]
                if self._in_time(others).status == "infeasible":
                    punctual = others
            self.lengths = np.vstack(
                [self.lengths, self.times * np.isin(np.arange(len(self.jobs)), punctual)]
            )
            self.demands = np.append(self.demands, 1)
        return answer.schedule is not None

    def _in_time(self, chosen: list[int]) -> Answer:
        """Any order in which the jobs meet their due dates."""
        if not chosen or self.bracket.is_over():
            return Answer("unknown" if chosen else "feasible", None if chosen else earliest([]))
        jobs = (structs.replace(self.jobs[job], deadline=self.jobs[job].due_date, cost=()) for job in chosen)
        question = structs.replace(self.instance, objective="max-cost", jobs=tuple(jobs))
        seconds = self.bracket.seconds_left()
        return carlier.solve(question, Options(time_limit=None if np.isinf(seconds) else seconds))


@kernel
def _dearest_demand(lengths: Ints, demands: Ints, weights: Ints, fates: Ints, enough: int) -> tuple[int, int]:
    """A bound on the tardy weight, and the job to branch on, which is -1 if every demand is met."""
    tardy, count, spent = np.empty(len(fates), np.int64), 0, 0
    for job in range(len(fates)):
        if fates[job] == TARDY:
            tardy[count], count, spent = job, count + 1, spent + weights[job]
    dearest, chosen = 0, -1
    for row in range(len(demands)):
        missing, cost, first = demands[row], 0, -1
        for place in range(count):
            missing -= lengths[row, tardy[place]]
        for job in range(len(fates)):
            if missing <= 0:
                break
            length = lengths[row, job]
            if length and fates[job] == OPEN:
                cost += weights[job] if length <= missing else -(weights[job] * missing // -length)
                missing, first = missing - length, job if first < 0 else first
        if missing > 0 or spent + cost >= enough:
            return enough, -1
        if first >= 0 and (chosen < 0 or cost > dearest):
            dearest, chosen = cost, first
    return spent + dearest, chosen
