"""The dispatching rules of `parallel-setup`."""

from sched_problems import evaluate
from sched_problems.parallel_setup import Family, ParallelSetup, back_to_back


def rule_costs(instance: ParallelSetup) -> list[int]:
    """Whole families go to the first free machine: by their time for each job, or shortest first."""

    def length(family: Family) -> int:
        return family.setup_time + family.job_count * family.processing_time

    costs = []
    for order in (
        sorted(instance.families, key=lambda f: length(f) / f.job_count),
        sorted(instance.families, key=length),
    ):
        machines: list[list[tuple[Family, int]]] = [[] for _ in range(min(instance.machines, len(order)))]
        for family in order:
            min(machines, key=lambda runs: sum(length(each) for each, _ in runs)).append(
                (family, family.job_count)
            )
        costs.append(evaluate(instance, back_to_back(machines)))
    return costs
