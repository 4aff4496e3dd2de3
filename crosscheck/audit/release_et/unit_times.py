"""Section 2: unit processing times and positive common weights."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import combinations

from crosscheck.audit.claim import Claim, Refutation, Vacuous
from crosscheck.audit.release_et.as_printed import algorithm_1, best_range, earliest_completions
from crosscheck.audit.release_et.due_dates import at_due_date, unrestricted_cost
from crosscheck.audit.truth import against_optimum, optimum, some_is_optimal
from crosscheck.generation.draw import Draw, Scale
from crosscheck.problems.release_et.strategies import instances, shared_weights
from sched_problems import Schedule, evaluate
from sched_problems.fields import scaled
from sched_problems.release_et import Job, ReleaseET, Row, ending_at
from sched_problems.weights import deviation_cost


def unit_instances(draw: Draw) -> ReleaseET:
    return instances(draw, shared_weights(draw, 1), unit_times=True)


def _within(instance: ReleaseET, opens: int, closes: int) -> Iterator[Schedule[Row]]:
    """A schedule for each feasible set of slots in the range. All that fill the same slots cost the same."""
    jobs, _ = earliest_completions(instance)
    for ends in combinations(range(opens + 1, closes + 1), len(jobs)):
        if all(job.release_date < end for job, end in zip(jobs, ends)):
            yield ending_at(jobs, ends)


def _useful_slots(instance: ReleaseET) -> range:
    """By their ends. The range is wide enough to hold every job on either side of every date."""
    last = max(instance.due_date, *(job.release_date for job in instance.jobs))
    return range(max(1, instance.due_date - instance.job_count), last + instance.job_count + 1)


def _whole_times(instance: ReleaseET) -> Refutation | None:
    slots = _useful_slots(instance)
    whole = min(_within(instance, slots[0] - 1, slots[-1]), key=lambda s: evaluate(instance, s))
    in_sixths = Schedule(tuple(scaled(row, time=6) for row in whole.rows))
    return some_is_optimal(scaled(instance, time=6), [in_sixths])


def _holds_n_slots(instance: ReleaseET) -> Refutation | None:
    opens, closes = best_range(instance)
    if closes - opens == instance.job_count:
        return None
    note = f"The range is [{opens}, {closes}]. The figures count its slots, and the jobs."
    best = optimum(instance).schedule
    return Refutation(
        instance=instance, printed=closes - opens, true=instance.job_count, true_schedule=best, note=note
    )


def _range_is_optimal(instance: ReleaseET) -> Refutation | None:
    schedules = list(_within(instance, *best_range(instance, ceiling=True)))
    if not schedules:
        raise Vacuous
    return some_is_optimal(instance, schedules)


def _range_is_feasible(instance: ReleaseET) -> Refutation | None:
    opens, closes = best_range(instance, ceiling=True)
    printed, true = earliest_completions(instance)[1][-1] <= closes, any(_within(instance, opens, closes))
    return None if printed == true else Refutation(instance=instance, printed=str(printed), true=str(true))


def _threshold(instance: ReleaseET) -> Refutation | None:
    reach = best_range(instance)[1] - instance.due_date
    first = max(0, earliest_completions(instance)[1][-1] - reach)
    return against_optimum(at_due_date(instance, first), unrestricted_cost(instance), None)


def _restrictive_range(instance: ReleaseET, ceiling: bool) -> Refutation | None:
    (opens, closes), last = best_range(instance, ceiling), earliest_completions(instance)[1][-1]
    if last <= closes:
        raise Vacuous
    return some_is_optimal(instance, _within(instance, opens, last))


def _late_jobs_kept(instance: ReleaseET, cheapest_slots: bool) -> Refutation | None:
    jobs, earliest = earliest_completions(instance)
    kept = [end for end in earliest if end >= instance.due_date]
    free = [end for end in _useful_slots(instance) if end not in kept]
    free.sort(key=lambda end: deviation_cost(jobs[0], end, instance.due_date))
    others = len(jobs) - len(kept)
    choices: Iterable[Iterable[int]] = [free[:others]] if cheapest_slots else combinations(free, others)
    return some_is_optimal(instance, (ending_at(jobs, sorted(ends) + kept) for ends in choices))


def _table_1(_: Draw) -> ReleaseET:
    jobs = tuple(Job(str(number), 1, date, 2, 1) for number, date in enumerate((0, 3, 3, 6, 8), 1))
    return ReleaseET(due_date=7, jobs=jobs)


def _example(instance: ReleaseET) -> Refutation | None:
    printed, ours = ending_at(instance.jobs, (10, 6, 8, 7, 9)), algorithm_1(instance)
    if ours != printed:
        return Refutation(instance=instance, printed=str(printed.rows), true=str(ours.rows))
    return some_is_optimal(instance, [printed])


_claim = partial(Claim, recorded="holds", domain=unit_instances, scale=Scale(max_jobs=5), examples=150)
_WITH_CEILING = "With a ceiling on the early side of the range, as in the paper's example."

CLAIMS = (
    _claim(
        name="release-et/whole-times",
        source="Lemma 1",
        statement="With unit processing times, some optimal schedule has whole completion times.",
        reading="The best whole schedule is compared with the optimum when time is counted in sixths.",
        test=_whole_times,
        scale=Scale(max_jobs=3),
    ),
    _claim(
        name="release-et/range-has-n-slots",
        source="Lemmas 2 and 3",
        statement="The range [d - floor(n w / (h + w)), d + floor(n h / (h + w))] consists of n unit slots.",
        reading="With two floors, as printed in our copy. Its example has ceilings where it uses floors, so "
        "the brackets may have been damaged in the copy rather than in the paper.",
        recorded="refuted",
        repair="Unless h + w divides n w, the range has only n - 1 slots. Take the ceiling on the early "
        "side, as the example does to get [5, 10]. Both lemmas then hold.",
        test=_holds_n_slots,
    ),
    _claim(
        name="release-et/range-is-optimal",
        source="Lemma 2",
        statement="A feasible schedule that fills the n slots of that range is optimal.",
        reading=_WITH_CEILING,
        test=_range_is_optimal,
    ),
    _claim(
        name="release-et/range-is-feasible",
        source="Lemma 3",
        statement="The jobs can fill the range exactly when their least makespan EC is within it.",
        reading=_WITH_CEILING,
        test=_range_is_feasible,
    ),
    _claim(
        name="release-et/unit-threshold",
        source="Theorem 4",
        statement="With unit times, a due date of at least EC - floor(n h / (h + w)) is non-restrictive.",
        reading="Tested at the smallest such due date, since a later one never costs more.",
        test=_threshold,
    ),
    _claim(
        name="release-et/restrictive-range",
        source="Lemma 5",
        statement="Below that threshold, some optimal schedule lies within [d - floor(n w / (h + w)), EC].",
        reading="With the floor, as printed in our copy, whose brackets may be damaged.",
        recorded="refuted",
        repair="The floor can leave out a slot that every optimum uses, even the one that ends at d. Take "
        "the ceiling, as in Lemma 2. Algorithm 1 does not use this end of the range.",
        test=partial(_restrictive_range, ceiling=False),
        scale=Scale(max_jobs=4),
        examples=3000,
    ),
    _claim(
        name="release-et/restrictive-range-with-ceiling",
        source="Lemma 5",
        statement="Below that threshold, some optimal schedule lies within [d - ceil(n w / (h + w)), EC].",
        reading=_WITH_CEILING,
        test=partial(_restrictive_range, ceiling=True),
        scale=Scale(max_jobs=4),
    ),
    _claim(
        name="release-et/late-jobs-keep-their-slots",
        source="Lemma 6",
        statement="In some optimal schedule, every job whose earliest completion is d or later ends at it.",
        test=partial(_late_jobs_kept, cheapest_slots=False),
        scale=Scale(max_jobs=4),
    ),
    _claim(
        name="release-et/cheapest-free-slots",
        source="Lemma 7",
        statement="The other jobs can then take the cheapest free slots, and that is optimal.",
        test=partial(_late_jobs_kept, cheapest_slots=True),
    ),
    _claim(
        name="release-et/algorithm-1",
        source="Theorem 8",
        statement="Algorithm 1, with its heap of free ranges, gives an optimal schedule.",
        test=lambda instance: some_is_optimal(instance, [algorithm_1(instance)]),
    ),
    _claim(
        name="release-et/table-1",
        source="Table 1",
        statement="Algorithm 1 ends jobs 1 to 5 at 10, 6, 8, 7 and 9, which is optimal.",
        domain=_table_1,
        test=_example,
    ),
)
