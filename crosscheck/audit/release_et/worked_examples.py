"""The paper's two examples, both with h = 2 and w = 1."""

from crosscheck.audit.claim import Claim, Refutation
from crosscheck.audit.release_et import faults
from crosscheck.audit.release_et.algorithms import algorithm_2_is_right
from crosscheck.audit.release_et.as_printed import algorithm_1
from crosscheck.audit.truth import some_is_optimal
from sched_problems.release_et import Job, ReleaseET, ending_at


def _table(due_date: int, times: list[int], dates: list[int]) -> ReleaseET:
    jobs = tuple(Job(str(number), *data, 2, 1) for number, data in enumerate(zip(times, dates), 1))
    return ReleaseET(due_date=due_date, jobs=jobs)


def _table_1(instance: ReleaseET) -> Refutation | None:
    printed, ours = ending_at(instance.jobs, (10, 6, 8, 7, 9)), algorithm_1(instance)
    if ours != printed:
        return Refutation(instance=instance, printed=str(printed.rows), true=str(ours.rows))
    return some_is_optimal(instance, [printed])


CLAIMS = (
    Claim(
        name="release-et/table-1",
        source="Table 1",
        statement="Algorithm 1 ends jobs 1 to 5 at 10, 6, 8, 7 and 9, which is optimal.",
        domain=lambda _: _table(7, [1] * 5, [0, 3, 3, 6, 8]),
        test=_table_1,
        examples=1,
    ),
    Claim(
        name="release-et/table-2",
        source="Table 2",
        statement="The smallest non-restrictive due date of the example is 23.",
        fault=faults.SHORTEST_FIRST,
        domain=lambda _: _table(0, [6, 8, 8, 9, 11], [1, 7, 9, 8, 6]),
        test=algorithm_2_is_right,
        examples=1,
    ),
)
