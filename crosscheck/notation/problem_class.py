"""A class of instances: which built-in problem holds it, and which of that problem's fields it uses."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from operator import attrgetter
from typing import Any, Literal

from msgspec import Struct

from crosscheck.notation.objectives import COMMONLY_WEIGHTED_DEVIATION, Criterion
from sched_problems import IntegerInstance, batch_machine, release_et

Columns = Mapping[str, Sequence[Any]]
"""For each field, its value job by job."""

_NEUTRAL: dict[str, Any] = {
    "release_date": 0,
    "deadline": None,
    "family": None,
    "size": 1,
    "earliness_weight": 1,
    "tardiness_weight": 1,
}
"""The job fields that would change the optimum of a class that does not mention them."""


class ProblemClass(Struct, frozen=True, kw_only=True, dict=True):
    """A tail q is stored as the due date -q under maximum lateness, and is called `tail` here."""

    machines: int | None = 1
    """None for any number."""
    release_dates: bool = False
    deadlines: bool = False
    tails: bool = False
    times: Literal["any", "equal", "unit"] = "any"
    common_due_date: bool = False
    batching: bool = False
    capacity: int | Literal["bounded", "unbounded"] = "unbounded"
    """Of a batching machine. When it is merely bounded, each instance has its own."""
    sizes: bool = False
    criterion: Criterion

    @cached_property
    def name(self) -> str:
        """The one spelling that we print."""
        terms = {
            "p-batch": self.batching,
            "b<n": self.capacity == "bounded" and not self.sizes,
            f"b={self.capacity}": isinstance(self.capacity, int),
            "s_j": self.sizes,
            "r_j": self.release_dates,
            "q_j": self.tails,
            "deadline": self.deadlines,
            "p_j=1": self.times == "unit",
            "p_j=p": self.times == "equal",
            "d_j=d": self.common_due_date,
        }
        machines = "1" if self.machines == 1 else f"P{self.machines or ''}"
        return f"{machines}|{','.join(term for term, said in terms.items() if said)}|{self.criterion.name}"

    @property
    def problem(self) -> str:
        return "batch-machine" if self.criterion.objective else "release-et"

    @property
    def fixed(self) -> dict[str, Any]:
        """The top-level fields that are the same in every instance. An unbounded capacity is None."""
        fixed: dict[str, Any] = {"processing_time": 1} if self.times == "unit" else {}
        if self.criterion.objective:
            fixed["objective"] = "max-lateness" if self.tails else self.criterion.objective
            if self.capacity != "bounded":
                fixed["capacity"] = (
                    self.capacity if self.capacity != "unbounded" else None if self.batching else 1
                )
            if self.machines:
                fixed["machines"] = self.machines
        return fixed

    @cached_property
    def top_fields(self) -> tuple[str, ...]:
        """What an instance supplies once. A job field among them has one value for all the jobs."""
        common_weights = self.criterion == COMMONLY_WEIGHTED_DEVIATION
        supplied = {
            "machines": self.machines is None,
            "capacity": self.capacity == "bounded",
            "processing_time": self.times == "equal",
            "due_date": self.common_due_date,
            "earliness_weight": common_weights,
            "tardiness_weight": common_weights,
        }
        return tuple(field for field, used in supplied.items() if used)

    @cached_property
    def job_fields(self) -> tuple[str, ...]:
        """What an instance supplies for each job."""
        used = (
            *["release_date"] * self.release_dates,
            *["processing_time"] * (self.times == "any"),
            *["size"] * self.sizes,
            *["tail"] * self.tails,
            *self.criterion.fields,
            *["deadline"] * self.deadlines,
        )
        return tuple(field for field in used if field not in self.top_fields)

    def why_outside(self, instance: IntegerInstance) -> str | None:
        """Why the instance is not of this class, or None if it is.

        Data that the objective ignores is allowed, and so is a bounded capacity that holds every job.
        """
        cause = self._why_outside(instance)
        return cause and f"the instance is not of the class {self.name}: {cause}"

    def _why_outside(self, instance: Any) -> str | None:
        if instance.problem != self.problem:
            return f"its problem is {instance.problem}, not {self.problem}"
        if self.criterion.objective and (cause := self._why_other_machines(instance)):
            return cause
        supplied = self.top_fields + self.job_fields
        for field, neutral in _NEUTRAL.items():
            value = neutral and one(instance, "size" if field == "size" else "weight")
            if (
                field not in supplied
                and hasattr(instance.jobs[0], field)
                and {*column(instance, field)} != {value}
            ):
                job = next(job for job in instance.jobs if getattr(job, field) != value)
                return f"job {job.id!r} has {'an' if field[0] == 'e' else 'a'} {field.replace('_', ' ')}"
        if self.times == "unit" and set(column(instance, "processing_time")) != {one(instance, "time")}:
            return "not every processing time is 1"
        for field in set(self.top_fields) - {"machines", "capacity"}:
            if len(set(column(instance, field))) > 1:
                return f"the jobs differ in their {field.replace('_', ' ')}"
        if self.tails and min(column(instance, "tail")) < 0:
            return "a tail is negative; a tail q is stored as the due date -q"
        return None

    def _why_other_machines(self, instance: batch_machine.BatchMachine) -> str | None:
        found = {
            "objective": instance.objective,
            "machines": instance.machines,
            "capacity": instance.capacity and instance.capacity / one(instance, "size"),
        }
        for field, wanted in self.fixed.items():
            if found.get(field, wanted) != wanted:
                shown = f"{found[field]:g}" if isinstance(found[field], float) else found[field]
                return f"its {field} is {shown or 'unbounded'}, not {wanted or 'unbounded'}"
        if self.capacity == "bounded" and instance.capacity is None:
            return "it has no capacity"
        return None if instance.max_batches is None else "it has max_batches"

    def instance(self, count: int, top: Mapping[str, int], columns: Columns) -> IntegerInstance:
        """The instance of `count` jobs with these values of `top_fields` and `job_fields`."""
        rows = ({field: values[index] for field, values in columns.items()} for index in range(count))
        return self.instance_of(top, [self.job(number, top, row) for number, row in enumerate(rows, 1)])

    def job(self, number: int, top: Mapping[str, int], values: Mapping[str, Any]) -> Any:
        """The job at a position, counted from 1, with these values of `job_fields`."""
        fields = {"processing_time": 1, **top, **values}
        for of_machine in ("machines", "capacity"):
            fields.pop(of_machine, None)
        if self.tails:
            fields["due_date"] = -fields.pop("tail")
        if self.criterion.objective:
            return batch_machine.Job(str(number), **fields)
        if self.common_due_date:
            del fields["due_date"]
        return release_et.Job(str(number), **fields)

    def instance_of(self, top: Mapping[str, int], jobs: Sequence[Any]) -> IntegerInstance:
        """The instance with these values of `top_fields`, around jobs that `job` made."""
        if not self.criterion.objective:
            return release_et.ReleaseET(due_date=top.get("due_date", 0), jobs=tuple(jobs))
        fields: dict[str, Any] = self.fixed | dict(top)
        return batch_machine.BatchMachine(
            objective=fields["objective"],
            capacity=fields["capacity"],
            machines=fields["machines"],
            jobs=tuple(jobs),
        )


def column(instance: Any, field: str) -> list[Any]:
    """A job field of an instance of some class, job by job. `tail` is one too."""
    if field == "tail":
        return [-job.due_date for job in instance.jobs]
    if field == "due_date" and isinstance(instance, release_et.ReleaseET):
        return [instance.due_date_of(job) for job in instance.jobs]
    return list(map(attrgetter(field), instance.jobs))


def one(instance: IntegerInstance, kind: Literal["time", "weight", "size"]) -> int:
    """The integer that stands for the user's 1."""
    scale: int = 10 ** getattr(instance.units, kind) * getattr(instance.units, f"{kind}_divisor")
    return scale
