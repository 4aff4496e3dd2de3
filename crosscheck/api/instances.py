"""Building and reading instances."""

import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import sched_problems
from crosscheck.formats.instances import instance_record, parse_instance
from crosscheck.formats.reading import ReadOptions, read_instances


class Instance:
    """A validated instance, from an object of the JSON format. Raises `InputError` if it is not one."""

    def __init__(self, record: Mapping[str, Any]) -> None:
        self._data = parse_instance(record)
        # A cost given as a function is tabulated anew at the times of any schedule to evaluate.
        has_functions = callable(record.get("cost")) or any(
            callable(job.get("cost")) for job in record.get("jobs") or ()
        )
        self._source = {**record, "jobs": [dict(job) for job in record["jobs"]]} if has_functions else None

    @property
    def problem(self) -> str:
        return self._data.problem

    @property
    def name(self) -> str | None:
        return self._data.name

    def to_dict(self) -> dict[str, Any]:
        """The JSON object, with every job field spelled out. Numbers are ints or Decimals."""
        return instance_record(self._data)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Instance) and self._data == other._data

    def __hash__(self) -> int:
        return hash(self._data)

    def __repr__(self) -> str:
        return (
            f"<Instance {self.name + ': ' if self.name else ''}{self.problem}, {self._data.job_count} jobs>"
        )


InstanceLike = Instance | Mapping[str, Any]


def data_of(instance: InstanceLike, times: Iterable[Any] = ()) -> sched_problems.IntegerInstance:
    """The integer data, with cost functions exact at `times`."""
    if not isinstance(instance, Instance):
        return parse_instance(instance, extra_times=times)
    if instance._source is not None and times:
        return parse_instance(instance._source, extra_times=times)
    return instance._data


def read(
    path: str | Path,
    *,
    format: str | None = None,
    instance: int | None = None,
    due_date_factor: float | str | None = None,
    job_count: int | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    **fields: object,
) -> list[Instance]:
    """The instances of a file. The arguments are the flags of `crosscheck solve`, top-level fields included.

    Whatever the reader has to assume is reported as a warning.
    """
    factor = None if due_date_factor is None else str(due_date_factor)
    given = {name: str(value) for name, value in fields.items() if value is not None}
    options = ReadOptions(format, instance, factor, job_count, given, encoding, decimal, sheet)
    instances = []
    for data in read_instances(path, options, lambda note: warnings.warn(note, stacklevel=1)):
        wrapped = object.__new__(Instance)
        wrapped._data, wrapped._source = data, None
        instances.append(wrapped)
    return instances
