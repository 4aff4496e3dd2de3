"""The profile of `batch-machine`."""

from msgspec import structs

from crosscheck.generation.draw import Draw
from crosscheck.problems.batch_machine import (
    distributions,
    features,
    relations,
    search_strategies,
    simple_rules,
    strategies,
    sweeps,
)
from crosscheck.problems.profile import Profile
from sched_problems.batch_machine import BatchMachine


def _sized_lateness(draw: Draw) -> BatchMachine:
    return structs.replace(search_strategies.sized_lateness(draw), max_batches=None)


PROFILE = Profile(
    general=strategies.general,
    with_variants=strategies.with_variants,
    without_variants=strategies.without_variants,
    domains=strategies.DOMAINS | search_strategies.DOMAINS,
    outgrown={"batch-machine/branch-and-bound": _sized_lateness},
    choices={"objective": strategies.PLAIN_OBJECTIVES},
    unused_fields=sweeps.unused_fields,
    sweeps=sweeps.SWEEPS,
    hard_classes=(
        "1|p-batch,s_j,r_j|sum wjTj",
        "1|p-batch,s_j|sum wjCj",
        "P|r_j|sum wjUj",
        "1|p-batch,s_j|Lmax",
    ),
    rule_costs=simple_rules.rule_costs,
    features=features.features,
    distributions=distributions.DISTRIBUTIONS,
    relax=relations.relax,
    restate=relations.restate,
    neighbours=relations.neighbours,
)
