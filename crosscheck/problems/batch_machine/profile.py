"""The profile of `batch-machine`."""

from crosscheck.problems.batch_machine import (
    chart,
    distributions,
    features,
    relations,
    search_strategies,
    simple_rules,
    strategies,
    sweeps,
)
from crosscheck.problems.profile import Profile

PROFILE = Profile(
    general=strategies.general,
    with_variants=strategies.with_variants,
    why_variant=strategies.why_variant,
    domains=strategies.DOMAINS | search_strategies.DOMAINS,
    choices={"objective": strategies.PLAIN_OBJECTIVES},
    unused_fields=sweeps.unused_fields,
    sweeps=sweeps.SWEEPS,
    rule_costs=simple_rules.rule_costs,
    features=features.features,
    chart=chart.chart,
    distributions=distributions.DISTRIBUTIONS,
    relax=relations.relax,
    restate=relations.restate,
    neighbours=relations.neighbours,
)
