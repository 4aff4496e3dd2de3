"""The closing remarks, on release dates and parallel machines."""

from msgspec import structs

from crosscheck.audit.batch_machine.enumeration import spt_batch_schedules
from crosscheck.audit.batch_machine.inputs import posed
from crosscheck.audit.claim import Claim, Refutation
from crosscheck.audit.truth import against_optimum, optimum, some_is_optimal
from crosscheck.generation.draw import Scale
from dp_solvers.batch_machine.unbounded import parallel
from sched_problems.batch_machine import BatchMachine


def _mirror_image(instance: BatchMachine) -> Refutation | None:
    latest = max(job.release_date for job in instance.jobs)
    jobs = tuple(
        structs.replace(job, release_date=0, due_date=latest - job.release_date) for job in instance.jobs
    )
    lateness = optimum(structs.replace(instance, objective="max-lateness", jobs=jobs)).value
    return against_optimum(instance, None if lateness is None else latest + lateness, None)


def _parallel_program(instance: BatchMachine) -> Refutation | None:
    answer = parallel.solve(instance)
    return against_optimum(instance, answer.value, answer.schedule)


CLAIMS = (
    Claim(
        name="batch-machine/mirror-image",
        source="Section 5",
        statement="Makespan with release dates is the mirror image of maximum lateness without them, for "
        "bounded and unbounded capacity.",
        reading="With R the latest release date and due dates R - r_j, the least makespan is R plus the "
        "least maximum lateness. Both are found by exhaustive search.",
        recorded="holds",
        domain=posed(["makespan"], (None, 2, None, 1, 3), releases=True),
        test=_mirror_image,
        examples=80,
    ),
    Claim(
        name="batch-machine/parallel-spt-batches",
        source="Section 5",
        statement="On identical machines of unbounded capacity, some optimal schedule is an SPT-batch "
        "schedule, for any regular objective.",
        reading="The stronger reading: batches are consecutive in the order of all the jobs, not only of "
        "those on one machine, and each machine runs its batches shortest first.",
        recorded="holds",
        domain=posed(machines=(2, 3)),
        test=lambda instance: some_is_optimal(instance, spt_batch_schedules(instance)),
        scale=Scale(max_jobs=5),
        examples=80,
    ),
    Claim(
        name="batch-machine/parallel-recursion",
        source="Section 5",
        statement="For a fixed number of such machines, dynamic programming finds an optimum in "
        "pseudo-polynomial time.",
        reading="The paper gives no recursion. We test ours, whose state is a job and each machine's busy "
        "time.",
        recorded="holds",
        domain=posed(machines=(2, 3)),
        test=_parallel_program,
        examples=80,
    ),
)
