"""The hardness reductions: the instance built from a small input must give that input's answer."""

from collections.abc import Callable
from functools import partial

from msgspec import structs

from crosscheck.audit.batch_machine.constructions import (
    Numbers,
    can_halve,
    deadline_instance,
    partition_input,
    tardiness_instance,
    tardy_jobs_instance,
    three_partition_input,
)
from crosscheck.audit.batch_machine.inputs import posed
from crosscheck.audit.batch_machine.pairing import meet_deadlines
from crosscheck.audit.claim import Claim, Refutation
from crosscheck.audit.truth import optimum
from dp_solvers.batch_machine.capacity import Solver
from dp_solvers.batch_machine.unbounded import regular_sum
from sched_problems import Schedule
from sched_problems.batch_machine import BatchMachine, Row, evaluate


def _same_answer(
    instance: BatchMachine, expected: bool, found: bool, schedule: Schedule[Row] | None, note: str
) -> Refutation | None:
    if expected == found:
        return None
    words = {True: "yes", False: "no"}
    return Refutation(
        instance=instance, printed=words[expected], true=words[found], true_schedule=schedule, note=note
    )


def _from_partition(
    build: Callable[[Numbers], tuple[BatchMachine, int]],
    solve: Solver = optimum,
) -> Callable[[Numbers], Refutation | None]:
    def test(numbers: Numbers) -> Refutation | None:
        instance, threshold = build(numbers)
        best = solve(instance)
        found = best.value is not None and best.value <= threshold
        return _same_answer(
            instance,
            can_halve(numbers),
            found,
            best.schedule,
            f"Partition of {numbers}: is there a schedule that costs at most {threshold}?",
        )

    return test


def _from_three_partition(numbers: Numbers) -> Refutation | None:
    instance = deadline_instance(numbers)
    schedule = meet_deadlines(instance)
    if schedule is not None:
        evaluate(instance, schedule)
    return _same_answer(
        instance, can_halve(numbers), schedule is not None, schedule, f"3-Partition of {numbers}"
    )


def _deadlines_as_due_dates(instance: BatchMachine) -> Refutation | None:
    timed = tuple(structs.replace(job, deadline=job.due_date) for job in instance.jobs)
    feasible = optimum(structs.replace(instance, jobs=timed)).schedule is not None
    best = optimum(instance)
    return _same_answer(instance, feasible, best.value is not None and best.value <= 0, best.schedule, "")


CLAIMS = (
    Claim(
        name="batch-machine/tardy-jobs-reduction",
        source="Theorem 1",
        statement="Numbers with sum 2A can be halved exactly when the instance built from them has a "
        "schedule with tardy weight at most A.",
        reading="Restored so that the proof's sums come out: light jobs take 2jA + a_j and weigh a_j, heavy "
        "jobs take 2jA and weigh A + 1, and both are due at (j^2 + j + 1) A. Up to 8 jobs, by exhaustive "
        "search.",
        recorded="holds",
        domain=partition_input,
        test=_from_partition(tardy_jobs_instance),
        examples=25,
    ),
    Claim(
        name="batch-machine/tardiness-reduction",
        source="Theorem 2",
        statement="Numbers with sum 2A can be halved exactly when the instance built from them has a "
        "schedule with weighted tardiness at most A.",
        reading="Restored so that the proof's sums come out: light jobs take 2jmA^2 + a_j and weigh a_j / "
        "(2(j + 1)mA^2), heavy jobs take 2jmA^2 and weigh A + 1, and both are due at A + j(j + 1)mA^2. These "
        "digits are ours, so the verdict is on the construction as restored from our copy, and should be "
        "checked against the journal. The gap lies in the shape of the argument: it has each tardy light job "
        "j wait for a batch as long as heavy job j + 1, but the last batch, which holds only tardy jobs, is "
        "no longer than light job m. That job then costs only about a_m m / (m + 1), so a no can come out as "
        "a yes. No number tested exceeds A. Up to 8 jobs, by exhaustive search.",
        recorded="refuted",
        repair="The theorem stands. Add a heavy job for j = m + 1, by the same formulas: a tardy light job m "
        "then has to wait for it, as the proof assumes.",
        domain=partition_input,
        test=_from_partition(tardiness_instance),
        examples=400,
    ),
    Claim(
        name="batch-machine/tardiness-reduction-repaired",
        source="Theorem 2",
        statement="With one more heavy job, for j = m + 1, numbers with sum 2A can be halved exactly when "
        "the instance has a schedule with weighted tardiness at most A.",
        reading="The construction is restored as for the printed version, and the extra job is ours. Up to 9 "
        "jobs, by our exact algorithm for regular sums, which allows many more inputs than exhaustive "
        "search.",
        recorded="holds",
        domain=partition_input,
        test=_from_partition(partial(tardiness_instance, repaired=True), regular_sum.solve),
        examples=300,
    ),
    Claim(
        name="batch-machine/deadline-reduction",
        source="Theorem 3",
        statement="A 3-Partition input has a solution exactly when the 6m^2 jobs built from it can meet "
        "their deadlines with capacity 2.",
        reading="Restored so that the proof's sums come out: p_ij = iW + (m - j) a_i with W = m^3 A, and "
        "block h adds the sum of iW, plus (m - h) mA + hA, to the deadline. We test m = 2, the least with "
        "both answers. Its 24 jobs are beyond exhaustive search, so an exact search over pairings, written "
        "for this, decides.",
        recorded="holds",
        domain=three_partition_input,
        test=_from_three_partition,
        examples=25,
    ),
    Claim(
        name="batch-machine/due-date-corollary",
        source="Corollary 1",
        statement="With capacity 2, deadlines can be met exactly when, taken as due dates, they allow "
        "maximum lateness, the number of tardy jobs or total tardiness to be at most 0.",
        reading="The corollary has no printed proof. This is the step from Theorem 3 that it needs.",
        recorded="holds",
        domain=posed(["max-lateness", "tardy-jobs", "total-tardiness"], [2]),
        test=_deadlines_as_due_dates,
        examples=60,
    ),
)
