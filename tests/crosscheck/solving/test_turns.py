import math

from msgspec import structs

from crosscheck.registry import method_named
from crosscheck.solving.choice import Prospect, ranked
from crosscheck.solving.turns import turns


def candidate(name, kind, anytime, seconds):
    method = structs.replace(method_named("batch-machine/spt"), name=name, kind=kind, anytime=anytime)
    return Prospect(method, None, seconds)


def shared(limit, *candidates):
    order = ranked(list(candidates), limit)
    return [(each.method.name, turn) for each, turn in turns(order, lambda: limit or math.inf)]


def test_a_search_has_all_the_time_unless_something_else_should_finish():
    search, slow_model = candidate("search", "exact", True, 500), candidate("model", "reference", True, 40)
    assert shared(10, slow_model, search) == [("search", math.inf), ("model", math.inf)]


def test_a_search_gives_way_to_a_sure_algorithm_and_comes_back():
    search, sure = candidate("search", "exact", True, 0.1), candidate("sure", "exact", False, 2)
    assert shared(10, sure, search) == [("search", 2), ("sure", math.inf), ("search", math.inf)]


def test_a_hopeful_model_leaves_some_time_to_the_search():
    search, model = candidate("search", "exact", True, 500), candidate("model", "model", True, 1)
    assert shared(10, search, model) == [("model", 7.5), ("search", math.inf), ("model", math.inf)]


def test_two_hopeful_methods_do_not_alternate_for_ever():
    search, model = candidate("search", "exact", True, 1), candidate("model", "model", True, 1)
    assert [name for name, _ in shared(None, model, search)] == ["search", "model", "search", "model"]


def test_what_cannot_finish_or_stop_comes_last():
    table, model = candidate("table", "exact", False, 20), candidate("model", "reference", True, 400)
    assert [name for name, _ in shared(10, table, model)] == ["model", "table"]
    assert [name for name, _ in shared(60, table, model)] == ["table", "model"]
