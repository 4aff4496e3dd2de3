"""The profile of `release-et`."""

from crosscheck.problems.profile import Profile
from crosscheck.problems.release_et import (
    distributions,
    features,
    relations,
    simple_rules,
    strategies,
    sweeps,
)

PROFILE = Profile(
    general=strategies.general,
    with_variants=strategies.with_variants,
    without_variants=strategies.without_variants,
    domains=strategies.DOMAINS,
    sweeps=sweeps.SWEEPS,
    hard_classes=("1|r_j|sum ajEj+bjTj",),
    rule_costs=simple_rules.rule_costs,
    features=features.features,
    distributions=distributions.DISTRIBUTIONS,
    relax=relations.relax,
    restate=relations.restate,
    neighbours=relations.neighbours,
)
