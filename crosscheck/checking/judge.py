"""Who is wrong when answers differ.

No method is trusted. A schedule that the evaluator accepts refutes anyone who claims that none so good
exists. A reference that gives only a value, as a user's model does, yields to those listed before it.
"""

from collections.abc import Sequence
from fractions import Fraction

from msgspec import Struct

from crosscheck.findings.verdicts import Standing, Verdict
from crosscheck.running.attempt import Attempt


class Promise(Struct, frozen=True):
    """What the subject's value is meant to be."""

    exact: bool = True
    ratio: Fraction | None = None
    maximise: bool = False

    def is_better(self, value: float, other: float) -> bool:
        return value > other if self.maximise else value < other

    def is_beyond_ratio(self, value: float, optimum: float) -> bool:
        """A ratio R allows a distance of R - 1 times the optimum's size, or down to 1/R of a maximum."""
        if self.ratio is None or not self.is_better(optimum, value):
            return False
        share = 1 - 1 / self.ratio if self.maximise else self.ratio - 1
        noise = 1e-9 * abs(optimum) if isinstance(value - optimum, float) else 0
        return abs(value - optimum) - noise > share * abs(optimum)


class Breach(Struct, frozen=True):
    verdict: Verdict
    detail: str


class Judgement(Struct, frozen=True):
    verdict: Verdict
    detail: str
    standings: dict[str, Standing]
    """For each reference: whether it agrees with the subject, or why it has no say."""
    best: Attempt | None
    """The attempt with the best valid schedule, or failing that a reference's bare optimum."""


def judge(subject: Attempt | None, references: Sequence[Attempt], promise: Promise = Promise()) -> Judgement:  # noqa: B008
    """Decide one instance: the subject's fault first, then a reference's, then whether anyone is silent.

    It is `agreed` only if there is a reference, every reference has settled the instance, and the subject
    has answered and kept its promise. With no subject the references are held against each other.
    """
    best = None
    for made in (*references, subject):
        if made and made.cost is not None and _improves(made, best, promise):
            best = made
    errors: dict[str, str] = {}
    sound: list[Attempt] = []
    for made in references:
        if error := _reference_error(made, best, sound, promise):
            errors[made.method] = error
        elif made.settles:
            sound.append(made)
    if sound and _improves(sound[0], best, promise):
        best = sound[0]
    breach = _subject_error(subject, best, bool(sound), promise) if subject else None
    answered = subject is None or (subject.settles if promise.exact else _answers(subject, best))
    heard = {made.method for made in sound}
    standings: dict[str, Standing] = {}
    for made in references:
        if made.method in errors:
            standings[made.method] = "at fault"
        elif made.method not in heard or not (answered or breach):
            standings[made.method] = "inconclusive"
        else:
            standings[made.method] = "disagreed" if breach else "agreed"
    if breach:
        return Judgement(breach.verdict, breach.detail, standings, best)
    if errors:
        detail = "; ".join(f"{name} {error}" for name, error in errors.items())
        return Judgement("reference at fault", detail, standings, best)
    silent = [made for made in references if made.method not in heard]
    silent += [subject] if subject and not answered else []
    if silent or len(references) < (1 if subject else 2):
        detail = "; ".join(f"{made.method}: {made.detail or 'it proved no optimum'}" for made in silent)
        return Judgement("inconclusive", detail or "no reference can judge it", standings, best)
    return Judgement("agreed", "", standings, best)


def _improves(made: Attempt, best: Attempt | None, promise: Promise) -> bool:
    if made.value is None:
        return False
    return best is None or best.value is None or promise.is_better(made.value, best.value)


def _answers(subject: Attempt, best: Attempt | None) -> bool:
    """A heuristic that finds nothing has answered only if there is nothing to find."""
    gave_up = subject.status == "unsupported" or subject.timed_out
    return subject.value is not None or (best is None and not gave_up)


def _finding(made: Attempt) -> str:
    if made.cost is not None:
        return f"{made.method} has a valid schedule that costs {made.cost}"
    return f"{made.method} " + ("calls it infeasible" if made.value is None else f"gives {made.value}")


def _reference_error(
    made: Attempt, best: Attempt | None, earlier: Sequence[Attempt], promise: Promise
) -> str | None:
    """A reference that crashes or times out has said nothing, and so nothing wrong."""
    if made.fault:
        return None if made.fault == "crash" else f"fails: {made.detail}"
    if best is not None and best.cost is not None:
        if made.status == "infeasible":
            return f"calls the instance infeasible, but {_finding(best)}"
        bound = made.value if made.status == "optimal" else made.lower_bound
        if bound is not None and promise.is_better(best.cost, bound):
            return (
                f"rules out a cost {'above' if promise.maximise else 'below'} {bound}, but {_finding(best)}"
            )
    if earlier and made.settles and made.cost is None and made.value != earlier[0].value:
        optimum = "there is no solution" if earlier[0].value is None else f"the optimum is {earlier[0].value}"
        return f"gives {'none' if made.value is None else made.value}, but by {earlier[0].method} {optimum}"
    return None


def _subject_error(subject: Attempt, best: Attempt | None, proven: bool, promise: Promise) -> Breach | None:
    """`proven` says that some reference, unrefuted, has established `best` as the optimum."""
    if subject.fault:
        return Breach(subject.fault, subject.detail)
    value = subject.value
    if best is None or best.value is None:
        if proven and value is not None:
            return Breach("misreported value", f"it reports {value}, but the instance is infeasible")
        return None
    if subject.status == "infeasible":
        return Breach("suboptimal", f"it calls the instance infeasible, but {_finding(best)}")
    if subject.lower_bound is not None and subject.status != "optimal" and subject.lower_bound > best.value:
        detail = f"it reports a lower bound of {subject.lower_bound}, but {_finding(best)}"
        return Breach("misreported value", detail)
    if value is None or value == best.value:
        return None
    if promise.is_better(value, best.value):
        detail = f"it reports {value}, {'above' if promise.maximise else 'below'} the optimum of {best.value}"
        return Breach("misreported value", detail) if proven else None
    if subject.status == "optimal" or (promise.exact and subject.settles):
        return Breach("suboptimal", f"it reports {value} as optimal, but {_finding(best)}")
    if promise.is_beyond_ratio(value, best.value):
        beyond = (
            f"less than the optimum over {promise.ratio}"
            if promise.maximise
            else f"more than {promise.ratio} times the optimum"
        )
        return Breach("suboptimal", f"it reports {value}, {beyond}: {_finding(best)}")
    return None
