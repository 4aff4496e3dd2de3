"""The sweeps on random graphs, against the enumeration of all their solutions."""

from collections import Counter
from itertools import combinations_with_replacement
from random import Random
from types import SimpleNamespace

import numpy as np
import pytest

from dp_solvers.engine import shares
from dp_solvers.engine.arcs import NOTHING
from dp_solvers.engine.copies import search_copies
from dp_solvers.engine.grid import EXACT_ARCS, finest_unit
from dp_solvers.engine.network import Priced, network_of
from dp_solvers.engine.sketch import Sketch, items_along
from dp_solvers.engine.sweep import Sweep
from tests.dp_solvers.sweeping import blank_bracket

NODES, ITEMS = 6, 3


def graph(seed):
    random, sketch = Random(seed), Sketch([1] * ITEMS)
    sketch.row(NODES - 1)
    covers = [NOTHING, NOTHING, *range(ITEMS), sketch.cover([0, 1]), sketch.cover([2, 2])]
    for tail in range(NODES - 1):
        for head in [tail + 1, *random.choices(range(tail + 1, NODES), k=2)]:
            sketch.add(tail, head, random.randint(0, 9), random.choice(covers))
    demands = np.array([random.randint(1, 2) for _ in range(ITEMS)])
    return sketch.arcs(copies=random.randint(1, 3), demands=demands)


def paths_from(arcs, node):
    if node == NODES - 1:
        yield []
    for arc in np.flatnonzero(arcs.tails == node):
        yield from ([arc, *rest] for rest in paths_from(arcs, arcs.heads[arc]))


def cost_of(arcs, paths):
    """None unless the paths are a solution."""
    used = np.concatenate(paths)
    covered = Counter(item for items in items_along(arcs, used) for item in items)
    return int(arcs.costs[used].sum()) if covered == dict(enumerate(arcs.demands)) else None


def optimum_of(arcs):
    def fits(path):
        covered = Counter(item for items in items_along(arcs, np.array(path)) for item in items)
        return all(count <= arcs.demands[item] for item, count in covered.items())

    choices = combinations_with_replacement(filter(fits, paths_from(arcs, 0)), arcs.copies)
    return min((cost for paths in choices if (cost := cost_of(arcs, paths)) is not None), default=None)


@pytest.fixture(scope="module")
def solved():
    return [(arcs, optimum_of(arcs)) for arcs in map(graph, range(60))]


def idle_bracket():
    return blank_bracket(SimpleNamespace(simple_bound=lambda: 0))


@pytest.mark.parametrize("most_cells", [shares.MOST_CELLS, 4])
def test_a_sweep_of_any_width_at_any_prices_brackets_the_optimum(solved, most_cells, monkeypatch):
    monkeypatch.setattr(shares, "MOST_CELLS", most_cells)
    for seed, (arcs, optimum) in enumerate(solved):
        priced = Priced(network_of(arcs), np.random.default_rng(seed).uniform(-3, 9, ITEMS))
        for width in (1, 3, 10_000):
            sweep = Sweep(priced, shares.shares_of(priced, 1000), 1000, width)
            sweep.run(idle_bracket())
            assert sweep.bound <= (1000 if optimum is None else optimum)
            assert sweep.cost is None or cost_of(arcs, sweep.paths()) == sweep.cost
        assert (sweep.cost, sweep.bound) == (optimum, 1000 if optimum is None else optimum)


def test_paths_that_are_only_a_relaxation_give_their_cost_as_a_bound(solved):
    assert {optimum is None for _, optimum in solved} == {True, False}
    for arcs, optimum in solved:
        search_copies(arcs, bracket := idle_bracket(), lambda paths: None)
        assert bracket.is_infeasible if optimum is None else bracket.bound == optimum
        assert optimum is None or not bracket.is_closed


def test_the_unit_is_the_common_divisor_if_that_is_affordable():
    def unit(lengths):
        return finest_unit(lambda unit: sum(lengths) // unit, lengths, sum(lengths), idle_bracket())

    assert unit([6, 9]) == 1
    assert unit([6 * 10**9, 9 * 10**9]) == 3 * 10**9
    assert 10**15 // unit([10**15, 1]) <= EXACT_ARCS
