"""The hardness reductions: the instance built from a small input must give that input's answer."""

from collections.abc import Callable
from functools import partial

from msgspec import structs

from crosscheck.audit.batch_machine import faults
from crosscheck.audit.batch_machine.as_printed_reductions import (
    deadline_instance,
    tardiness_instance,
    tardy_jobs_instance,
)
from crosscheck.audit.batch_machine.deadline_search import meet_deadlines
from crosscheck.audit.batch_machine.inputs import (
    partition_input,
    posed,
    three_distinct_numbers,
    three_partition_input,
)
from crosscheck.audit.claim import Claim, Control, Refutation, Trial
from crosscheck.audit.partition import Numbers, can_halve
from crosscheck.audit.truth import (
    optimum,
    same_answer,
)
from crosscheck.registry import method_named
from sched_problems import Answer, Schedule
from sched_problems.batch_machine import BatchMachine, evaluate


def _from_partition(
    build: Callable[[Numbers], tuple[BatchMachine, int]],
    solve: Callable[[BatchMachine], Answer] = optimum,
    times: int = 1,
) -> Trial:
    """The test of a reduction, with its threshold multiplied by `times`."""

    def test(numbers: Numbers) -> Refutation | None:
        instance, threshold = build(numbers)
        best = solve(instance)
        wrong = same_answer(
            instance,
            can_halve(numbers),
            best.value is not None and best.value <= times * threshold,
            f"The question is whether a schedule costs at most {threshold}, which is A in the scaled "
            f"weights. The numbers are {', '.join(map(str, numbers))}, and they "
            f"{'can' if can_halve(numbers) else 'cannot'} be halved.",
        )
        return wrong and structs.replace(wrong, true_schedule=best.schedule)

    return test


def _by_our_recursion(instance: BatchMachine) -> Answer:
    return method_named("batch-machine/unbounded-sum").run(instance)


def _tardiness_reduction(numbers: Numbers) -> Refutation | None:
    """Also draws the optimum as the proof counts it, with a last batch as long as a further heavy job."""
    wrong = _from_partition(tardiness_instance)(numbers)
    if wrong is None or wrong.true_schedule is None:
        return wrong
    repaired, _ = tardiness_instance(numbers, repaired=True)
    jobs, length = {job.id: job for job in repaired.jobs}, repaired.jobs[-1].processing_time
    stretched = tuple(
        structs.replace(row, end=row.start + length) if row.batch > len(numbers) else row
        for row in wrong.true_schedule.rows
    )
    counted = sum(repaired.job_cost(jobs[row.job], row.end) for row in stretched)
    return structs.replace(
        wrong,
        printed_schedule=Schedule(stretched),
        printed_caption=f"The optimum with the last batch that the proof assumes, which would cost {counted}",
    )


def _from_three_partition(
    numbers: Numbers, answer: Callable[[Numbers], bool] = can_halve
) -> Refutation | None:
    instance = deadline_instance(numbers)
    schedule = meet_deadlines(instance)
    if schedule is not None:
        evaluate(instance, schedule)
    return same_answer(instance, answer(numbers), schedule is not None, f"3-Partition of {numbers}")


def _deadlines_as_due_dates(instance: BatchMachine, most: int = 0) -> Refutation | None:
    timed = tuple(structs.replace(job, deadline=job.due_date) for job in instance.jobs)
    feasible = optimum(structs.replace(instance, jobs=timed)).schedule is not None
    best = optimum(instance)
    return same_answer(instance, feasible, best.value is not None and best.value <= most)


CLAIMS = (
    Claim(
        name="batch-machine/tardy-jobs-reduction",
        source="Proof of Theorem 1",
        statement="Numbers with sum 2A can be halved exactly when the instance built from them has a "
        "schedule with tardy weight at most A.",
        reading="Restored so that the proof's sums come out: light jobs take 2jA + a_j and weigh a_j, heavy "
        "jobs take 2jA and weigh A + 1, and both are due at (j^2 + j + 1) A. Up to 8 jobs, by exhaustive "
        "search.",
        domain=partition_input,
        test=_from_partition(tardy_jobs_instance),
        examples=25,
        control=Control(
            "The threshold is twice as high.",
            _from_partition(tardy_jobs_instance, times=2),
        ),
    ),
    Claim(
        name="batch-machine/tardiness-reduction",
        source="Proof of Theorem 2",
        statement="Numbers with sum 2A can be halved exactly when the instance built from them has a "
        "schedule with weighted tardiness at most A.",
        reading="The capacity is unbounded. Restored so that the proof's sums come out: light jobs take "
        "2jmA^2 + a_j and weigh a_j / "
        "(2(j + 1)mA^2), heavy jobs take 2jmA^2 and weigh A + 1, and both are due at A + j(j + 1)mA^2. "
        "Weights are scaled to whole numbers. The digits are ours, but the gap lies in the words of the "
        "argument. The numbers are distinct, as the paper takes a set, and none exceeds A.",
        domain=three_distinct_numbers,
        test=_tardiness_reduction,
        examples=40,
        fault=faults.LAST_BATCH,
        label="By the proof, with our restored digits",
    ),
    Claim(
        name="batch-machine/tardiness-reduction-repaired",
        source="Our repair of the proof of Theorem 2",
        statement="With one more heavy job, for j = m + 1, numbers with sum 2A can be halved exactly when "
        "the instance has a schedule with weighted tardiness at most A.",
        reading="The construction is restored as for the printed version, and the extra job is ours. Up to 9 "
        "jobs, by our exact algorithm for regular sums, which allows many more inputs than exhaustive "
        "search.",
        domain=partition_input,
        test=_from_partition(partial(tardiness_instance, repaired=True), _by_our_recursion),
        examples=200,
        amends="batch-machine/tardiness-reduction",
        control=Control(
            "There is no further job.",
            _from_partition(tardiness_instance, _by_our_recursion),
        ),
    ),
    Claim(
        name="batch-machine/deadline-reduction",
        source="Proof of Theorem 3",
        statement="A 3-Partition input has a solution exactly when the 6m^2 jobs built from it can meet "
        "their deadlines with capacity 2.",
        reading="Restored so that the proof's sums come out: p_ij = iW + (m - j) a_i with W = m^3 A, and "
        "block h adds the sum of iW, plus (m - h) mA + hA, to the deadline. We test m = 2, the least with "
        "both answers. Its 24 jobs are beyond exhaustive search, so an exact search over pairings, written "
        "for this, decides.",
        domain=three_partition_input,
        test=_from_three_partition,
        examples=25,
        control=Control(
            "They can always meet their deadlines.",
            partial(_from_three_partition, answer=lambda numbers: True),
        ),
    ),
    Claim(
        name="batch-machine/due-date-corollary",
        source="Corollary 1",
        statement="With capacity 2, deadlines can be met exactly when, taken as due dates, they allow "
        "maximum lateness, the number of tardy jobs or total tardiness to be at most 0.",
        reading="The corollary has no printed proof. This is the step from Theorem 3 that it needs.",
        domain=posed(["max-lateness", "tardy-jobs", "total-tardiness"], [2]),
        test=_deadlines_as_due_dates,
        examples=60,
        control=Control(
            "At most 1 will do.",
            partial(_deadlines_as_due_dates, most=1),
        ),
    ),
)
