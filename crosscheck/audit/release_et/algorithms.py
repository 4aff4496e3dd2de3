"""Algorithm 1, for unit times, and Algorithm 2, for the smallest non-restrictive due date."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import accumulate

from crosscheck.audit.claim import Claim, Control, Refutation
from crosscheck.audit.release_et import faults
from crosscheck.audit.release_et.as_printed import algorithm_1, positional_rule, soonest, weights
from crosscheck.audit.release_et.enumeration import is_smallest
from crosscheck.audit.release_et.inputs import any_times, at_due_date, released_at, unit_times
from crosscheck.audit.truth import some_is_optimal
from crosscheck.generation.draw import Scale
from crosscheck.problems.release_et.strategies import common
from sched_problems.release_et import Job, ReleaseET, ending_at


def _rule_is_optimal(instance: ReleaseET, longest_first: bool) -> Refutation | None:
    """With a due date as late as the total length, so that the rule alone is on trial."""
    instance = at_due_date(released_at(instance, 0), instance.length)
    before, after = positional_rule(instance, longest_first)
    lead = sum(job.processing_time for job in before)
    ends = accumulate(job.processing_time for job in before + after)
    return some_is_optimal(
        instance, [ending_at(before + after, (instance.length - lead + end for end in ends))]
    )


def algorithm_2_is_right(instance: ReleaseET, longest_first: bool = False) -> Refutation | None:
    """Refutes the date of Algorithm 2 if it is not the smallest non-restrictive one."""
    return is_smallest(instance, *soonest(*positional_rule(instance, longest_first)))


def _every_tie(instance: ReleaseET) -> Iterator[tuple[Sequence[Job], Sequence[Job]]]:
    """B and A by the positional rule, longest first, for each way of settling its ties."""
    early, tardy = weights(instance)
    sides: list[tuple[list[int], list[int]]] = [([], [])]
    for time in sorted((job.processing_time for job in instance.jobs), reverse=True):
        to_before = [([*b, time], a) for b, a in sides if early * len(b) <= tardy * (len(a) + 1)]
        sides = to_before + [(b, [time, *a]) for b, a in sides if early * len(b) >= tardy * (len(a) + 1)]
    for before, after in sides:
        waiting = {
            time: [job for job in instance.jobs if job.processing_time == time] for time in before + after
        }
        for equal in waiting.values():
            equal.sort(key=lambda job: -job.release_date)
        yield [waiting[time].pop() for time in before], [waiting[time].pop() for time in after]


def _repaired_algorithm_2(instance: ReleaseET) -> Refutation | None:
    dated = (soonest(before, after) for before, after in _every_tie(instance))
    return is_smallest(instance, *min(dated, key=lambda pair: pair[0]))


def _our_algorithm(instance: ReleaseET) -> Refutation | None:
    from dp_solvers.release_et.min_due_date import min_due_date  # loads numba

    due_date, schedule, _ = min_due_date(instance)
    wrong_date = is_smallest(instance, due_date, schedule)
    return wrong_date or some_is_optimal(at_due_date(instance, due_date), [schedule])


_claim = partial(Claim, domain=any_times, scale=Scale(min_jobs=2, max_jobs=5), examples=250)

CLAIMS = (
    _claim(
        name="release-et/algorithm-1",
        source="Theorem 8",
        statement="Algorithm 1, with its heap of free ranges, gives an optimal schedule.",
        domain=unit_times,
        test=lambda instance: some_is_optimal(instance, [algorithm_1(instance)]),
    ),
    _claim(
        name="release-et/positional-rule",
        source="Section 3, first paragraph",
        statement="Without release dates, and with a late due date, this is optimal: take the jobs shortest "
        "first, and put each at the beginning of the early sequence B if h |B| < w (|A| + 1), and otherwise "
        "at the end of the tardy sequence A.",
        fault=faults.SHORTEST_FIRST,
        test=partial(_rule_is_optimal, longest_first=False),
    ),
    _claim(
        name="release-et/algorithm-2",
        source="Algorithm 2 and Theorem 9",
        statement="Algorithm 2, which takes that sequence and the first due date at which the release dates "
        "allow it, gives the smallest non-restrictive due date.",
        reading="A due date is non-restrictive when it does not constrain the optimal cost, as the paper's "
        "introduction defines it.",
        fault=faults.SHORTEST_FIRST,
        test=algorithm_2_is_right,
    ),
    _claim(
        name="release-et/positional-rule-longest-first",
        source="Our repair of the positional rule",
        statement="The rule is optimal when it takes the longest job first, and B and A grow towards the "
        "due date.",
        amends="release-et/positional-rule",
        test=partial(_rule_is_optimal, longest_first=True),
        control=Control("It takes the shortest first.", partial(_rule_is_optimal, longest_first=False)),
    ),
    _claim(
        name="release-et/algorithm-2-longest-first",
        source="Our repair of Algorithm 2",
        statement="With the longest job first, and both sides tried wherever two positions tie, Algorithm 2 "
        "gives the smallest non-restrictive due date.",
        amends="release-et/algorithm-2",
        test=_repaired_algorithm_2,
        control=Control("A tie always goes to A.", partial(algorithm_2_is_right, longest_first=True)),
    ),
    _claim(
        name="release-et/min-due-date",
        source="Our repair of Algorithm 2, in O(n log n)",
        statement="crosscheck min-due-date gives the smallest non-restrictive due date and an optimal "
        "schedule for it, with zero times and weights too.",
        amends="release-et/algorithm-2",
        domain=common,
        test=_our_algorithm,
        examples=300,
    ),
)
