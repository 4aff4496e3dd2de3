"""The problem sets of Herrmann and Lee's Table 2, at any number of jobs, and two variants."""

from dataclasses import dataclass
from random import Random

from msgspec import structs

from crosscheck.problems.profile import Distribution
from sched_problems.batch_delivery import BatchDelivery, Job


@dataclass
class ProblemSet:
    jobs: int
    """How many the paper used."""
    shortest: int
    longest: int
    alpha: int
    beta: int
    delivery_cost: int
    due_percent: int

    @property
    def description(self) -> str:
        return (
            f"Times {self.shortest} to {self.longest}, weights {self.alpha} and {self.beta}, "
            f"K = {self.delivery_cost}, due at {self.due_percent}% of P ({self.jobs} jobs in the paper)."
        )

    def __call__(self, random: Random, size: int) -> BatchDelivery:
        times = [random.randint(self.shortest, self.longest) for _ in range(size)]
        jobs = tuple(Job(str(number), time, self.alpha, self.beta) for number, time in enumerate(times, 1))
        due_date = sum(times) * self.due_percent // 100
        return BatchDelivery(due_date=due_date, delivery_cost=self.delivery_cost, jobs=jobs)


TABLE_2 = {
    "ETA15": ProblemSet(15, 1, 10, 1, 2, 20, 50),
    "ETB15": ProblemSet(15, 1, 30, 1, 2, 20, 75),
    "ETC15": ProblemSet(15, 10, 20, 1, 1, 5, 75),
    "ETD15": ProblemSet(15, 1, 20, 1, 2, 100, 50),
    "ETE15": ProblemSet(15, 1, 20, 1, 2, 200, 50),
    "ETA30": ProblemSet(30, 1, 20, 1, 2, 100, 50),
}


def open_due_date(random: Random, size: int) -> BatchDelivery:
    return structs.replace(TABLE_2["ETA30"](random, size), due_date=None)


def per_job_weights(random: Random, size: int) -> BatchDelivery:
    instance = TABLE_2["ETE15"](random, size)
    jobs = (Job(j.id, j.processing_time, random.randint(1, 10), random.randint(1, 15)) for j in instance.jobs)
    return structs.replace(instance, jobs=tuple(jobs))


DISTRIBUTIONS = {
    **{
        name.lower(): Distribution(problem_set.description, problem_set)
        for name, problem_set in TABLE_2.items()
    },
    "open-due-date": Distribution("As eta30, with the due date left to the solver.", open_due_date),
    "per-job-weights": Distribution(
        "As ete15, with earliness weights of 1 to 10 and tardiness weights of 1 to 15.", per_job_weights
    ),
}
