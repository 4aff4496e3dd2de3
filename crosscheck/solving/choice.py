"""Which methods apply to an instance, and in what order to try them."""

from collections.abc import Iterable

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.registry import method_named, methods_for
from sched_problems import IntegerInstance, Method
from sched_problems.method import Rule

DEFAULT_MEMORY_LIMIT = 4e9
QUICK_SECONDS = 10.0
"""A dedicated algorithm expected to finish within this is preferred to any model."""

FAMILIES = ("auto", "dp", "cpsat", "mip", "exhaustive")


class Prospect(Struct, frozen=True):
    """A method's standing on one instance: why it does not apply, or how long it should take."""

    method: Method
    refusal: str | None
    seconds: float = 0.0
    memory: float = 0.0


def prospects_of(
    methods: Iterable[Method], instance: IntegerInstance, memory_limit: float = DEFAULT_MEMORY_LIMIT
) -> list[Prospect]:
    asked: dict[Rule, str | None] = {}
    return [prospect(method, instance, memory_limit, asked) for method in methods]


def prospect(
    method: Method,
    instance: IntegerInstance,
    memory_limit: float = DEFAULT_MEMORY_LIMIT,
    asked: dict[Rule, str | None] | None = None,
) -> Prospect:
    if method.problem != instance.problem:
        return Prospect(method, f"it solves {method.problem}, not {instance.problem}")
    refusal = method.refusal(instance, asked)
    if refusal:
        return Prospect(method, refusal)
    estimate = method.estimate(instance)
    if estimate.memory > memory_limit:
        refusal = (
            f"it needs about {estimate.memory / 1e9:.3g} GB, over the limit of {memory_limit / 1e9:.3g} GB"
        )
    return Prospect(method, refusal, estimate.seconds, estimate.memory)


def requested(request: str, problem: str) -> list[Method]:
    """The methods that a `--method` value stands for."""
    methods = methods_for(problem)
    if request == "auto":
        return [method for method in methods if method.is_exact]
    if request == "dp":
        return [method for method in methods if method.kind == "exact"]
    full_name = request if "/" in request else f"{problem}/{request}"
    try:
        return [method_named(full_name)]
    except InputError as error:
        raise InputError(f"{error} The short names are {', '.join(FAMILIES)}.") from None


def ranked(prospects: list[Prospect], time_limit: float | None) -> list[Prospect]:
    """Quick dedicated algorithms, then whatever can answer within the time limit, each by expected time."""
    limit = float("inf") if time_limit is None else time_limit

    def rank(candidate: Prospect) -> tuple[bool, bool, float]:
        quick = candidate.method.kind == "exact" and candidate.seconds <= min(QUICK_SECONDS, limit)
        return not quick, candidate.seconds > limit and not candidate.method.anytime, candidate.seconds

    return sorted((candidate for candidate in prospects if not candidate.refusal), key=rank)


def why(chosen: Prospect, prospects: list[Prospect]) -> str:
    if chosen.method.kind == "exact":
        return f"the cheapest exact algorithm that applies ({chosen.method.domain})"
    if any(other.method.kind == "exact" and not other.refusal for other in prospects):
        return "expected to do better here than the exact algorithms that apply"
    return "no dedicated exact algorithm applies, and this model measures best on such instances"
