"""Which methods apply to an instance, and in what order to try them."""

from collections.abc import Iterable

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.registry import method_named, methods_for
from crosscheck.solving.settings import DEFAULT_MEMORY_LIMIT
from sched_problems import IntegerInstance, Method
from sched_problems.method import Rule

QUICK_SECONDS = 10.0
"""A dedicated algorithm expected to finish within this is preferred to any model."""
SLOW_SECONDS = 600.0
"""Nothing that is expected to take longer is preferred to a search."""

FAMILIES = ("auto", "dp", "cpsat", "mip", "exhaustive")


class Prospect(Struct, frozen=True):
    """A method's standing on one instance: why it does not apply, or how long it should take."""

    method: Method
    refusal: str | None
    seconds: float = 0.0
    memory: float = 0.0

    @property
    def is_search(self) -> bool:
        """Whether it is a dedicated algorithm that has a schedule and a bound to give at any time."""
        return self.method.kind == "exact" and self.method.anytime

    def is_sure(self, time_limit: float | None) -> bool:
        """Whether it has no search to do, and should finish soon."""
        return not self.method.anytime and self.seconds <= min(QUICK_SECONDS, time_limit or QUICK_SECONDS)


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
    """The candidates in four classes, each by expected time.

    First come the quick dedicated algorithms, and then the quick models. Next are the dedicated searches and
    whatever else should finish in time, and last the rest, with those that keep to a time limit ahead.
    """
    limit = float("inf") if time_limit is None else time_limit

    def rank(candidate: Prospect) -> tuple[int, bool, float]:
        method, seconds = candidate.method, candidate.seconds
        if seconds <= min(QUICK_SECONDS, limit):
            return int(method.kind != "exact"), False, seconds
        if candidate.is_search or (seconds <= min(limit, SLOW_SECONDS) and not method.anytime):
            return 2, False, seconds
        return 3, seconds > limit and not method.anytime, seconds

    return sorted((candidate for candidate in prospects if not candidate.refusal), key=rank)


def why(chosen: Prospect, prospects: list[Prospect]) -> str:
    if chosen.method.kind == "exact":
        return f"the cheapest exact algorithm that applies ({chosen.method.domain})"
    if any(other.method.kind == "exact" and not other.refusal for other in prospects):
        return "expected to do better here than the exact algorithms that apply"
    return "no dedicated exact algorithm applies, and this model measures best on such instances"
