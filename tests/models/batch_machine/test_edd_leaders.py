from crosscheck.problems.batch_machine.search_strategies import DOMAINS
from crosscheck.registry import method_named
from sched_problems.batch_machine import BatchMachine, Job
from tests.support import assert_agree, drawn

NAME = "batch-machine/edd-leaders"


def test_agrees_with_exhaustive_search():
    assert_agree(NAME, "batch-machine/exhaustive", drawn(DOMAINS[NAME], 120, max_jobs=7))


def test_refuses_what_breaks_the_due_date_order():
    for job in (Job("a", 1, release_date=1), Job("a", 1, deadline=0)):
        assert "release dates or deadlines" in method_named(NAME).refusal(
            BatchMachine(objective="makespan", jobs=(job,))
        )


def test_times_that_overflow_the_solvers_presolve():
    def instance(base):
        jobs = tuple(Job(str(number), base + extra) for number, extra in enumerate((1, 1, 0)))
        return BatchMachine(objective="makespan", capacity=2, jobs=jobs)

    assert_agree(
        NAME, "batch-machine/exhaustive", [instance(base) for base in (2**30, 2**31, 10**10, 10**12)]
    )
