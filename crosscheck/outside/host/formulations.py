"""Solving the CP-SAT or PuLP model that a user's function returns, on one thread and with no gap."""

import math
import sys
from decimal import Decimal
from typing import Any

from crosscheck.outside.reply import Reply
from crosscheck.running.serve import off_the_clock

TOLERANCE = 1e-9
"""Far below the solver's default, through which a large M would leak into the objective."""


UNSAFE_COEFFICIENT = 1e7
"""From here on, that leak can pass for a wrong optimum, so a model that disagrees is not blamed."""


def model_in(returned: Any) -> Any:
    """The model, alone or with its variables in a tuple. None if there is none."""
    kinds = tuple(
        getattr(sys.modules[module], name)
        for module, name in (("ortools.sat.python.cp_model", "CpModel"), ("pulp", "LpProblem"))
        if hasattr(sys.modules.get(module), name)
    )
    parts = returned if isinstance(returned, tuple) else (returned,)
    return next((part for part in parts if isinstance(part, kinds)), None)


def solved(model: Any, time_limit: float, careful: bool) -> Reply:
    """With `careful` it is solved with and without presolve, and the better solution stands."""
    is_mip = hasattr(model, "writeLP")
    solve = _solved_by_highs if is_mip else _solved_by_cpsat
    with off_the_clock():  # the solvers keep the limit themselves, and reaching it is no hang
        replies = [solve(model, time_limit, presolve) for presolve in (True, False)[: 1 + careful]]
    if careful and is_mip and (largest := _largest_coefficient(model)) >= UNSAFE_COEFFICIENT:
        reason = f"its model has a coefficient of {largest:g}, which floats cannot resolve; use a smaller M"
        return Reply(value={"status": "unknown", "reason": reason}, from_model=True)
    values = [reply for reply in replies if isinstance(reply.value, Decimal)]
    maximises = model.sense == -1 if is_mip else _maximises(model.Proto())
    return (max if maximises else min)(values, key=lambda reply: reply.value, default=replies[0])


def _largest_coefficient(solved_model: Any) -> float:
    highs = getattr(solved_model, "solverModel", None)
    return max(map(abs, highs.getLp().a_matrix_.value_), default=0.0) if highs else 0.0


def _maximises(proto: Any) -> bool:
    if proto.has_floating_point_objective():
        return bool(proto.floating_point_objective.maximize)
    return bool(proto.objective.scaling_factor < 0)


def _unsolved(time_limit: float) -> Reply:
    error = f"its model was not solved within {time_limit:g} s"
    return Reply(error=error, timed_out=True, from_model=True, effort=time_limit)


def _solved_by_cpsat(model: Any, time_limit: float, presolve: bool) -> Reply:
    from ortools.sat.python import cp_model

    if flaw := model.Validate():
        return Reply(error=f"its model is invalid: {flaw.splitlines()[0][:300]}")
    if not model.HasObjective():
        return Reply(error="its model has no objective")
    solver = cp_model.CpSolver()
    solver.parameters.num_workers, solver.parameters.random_seed = 1, 0
    solver.parameters.max_time_in_seconds, solver.parameters.cp_model_presolve = time_limit, presolve
    solver.parameters.catch_sigint_signal, solver.parameters.absolute_gap_limit = False, 0
    status = solver.Solve(model)
    if status == cp_model.INFEASIBLE:
        return Reply(value="infeasible", from_model=True)
    if status == cp_model.MODEL_INVALID:
        return Reply(error=f"its model is invalid: {solver.SolutionInfo()[:300]}")
    if status != cp_model.OPTIMAL:
        return _unsolved(time_limit)
    return Reply(value=Decimal(repr(solver.ObjectiveValue())), from_model=True)


def _solved_by_highs(model: Any, time_limit: float, presolve: bool) -> Reply:
    import highspy
    import pulp

    if model.objective is None:
        return Reply(error="its model has no objective")
    objective = model.objective
    terms, constant = list(objective.items()), objective.constant
    highspy.Highs.resetGlobalScheduler(True)
    options = {"presolve": "on" if presolve else "off", "mip_feasibility_tolerance": TOLERANCE}
    model.solve(pulp.HiGHS(msg=False, gapRel=0, gapAbs=0, threads=1, timeLimit=time_limit, **options))
    status, statuses = model.solverModel.getModelStatus(), highspy.HighsModelStatus
    if status == statuses.kUnboundedOrInfeasible and presolve:
        return _solved_by_highs(model, time_limit, presolve=False)
    if status == statuses.kInfeasible:
        return Reply(value="infeasible", from_model=True)
    if status in (statuses.kUnbounded, statuses.kUnboundedOrInfeasible):
        return Reply(error="its model is unbounded")
    if status not in (statuses.kOptimal, statuses.kModelEmpty):
        return _unsolved(time_limit)
    value = math.fsum([constant, *(weight * (variable.varValue or 0) for variable, weight in terms)])
    return Reply(value=Decimal(repr(value)), from_model=True)
