"""The MIP solvers that PuLP can reach here, by the names that a user may give."""

from functools import cache
from typing import Any

import pulp

from sched_problems import Unsupported

ALIASES = {"cbc": ("COIN_CMD", "PULP_CBC_CMD")}
"""PuLP 3 has a CBC of its own. PuLP 4 finds one only if it is installed apart."""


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
    hint = "; PuLP 4 has no CBC of its own, so put `cbc` on the PATH" if name.lower() == "cbc" else ""
    return f"PuLP finds no solver {name!r}; the installed ones are {choices}{hint}"


def solver_named(name: str, limit: float | None) -> Any:
    """A silent solver with a gap of 0."""
    if refusal := why_not_installed(name):
        raise Unsupported(refusal)
    try:
        return pulp.getSolver(installed()[name.lower()], msg=False, timeLimit=limit, gapRel=0)
    except TypeError as error:
        raise Unsupported(f"PuLP cannot set the gap of {name} to 0") from error
