"""The order of the jobs: Lemmas 1 to 3 and Theorem 2."""

from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise

from crosscheck.audit.batch_delivery import domains
from crosscheck.audit.batch_delivery.plans import (
    Jobs,
    Plan,
    never_longer_than_later,
    some_optimum_has,
    times,
)
from crosscheck.audit.claim import Claim
from sched_problems.batch_delivery import Job


def _falls(jobs: Jobs, key: Callable[[Job], Fraction | int]) -> bool:
    return all(key(first) >= key(second) for first, second in pairwise(jobs))


def _ratio(job: Job) -> Fraction:
    return Fraction(job.processing_time, job.earliness_weight)


def _longest_first(plan: Plan) -> bool:
    return all(_falls(jobs, lambda job: job.processing_time) for jobs in (plan.early, *plan.batches))


def _repaired_batch_spt(plan: Plan) -> bool:
    batches = (plan.batches[0][1:], *plan.batches[1:]) if plan.straddles else plan.batches
    never_grow = all(len(first) >= len(second) for first, second in pairwise(plan.batches))
    return never_grow and never_longer_than_later(batches) and _longest_first(plan)


def _shortest_first(plan: Plan) -> bool:
    lengths = times(sum(plan.batches, plan.early))
    return lengths == sorted(lengths)


CLAIMS = (
    Claim(
        name="batch-delivery/lemma-1",
        source="Lemma 1 and Property II'",
        statement="With common weights, the early jobs and the jobs of each batch run longest first in some "
        "optimal schedule.",
        recorded="holds",
        domain=domains.ordered,
        test=some_optimum_has(_longest_first),
        scale=domains.FIVE_JOBS,
        examples=100,
    ),
    Claim(
        name="batch-delivery/lemma-2",
        source="Lemma 2",
        statement="With common weights and alpha <= beta, some optimal schedule has no tardy job longer than "
        "a job of the next batch (batch-SPT).",
        reading="A job that starts before the due date and ends after it is tardy, by the definitions of "
        "Section 2, and so belongs to the first batch.",
        recorded="refuted",
        repair="The proof swaps a longer job with a shorter one of the next batch. If the longer one runs "
        "across the due date, the shorter can become early, which the proof does not count. The lemma holds "
        "for all other tardy jobs. Our algorithms try each processing time for the job across the due date.",
        domain=domains.uneven,
        test=some_optimum_has(lambda plan: never_longer_than_later(plan.batches)),
        scale=domains.SHORT_AND_LONG,
        examples=400,
    ),
    Claim(
        name="batch-delivery/lemma-2-repaired",
        source="Lemma 2 and its proof, with our exception",
        statement="With common weights and alpha <= beta, some optimal schedule is batch-SPT apart from a "
        "job across the due date, runs each batch longest first, and has no batch larger than the one before "
        "it.",
        recorded="holds",
        domain=domains.ordered,
        test=some_optimum_has(_repaired_batch_spt),
        scale=domains.FIVE_JOBS,
        examples=100,
    ),
    Claim(
        name="batch-delivery/theorem-2",
        source="Theorem 2",
        statement="With no earliness penalty, some optimal schedule runs the jobs shortest first.",
        recorded="holds",
        domain=domains.no_earliness,
        test=some_optimum_has(_shortest_first),
        scale=domains.FIVE_JOBS,
        examples=100,
    ),
    Claim(
        name="batch-delivery/lemma-3",
        source="Lemma 3, the inequality",
        statement="In an optimal schedule, p_i / alpha_i >= p_j / alpha_j whenever job i follows job j in "
        "the same batch.",
        reading="The inequality as printed in our copy, for tardy batches only, in at least one optimal "
        "schedule.",
        recorded="refuted",
        repair="A slip of direction: the lemma's words (longest weighted processing time first) and both "
        "examples have it right. It should read p_i / alpha_i <= p_j / alpha_j.",
        domain=domains.any_weights,
        test=some_optimum_has(lambda plan: all(_falls(batch[::-1], _ratio) for batch in plan.batches)),
        scale=domains.FOUR_JOBS,
    ),
    Claim(
        name="batch-delivery/lemma-3-in-words",
        source="Lemma 3, the words",
        statement="With any weights, the early jobs and the jobs of each batch run in non-increasing order "
        "of p / alpha in some optimal schedule.",
        recorded="holds",
        domain=domains.any_weights,
        test=some_optimum_has(lambda plan: all(_falls(jobs, _ratio) for jobs in (plan.early, *plan.batches))),
        scale=domains.FOUR_JOBS,
        examples=150,
    ),
)
