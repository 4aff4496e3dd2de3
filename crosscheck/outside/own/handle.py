"""The user's problem as a run holds it: code to ask, and no object of theirs."""

from typing import Any

from msgspec import Struct

from crosscheck.errors import InputError
from crosscheck.outside.asking import host_for
from crosscheck.outside.code import Code
from crosscheck.outside.locating import code_at, code_of_object, location_of
from crosscheck.outside.own.problem import Problem, is_strategy
from crosscheck.running.child import Failed, TimedOut

PATIENCE = 45.0


class OwnProblem(Struct, frozen=True):
    name: str
    code: Code
    location: str
    """How `--problem` names it."""

    def ask(self, request: str, *arguments: Any) -> Any:
        """The answer of a method of `service.Service`. Raises `InputError` for a mistake in the problem."""
        from crosscheck.outside.own.service import serve

        try:
            answer = host_for("problem", self.code).call(
                serve, self.code, request, *arguments, timeout=PATIENCE
            )
        except TimedOut:
            cause = f"its cost, solutions or strategy does not finish within {PATIENCE:g} s"
            raise InputError(f"{self.location}: {cause}, on {arguments[:1]!r:.400}") from None
        except Failed as failure:
            raise InputError(f"{self.location}: {failure}") from None
        if isinstance(answer, InputError):
            raise answer
        return answer


def own_problem(given: Problem | str) -> OwnProblem:
    """From the object, or from FILE.py:NAME."""
    if isinstance(given, str):
        code = code_at(given, "--problem")
        return OwnProblem(OwnProblem("", code, given).ask("outline").name, code, given)
    composites = [getattr(given.instances, "definition", None)] if is_strategy(given.instances) else []
    functions = [given.cost, given.solutions, *given.references, *composites]
    return OwnProblem(
        given.name, code_of_object(given, functions, given.name), location_of(given, given.cost)
    )
