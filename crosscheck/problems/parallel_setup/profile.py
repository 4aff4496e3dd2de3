"""The profile of `parallel-setup`."""

from crosscheck.problems.parallel_setup import distributions, relations, strategies
from crosscheck.problems.parallel_setup.chart import chart
from crosscheck.problems.parallel_setup.features import features
from crosscheck.problems.profile import Profile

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
