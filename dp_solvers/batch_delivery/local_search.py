"""A heuristic for every instance: a few V-shaped sequences, and a bounded descent from the best.

`lot_sizing` gives any sequence its best start, due date and deliveries, so the search is over sequences only.
It first moves single jobs between the early and tardy sides of the V, and then moves and swaps jobs freely,
nearest first. It stops at a local optimum or when its allowance of work is spent.

Cost  O(n log n), plus the fixed allowance.
"""

from collections.abc import Iterator, Sequence

from dp_solvers.batch_delivery.layout import laid_out, room, waiting_order
from dp_solvers.batch_delivery.lot_sizing import Plan, best_plan
from dp_solvers.ordering import by_ratio
from sched_problems import Answer
from sched_problems.batch_delivery import BatchDelivery, Job

ALLOWANCE = 300_000
"""How many jobs the descents may price, summed over all the sequences that they try."""


def solve(instance: BatchDelivery, allowance: int = ALLOWANCE) -> Answer:
    search = _Search(instance, allowance)
    if instance.fixed_sequence:
        plan = search.price(instance.jobs)
    else:
        plan = min(map(search.v_shape, search.early_sets()), key=lambda plan: plan.cost)
        plan = search.reorder(search.change_sides(plan))
    return Answer.feasible(laid_out(instance, plan.batches, plan.lead), plan.cost)


class _Search:
    def __init__(self, instance: BatchDelivery, allowance: int) -> None:
        self.instance, self.jobs = instance, instance.jobs
        self.tries = allowance // len(self.jobs)
        self.waiting_order = waiting_order(self.jobs)
        self.tardy_order = self._by_length_over([job.tardiness_weight for job in self.jobs])
        self.waiting_rank = {job.id: rank for rank, job in enumerate(self.waiting_order)}

    def _by_length_over(self, weights: list[int]) -> list[Job]:
        return [self.jobs[index] for index in by_ratio([job.processing_time for job in self.jobs], weights)]

    def price(self, jobs: Sequence[Job]) -> Plan:
        self.tries -= 1
        return best_plan(self.instance, jobs)

    def v_shape(self, early: set[str]) -> Plan:
        """Batch the tardy jobs in order of p / beta, then let each batch wait as little as it can."""
        tardy = [job for job in self.tardy_order if job.id not in early]
        batches = self.price([job for job in self.waiting_order if job.id in early] + tardy).batches
        rank = self.waiting_rank
        return self.price([job for batch in batches for job in sorted(batch, key=lambda job: rank[job.id])])

    def early_sets(self) -> Iterator[set[str]]:
        """Fill both sides from the outside in, ever more reluctant to spend the room before the due date."""
        order = self._by_length_over([job.earliness_weight + job.tardiness_weight for job in self.jobs])
        total = sum(job.tardiness_weight for job in self.jobs)
        for toll in (0, total // 4, total // 2, total // 8)[: 1 + self.tries // 2]:
            early, gap, early_weight, tardy_weight = set(), room(self.instance), 0, 0
            for job in reversed(order):
                if job.processing_time <= gap and early_weight + toll <= tardy_weight + job.tardiness_weight:
                    early.add(job.id)
                    gap -= job.processing_time
                    early_weight += job.earliness_weight
                else:
                    tardy_weight += job.tardiness_weight
            yield early

    def change_sides(self, plan: Plan) -> Plan:
        improved = True
        while improved:
            improved = False
            for job in self.tardy_order:
                if self.tries <= 0:
                    return plan
                other = self.v_shape({early.id for early in plan.batches[0]} ^ {job.id})
                if other.cost < plan.cost:
                    plan, improved = other, True
        return plan

    def reorder(self, plan: Plan) -> Plan:
        count, distance = len(self.jobs), 1
        while distance < count:
            before = plan.cost
            for left in range(count - distance):
                if self.tries <= 0:
                    return plan
                jobs = [job for batch in plan.batches for job in batch]
                first, *middle, last = jobs[left : left + distance + 1]
                spans = [last, *middle, first], [*middle, last, first], [last, first, *middle]
                for span in spans if middle else spans[:1]:
                    other = self.price(jobs[:left] + span + jobs[left + distance + 1 :])
                    plan = other if other.cost < plan.cost else plan
            distance = 1 if plan.cost < before else distance + 1
        return plan
