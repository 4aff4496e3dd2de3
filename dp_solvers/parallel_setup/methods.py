"""The records of the `parallel-setup` algorithms, with b families, n jobs and m machines."""

from fractions import Fraction

from dp_solvers.parallel_setup import estimates
from sched_problems import Estimate, Method
from sched_problems.method import why_not_64_bit
from sched_problems.parallel_setup import ParallelSetup

PAPER = "Identical jobs with setup times on parallel machines"


def _has_common_length(instance: ParallelSetup) -> str | None:
    common = len({family.processing_time for family in instance.families}) == 1
    return None if common else "the families have different processing times"


def _has_common_setup(instance: ParallelSetup) -> str | None:
    common = len({family.setup_time for family in instance.families}) == 1
    return None if common else "the families have different setup times"


def _has_one_machine(instance: ParallelSetup) -> str | None:
    return None if instance.machines == 1 else "it has more than one machine"


def _allows_splitting(instance: ParallelSetup) -> str | None:
    return None if instance.allow_splitting else "it forbids splitting families"


def _forbids_splitting(instance: ParallelSetup) -> str | None:
    return "it allows splitting families (allow_splitting is true)" if instance.allow_splitting else None


def _fits_the_table(instance: ParallelSetup) -> str | None:
    """The kernels add up job positions even when they cost nothing, and every run pays its own setup."""
    jobs = instance.job_count
    setups = sum(family.setup_time * min(instance.machines, family.job_count) for family in instance.families)
    if jobs * (jobs + setups) >= 2**60:
        return "its costs could overflow 64-bit integers"
    return why_not_64_bit(instance)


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
        rules=(_has_one_machine, _has_common_length),
        estimate=lambda instance: Estimate(3e-6 * len(instance.families), 500 * len(instance.families)),
    ),
    Method(
        name="parallel-setup/pgt",
        kind="exact",
        entry="dp_solvers.parallel_setup.pgt:solve",
        source=f"{PAPER}, Lemma 2",
        complexity="O(b m^2 n^(m-1))",
        domain="splitting forbidden, a common processing time",
        rules=(_forbids_splitting, _has_common_length, _fits_the_table),
        estimate=estimates.pgt,
    ),
    Method(
        name="parallel-setup/alg",
        kind="exact",
        entry="dp_solvers.parallel_setup.alg:solve",
        source=f"{PAPER}, Algorithm ALG",
        complexity="O(b^m n^(m(m-1))) for fixed m",
        domain="splitting allowed, a common processing time",
        rules=(_allows_splitting, _has_common_length, _fits_the_table),
        estimate=estimates.alg,
    ),
    Method(
        name="parallel-setup/branch-and-bound",
        kind="exact",
        entry="dp_solvers.parallel_setup.branch_and_bound:solve",
        source="Ours: at most m - 1 cuts, with a bound on the cuts and on PGT's states",
        complexity="O(b^2 n^(2(m-1))) for fixed m",
        domain="a common processing time",
        rules=(_has_common_length, _fits_the_table),
        estimate=estimates.branch_and_bound,
    ),
    Method(
        name="parallel-setup/app",
        kind="approximation",
        entry="dp_solvers.parallel_setup.app:solve",
        source=f"{PAPER}, Algorithm APP, repaired",
        complexity="O(b log b + m)",
        domain="splitting allowed, a common setup time and a common processing time",
        rules=(_allows_splitting, _has_common_length, _has_common_setup),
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
