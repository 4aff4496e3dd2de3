import numpy as np
import pytest

from dp_solvers.engine import bundle


@pytest.mark.parametrize("planes", [bundle.MOST_PLANES, 6])
def test_climbs_to_the_top_of_a_pyramid(planes, monkeypatch):
    monkeypatch.setattr(bundle, "MOST_PLANES", planes)
    top = np.arange(8.0)

    def pyramid(x):
        return -np.abs(x - top).sum(), np.sign(top - x)

    climb = bundle.Climb(pyramid, np.zeros(8), 1.0)
    for _ in range(300):
        climb.step(pyramid)
    assert climb.value > -0.2


def test_the_stride_stays_finite_on_an_endless_slope():
    def slope(x):
        return float(x.sum()), np.ones(2)

    climb = bundle.Climb(slope, np.zeros(2), 1.0)
    for _ in range(1500):
        climb.step(slope)
    assert 1e20 < climb.value < np.inf
