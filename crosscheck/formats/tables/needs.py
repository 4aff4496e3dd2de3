"""Which fields could change the answer of the problem at hand."""

from collections.abc import Collection
from typing import Any

from msgspec import Struct

from crosscheck.formats.statement import Statement
from sched_problems.batch_machine import BatchMachine

_RULES = ("release_date", "deadline", "setup_time", "predecessors")
"""They change any problem, whether or not it has such a field."""


class Needs(Struct, frozen=True):
    relevant: frozenset[str]
    wanted: tuple[str, ...]
    """The job fields that the problem, its objective or its class plainly asks for."""

    def open(self, supplied: Collection[str]) -> set[str]:
        return set(self.relevant).difference(supplied)


def needs_of(statement: Statement, objective: Any, is_batching: bool) -> Needs:
    """`objective` and `is_batching` are as far as they are known, and matter for an oven only."""
    top, *middle, leaf = statement.layers
    relevant = {*top.accepted, *_RULES, *["group"] * len(middle)} - {"name", "tail"}
    wanted = [name for name, field in leaf.own.items() if field.required and name != "id"]
    if "objective" in top.own:
        oven = BatchMachine(objective=objective or "makespan", jobs=())
        uses = {"weight": oven.uses_weights, "due_date": oven.uses_due_dates, "cost": oven.uses_step_costs}
        wanted += [name for name, is_used in uses.items() if is_used]
        relevant -= {name for name in uses if name not in wanted}
        relevant |= {"tail"} if oven.objective == "makespan" else set()
        relevant -= set() if is_batching else {"size", "family"}
    elif "due_date" in top.own and top.own["due_date"].required:
        wanted.append("due_date")
    if problem_class := statement.problem_class:
        wanted = [*problem_class.job_fields, *(name for name in problem_class.top_fields if name in leaf.own)]
        relevant -= {"earliness_weight", "tardiness_weight", "due_date", "max_batches"}
        relevant |= set(wanted)
    return Needs(frozenset(relevant), tuple(wanted))
