"""Mixed-integer models in PuLP (3.3 or 4), with guards against its and its solvers' known hazards."""

import math
import time
from collections.abc import Callable, Iterable
from typing import Any

import pulp

from models.mip_highs import Highs
from models.mip_solvers import Ending, run_named
from models.progress import Progress
from sched_problems import Answer, Options, Schedule

Variable = Any
Expression = Any
Value = Callable[[Variable], int]

SAFE_OBJECTIVE = 10**8
"""Past this, the solvers' tolerances (1e-6 to 1e-9, partly relative) may hide a difference of 1."""

HIGHS_OPTIONS = {"presolve": "off", "mip_heuristic_run_feasibility_jump": False}
"""On small time-indexed models presolve takes five times as long as the solve, and it is also where most
reports of a wrong optimum lie. A formulation that gains from it turns it on."""


def total(terms: Iterable[Expression]) -> Expression:
    return pulp.lpSum(terms)


class Formulation:
    """A mixed-integer model whose optimum is an integer, and how to read a schedule from its variables."""

    read: Callable[[Value], Schedule[Any]]

    def __init__(self) -> None:
        self._began = time.monotonic()
        self.problem = pulp.LpProblem("crosscheck", pulp.LpMinimize)
        self.highs_options: dict[str, Any] = dict(HIGHS_OPTIONS)
        self._suggested: list[tuple[Variable, int]] = []
        # Constants ride on this variable: PuLP drops them from bounds and exports, and treats an
        # objective with no variable as no objective.
        self._one = self.problem.add_variable("one", 1, 1, pulp.LpInteger)
        self.minimise(0)

    def binary(self, name: str) -> Variable:
        return self.integer(name, 0, 1)

    def integer(self, name: str, low: int, high: int) -> Variable:
        return self.problem.add_variable(name, low, high, pulp.LpInteger)

    def continuous(self, name: str, low: int, high: int) -> Variable:
        return self.problem.add_variable(name, low, high)

    def require(self, constraint: Any) -> None:
        """Add a constraint, which may have reduced to a plain True or False."""
        if constraint is not True:
            self.problem += self._one <= 0 if constraint is False else constraint

    def minimise(self, objective: Expression) -> None:
        expression = pulp.lpSum([objective])
        constant = expression.constant
        self.problem.setObjective(expression - constant + constant * self._one)
        self.require(self._one >= 1)

    def suggest(self, variable: Variable, value: int) -> None:
        """Give a variable its value in a starting solution. HiGHS completes the rest."""
        self._suggested.append((variable, value))

    def write(self, path: str, form: str) -> None:
        (self.problem.writeMPS if form == "mps" else self.problem.writeLP)(path)

    def solve(self, options: Options) -> Answer:
        run = self._run_highs if options.mip_solver.lower() == "highs" else self._run_other
        status, bound = run(options)
        if status == "infeasible":
            return Answer.infeasible()
        if status == "unknown":
            reason = f"{options.mip_solver} stopped with no schedule"
            return Answer("unknown", lower_bound=_whole(bound), reason=reason)
        schedule = self.read(_rounded)
        terms = list(self.problem.objective.items())
        largest = max((abs(weight * _rounded(variable)) for variable, weight in terms), default=0)
        value = round(math.fsum(weight * _settled(variable) for variable, weight in terms))
        scale = max(largest, abs(value))
        whole_bound = _whole(value if bound is None and status == "optimal" else bound, scale)
        if (
            status == "optimal"
            and whole_bound is not None
            and whole_bound >= value
            and scale <= SAFE_OBJECTIVE
        ):
            return Answer.optimal(schedule, value)
        return Answer.feasible(schedule, lower_bound=whole_bound)

    def _run_highs(self, options: Options) -> Ending:
        limit, progress = options.time_limit, Progress(options)
        solver = Highs(msg=False, gapRel=0, gapAbs=0, threads=1, **self.highs_options)
        solver.suggested = self._suggested
        if options.progress:
            solver.on_bound = lambda bound: progress.proved(_whole(bound))
            solver.on_solution = lambda value: progress.found(lambda: self.read(value))
        return solver.ending(self.problem, None if limit is None else time.monotonic() + limit)

    def _run_other(self, options: Options) -> Ending:
        """Its clock starts once the model is written, which takes about as long as building it."""
        limit = options.time_limit
        if limit is not None and (limit := limit - (time.monotonic() - self._began)) <= 0:
            return Ending("unknown")
        return run_named(options.mip_solver, self.problem, limit)


def _whole(bound: float | None, scale: float = 0) -> int | None:
    """The integer that a solver's bound proves, given the size of the objective's terms."""
    if bound is None or not math.isfinite(bound):
        return None
    if (scale := max(scale, abs(bound))) > SAFE_OBJECTIVE:
        return math.floor(bound - 1e-6 * scale)
    return math.ceil(bound - 1e-3 - 1e-9 * abs(bound))


def _settled(variable: Variable) -> float:
    """The value less the solver's noise. A variable in no constraint has none, so takes its lowest."""
    value = variable.lowBound if variable.varValue is None else variable.varValue
    return float(round(value) if abs(value - round(value)) < 1e-5 else value)


def _rounded(variable: Variable) -> int:
    return round(_settled(variable))
