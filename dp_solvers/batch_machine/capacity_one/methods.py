"""The records of the classical algorithms. Their times are rough fits to measurements."""

from dp_solvers.batch_machine import rules
from dp_solvers.batch_machine.limits import MAX_STATES, power
from dp_solvers.batch_machine.record import exact
from sched_problems import Estimate
from sched_problems.batch_machine import BatchMachine
from sched_problems.method import why_not_64_bit


def _length(instance: BatchMachine) -> int:
    return sum(job.processing_time for job in instance.jobs)


def _lawler_moore_work(instance: BatchMachine) -> Estimate:
    width = 1.0 + min(_length(instance), max(job.due_date or 0 for job in instance.jobs))
    return Estimate(3e-5 + width * (4e-9 + 1e-9 * instance.job_count), width * (instance.job_count + 8))


def _decomposition_work(instance: BatchMachine) -> Estimate:
    count = instance.job_count
    worst = min(power(3, count), count**3 * (_length(instance) + 1))
    return Estimate(
        5e-5 + 1e-5 * count + 1e-10 * count**4, 200 * min(MAX_STATES // 4, worst) + 200 * count**2
    )


_SINGLY = (rules.released_together, rules.one_job_at_a_time)
_CLASSICAL = (rules.one_machine, rules.no_deadlines, *_SINGLY)
_WHERE = "one machine of capacity 1, equal release dates"

METHODS = (
    exact(
        "spt",
        "capacity_one.shortest_first",
        source="Smith (1956): shortest first",
        complexity="O(n log n)",
        domain="total completion time; machines of capacity 1, equal release dates, no deadlines",
        rules=(rules.COMPLETION_TIMES, rules.equal_weights, rules.no_deadlines, *_SINGLY, why_not_64_bit),
    ),
    exact(
        "wspt",
        "capacity_one.weighted_shortest_first",
        source="Smith (1956): weighted shortest first",
        complexity="O(n log n)",
        domain=f"weighted completion time; {_WHERE}, no deadlines",
        rules=(rules.COMPLETION_TIMES, *_CLASSICAL, why_not_64_bit),
        work=lambda instance: Estimate(1e-7 * instance.job_count),
    ),
    exact(
        "edd",
        "capacity_one.earliest_due_date",
        source="Jackson (1955): earliest due date",
        complexity="O(n log n)",
        domain=f"maximum lateness; {_WHERE}, no deadlines",
        rules=(rules.objective_is("max-lateness"), *_CLASSICAL, rules.times_fit_64_bits),
    ),
    exact(
        "lawler-rule",
        "capacity_one.lawler_rule",
        source="Lawler (1973)",
        complexity="O(n^2)",
        domain=f"any maximum, with deadlines; {_WHERE}",
        rules=(rules.is_maximum, rules.one_machine, *_SINGLY, why_not_64_bit),
        work=lambda instance: Estimate(3e-5 + 2e-9 * instance.job_count**2),
    ),
    exact(
        "moore-hodgson",
        "capacity_one.moore_hodgson",
        source="Moore (1968)",
        complexity="O(n log n)",
        domain=f"tardy jobs of equal weight; {_WHERE}, no deadlines",
        rules=(rules.TARDY_JOBS, rules.equal_weights, *_CLASSICAL, rules.times_fit_64_bits),
    ),
    exact(
        "lawler-moore",
        "capacity_one.lawler_moore",
        source="Lawler and Moore (1969)",
        complexity="O(n P)",
        domain=f"weighted tardy jobs; {_WHERE}, no deadlines",
        rules=(rules.TARDY_JOBS, *_CLASSICAL, why_not_64_bit),
        work=_lawler_moore_work,
    ),
    exact(
        "lawler-decomposition",
        "capacity_one.decomposition",
        source="Lawler (1977)",
        complexity="O(n^4 P)",
        domain=f"total tardiness with equal weights; {_WHERE}, no deadlines",
        rules=(
            rules.objective_is("total-tardiness", "weighted-tardiness"),
            rules.equal_weights,
            *_CLASSICAL,
            why_not_64_bit,
        ),
        work=_decomposition_work,
    ),
)
