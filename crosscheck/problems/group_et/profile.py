"""Everything that the suite needs of `group-et`."""

from crosscheck.problems.group_et import relations, strategies
from crosscheck.problems.group_et.chart import chart
from crosscheck.problems.group_et.distributions import DISTRIBUTIONS
from crosscheck.problems.group_et.features import features
from crosscheck.problems.profile import Profile

PROFILE = Profile(
    general=strategies.general,
    domains=strategies.DOMAINS,
    features=features,
    chart=chart,
    distributions=DISTRIBUTIONS,
    relax=relations.relax,
    restate=relations.restate,
    neighbours=relations.neighbours,
)
