"""Section 2's lemmas, for unit processing times, and the facts that Section 3 builds on."""

from collections.abc import Callable
from functools import partial
from itertools import combinations, permutations

from crosscheck.audit.claim import Claim, Control, Refutation, Vacuous
from crosscheck.audit.release_et.as_printed import best_range, earliest_completions, positional_rule, soonest
from crosscheck.audit.release_et.enumeration import is_smallest, unrestricted_cost, useful_slots, within
from crosscheck.audit.release_et.inputs import any_times, at_due_date, released_at, unit_times
from crosscheck.audit.truth import against_optimum, formula_gives, same_answer, some_is_optimal
from crosscheck.generation.draw import Scale
from sched_problems import Schedule, evaluate
from sched_problems.fields import scaled
from sched_problems.release_et import Job, ReleaseET, ending_at
from sched_problems.weights import deviation_cost


def _whole_times(instance: ReleaseET, multiple: int = 1) -> Refutation | None:
    slots = useful_slots(instance)
    allowed = (s for s in within(instance, slots[0] - 1, slots[-1]) if not s.rows[0].end % multiple)
    cheapest = sorted(allowed, key=lambda schedule: evaluate(instance, schedule))[:1]
    in_sixths = (Schedule(tuple(scaled(row, time=6) for row in whole.rows)) for whole in cheapest)
    return some_is_optimal(scaled(instance, time=6), in_sixths)


def _holds_n_slots(instance: ReleaseET, ceiling: bool = True) -> Refutation | None:
    opens, closes = best_range(instance, ceiling)
    note = f"The range is [{opens}, {closes}]. The figures count its slots, and the jobs."
    return formula_gives(instance, closes - opens, instance.job_count, None, note)


def _range_is_optimal(instance: ReleaseET, later: int = 0) -> Refutation | None:
    opens, closes = best_range(instance)
    schedules = list(within(instance, opens + later, closes + later))
    if not schedules:
        raise Vacuous
    return some_is_optimal(instance, schedules)


def _range_is_feasible(instance: ReleaseET, spare: int = 0) -> Refutation | None:
    opens, closes = best_range(instance)
    fits = earliest_completions(instance)[1][-1] <= closes + spare
    return same_answer(instance, fits, any(within(instance, opens, closes)))


def _threshold(instance: ReleaseET, sooner: int = 0) -> Refutation | None:
    reach = best_range(instance)[1] - instance.due_date
    first = max(0, earliest_completions(instance)[1][-1] - reach - sooner)
    return against_optimum(at_due_date(instance, first), unrestricted_cost(instance))


def _restrictive_range(instance: ReleaseET, ceiling: bool = True, later: int = 0) -> Refutation | None:
    (opens, closes), last = best_range(instance, ceiling), earliest_completions(instance)[1][-1]
    if last <= closes:
        raise Vacuous
    return some_is_optimal(instance, within(instance, opens + later, last))


def _kept_and_free(instance: ReleaseET, sooner: int = 0) -> tuple[list[Job], list[int], list[int]]:
    """The jobs by release date, the slots of those that cannot be early, and the other slots."""
    jobs, earliest = earliest_completions(instance)
    kept = [end for end in earliest if end >= instance.due_date - sooner]
    return jobs, kept, [end for end in useful_slots(instance) if end not in kept]


def _late_jobs_kept(instance: ReleaseET, sooner: int = 0) -> Refutation | None:
    jobs, kept, free = _kept_and_free(instance, sooner)
    if not kept:
        raise Vacuous
    choices = combinations(free, len(jobs) - len(kept))
    return some_is_optimal(instance, (ending_at(jobs, [*ends, *kept]) for ends in choices))


def _cheapest_slots(
    instance: ReleaseET, price: Callable[[Job, int, int], int] = deviation_cost
) -> Refutation | None:
    jobs, kept, free = _kept_and_free(instance)
    if len(kept) == len(jobs):
        raise Vacuous
    free.sort(key=lambda end: price(jobs[0], end, instance.due_date))
    return some_is_optimal(instance, [ending_at(jobs, sorted(free[: len(jobs) - len(kept)]) + kept)])


def _common_release(instance: ReleaseET, waits: bool = True) -> Refutation | None:
    date = instance.jobs[0].release_date
    instance = released_at(instance, date)
    before, after = positional_rule(instance, longest_first=True)
    printed = waits * date + sum(job.processing_time for job in before)
    return is_smallest(instance, printed, soonest(before, after)[1])


def _equal_jobs(instance: ReleaseET, choose: Callable[[list[int]], int] = min) -> Refutation | None:
    """An instance counts only if the order of its equal jobs makes a difference to the date."""
    before, after = positional_rule(instance, longest_first=False)
    lengths = [job.processing_time for job in before + after]
    orders = (
        order for order in permutations(instance.jobs) if [job.processing_time for job in order] == lengths
    )
    dates = [soonest(order[: len(before)], order[len(before) :])[0] for order in orders]
    if len(set(dates)) == 1:
        raise Vacuous
    return formula_gives(instance, soonest(before, after)[0], choose(dates), None)


_claim = partial(Claim, domain=unit_times, scale=Scale(min_jobs=2, max_jobs=5), examples=200)
_FOUR_JOBS = Scale(min_jobs=2, max_jobs=4)
_WITH_CEILING = "With a ceiling on the early side of the range, as in the paper's example."
_GARBLED = (
    "Our copy shows a floor on the early side, but it confuses the brackets: its example prints a ceiling "
    "of 10/3 as 3. The example's range [5, 10] and the proof of Lemma 2 both need a ceiling there."
)
_LEMMA_5 = (
    "If EC > d + floor(n h / (h + w)), some optimal schedule lies within [d - ceil(n w / (h + w)), EC]."
)

CLAIMS = (
    _claim(
        name="release-et/whole-times",
        source="Lemma 1",
        statement="With unit processing times, some optimal schedule has whole completion times.",
        reading="The best whole schedule is compared with the optimum when time is counted in sixths.",
        test=_whole_times,
        control=Control("The first of them is even.", partial(_whole_times, multiple=2)),
        scale=Scale(min_jobs=2, max_jobs=3),
    ),
    _claim(
        name="release-et/range-has-n-slots",
        source="Lemmas 2 and 3",
        statement="The range [d - ceil(n w / (h + w)), d + floor(n h / (h + w))] consists of n unit slots.",
        reading=_GARBLED,
        unreadable=True,
        test=_holds_n_slots,
        control=Control("Both brackets are floors.", partial(_holds_n_slots, ceiling=False)),
    ),
    _claim(
        name="release-et/range-is-optimal",
        source="Lemma 2",
        statement="A feasible schedule that fills the n slots from d - ceil(n w / (h + w)) on is optimal.",
        reading=_WITH_CEILING,
        test=_range_is_optimal,
        control=Control("The range is one slot later.", partial(_range_is_optimal, later=1)),
    ),
    _claim(
        name="release-et/range-is-feasible",
        source="Lemma 3",
        statement="The jobs can fill that range exactly when their least makespan EC is within it.",
        reading=_WITH_CEILING,
        test=_range_is_feasible,
        control=Control("EC may be one unit beyond it.", partial(_range_is_feasible, spare=1)),
    ),
    _claim(
        name="release-et/unit-threshold",
        source="Theorem 4",
        statement="With unit times, a due date of at least EC - floor(n h / (h + w)) is non-restrictive.",
        reading="Tested at the smallest such due date, since a later one never costs more.",
        test=_threshold,
        control=Control("So is a due date one unit sooner.", partial(_threshold, sooner=1)),
    ),
    _claim(
        name="release-et/restrictive-range",
        source="Lemma 5",
        statement=_LEMMA_5,
        reading="The bracket on the early side is garbled as in Lemma 2, and we read it in the same way.",
        unreadable=True,
        test=_restrictive_range,
        control=Control("It is a floor.", partial(_restrictive_range, ceiling=False)),
        scale=_FOUR_JOBS,
    ),
    _claim(
        name="release-et/restrictive-range-with-ceiling",
        source="Our reading of Lemma 5",
        statement=_LEMMA_5,
        amends="release-et/restrictive-range",
        test=_restrictive_range,
        control=Control("The range opens one slot later.", partial(_restrictive_range, later=1)),
        scale=_FOUR_JOBS,
    ),
    _claim(
        name="release-et/late-jobs-keep-their-slots",
        source="Lemma 6",
        statement="In some optimal schedule, every job whose earliest completion is d or later ends at it.",
        test=_late_jobs_kept,
        control=Control(
            "So does one whose earliest completion is d - 1.", partial(_late_jobs_kept, sooner=1)
        ),
        scale=_FOUR_JOBS,
    ),
    _claim(
        name="release-et/cheapest-free-slots",
        source="Lemma 7",
        statement="The other jobs can then take the cheapest free slots, and that is optimal.",
        test=_cheapest_slots,
        control=Control(
            "They take the slots nearest to d, whatever the weights.",
            partial(_cheapest_slots, price=lambda job, end, due_date: abs(end - due_date)),
        ),
    ),
    _claim(
        name="release-et/common-release-date",
        source="Section 3, second paragraph",
        statement="If all jobs are released at r, the smallest non-restrictive due date is r plus the "
        "length of B.",
        reading="B comes from the positional rule as we repair it, longest job first.",
        label="After we mend the positional rule",
        domain=any_times,
        test=_common_release,
        control=Control("It is the length of B alone.", partial(_common_release, waits=False)),
    ),
    _claim(
        name="release-et/equal-jobs-by-release-date",
        source="Proof of Theorem 9",
        statement="Among the positions given to jobs of equal length, the order of release dates allows the "
        "earliest due date.",
        domain=any_times,
        test=_equal_jobs,
        control=Control("It gives the latest.", partial(_equal_jobs, choose=max)),
    ),
)
