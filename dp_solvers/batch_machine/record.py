"""What the records of the dedicated algorithms share."""

from collections.abc import Callable

from dp_solvers.batch_machine.estimates import step_count
from sched_problems import Estimate, Method
from sched_problems.batch_machine import BatchMachine
from sched_problems.method import Rule

Work = Callable[[BatchMachine], Estimate]
"""An algorithm's own time and memory, beyond reading the jobs and writing the schedule."""


def exact(
    name: str,
    module: str,
    *,
    source: str,
    complexity: str,
    domain: str,
    rules: tuple[Rule, ...],
    work: Work = lambda instance: Estimate(0.0),
) -> Method:
    def estimate(instance: BatchMachine) -> Estimate:
        own, count, steps = work(instance), instance.job_count, step_count(instance)
        return Estimate(
            own.seconds + 3e-5 + 3e-6 * count + 2e-7 * steps, own.memory + 400 * count + 50 * steps
        )

    return Method(
        name=f"batch-machine/{name}",
        kind="exact",
        entry=f"dp_solvers.batch_machine.{module}:solve",
        source=source,
        complexity=complexity,
        domain=domain,
        rules=rules,
        estimate=estimate,
    )


def section(number: str) -> str:
    return f"Brucker et al. (1998), Section {number}"
