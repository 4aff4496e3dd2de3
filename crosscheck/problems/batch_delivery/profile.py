"""The profile of `batch-delivery`."""

from crosscheck.problems.batch_delivery import distributions, relations, strategies
from crosscheck.problems.batch_delivery.chart import chart
from crosscheck.problems.batch_delivery.features import features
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
    order_matters=lambda instance: instance.fixed_sequence,
)
