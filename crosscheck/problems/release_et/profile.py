"""The profile of `release-et`."""

from crosscheck.problems.profile import Profile
from crosscheck.problems.release_et import distributions, relations, strategies
from crosscheck.problems.release_et.chart import chart
from crosscheck.problems.release_et.features import features

PROFILE = Profile(
    general=strategies.general,
    domains=strategies.DOMAINS,
    features=features,
    chart=chart,
    distributions=distributions.DISTRIBUTIONS,
    relax=relations.relax,
    restate=relations.restate,
    neighbours=relations.neighbours,
)
