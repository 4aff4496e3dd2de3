"""The stages from which the `batch-machine` domains are built: jobs, then the machine, then the dates.

Dates only bite when they lie near real completion times, whatever the capacity and the scale. So each job
carries a few scale-free choices, which become dates once a hidden schedule of the instance is known.
"""

from collections.abc import Sequence
from itertools import accumulate

from msgspec import Struct, structs

from crosscheck.generation.draw import Draw, Sampler
from sched_problems.batch_machine import BatchMachine, Job, Objective, earliest

PARTS = 24
"""A date is drawn as so many parts of the hidden schedule's length."""


class Sketch(Struct, frozen=True):
    """A job before its dates are fixed. `slack` is the room that its deadline leaves, if it has one."""

    job: Job
    opens_batch: bool
    due_part: int
    slack: int | None
    steps: list[tuple[int, int]]


def sketches(
    draw: Draw,
    objective: Objective,
    *,
    time: Sampler | None = None,
    size: Sampler = lambda: 1,
    releases: bool = False,
    deadlines: bool = False,
    most: int | None = None,
) -> list[Sketch]:
    """Only what the objective and the options use is drawn, apart from weights that must be ignored."""
    kind = BatchMachine(objective=objective, jobs=())
    length = time or draw.times()
    weight = draw.weights() if kind.uses_weights or kind.uses_step_costs or draw.one_in(4) else lambda: 1
    release = draw.times() if releases else lambda: 0
    spread = draw.choice((1, 1, max(2, draw.scale.max_jobs // 3))) if releases else 1
    room = draw.choice((0, 2, draw.scale.max_time)) if deadlines else 0

    def step() -> tuple[int, int]:
        return draw.integer(0, PARTS), weight()

    def sketch() -> Sketch:
        return Sketch(
            Job("", length(), weight=weight(), size=size(), release_date=spread * release()),
            opens_batch=draw.one_in(2),
            due_part=draw.integer(0, PARTS) if kind.uses_due_dates else 0,
            slack=draw.integer(0, room) if deadlines and not draw.one_in(3) else None,
            steps=draw.some(step, 0, 3) if kind.uses_step_costs else [],
        )

    return draw.jobs(sketch, most)


def dated(
    draw: Draw,
    objective: Objective,
    drawn: Sequence[Sketch],
    capacity: int | None = None,
    machines: int = 1,
    max_batches: int | None = None,
) -> BatchMachine:
    """The instance. The hidden schedule meets the deadlines, unless they are then squeezed."""
    jobs = [structs.replace(sketch.job, id=str(number)) for number, sketch in enumerate(drawn, 1)]
    bare = BatchMachine(
        objective=objective, capacity=capacity, machines=machines, max_batches=max_batches, jobs=tuple(jobs)
    )
    ends = _hidden_ends(draw, bare, [sketch.opens_batch for sketch in drawn])
    length, longest = max(ends.values()), max(job.processing_time for job in jobs)
    shape = draw.choice(
        ("crowded", "spread", "spread", "near", "tight", "long first", "long first", "common", "loose")
    )
    common = draw.due_date(length) if shape == "common" else 0
    squeeze = draw.integer(1, 1 + length // 4) if draw.one_in(5) else 0

    def finished(job: Job, sketch: Sketch) -> Job:
        end, part = ends[job.id], sketch.due_part
        due_date = {
            "crowded": length * (PARTS + part) // (3 * PARTS),
            "long first": max(longest, length // 2) + (longest - job.processing_time) * (part % 3 + 1) // 6,
            "spread": length * part // PARTS,
            "near": max(0, end + part % 4 - 2),
            "tight": job.release_date + job.processing_time + length * part // (3 * PARTS),
            "common": common,
            "loose": end + length * part // PARTS,
        }[shape]
        times = sorted(length * part // PARTS + part % 2 for part, _ in sketch.steps)
        costs = accumulate(rise for _, rise in sketch.steps)
        return structs.replace(
            job,
            due_date=due_date if bare.uses_due_dates else None,
            deadline=None if sketch.slack is None else max(0, end + sketch.slack - squeeze),
            cost=tuple(zip(times, costs)) if bare.uses_step_costs else None,
        )

    return structs.replace(bare, jobs=tuple(map(finished, jobs, drawn)))


def _hidden_ends(draw: Draw, instance: BatchMachine, opens_batch: list[bool]) -> dict[str, int]:
    """Completion times when the jobs, as listed or shortest first, are cut into batches and dealt out."""
    marked = list(zip(instance.jobs, opens_batch))
    if draw.one_in(2):
        marked.sort(key=lambda pair: pair[0].processing_time)
    marked.sort(key=lambda pair: pair[0].family or "")
    batches: list[list[Job]] = [[]]
    load = 0
    for job, opens in marked:
        spare = instance.max_batches is None or len(batches) < instance.max_batches
        overflows = instance.capacity is not None and load + job.size > instance.capacity
        if batches[-1] and (overflows or (opens and spare) or job.family != batches[-1][0].family):
            batches.append([])
            load = 0
        batches[-1].append(job)
        load += job.size
    schedule = earliest(batches[first :: instance.machines] for first in range(instance.machines))
    return {row.job: row.end for row in schedule.rows}
