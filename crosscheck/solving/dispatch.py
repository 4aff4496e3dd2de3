"""Running a chosen method, here or in a process that can be ended."""

from crosscheck.errors import MethodFault
from crosscheck.running.attempt import Attempt
from crosscheck.running.supervised import Note, attempt, attempt_here
from crosscheck.solving.choice import Prospect
from sched_problems import IntegerInstance, Options

BRIEF_SECONDS = 0.5
"""A run expected to be shorter needs neither a starting schedule nor a process of its own."""


def dispatch(candidate: Prospect, instance: IntegerInstance, options: Options, note: Note | None) -> Attempt:
    method = candidate.method
    # Copying a huge instance to another process would cost more than the run that it guards.
    brief = BRIEF_SECONDS if instance.job_count < 100_000 else 20 * BRIEF_SECONDS
    here = method.engine == "native" and candidate.seconds <= min(brief, (options.time_limit or 1e9) / 50)
    made = (attempt_here if here else attempt)(method, instance, options, note)
    if made.fault not in (None, "crash"):
        raise MethodFault(f"{method.name} is at fault ({made.fault}): {made.detail}")
    return made
