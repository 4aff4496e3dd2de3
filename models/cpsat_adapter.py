"""The one place that calls CP-SAT, with guards against its known hazards."""

import math
from collections.abc import Callable
from typing import Any

from ortools.sat.python import cp_model

from models.progress import Progress
from sched_problems import Answer, Options, Schedule, Unsupported

Value = Callable[[cp_model.LinearExprT], int]

EXACT_FLOATS = 2**53

PLAIN_SEARCH = {"cp_model_presolve": False, "cp_model_probing_level": 0, "symmetry_level": 0, "cut_level": 0}
"""For small models that state their own redundant constraints, these cost more than they save."""


class Formulation:
    """A CP-SAT model, and how to read a schedule from the values of its variables."""

    read: Callable[[Value], Schedule[Any]]

    def __init__(self) -> None:
        self.model = cp_model.CpModel()
        self.parameters: dict[str, Any] = {}
        self.objective: cp_model.LinearExprT = 0

    def minimise(self, objective: cp_model.LinearExprT) -> None:
        self.objective = objective
        self.model.minimize(objective)

    def text(self) -> str:
        return str(self.model.proto)

    def solve(self, options: Options) -> Answer:
        solver = cp_model.CpSolver()
        for name, setting in self.parameters.items():
            setattr(solver.parameters, name, setting)
        if not options.fits_32_bits:  # presolve adds coefficients in 32 bits, and then proves wrong optima
            solver.parameters.cp_model_presolve = False
        solver.parameters.num_workers = options.threads
        if options.threads > 1:
            # The stock workers override `linearization_level`, so the first is one that overrides nothing.
            solver.parameters.merge_text_format('subsolver_params {name: "ours"} extra_subsolvers: "ours"')
        solver.parameters.random_seed = 0
        solver.parameters.catch_sigint_signal = False  # or Ctrl-C kills Python outright afterwards
        solver.parameters.absolute_gap_limit = 0  # the gap is a float, blind to 1 part in 2^53
        if options.time_limit is not None:
            solver.parameters.max_time_in_seconds = options.time_limit
        progress = Progress(options)
        solver.best_bound_callback = lambda bound: progress.proved(_whole(bound))
        status = solver.solve(self.model, _Listener(self, progress) if options.progress else None)
        if status == cp_model.MODEL_INVALID:
            raise Unsupported(f"CP-SAT refuses the model: {self.model.validate().partition(':')[0][:200]}")
        if status == cp_model.INFEASIBLE:
            return Answer.infeasible()
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            # The response's bound is 0 if the search never began, so only an announced one is taken.
            reason = "CP-SAT reached its time limit with no schedule"
            return Answer("unknown", lower_bound=progress.bound, reason=reason)
        schedule = self.read(solver.value)
        if status == cp_model.OPTIMAL:
            return Answer.optimal(schedule, solver.value(self.objective))
        return Answer.feasible(schedule, lower_bound=_whole(solver.best_objective_bound))


class _Listener(cp_model.CpSolverSolutionCallback):
    def __init__(self, formulation: Formulation, progress: Progress) -> None:
        super().__init__()
        self._read, self._progress = formulation.read, progress

    def on_solution_callback(self) -> None:
        self._progress.found(lambda: self._read(self.value))


def _whole(bound: float) -> int | None:
    return math.ceil(bound - 1e-6) if abs(bound) < EXACT_FLOATS else None
