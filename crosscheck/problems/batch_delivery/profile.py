"""The profile of `batch-delivery`."""

from crosscheck.problems.batch_delivery import (
    distributions,
    features,
    relations,
    simple_rules,
    strategies,
    sweeps,
)
from crosscheck.problems.profile import Profile

PROFILE = Profile(
    general=strategies.general,
    domains=strategies.DOMAINS,
    switches=("fixed_sequence",),
    order_matters=lambda instance: instance.fixed_sequence,
    sweeps=sweeps.SWEEPS,
    rule_costs=simple_rules.rule_costs,
    features=features.features,
    distributions=distributions.DISTRIBUTIONS,
    relax=relations.relax,
    restate=relations.restate,
    neighbours=relations.neighbours,
)
