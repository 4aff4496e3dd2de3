"""The profile of `group-et`."""

from crosscheck.problems.group_et import (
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
    sweeps=sweeps.SWEEPS,
    rule_costs=simple_rules.rule_costs,
    features=features.features,
    distributions=distributions.DISTRIBUTIONS,
    relax=relations.relax,
    restate=relations.restate,
    neighbours=relations.neighbours,
)
