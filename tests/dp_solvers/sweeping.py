"""Shared by the tests of the problems that are solved by sweeps."""

from contextlib import contextmanager

import pytest

from dp_solvers.engine import copies
from dp_solvers.engine.ascent import Ascent
from dp_solvers.engine.bracket import Bracket
from sched_problems import Options, evaluate


def blank_bracket(instance):
    """It has no schedule and no bound, so a search has all the work to do."""
    bracket = Bracket(instance, Options(time_limit=60))
    bracket.bound = 0
    return bracket


@contextmanager
def weakened():
    """The prices stay where they start and the first sweep keeps one state, so every later step is needed."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(copies, "FIRST_WIDTH", 1)
        patch.setattr(copies, "BRIEF_WIDTH", 1)
        patch.setattr(Ascent, "run", lambda *_, **__: None)
        yield


def assert_proves(bracket, optimum):
    assert (bracket.bound, bracket.cost) == (optimum, optimum), bracket.instance
    assert evaluate(bracket.instance, bracket.schedule) == optimum
