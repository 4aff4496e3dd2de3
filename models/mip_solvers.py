"""The MIP solvers that PuLP can reach here, by the names that a user may give, and running one of them."""

import contextlib
import os
import tempfile
import time
from functools import cache
from typing import Any, Literal, NamedTuple

import pulp

from sched_problems import Unsupported

ALIASES = {"cbc": ("COIN_CMD", "PULP_CBC_CMD")}
"""PuLP 3 has a CBC of its own. PuLP 4 finds one only if it is installed apart."""


class Ending(NamedTuple):
    """What a solver says of its run. `bound` is its own figure, where it gives one."""

    status: Literal["optimal", "feasible", "infeasible", "unknown"]
    bound: float | None = None


@cache
def installed() -> dict[str, str]:
    """PuLP's name for each solver that can run, by every name that stands for it, in lower case."""
    names = {name.lower(): name for name in pulp.listSolvers(onlyAvailable=True)}
    for alias, candidates in ALIASES.items():
        if present := [name for name in candidates if name.lower() in names]:
            names[alias] = present[0]
    return names


def why_not_installed(name: str) -> str | None:
    if name.lower() in installed():
        return None
    choices = ", ".join(known.upper() if known in ALIASES else own for known, own in installed().items())
    hint = "; PuLP 4 has no CBC of its own, so run `pip install pulp[cbc]`" if name.lower() == "cbc" else ""
    return f"PuLP finds no solver {name!r}; the installed ones are {choices}{hint}"


def run_named(name: str, problem: Any, limit: float | None) -> Ending:
    """Solve with any solver but HiGHS, in a folder that is removed afterwards.

    PuLP splits a solver's command at spaces, so the files get relative names. A supervisor that may end this
    process gives a place for the folder in CROSSCHECK_SCRATCH, and clears that itself.
    """
    began, solver = time.monotonic(), _solver_named(name, limit)
    solver.tmpDir = os.curdir
    scratch = tempfile.TemporaryDirectory(dir=os.environ.get("CROSSCHECK_SCRATCH"))
    with scratch as folder, contextlib.chdir(folder):
        outcome = problem.solve(solver)
    if hasattr(outcome, "has_solution"):  # PuLP 4
        code, solved = outcome.status.value, outcome.has_solution
    else:
        code, solved = -1 if problem.status == -1 else problem.sol_status, problem.sol_status in (1, 2)
    # A solver cut short in presolve may still say "optimal" or "infeasible".
    finished = limit is None or time.monotonic() - began < limit
    if code == -1 and finished:
        return Ending("infeasible")
    if not solved:
        return Ending("unknown")
    return Ending("optimal" if code == 1 and finished else "feasible")


def _solver_named(name: str, limit: float | None) -> Any:
    """A silent solver with a gap of 0."""
    if refusal := why_not_installed(name):
        raise Unsupported(refusal)
    try:
        return pulp.getSolver(installed()[name.lower()], msg=False, timeLimit=limit, gapRel=0)
    except TypeError as error:
        raise Unsupported(f"PuLP cannot set the gap of {name} to 0") from error
