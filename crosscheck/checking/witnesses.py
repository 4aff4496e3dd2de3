"""Answers as the report keeps them."""

from collections.abc import Sequence

from crosscheck.findings.outcome import Witness
from crosscheck.formats.results import schedule_records
from crosscheck.running.attempt import Attempt
from sched_problems import IntegerInstance


def witnesses(instance: IntegerInstance, attempts: Sequence[Attempt | None]) -> tuple[Witness, ...]:
    return tuple(
        Witness(
            made.method,
            made.fault or made.status,
            made.value if made.claimed is None else made.claimed,
            schedule_records(instance, made.schedule) if made.schedule else None,
            made.schedule.due_date if made.schedule else None,
            made.detail,
        )
        for made in attempts
        if made
    )
