"""The order of the jobs: Lemmas 1 to 3 and Theorem 2."""

from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise

from crosscheck.audit.batch_delivery import faults, inputs
from crosscheck.audit.batch_delivery.enumeration import (
    DeliveryPlan,
    Jobs,
    Shape,
    never_longer_than_later,
    some_optimum_has,
    times,
)
from crosscheck.audit.claim import Claim, Control
from crosscheck.generation.draw import Scale
from sched_problems.batch_delivery import Job


def _falls(jobs: Jobs, key: Callable[[Job], Fraction | int]) -> bool:
    return all(key(first) >= key(second) for first, second in pairwise(jobs))


def _ratio(job: Job) -> Fraction:
    return Fraction(job.processing_time, job.earliness_weight)


def _in_order(key: Callable[[Job], Fraction | int]) -> Shape:
    """The early jobs, and those of each batch, run in non-increasing order of `key`."""
    return lambda plan: all(_falls(jobs, key) for jobs in (plan.early, *plan.batches))


_longest_first = _in_order(lambda job: job.processing_time)


def _mixes_times(plan: DeliveryPlan) -> bool:
    return any(len(set(times(batch))) > 1 for batch in plan.batches)


def _has_two_batches(plan: DeliveryPlan) -> bool:
    return len(plan.batches) > 1


def _repaired_batch_spt(plan: DeliveryPlan) -> bool:
    batches = (plan.batches[0][1:], *plan.batches[1:]) if plan.straddles else plan.batches
    never_grow = all(len(first) >= len(second) for first, second in pairwise(plan.batches))
    return never_grow and never_longer_than_later(batches) and _longest_first(plan)


def _all_in_order(key: Callable[[Job], int]) -> Shape:
    return lambda plan: _falls(sum(plan.batches, plan.early), key)


_is_batch_spt = some_optimum_has(lambda plan: never_longer_than_later(plan.batches))

CLAIMS = (
    Claim(
        name="batch-delivery/lemma-1",
        source="Lemma 1 and Property II'",
        statement="With common weights, the early jobs and the jobs of each batch run longest first in some "
        "optimal schedule.",
        domain=inputs.ordered,
        test=some_optimum_has(_longest_first, _mixes_times),
        scale=inputs.FIVE_JOBS,
        examples=50,
        control=Control(
            "They run shortest first.",
            some_optimum_has(_in_order(lambda job: -job.processing_time)),
        ),
    ),
    Claim(
        name="batch-delivery/lemma-2",
        source="Lemma 2",
        statement="With common weights and alpha <= beta, some optimal schedule has no tardy job longer than "
        "a job of the next batch (batch-SPT).",
        reading="A job that starts before the due date and ends after it is tardy, by the definitions of "
        "Section 2, and so belongs to the first batch.",
        domain=inputs.uneven,
        test=_is_batch_spt,
        scale=inputs.SHORT_AND_LONG,
        examples=400,
        fault=faults.STRADDLING_JOB,
        label="The best schedule in the printed order",
    ),
    Claim(
        name="batch-delivery/lemma-2-repaired",
        source="Our repair of Lemma 2",
        statement="With common weights and alpha <= beta, some optimal schedule is batch-SPT apart from a "
        "job across the due date, runs each batch longest first, and has no batch larger than the one before "
        "it.",
        domain=lambda draw: draw.choice((inputs.ordered, inputs.uneven))(draw),
        test=some_optimum_has(_repaired_batch_spt, _has_two_batches),
        scale=Scale(min_jobs=2, max_jobs=4, max_time=12, max_weight=3),
        examples=250,
        amends="batch-delivery/lemma-2",
        control=Control(
            "No job is exempt.",
            _is_batch_spt,
        ),
    ),
    Claim(
        name="batch-delivery/theorem-2",
        source="Theorem 2",
        statement="With no earliness penalty, some optimal schedule runs the jobs shortest first.",
        domain=inputs.no_earliness,
        test=some_optimum_has(
            _all_in_order(lambda job: -job.processing_time), lambda plan: bool(plan.batches)
        ),
        scale=inputs.FIVE_JOBS,
        examples=100,
        control=Control(
            "It runs them longest first.",
            some_optimum_has(_all_in_order(lambda job: job.processing_time)),
        ),
    ),
    Claim(
        name="batch-delivery/lemma-3",
        source="Lemma 3, the inequality",
        statement="In an optimal schedule, p_i / alpha_i >= p_j / alpha_j whenever job i follows job j in "
        "the same batch.",
        reading="The inequality as printed in our copy, for tardy batches only, in at least one optimal "
        "schedule.",
        domain=inputs.any_weights,
        test=some_optimum_has(lambda plan: all(_falls(batch[::-1], _ratio) for batch in plan.batches)),
        scale=Scale(min_jobs=2, max_jobs=2, max_time=4, max_weight=6),
        fault=faults.REVERSED_RATIO,
        label="The best schedule in the printed order",
    ),
    Claim(
        name="batch-delivery/lemma-3-in-words",
        source="Lemma 3, the words",
        statement="With any weights, the early jobs and the jobs of each batch run in non-increasing order "
        "of p / alpha in some optimal schedule.",
        domain=inputs.any_weights,
        test=some_optimum_has(_in_order(_ratio), _mixes_times),
        scale=inputs.FOUR_JOBS,
        examples=80,
        control=Control(
            "The order is that of p / beta.",
            some_optimum_has(_in_order(lambda job: Fraction(job.processing_time, job.tardiness_weight))),
        ),
    ),
)
