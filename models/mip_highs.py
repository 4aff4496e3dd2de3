"""Running HiGHS on a PuLP model, to a deadline."""

import time
from collections.abc import Callable, Sequence
from typing import Any

import highspy
import numpy as np
import pulp

from models.mip_solvers import Ending

READING_SHARE = 0.5
"""Reading a solution back takes up to this share of the time of handing the model over."""

COMPLETING = {"output_flag": False, "threads": 1, "mip_max_improving_sols": 1, "mip_max_nodes": 500}


class Highs(pulp.HiGHS):  # type: ignore[misc]
    """PuLP hands the model over, and then calls `callSolver`. Only then is the time that is left known."""

    suggested: Sequence[tuple[Any, int]] = ()
    on_bound: Callable[[float], None] | None = None
    on_solution: Callable[[Callable[[Any], int]], None] | None = None

    def ending(self, problem: Any, deadline: float | None) -> Ending:
        """HiGHS's own status is read, because PuLP 3 says "Optimal" at a time limit."""
        highspy.Highs.resetGlobalScheduler(True)  # or it fails if it ever ran with another number of threads
        self._began, self._deadline = time.monotonic(), deadline
        try:
            problem.solve(self)
        except TimeoutError:
            return Ending("unknown")
        highs, statuses = problem.solverModel, highspy.HighsModelStatus
        status, info = highs.getModelStatus(), highs.getInfo()
        if status in (statuses.kInfeasible, statuses.kUnboundedOrInfeasible):  # every variable is bounded
            return Ending("infeasible")
        bound = info.mip_dual_bound if info.valid and info.mip_node_count >= 0 else None
        if info.primal_solution_status != int(highspy.kSolutionStatusFeasible):
            return Ending("unknown", bound)
        return Ending("optimal" if status == statuses.kOptimal else "feasible", bound)

    def callSolver(self, lp: Any, **_: Any) -> None:
        highs, on_bound, on_solution = lp.solverModel, self.on_bound, self.on_solution
        if self._deadline is not None:
            self._deadline -= READING_SHARE * (time.monotonic() - self._began)
        column = {variable.name: index for index, variable in enumerate(lp.variables())}
        if known := {column[v.name]: value for v, value in self.suggested if v.name in column}:
            self._start_from(highs, known)

        def tell(event: Any) -> None:
            values = event.data_out.mip_solution
            if on_solution:
                on_solution(lambda v: round(values[column[v.name]] if v.name in column else v.lowBound))

        if on_bound:
            highs.cbMipInterrupt.subscribe(lambda event: on_bound(event.data_out.mip_dual_bound))
            highs.cbMipImprovingSolution.subscribe(tell)
        self._run(highs)

    def _start_from(self, highs: Any, known: dict[int, int]) -> None:
        """Complete a partial solution in a copy, whose bounds then cannot be taken for the model's."""
        copy = highspy.Highs()
        for name, setting in COMPLETING.items():
            copy.setOptionValue(name, setting)
        copy.passModel(highs.getModel())
        values = np.array(list(known.values()), float)
        copy.changeColsBounds(len(known), np.array(list(known), np.int32), values, values)
        self._run(copy)
        if copy.getInfo().primal_solution_status == int(highspy.kSolutionStatusFeasible):
            highs.setSolution(copy.getSolution())

    def _run(self, highs: Any) -> None:
        if self._deadline is not None:
            if (left := self._deadline - time.monotonic()) <= 0:
                raise TimeoutError
            highs.setOptionValue("time_limit", left)
        highs.run()
