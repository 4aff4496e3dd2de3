"""The methods that an agreement may name. A test holds this list to the registry; a name is never removed."""

REFERENCES = ("cpsat", "mip", "exhaustive", "subsets")
"""Every problem has these. Each states the definition alone, and is named after its engine."""

MODELS = {"release-et/matching": "mip", "batch-machine/edd-leaders": "cpsat", "batch-machine/patterns": "mip"}
"""The faster formulations, and their engines."""

ALGORITHMS = {
    "group-et": "identical single-group common common-restricted a1 a2 a3 pruned lagrangian",
    "release-et": "unit non-restrictive lagrangian",
    "batch-delivery": "a1 sized-batches positional equal-times no-earliness fixed-sequence lagrangian",
    "parallel-setup": "one-machine pgt alg branch-and-bound",
    "batch-machine": """
        unbounded-makespan unbounded-sum unbounded-tardy-jobs unbounded-weighted-tardy-jobs
        unbounded-completion unbounded-lateness unbounded-max-cost unbounded-mirror unbounded-parallel
        bounded-makespan deferred-batches distinct-times few-batches-sum few-batches-max spt wspt edd
        lawler-rule moore-hodgson lawler-moore lawler-decomposition lagrangian branch-and-bound
        carlier packing covering""",
}
"""The dedicated exact algorithms of each problem, besides its `engine`."""


def engine_of(name: str) -> str | None:
    """What an exact method runs on, or None if the name is that of no exact method."""
    problem, _, short = name.partition("/")
    if problem not in ALGORITHMS:
        return None
    if short in REFERENCES:
        return short
    return "native" if short in ("engine", *ALGORITHMS[problem].split()) else MODELS.get(name)


def are_independent(one: str, other: str) -> bool:
    """Whether both are exact, on different engines, and one is a reference, which shares no lemma."""
    engines = {engine_of(one), engine_of(other)}
    has_reference = any(name.partition("/")[2] in REFERENCES for name in (one, other))
    return len(engines) == 2 and None not in engines and has_reference
