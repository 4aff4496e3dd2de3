"""Section 3: the smallest non-restrictive due date, for positive common weights and processing times."""

from bisect import bisect_left
from functools import partial
from itertools import permutations

from msgspec import structs

from crosscheck.audit.claim import Claim, Refutation
from crosscheck.audit.release_et.as_printed import positional_rule, soonest
from crosscheck.audit.truth import optimum, some_is_optimal
from crosscheck.generation.draw import Draw, Scale
from crosscheck.problems.release_et.strategies import common, instances, shared_weights
from sched_problems import Schedule, evaluate
from sched_problems.release_et import Job, ReleaseET, Row


def positive_instances(draw: Draw) -> ReleaseET:
    return at_due_date(instances(draw, shared_weights(draw, 1), least_time=1), 0)


def at_due_date(instance: ReleaseET, due_date: int) -> ReleaseET:
    return structs.replace(instance, due_date=due_date)


def _released_at(instance: ReleaseET, date: int) -> ReleaseET:
    jobs = tuple(structs.replace(job, release_date=date) for job in instance.jobs)
    return structs.replace(instance, jobs=jobs)


def _late_enough(instance: ReleaseET) -> int:
    return max(job.release_date for job in instance.jobs) + instance.length


def unrestricted_cost(instance: ReleaseET) -> int | None:
    return optimum(at_due_date(instance, _late_enough(instance))).value


def _is_smallest(instance: ReleaseET, printed: int, schedule: Schedule[Row]) -> Refutation | None:
    """The optimum never rises with the due date, so the printed date and the one before settle the matter."""
    least = unrestricted_cost(instance)

    def suffices(due_date: int) -> bool:
        return due_date >= 0 and optimum(at_due_date(instance, due_date)).value == least

    if suffices(printed) and not suffices(printed - 1):
        return None
    true = bisect_left(range(_late_enough(instance)), True, key=suffices)
    note = (
        f"The figures are due dates. The printed schedule is for d = {printed} and costs "
        f"{evaluate(at_due_date(instance, printed), schedule)}. The true one is for d = {true} and costs "
        f"{least}, which no due date improves on."
    )
    shown = at_due_date(instance, true)
    best = optimum(shown).schedule
    return Refutation(
        instance=shown, printed=printed, true=true, printed_schedule=schedule, true_schedule=best, note=note
    )


def _rule_is_optimal(instance: ReleaseET, longest_first: bool) -> Refutation | None:
    """With all the work to spare before the due date, so that the rule alone is on trial."""
    instance = _released_at(instance, instance.length)
    due_date, schedule = soonest(*positional_rule(instance, longest_first))
    return some_is_optimal(at_due_date(_released_at(instance, 0), due_date), [schedule])


def _algorithm_2(instance: ReleaseET, longest_first: bool) -> Refutation | None:
    return _is_smallest(instance, *soonest(*positional_rule(instance, longest_first)))


def _common_release(instance: ReleaseET) -> Refutation | None:
    date = instance.jobs[0].release_date
    instance = _released_at(instance, date)
    before, after = positional_rule(instance, longest_first=True)
    printed = date + sum(job.processing_time for job in before)
    return _is_smallest(instance, printed, soonest(before, after)[1])


def _equal_jobs(instance: ReleaseET) -> Refutation | None:
    before, after = positional_rule(instance, longest_first=False)
    printed, schedule = soonest(before, after)
    lengths = [job.processing_time for job in before + after]
    for order in permutations(instance.jobs):
        if [job.processing_time for job in order] == lengths:
            true, better = soonest(order[: len(before)], order[len(before) :])
            if true < printed:
                return Refutation(
                    instance=instance,
                    printed=printed,
                    true=true,
                    printed_schedule=schedule,
                    true_schedule=better,
                )
    return None


def _table_2(_: Draw) -> ReleaseET:
    data = (6, 1), (8, 7), (8, 9), (9, 8), (11, 6)
    return ReleaseET(due_date=0, jobs=tuple(Job(str(j), *times, 2, 1) for j, times in enumerate(data, 1)))


def _our_repair(instance: ReleaseET) -> Refutation | None:
    from dp_solvers.release_et.min_due_date import min_due_date  # loads numba

    due_date, schedule, _ = min_due_date(instance)
    wrong_date = _is_smallest(instance, due_date, schedule)
    return wrong_date or some_is_optimal(at_due_date(instance, due_date), [schedule])


_claim = partial(Claim, recorded="holds", domain=positive_instances, scale=Scale(max_jobs=5), examples=150)
_LONGEST_FIRST = "With the longest job first, and B and A growing towards the due date."

CLAIMS = (
    _claim(
        name="release-et/positional-rule",
        source="Section 3, first paragraph",
        statement="Without release dates, and with a late due date, this is optimal: take the jobs shortest "
        "first, and put each at the beginning of the early sequence B if h |B| < w (|A| + 1), and otherwise "
        "at the end of the tardy sequence A.",
        reading="Shortest first, as the text, Algorithm 2 and the example of Table 2 all have it.",
        recorded="refuted",
        repair="h |B| and w (|A| + 1) are the weights of positions counted from the outside, so the rule "
        "must take the longest job first and fill B and A towards the due date.",
        test=partial(_rule_is_optimal, longest_first=False),
        examples=1000,
    ),
    _claim(
        name="release-et/positional-rule-longest-first",
        source="Section 3, first paragraph",
        statement="The same rule is optimal when it takes the longest job first.",
        reading=_LONGEST_FIRST,
        test=partial(_rule_is_optimal, longest_first=True),
    ),
    _claim(
        name="release-et/common-release-date",
        source="Section 3, second paragraph",
        statement="If all jobs are released at r, the smallest non-restrictive due date is r plus the length "
        "of B.",
        reading=_LONGEST_FIRST,
        test=_common_release,
    ),
    _claim(
        name="release-et/equal-jobs-by-release-date",
        source="The proof of Theorem 9",
        statement="Among the positions given to jobs of equal length, the order of release dates allows the "
        "earliest due date.",
        test=_equal_jobs,
    ),
    _claim(
        name="release-et/algorithm-2",
        source="Theorem 9",
        statement="Algorithm 2 gives the smallest non-restrictive due date.",
        reading="As printed, shortest job first. A due date is non-restrictive when it does not constrain "
        "the optimal cost, as the paper's introduction defines it.",
        recorded="refuted",
        repair="Its sequence is not optimal, so its date can be too early or too late. Take the longest job "
        "first, and weigh both sides wherever two positions tie, as crosscheck min-due-date does.",
        test=partial(_algorithm_2, longest_first=False),
        examples=1000,
    ),
    _claim(
        name="release-et/algorithm-2-longest-first",
        source="Theorem 9",
        statement="Algorithm 2 gives the smallest non-restrictive due date once its order is mended.",
        reading=_LONGEST_FIRST,
        recorded="refuted",
        repair="Where h |B| = w (|A| + 1), two jobs can change sides at no cost, and the other choice may "
        "suit the release dates better. A dynamic program over those ties finds the true minimum in O(n log "
        "n).",
        test=partial(_algorithm_2, longest_first=True),
        examples=3000,
    ),
    _claim(
        name="release-et/table-2",
        source="Table 2",
        statement="The smallest non-restrictive due date of the example is 23.",
        recorded="refuted",
        repair="Algorithm 2 does give 23, with a schedule that costs 63. The unrestricted optimum is 59, and "
        "the first due date that allows it is 25.",
        domain=_table_2,
        test=partial(_algorithm_2, longest_first=False),
    ),
    _claim(
        name="release-et/min-due-date",
        source="Our repair of Algorithm 2",
        statement="crosscheck min-due-date gives the smallest non-restrictive due date and an optimal "
        "schedule for it, with zero times and weights too.",
        domain=common,
        test=_our_repair,
        examples=400,
    ),
)
