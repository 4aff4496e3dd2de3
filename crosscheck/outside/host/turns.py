"""Answering questions in turn, so that the parent knows which one was under way if this process ends."""

import time
from collections.abc import Callable, Sequence
from typing import Any

from msgspec import structs

from crosscheck.outside.reply import Reply
from crosscheck.running.serve import tell_parent

SLICE_SECONDS = 0.25
"""No question is begun later than this into a call, so one time limit serves them all."""
NOTABLE_WORK = 0.015
NOTABLE_WAIT = 0.15

_has_answered = False


def take_turns(questions: Sequence[Any], answer: Callable[[Any], Reply]) -> None:
    """Send a reply to each of the first few questions. The first one's effort is mostly start-up."""
    global _has_answered
    began = time.perf_counter()
    for question in questions:
        wall, processor = time.perf_counter(), time.process_time()
        reply = answer(question)
        seconds, work = time.perf_counter() - wall, time.process_time() - processor
        notable = work if work > NOTABLE_WORK else seconds if seconds > NOTABLE_WAIT else 0.0
        effort = reply.effort or notable * _has_answered
        tell_parent("progress", structs.replace(reply, seconds=seconds, effort=effort))
        _has_answered = True
        if time.perf_counter() - began > SLICE_SECONDS:
            return
