"""Rounds of Hypothesis's instances from a built-in method's domain, each judged by every reference."""

import itertools
from collections.abc import Generator
from typing import Any

from crosscheck.campaign.tally import Tally
from crosscheck.campaign.task import Steps, Task
from crosscheck.checking import probes
from crosscheck.checking.arena import Origin
from crosscheck.checking.large import large
from crosscheck.checking.probes import Screened
from crosscheck.checking.screening import screen
from crosscheck.findings.outcome import Outcome, Record
from crosscheck.findings.verdicts import Source
from crosscheck.formats.json_text import dumps

ROUND = 100
SCREENED_PER_INSTANCE = 20
INSTANCES_PER_LARGE = 25
MOST_SETBACKS = 3
"""The phase ends after so many failing instances, or time-outs of its subject."""


def domain_steps(tally: Tally) -> Steps:
    seen: set[str] = set()
    for number in itertools.count():
        if not (yield from _round(tally, number, seen)):
            return


def large_tasks(tally: Tally, number: int, instances: int) -> list[Task]:
    """The share of large instances that goes with so many small ones."""
    count = -(-instances // INSTANCES_PER_LARGE) if tally.check.large_jobs else 0
    seed = tally.seed_for(number)
    return [tally.task(f"large {number}.{index}", large, Outcome, seed, index) for index in range(count)]


def _round(tally: Tally, number: int, seen: set[str]) -> Generator[Task, Any, bool]:
    """Returns whether another round should follow."""
    check, report = tally.check, tally.report
    wanted = min(ROUND, ROUND // 4 if check.examples is None else check.examples - report.instances)
    origin = Origin(tally.seed_for(number), wanted + wanted // 4 + 5)
    drawn: list[Record] | None = yield tally.task(
        f"draw {number}", probes.draw, list[Record], origin.seed, origin.number
    )
    fresh = [record for record in drawn or () if dumps(record) not in seen][:wanted]
    seen.update(map(dumps, fresh))
    plan: list[tuple[Source, Task]] = [
        ("references", tally.task(f"examine {number}.{index}", probes.examine_record, Outcome, record))
        for index, record in enumerate(fresh)
    ]
    plan += _beyond_the_references(tally, number, len(fresh)) if fresh else []
    tally.announce(task for _, task in plan)
    for source, task in plan:
        result = yield task
        if result is None:
            report.complete = False
        elif isinstance(result, Screened):
            report.screened += result.agreed
            report.solver_seconds += result.solver_seconds
            tally.tried += result.agreed
            if result.notable:
                tally.note(source, result.notable)
        elif source == "large":
            tally.count_large(result)
        else:
            tally.count(source, result, origin)
        if tally.setbacks >= MOST_SETBACKS:
            return False
    report.complete &= drawn is not None
    return bool(fresh) and report.complete and report.instances != check.examples


def _beyond_the_references(tally: Tally, number: int, count: int) -> list[tuple[Source, Task]]:
    check, seed = tally.check, tally.seed_for(number)
    plan: list[tuple[Source, Task]] = []
    if check.algorithm:
        screened = count * (1 if check.kind == "model" else SCREENED_PER_INSTANCE)
        plan.append(("screening", tally.task(f"screen {number}", screen, Screened, seed, screened)))
    if not check.is_exact:
        plan.append(("targeted search", tally.task(f"hunt {number}", probes.hunt, Screened, seed, 2 * count)))
    return plan + [("large", task) for task in large_tasks(tally, number, count)]
