"""Who is wrong when answers differ.

No method is trusted. A schedule that the evaluator accepts refutes anyone who claims that none so cheap
exists, and that is the only way in which a reference is overruled.
"""

from collections.abc import Sequence
from fractions import Fraction

from msgspec import Struct

from crosscheck.findings.verdicts import Standing, Verdict
from crosscheck.running.attempt import Attempt


class Judgement(Struct, frozen=True):
    verdict: Verdict
    detail: str
    standings: dict[str, Standing]
    """For each reference: whether it agrees with the subject, or why it has no say."""
    best: Attempt | None
    """The attempt with the cheapest valid schedule."""


def judge(
    subject: Attempt | None, references: Sequence[Attempt], exact: bool = True, ratio: Fraction | None = None
) -> Judgement:
    valid = [made for made in (*references, subject) if made and made.cost is not None]
    best = min(valid, key=lambda made: made.cost or 0, default=None)
    errors = {made.method: error for made in references if (error := _reference_error(made, best))}
    sound = [made for made in references if made.settles and made.method not in errors]
    failure = _subject_error(subject, best, bool(sound), exact, ratio) if subject else None
    answered = subject is None or (subject.settles if exact else _answers(subject, best))
    standings: dict[str, Standing] = {}
    for made in references:
        if made.method in errors:
            standings[made.method] = "at fault"
        elif made not in sound or not (answered or failure):
            standings[made.method] = "inconclusive"
        else:
            standings[made.method] = "disagreed" if failure else "agreed"
    if failure:
        return Judgement(*failure, standings, best)
    if errors:
        detail = "; ".join(f"{name} {error}" for name, error in errors.items())
        return Judgement("reference at fault", detail, standings, best)
    silent = [made for made in references if made not in sound] + (
        [subject] if subject and not answered else []
    )
    if silent or not references:
        detail = "; ".join(f"{made.method}: {made.detail or 'it proved no optimum'}" for made in silent)
        return Judgement("inconclusive", detail or "no reference applies", standings, best)
    return Judgement("agreed", "", standings, best)


def _answers(subject: Attempt, best: Attempt | None) -> bool:
    """A heuristic that finds nothing has answered only if there is nothing to find."""
    return subject.value is not None or (best is None and not subject.timed_out)


def _reference_error(made: Attempt, best: Attempt | None) -> str | None:
    """A reference that crashes or times out has said nothing, and so nothing wrong."""
    if made.fault not in (None, "crash"):
        return f"fails the evaluator: {made.detail}"
    if best is None or best.cost is None or made.fault:
        return None
    found = f"but {best.method} has a valid schedule that costs {best.cost}"
    if made.status == "infeasible":
        return f"calls the instance infeasible, {found}"
    bound = made.value if made.status == "optimal" else made.lower_bound
    return f"rules out a cost below {bound}, {found}" if bound is not None and bound > best.cost else None


def _subject_error(
    subject: Attempt, best: Attempt | None, proven: bool, exact: bool, ratio: Fraction | None
) -> tuple[Verdict, str] | None:
    """`proven` says that some reference, unrefuted, has established `best` as the optimum."""
    if subject.fault:
        return subject.fault, subject.detail
    value = subject.value
    if best is None or best.cost is None:
        if proven and value is not None:
            return "misreported value", f"it reports {value}, but the instance is infeasible"
        return None
    found = f"{best.method} has a valid schedule that costs {best.cost}"
    if subject.status == "infeasible":
        return "suboptimal", f"it calls the instance infeasible, but {found}"
    if subject.lower_bound is not None and subject.status != "optimal" and subject.lower_bound > best.cost:
        return "misreported value", f"it reports a lower bound of {subject.lower_bound}, but {found}"
    if value is None:
        return None
    if value < best.cost and proven:
        return "misreported value", f"it reports {value}, below the optimum of {best.cost}"
    if value > best.cost and (subject.status == "optimal" or (exact and subject.settles)):
        return "suboptimal", f"it reports {value} as optimal, but {found}"
    if ratio is not None and value > best.cost and value > ratio * best.cost:
        return "suboptimal", f"it reports {value}, more than {ratio} times the optimum: {found}"
    return None
