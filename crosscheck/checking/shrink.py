"""From a failing instance to a small one with the same verdict."""

import contextlib
import time

from msgspec import structs

from crosscheck.checking.check import Check
from crosscheck.checking.examine import examine, examine_fully
from crosscheck.checking.relations import examine_large
from crosscheck.findings.outcome import Outcome
from crosscheck.formats.instances import parse_instance
from crosscheck.generation.edits import minimised
from crosscheck.generation.search import StopSearch, search
from sched_problems import IntegerInstance

SHRINK_SECONDS = 20.0
"""For each of the two shrinkers."""


def shrink(check: Check, failure: Outcome, large: bool, drawn_by: tuple[int, int] | None) -> Outcome:
    """`drawn_by` is the seed and the number of examples with which Hypothesis drew the instance."""
    assert failure.instance is not None
    original = smallest = parse_instance(failure.instance)
    # The references that matter: those at fault, and one that can contradict them.
    blamed = [m for m in check.references() if failure.standings.get(m.name) == "at fault"]
    exhaustive = check.references(("exhaustive",))
    references = check.references() if exhaustive[0] in blamed else blamed + exhaustive
    hurried = structs.replace(check, time_limit=min(check.time_limit, 1.0)) if failure.timed_out else check
    deadline = time.monotonic() + SHRINK_SECONDS
    known = {original: True}

    def fails(instance: IntegerInstance) -> bool:
        nonlocal smallest
        if instance not in known:
            if time.monotonic() > deadline:
                raise StopSearch
            outcome = examine_large(hurried, instance) if large else examine(hurried, instance, references)
            known[instance] = (outcome.verdict, outcome.timed_out) == (failure.verdict, failure.timed_out)
        if known[instance] and instance.job_count <= smallest.job_count:
            smallest = instance
        return known[instance]

    if drawn_by:
        reached = False

        def fails_once_reached(instance: IntegerInstance) -> bool:
            """Hypothesis retraces its draws, which cost nothing, up to the failing one."""
            nonlocal reached
            reached = reached or instance == original
            return reached and fails(instance)

        search(check.domain, check.scale, *drawn_by, fails_once_reached)
        deadline = time.monotonic() + SHRINK_SECONDS
    with contextlib.suppress(StopSearch):
        minimised(smallest, lambda edited: check.affords(edited, check.time_limit) and fails(edited))
    confirmed = examine_large(check, smallest) if large else examine_fully(check, smallest)
    return confirmed if confirmed.verdict == failure.verdict else failure
