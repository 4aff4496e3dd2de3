"""Exhaustive search with the user's `cost`, which is watched for the mistakes that would void its verdict."""

import copy
import json
import math
import pickle
import time
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from typing import Any

from msgspec import Struct, structs

from crosscheck.errors import InputError
from crosscheck.outside.host.placing import Site
from crosscheck.outside.host.tracebacks import described, place_of
from crosscheck.outside.own.problem import Problem, place_of_definition
from crosscheck.outside.own.solutions import READERS
from crosscheck.outside.plain_data import as_json
from sched_problems import InfeasibleSchedule

MOST_SECONDS = 20.0
MOST_SOLUTIONS = 50_000
"""Enough for the orders of 8 jobs. A patient search takes ten times as many."""


class Priced(Struct, frozen=True):
    """A solution with its cost, or with the cause why it has none."""

    solution: Any = None
    cost: Any = None
    cause: str = ""
    is_listed: bool = True
    """Whether it is known to be among the problem's solutions."""


class Enumerated(Struct, frozen=True):
    best: Priced
    count: int
    costs_differ: bool
    seconds: float


class Searcher:
    """Its methods raise `InputError` for a mistake in the problem, with the user's file and line."""

    def __init__(self, problem: Problem, site: Site) -> None:
        self.problem, self.site = problem, site
        file, line = place_of_definition(problem)
        self.definition = f"{site.shown(file)}, line {line}"

    def enumerated(self, instance: dict[str, Any], patient: bool) -> Enumerated | None:
        """None if there are too many solutions."""
        original, began = pickle.dumps(instance), time.process_time()
        most = MOST_SOLUTIONS * (10 if patient else 1)
        count = sum(1 for _ in islice(self._solutions(instance), most + 1))
        self._require_unchanged("solutions", instance, original)
        if count > most:
            return None
        sign = -1 if self.problem.maximise else 1
        best_at, best = None, None
        costs: set[Any] = set()
        for at, solution in enumerate(self._solutions(instance)):
            cost = self._cost(instance, solution)
            if len(costs) < 2:
                costs.add(cost)
                if at == 0:
                    self._require_unchanged("cost", instance, original)
            if cost is not None and (best is None or sign * cost < sign * best):
                best_at, best = at, cost
            if not at % 256 and time.process_time() - began > MOST_SECONDS:
                return None
        self._require_unchanged("cost", instance, original)
        if best_at is None:
            return Enumerated(Priced(), count, False, time.process_time() - began)
        # It is listed anew, since a cost is free to consume the solution that it is given.
        priced = self._priced(instance, next(islice(self._solutions(instance), best_at, None), None), best)
        return Enumerated(priced, count, len(costs) > 1, time.process_time() - began)

    def answered(self, instance: dict[str, Any], content: Any) -> Priced | str:
        """An algorithm's solution with its cost, or why the answer has not the shape of one."""
        if (reader := READERS.get(self.problem.solutions)) is None:
            return self._looked_up(instance, as_json(content))
        try:
            solution = reader(instance, content)
        except InfeasibleSchedule as broken:
            return Priced(as_json(content), None, str(broken))
        except InputError as error:
            return str(error)
        return self._priced(instance, solution, self._cost(instance, copy.deepcopy(solution)))

    def _looked_up(self, instance: dict[str, Any], wanted: Any) -> Priced:
        """Where there are too many to look through, it is priced as it is, and that proves nothing."""
        if sum(1 for _ in islice(self._solutions(instance), MOST_SOLUTIONS + 1)) > MOST_SOLUTIONS:
            try:
                return structs.replace(
                    self._priced(instance, wanted, self._cost(instance, copy.deepcopy(wanted))),
                    is_listed=False,
                )
            except InputError as error:
                return Priced(wanted, None, str(error))
        text, reordered = _text(wanted), ""
        for solution in self._solutions(instance):
            if (listed := _text(solution)) == text:
                return self._priced(instance, solution, self._cost(instance, copy.deepcopy(solution)))
            if not reordered and len(listed) == len(text) and sorted(listed) == sorted(text):
                reordered = f"; they have {listed[:100]}, so mind the order"
        return Priced(wanted, None, f"it is none of the problem's solutions{reordered}")

    def mistake(self, role: str, cause: str, instance: Any = None) -> InputError:
        place = place_of(getattr(self.problem, role, None), self.site) or self.definition
        return InputError(
            f"{place}: {role} {cause}" + ("" if instance is None else f", on {instance!r:.400}")
        )

    def _priced(self, instance: dict[str, Any], solution: Any, cost: Any) -> Priced:
        for _ in range(3):
            if (again := self._cost(instance, copy.deepcopy(solution))) != cost:
                cause = f"is not deterministic: it gives {cost} and then {again} for {solution!r:.100}"
                raise self.mistake("cost", cause, instance)
        return Priced(as_json(solution), cost, "the problem's cost calls it infeasible" * (cost is None))

    def _solutions(self, instance: dict[str, Any]) -> Iterator[Any]:
        try:
            yield from self.problem.solutions(instance)
        except InputError as error:
            raise InputError(f"{self.definition}: {error}") from None
        except (Exception, SystemExit) as error:
            raise self.mistake("solutions", described(error, self.site).cause, instance) from None

    def _cost(self, instance: dict[str, Any], solution: Any) -> Any:
        try:
            cost = self.problem.cost(instance, solution)
        except (Exception, SystemExit) as error:
            cause = f"{described(error, self.site).cause}, for {solution!r:.100}"
            raise self.mistake("cost", cause, instance) from None
        if cost is None or type(cost) is int:
            return cost
        cost = cost.tolist() if hasattr(cost, "tolist") else cost
        if isinstance(cost, bool) or not isinstance(cost, int | float | Fraction | Decimal) or cost != cost:
            raise self.mistake("cost", f"returns {cost!r:.60}, not a number or None", instance)
        if math.isinf(cost):
            return None
        return cost if isinstance(cost, float) else int(cost) if cost == int(cost) else Fraction(cost)

    def _require_unchanged(self, role: str, instance: dict[str, Any], original: bytes) -> None:
        if instance != (before := pickle.loads(original)):
            raise self.mistake(role, "changes its instance; work on a copy", before)


def _text(solution: Any) -> str:
    """The same for a list and a tuple, and for a set and its sorted list."""
    try:
        return json.dumps(solution, default=as_json, sort_keys=True)
    except TypeError:  # keys that JSON cannot have
        return json.dumps(as_json(solution), sort_keys=True)
