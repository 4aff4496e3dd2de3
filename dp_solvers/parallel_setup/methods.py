"""The records of the `parallel-setup` algorithms, with b families, n jobs and m machines."""

from fractions import Fraction

from dp_solvers.engine.record import engine_method
from dp_solvers.parallel_setup import estimates, rules
from sched_problems import Estimate, Method
from sched_problems.parallel_setup import ParallelSetup

PAPER = "Identical jobs with setup times on parallel machines"


def app_ratio(instance: ParallelSetup) -> Fraction:
    """Theorem 2. With no setup and no processing time, every schedule is free."""
    setup, length = instance.families[0].setup_time, instance.families[0].processing_time
    machines = instance.machines
    denominator = 2 * setup * machines + length * (instance.job_count + machines)
    return 1 + Fraction(2 * setup * (machines - 1), denominator or 1)


METHODS = (
    Method(
        name="parallel-setup/one-machine",
        kind="exact",
        entry="dp_solvers.parallel_setup.one_machine:solve",
        source=f"{PAPER}, Proposition 1",
        complexity="O(b log b)",
        domain="one machine, a common processing time",
        rules=(rules.why_not_one_machine, rules.why_not_common_time),
        estimate=lambda instance: Estimate(3e-6 * len(instance.families), 500 * len(instance.families)),
    ),
    Method(
        name="parallel-setup/pgt",
        kind="exact",
        entry="dp_solvers.parallel_setup.pgt:solve",
        source=f"{PAPER}, Lemma 2",
        complexity="O(b m^2 n^(m-1))",
        domain="splitting forbidden, a common processing time",
        rules=(rules.why_not_whole_families, rules.why_not_common_time, rules.why_not_64_bit_loads),
        estimate=estimates.pgt,
    ),
    Method(
        name="parallel-setup/alg",
        kind="exact",
        entry="dp_solvers.parallel_setup.alg:solve",
        source=f"{PAPER}, Algorithm ALG",
        complexity="O(b^m n^(m(m-1))) for fixed m",
        domain="splitting allowed, a common processing time",
        rules=(rules.why_not_splittable, rules.why_not_common_time, rules.why_not_64_bit_loads),
        estimate=estimates.alg,
    ),
    Method(
        name="parallel-setup/branch-and-bound",
        kind="exact",
        entry="dp_solvers.parallel_setup.branch_and_bound:solve",
        source="Ours: at most m - 1 cuts, with a bound on the cuts and on PGT's states",
        complexity="O(b^2 n^(2(m-1))) for fixed m",
        domain="a common processing time",
        rules=(rules.why_not_common_time, rules.why_not_64_bit_loads),
        estimate=estimates.branch_and_bound,
    ),
    engine_method(
        "parallel-setup",
        estimates.engine,
        entry="dp_solvers.parallel_setup.engine:solve",
        rules=(rules.why_not_64_bit_loads,),
    ),
    Method(
        name="parallel-setup/app",
        kind="approximation",
        entry="dp_solvers.parallel_setup.app:solve",
        source=f"{PAPER}, Algorithm APP, repaired",
        complexity="O(b log b + m)",
        domain="splitting allowed, a common setup time and a common processing time",
        rules=(rules.why_not_splittable, rules.why_not_common_time, rules.why_not_common_setup),
        estimate=estimates.app,
        ratio=app_ratio,
    ),
    Method(
        name="parallel-setup/heuristic",
        kind="heuristic",
        entry="dp_solvers.parallel_setup.heuristic:solve",
        source="Ours: list scheduling of equal runs, with local search",
        complexity="O(b log b)",
        domain="any instance",
        estimate=estimates.heuristic,
    ),
)
