"""Giving one small instance to the subject and to the references."""

from collections.abc import Sequence

from msgspec import structs

from crosscheck.checking.check import Check, separates_costs
from crosscheck.checking.judge import Judgement, judge
from crosscheck.checking.witnesses import witnesses
from crosscheck.findings.outcome import Outcome
from crosscheck.formats.instances import instance_record
from crosscheck.problems.catalogue import profile_of
from crosscheck.running.attempt import Attempt
from sched_problems import IntegerInstance, Method


def examine(
    check: Check, instance: IntegerInstance, references: Sequence[Method] | None = None, keep: bool = False
) -> Outcome:
    """With `keep`, the instance and the schedules are recorded even if all agree."""
    subject = check.run_subject(instance)
    others = [
        check.run_other(method, instance)
        for method in (check.references() if references is None else references)
    ]
    if subject and subject.timed_out and check.program:
        subject = structs.replace(subject, fault="crash")  # on so small an instance, that is a hang
    judged = judge(subject, others, check.is_exact, check.ratio(instance))
    best = judged.best
    if references is not None:
        return recorded(instance, subject, others, judged, keep)
    # Among several optima, the subject's own shows which of its cases were exercised.
    shown = subject if subject and best and subject.cost == best.cost else best
    features = profile_of(check.problem).features(instance, shown.schedule if shown else None)
    falls_short = subject is not None and best is not None and subject.value != best.cost
    return structs.replace(recorded(instance, subject, others, judged, falls_short), features=dict(features))


def recorded(
    instance: IntegerInstance,
    subject: Attempt | None,
    others: Sequence[Attempt],
    judged: Judgement,
    keep: bool,
) -> Outcome:
    keep = keep or judged.verdict != "agreed"
    proven = {"agreed", "disagreed"} & set(judged.standings.values())
    return Outcome(
        verdict=judged.verdict,
        detail=judged.detail,
        instance=instance_record(instance) if keep else None,
        witnesses=witnesses(instance, [subject, *others]) if keep else (),
        jobs=instance.job_count,
        standings=judged.standings,
        objective=subject.value if subject else None,
        optimum=judged.best.cost if judged.best and proven else None,
        timed_out=bool(subject and subject.timed_out),
        solver_seconds=sum(made.seconds for made in (subject, *others) if made),
    )


def examine_quickly(check: Check, instance: IntegerInstance) -> Outcome:
    """Against exhaustive search alone, which is exact at any magnitude and the fastest by far."""
    return examine(check, instance, check.references(("exhaustive",)))


def examine_fully(check: Check, instance: IntegerInstance) -> Outcome:
    """Against every reference that can take the instance, which may have larger values than usual."""
    able = [
        method
        for method in check.references()
        if method.refusal(instance) is None
        and separates_costs(method, instance)
        and (method.engine == "exhaustive" or method.estimate(instance).seconds < check.time_limit)
    ]
    return examine(check, instance, able, keep=True)
