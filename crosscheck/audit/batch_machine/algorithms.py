"""The paper's formulas and recursions, run as printed and compared with exhaustive search."""

from collections.abc import Callable, Iterable
from math import inf

from crosscheck.audit.batch_machine import as_printed_bounded as bounded
from crosscheck.audit.batch_machine import as_printed_unbounded as unbounded
from crosscheck.audit.batch_machine import faults
from crosscheck.audit.batch_machine.inputs import MAXIMA, SUMS, burn_in, in_three_batches, posed
from crosscheck.audit.claim import Claim, Control, Refutation, Trial, Vacuous
from crosscheck.audit.truth import (
    against_optimum,
)
from crosscheck.generation.draw import Domain, Scale
from crosscheck.registry import method_named
from sched_problems.batch_machine import BatchMachine


def _algorithm(
    name: str,
    section: str,
    statement: str,
    reading: str,
    domain: Domain,
    run: Callable[[BatchMachine], float],
) -> Claim:
    def test(instance: BatchMachine) -> Refutation | None:
        value = run(instance)
        return against_optimum(instance, None if value == inf else int(value))

    return Claim(
        name=f"batch-machine/{name}",
        source=f"Section {section}",
        statement=statement,
        reading=reading,
        domain=domain,
        test=test,
        scale=Scale(min_jobs=2, max_jobs=7),
        examples=150,
    )


def _matching(batch_counts: Callable[[int], Iterable[int]]) -> Trial:
    def test(instance: BatchMachine) -> Refutation | None:
        if not instance.max_batches or not instance.capacity:
            raise Vacuous
        if instance.capacity >= instance.job_count or instance.max_batches > instance.job_count:
            raise Vacuous
        found = (
            pair for r in batch_counts(instance.max_batches) for pair in bounded.designated_jobs(instance, r)
        )
        return against_optimum(instance, *min(found, key=lambda pair: pair[0], default=(None, None)))

    return test


def _parallel_program(instance: BatchMachine) -> Refutation | None:
    answer = method_named("batch-machine/unbounded-parallel").run(instance)
    return against_optimum(instance, answer.value, answer.schedule)


CLAIMS = (
    _algorithm(
        "one-batch",
        "3",
        "With unbounded capacity the least makespan is the longest processing time.",
        "",
        posed(["makespan"]),
        lambda instance: max(job.processing_time for job in instance.jobs),
    ),
    _algorithm(
        "sum-recursion",
        "3.2",
        "The recursion over the last job and its completion time minimises any regular sum.",
        "Restored from the prose: F_0(0) = 0, and the last batch holds jobs i + 1 to j for 0 <= i < j. Its "
        "cost is summed directly. Taking it as a difference of stored partial sums needs those for every t "
        "up to P.",
        posed(SUMS),
        unbounded.regular_sum,
    ),
    _algorithm(
        "tardy-recursion",
        "3.3",
        "The four-case recursion over (j, u, k) gives the least number of tardy jobs.",
        "Restored from the prose: a job is on time if it ends at or before its due date, a tardy job comes "
        "from u - 1, and F_0(0, 0) = 0.",
        posed(["tardy-jobs"]),
        unbounded.tardy_jobs,
    ),
    _algorithm(
        "weighted-tardy-recursion",
        "3.6",
        "The recursion of Section 3.3 extends to the weight of tardy jobs.",
        "The paper gives no details. We let u count weight, so that a tardy job comes from u - w_j.",
        posed(["weighted-tardy-jobs"]),
        unbounded.tardy_jobs,
    ),
    _algorithm(
        "completion-recursion",
        "3.4",
        "The backward recursion minimises total weighted completion time.",
        "Restored from the prose: F_(n+1) = 0, and the first batch holds jobs j to k - 1 for j < k <= n + 1.",
        posed(["weighted-completion"]),
        unbounded.weighted_completion,
    ),
    _algorithm(
        "lateness-recursion",
        "3.5",
        "The backward recursion minimises maximum lateness.",
        "Restored from the prose: F_(n+1) is minus infinity, and the ranges are those of Section 3.4.",
        posed(["max-lateness"]),
        unbounded.max_lateness,
    ),
    _algorithm(
        "cost-by-deadlines",
        "3.5",
        "The maximum cost can be at most k exactly when the deadlines that k induces, taken as due dates, "
        "allow a maximum lateness of at most 0.",
        "A job that costs more than k even at time 0 gets the deadline -1.",
        posed(MAXIMA),
        unbounded.max_cost,
    ),
    _algorithm(
        "full-batches",
        "4",
        "With capacity b, padding with jobs of length 0 and batching the jobs b at a time, shortest first, "
        "minimises the makespan.",
        "",
        posed(["makespan"], (2, 1, 3, 4)),
        bounded.makespan,
    ),
    _algorithm(
        "deferred-recursion",
        "4.1.1",
        "The backward recursion over deferred batches minimises total completion time for b >= 2.",
        "Restored from the five decisions in the prose. A deferred batch has (j_(l+1) - j_l) mod b jobs, at "
        "most b^2 - b - 1 wait, and no batch runs past job n. Equal times are left unperturbed.",
        burn_in,
        bounded.deferred_batches,
    ),
    _algorithm(
        "filling-recursion",
        "4.1.2",
        "The batch filling procedure and the interleaving recursion, over all sets X, minimise total "
        "completion time.",
        "Restored from the prose: a batch of X takes one job of its own length and b - 1 more, a non-full "
        "batch has at most b - 1 jobs, and c full batches of length p cost c (c + 1) b p / 2 among "
        "themselves.",
        burn_in,
        bounded.distinct_times,
    ),
    Claim(
        name="batch-machine/at-most-r-batches",
        source="Section 4.3",
        statement="Trying every choice and order of r longest jobs, and matching the others to their "
        "batches, gives the best schedule with at most r batches.",
        reading="This rests on words, not on restored symbols. We test r <= n and b < n, and count the "
        "designated jobs' own costs and deadlines.",
        domain=in_three_batches,
        test=_matching(lambda r: [r]),
        scale=Scale(min_jobs=3, max_jobs=5),
        fault=faults.EXACTLY_R,
        label="With r designated jobs, as printed",
    ),
    Claim(
        name="batch-machine/each-number-of-batches",
        source="Our repair of Section 4.3",
        statement="The search of Section 4.3, repeated for each number of batches up to r, is optimal for "
        "sums and for maxima, with deadlines.",
        reading="The matching's costs are restored from the prose: a job cannot join a batch whose "
        "designated job is shorter, or which ends after its deadline.",
        domain=posed(capacities=(2, 3), max_batches=(3, 2, 4), deadlines=True),
        test=_matching(lambda r: range(1, r + 1)),
        scale=Scale(min_jobs=3, max_jobs=5),
        examples=150,
        amends="batch-machine/at-most-r-batches",
        control=Control(
            "Only r itself is tried.",
            _matching(lambda r: [r]),
        ),
    ),
    Claim(
        name="batch-machine/parallel-recursion",
        source="Section 5",
        statement="For a fixed number of such machines, dynamic programming finds an optimum in "
        "pseudo-polynomial time.",
        reading="The paper gives no recursion. We test ours, whose state is a job and each machine's busy "
        "time.",
        domain=posed(machines=(2, 3)),
        test=_parallel_program,
        examples=150,
        label="By our recursion",
    ),
)
