"""The profile of `batch-machine`."""

from crosscheck.problems.batch_machine import search_strategies
from crosscheck.problems.batch_machine.chart import chart
from crosscheck.problems.batch_machine.distributions import DISTRIBUTIONS
from crosscheck.problems.batch_machine.features import features
from crosscheck.problems.batch_machine.relations import neighbours, relax, restate
from crosscheck.problems.batch_machine.strategies import DOMAINS, general
from crosscheck.problems.profile import Profile

PROFILE = Profile(
    general=general,
    domains=DOMAINS | search_strategies.DOMAINS,
    features=features,
    chart=chart,
    distributions=DISTRIBUTIONS,
    relax=relax,
    restate=restate,
    neighbours=neighbours,
)
