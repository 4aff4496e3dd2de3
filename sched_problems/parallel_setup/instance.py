"""Families of identical jobs on identical machines, with a setup at every change of family."""

from msgspec import Struct

from sched_problems.instance import IntegerInstance
from sched_problems.quantities import Count, Time


class Family(Struct, frozen=True, gc=False):
    id: str
    setup_time: Time
    job_count: Count
    processing_time: Time


class ParallelSetup(IntegerInstance, frozen=True, kw_only=True):
    """Without `allow_splitting`, all the jobs of a family run in one piece on one machine."""

    problem = "parallel-setup"

    machines: Count
    allow_splitting: bool = True
    families: tuple[Family, ...]

    @property
    def job_count(self) -> int:
        return sum(family.job_count for family in self.families)

    @property
    def objective_powers(self) -> tuple[int, int]:
        return 1, 0

    def magnitude(self) -> int:
        length = sum(f.setup_time + f.job_count * f.processing_time for f in self.families)
        return self.machines + (length + 1) * self.job_count

    def simple_bound(self) -> int:
        """Each job waits for its own setup. Setups aside, it is best to deal the jobs out shortest first."""

        def delayed_by(jobs: int) -> int:
            """In how many ends the `jobs` longest jobs count, together."""
            levels, rest = divmod(jobs, self.machines)
            return (levels + 1) * (self.machines * levels + 2 * rest) // 2

        bound = longer = 0
        for family in sorted(self.families, key=lambda family: -family.processing_time):
            delayed = delayed_by(longer + family.job_count) - delayed_by(longer)
            bound += family.job_count * family.setup_time + delayed * family.processing_time
            longer += family.job_count
        return bound
