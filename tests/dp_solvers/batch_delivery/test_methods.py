import math

import pytest

from crosscheck.registry import methods_for
from tests.dp_solvers.batch_delivery.instances import common, weighted


def exact_algorithms(instance):
    """Those for special cases."""
    covering = [m for m in methods_for("batch-delivery") if m.kind == "exact" and not m.refusal(instance)]
    return {method.name.partition("/")[2] for method in covering} - {"engine"}


@pytest.mark.parametrize(
    ("instance", "names"),
    [
        (common([1, 2], 1, 1, 1, 2), {"a1", "sized-batches"}),
        (common([1, 2], 1, 1, 1, 3), {"a1", "sized-batches", "positional"}),
        (common([1, 2], 0, 1, 1, None), {"a1", "sized-batches", "positional", "no-earliness"}),
        (
            common([1, 2, 2, 4, 9, 9], 1, 0, 5, 9),
            set(),
        ),  # the recurrence would give 16, and the optimum is 15
        (common([2, 2], 2, 1, 1, 2), {"equal-times"}),
        (common([2, 2], 0, 1, 1, None, fixed_sequence=True), {"fixed-sequence"}),
        (weighted([(1, 0, 1), (1, 0, 2)], 1, 1), set()),
        (common([2**60, 2**60], 0, 1, 1, None), set()),
    ],
)
def test_which_exact_algorithms_apply(instance, names):
    assert exact_algorithms(instance) == names


def test_estimates_are_finite_on_huge_instances():
    instance = common([10**12] * 2000, 0, 1, 10**15, None)
    estimates = [m.estimate(instance) for m in methods_for("batch-delivery") if not m.refusal(instance)]
    assert estimates
    assert all(math.isfinite(estimate.seconds + estimate.memory) for estimate in estimates)
