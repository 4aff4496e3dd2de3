"""The units of work that workers do. Each depends on its arguments alone, so any worker gives the same."""

import hypothesis
from msgspec import Struct, structs

from crosscheck.checking.check import Check
from crosscheck.checking.examine import examine, examine_fully, examine_quickly
from crosscheck.checking.relations import AFFORDABLE_SECONDS, ONE_RUN_SECONDS, examine_large
from crosscheck.findings.outcome import Outcome, Record
from crosscheck.findings.verdicts import is_discrepancy
from crosscheck.formats.instances import instance_record, parse_instance
from crosscheck.generation.draw import Scale, SeededDraw
from crosscheck.generation.search import StopSearch, search
from sched_problems import IntegerInstance


class Sweep(Struct, frozen=True):
    """Many instances against exhaustive search alone, and the one that deserves all the references."""

    agreed: int
    notable: Outcome | None
    solver_seconds: float


def draw(check: Check, seed: int, examples: int) -> list[Record]:
    drawn: list[IntegerInstance] = []

    def collect(instance: IntegerInstance) -> bool:
        drawn.append(instance)
        if check.program:  # Hypothesis dwells on near copies, and a user's algorithm gets no screening
            drawn.append(check.domain(SeededDraw(check.scale, f"{seed}/{len(drawn)}")))
        return False

    search(check.domain, check.scale, seed, examples, collect)
    return [instance_record(instance) for instance in dict.fromkeys(drawn)]


def examine_record(check: Check, record: Record) -> Outcome:
    return examine(check, parse_instance(record))


def hunt(check: Check, seed: int, examples: int) -> Sweep:
    """Let Hypothesis climb towards the instance on which a heuristic does worst."""
    outcomes: dict[IntegerInstance, Outcome] = {}

    def climb(instance: IntegerInstance) -> bool:
        if instance not in outcomes:
            outcomes[instance] = examine_quickly(check, instance)
        if is_discrepancy(outcomes[instance].verdict):
            raise StopSearch
        hypothesis.target(float(outcomes[instance].gap or 0))
        return False

    search(check.domain, check.scale, seed, examples, climb, targeted=True)
    worst = max(
        outcomes, key=lambda i: (is_discrepancy(outcomes[i].verdict), outcomes[i].gap or 0, -i.job_count)
    )
    agreed = sum(outcome.verdict == "agreed" for outcome in outcomes.values())
    return Sweep(agreed, examine_fully(check, worst), sum(o.solver_seconds for o in outcomes.values()))


def large(check: Check, seed: int, number: int) -> Outcome:
    """Step down from many jobs and large values to the largest instance that is quick to solve."""
    jobs = check.large_jobs or check.max_jobs
    values = [(10**6, 10**4), (20, 10**6), (20, 12), (5, 5)]
    ladder = [(time, weight) for time, weight in values[number % 3 :] if time < 100 or not check.program]
    while True:
        for time, weight in ladder:
            scale = Scale(min_jobs=(3 * jobs + 3) // 4, max_jobs=jobs, max_time=time, max_weight=weight)
            instance = check.domain(SeededDraw(scale, f"{seed}/{number}"))
            if check.affords(instance, AFFORDABLE_SECONDS if check.is_exact else ONE_RUN_SECONDS):
                return examine_large(check, instance)
        if jobs <= 3:
            return examine_large(
                check, check.domain(SeededDraw(structs.replace(check.scale, max_jobs=3), seed))
            )
        jobs = jobs // 2 if jobs > 24 else jobs * 3 // 4
