"""The records of the `batch-machine` algorithms."""

from dp_solvers.batch_machine import estimates, rules
from dp_solvers.batch_machine.bounded.methods import METHODS as BOUNDED
from dp_solvers.batch_machine.capacity_one.methods import METHODS as CAPACITY_ONE
from dp_solvers.batch_machine.maxima import methods as maxima
from dp_solvers.batch_machine.unbounded.methods import METHODS as UNBOUNDED
from dp_solvers.engine.record import engine_method
from sched_problems import Estimate, Method
from sched_problems.batch_machine import BatchMachine
from sched_problems.method import why_not_64_bit

_ENTRY = "dp_solvers.batch_machine.engine:solve"


def _engine_estimate(instance: BatchMachine) -> Estimate:
    """A maximum is handed on, so the method that gets it should come first."""
    if instance.is_maximum and (method := maxima.best_for(instance)):
        handed_on = method.estimate(instance)
        return Estimate(2 * handed_on.seconds + 0.01, handed_on.memory)
    return estimates.engine(instance)


METHODS: tuple[Method, ...] = (
    *UNBOUNDED,
    *BOUNDED,
    *CAPACITY_ONE,
    *maxima.METHODS,
    engine_method("batch-machine", _engine_estimate, entry=_ENTRY, rules=(why_not_64_bit,)),
    engine_method(
        "batch-machine",
        _engine_estimate,
        entry=_ENTRY,
        name="lagrangian",
        domain="any sum at capacity 1 on one machine; no release dates, deadlines or max_batches",
        rules=(
            rules.why_not_sum,
            rules.why_not_one_machine,
            rules.why_not_one_job_at_a_time,
            rules.why_not_released_together,
            rules.why_not_deadline_free,
            rules.why_not_free_batch_count,
            why_not_64_bit,
        ),
    ),
    Method(
        name="batch-machine/local-search",
        kind="heuristic",
        entry="dp_solvers.batch_machine.heuristic.local_search:solve",
        source="Dispatching rules, then threshold accepting",
        complexity="O(n log n) and a bounded number of moves",
        domain="any instance",
        estimate=estimates.local_search,
        anytime=True,
    ),
)
