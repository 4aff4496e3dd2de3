"""The dedicated algorithms: a folder per problem, a file per algorithm, and the `engine` that they share.

Each problem's folder has its records in `methods.py`, their domains in `rules.py`, their forecasts in
`estimates.py`, easier instances in `bounds.py`, and its part of the engine in `arcs.py` and `engine.py`.
"""

from dp_solvers.catalogue import methods_for, relaxations_of

__all__ = ["methods_for", "relaxations_of"]
