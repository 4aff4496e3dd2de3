"""Building and reading instances."""

import inspect
import os
import warnings
from collections.abc import Iterable, Mapping
from copy import copy
from functools import cached_property
from pathlib import Path
from typing import Any

from crosscheck.api.arguments import positive_count
from crosscheck.errors import InputError
from crosscheck.formats.describing import counted, kind_of
from crosscheck.formats.escaping import printable
from crosscheck.formats.exact import quotient
from crosscheck.formats.fields import layers_of
from crosscheck.formats.instances import instance_record
from crosscheck.formats.json_text import dumps
from crosscheck.formats.messages import shown
from crosscheck.formats.options import ReadOptions, column_statements, ignore
from crosscheck.formats.previews import MOST_ROWS, html_card, html_table
from crosscheck.formats.python_data import python_instance
from crosscheck.formats.reading import read_instances
from sched_problems import IntegerInstance


class Instance:
    """A validated instance. Its fields are attributes, such as `jobs`, `due_date` or `capacity`.

    Parameters
    ----------
    record
        An object of the JSON format. Its `problem` may be a class such as "1|r_j|Lmax", and its `jobs` a list
        of dicts, a dict of lists or arrays, or a data frame. What has to be assumed is a warning.

    Raises
    ------
    InputError
        If the record is no instance. The message names the place and the cause.

    Example
    -------
    >>> instance = crosscheck.Instance({"problem": "1||Lmax", "jobs": {"p": [3, 2], "d": [4, 2]}})
    >>> instance
    <Instance 1||Lmax (batch-machine), 2 jobs>
    >>> instance.jobs[1]["due_date"]
    2
    """

    def __init__(self, record: Mapping[str, Any]) -> None:
        self._data = data_of(record)
        self._source = None
        if not isinstance(record, Instance) and getattr(self._data, "uses_step_costs", False):
            # A cost given as a function is tabulated anew at the times of any schedule to evaluate.
            self._source = _snapshot(record)

    @property
    def problem(self) -> str:
        """The built-in problem that holds the instance."""
        return self._data.problem

    @property
    def name(self) -> str | None:
        return self._data.name

    def to_dict(self) -> dict[str, Any]:
        """The JSON object, with every job field spelled out. Numbers are ints, Decimals or Fractions."""
        return instance_record(self._data, quotient)

    def to_json(self) -> str:
        """The text of an instance file."""
        return dumps(instance_record(self._data))

    @cached_property
    def _fields(self) -> dict[str, Any]:
        record = self.to_dict()
        fields = {
            name: record.get(name, field.default)
            for name, field in layers_of(type(self._data))[0].own.items()
        }
        if "groups" in record:
            fields["jobs"] = [
                {"group": group["id"], **job} for group in record["groups"] for job in group["jobs"]
            ]
        return fields | record

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._fields:
            raise AttributeError(f"this instance has no field {name!r}")
        return self._fields[name]

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self._fields})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Instance) and self._data == other._data

    def __hash__(self) -> int:
        return hash(self._data)

    def _headline(self) -> str:
        name = f"{printable(self.name[:60])}: " if self.name else ""
        return f"{name}{kind_of(self._data)}, {counted(self._data.job_count, 'job')}"

    def __repr__(self) -> str:
        return f"<Instance {self._headline()}>"

    def _repr_html_(self) -> str:
        """The top-level fields, and the jobs' fields that are not at their defaults throughout."""
        top, *_, leaf = layers_of(type(self._data))
        shared = {name: self._fields[name] for name in top.own if name != "name"}
        rows = self._fields.get("jobs") or self._fields["families"]
        defaults = {name: field.default for name, field in leaf.own.items()}
        header = [name for name in rows[0] if any(row[name] != defaults.get(name) for row in rows)]
        shared = {name: value for name, value in shared.items() if value is not None and name not in header}
        jobs = html_table(header, ([row[name] for name in header] for row in rows), MOST_ROWS)
        return html_card(
            self._headline(), html_table(list(shared), [shared.values()]) if shared else "", jobs
        )


InstanceLike = Instance | Mapping[str, Any]


def _snapshot(value: Any, depth: int = 3) -> Any:
    """A copy that the user's later changes to the record, its jobs or their columns do not reach."""
    if depth and isinstance(value, Mapping):
        return {key: _snapshot(item, depth - 1) for key, item in value.items()}
    if depth and isinstance(value, list):
        return [_snapshot(item, depth - 1) for item in value]
    return value if callable(value) else copy(value)


def wrapped(data: IntegerInstance) -> Instance:
    instance = object.__new__(Instance)
    instance._data, instance._source = data, None
    return instance


def data_of(instance: InstanceLike, times: Iterable[Any] = ()) -> IntegerInstance:
    """The integer data, with cost functions exact at `times`. Only a first reading gives warnings."""
    if not isinstance(instance, Instance):
        return python_instance(instance, ignore if times else warn, times)
    if instance._source is not None and times:
        return python_instance(instance._source, ignore, times)
    return instance._data


def warn(note: str) -> None:
    """A warning that points at the user's line."""
    ours, frame, level = str(Path(__file__).parent.parent) + os.sep, inspect.currentframe(), 1
    while frame and frame.f_code.co_filename.startswith(ours):
        frame, level = frame.f_back, level + 1
    warnings.warn(note, stacklevel=level)


def read(
    path: str | Path,
    *,
    format: str | None = None,
    instance: int | None = None,
    due_date_factor: float | str | None = None,
    job_count: int | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    sheet: str | int | None = None,
    layout: str | None = None,
    columns: Mapping[str, str] | Iterable[str] = (),
    **fields: object,
) -> list[Instance]:
    """The instances of a file. The arguments are the flags of `crosscheck solve`.

    Parameters
    ----------
    path
        JSON, JSON Lines, a table or a workbook. "-" is standard input.
    format, due_date_factor, job_count
        For a benchmark file: "orlib-sch" with the factor, "orlib-wt" with the count, or "daste".
    instance
        Only this one, from 1.
    encoding, decimal, sheet
        The encoding, the decimal mark, and the sheet's name or position, where they cannot be told.
    layout
        Which numbers a plain text holds, such as "n / p w d".
    columns
        The field that a column holds, by header, or "_" to ignore it: {"Dauer": "p"}.
    **fields
        Top-level fields, which override the file's. `problem` may be a class such as "1|r_j|Lmax".

    Returns
    -------
    At least one instance. Whatever the reader has to assume is a warning.

    Raises
    ------
    InputError
        If the file cannot be read, or could be read in more than one way.

    Example
    -------
    >>> crosscheck.read("examples/instances/release-et.csv", problem="release-et", due_date=14)[0].due_date
    14
    """
    if not isinstance(path, str | os.PathLike):
        raise InputError(
            f"path: expected a file's name, not {shown(type(path).__name__)}; for data use Instance"
        )
    stated: Any = fields.pop("column", columns) or ()  # as the flag is spelled
    if isinstance(stated, Mapping):
        stated = [f"{header}={field}" for header, field in stated.items()]
    options = ReadOptions(
        format=format,
        instance=positive_count("instance", instance),
        due_date_factor=None if due_date_factor is None else str(due_date_factor),
        job_count=positive_count("job_count", job_count),
        fields={name: str(value) for name, value in fields.items() if value is not None},
        encoding=encoding,
        decimal=decimal,
        sheet=None if sheet is None else str(sheet),
        layout=None if layout is None else str(layout),
        columns=column_statements([stated] if isinstance(stated, str) else stated),
    )
    return list(map(wrapped, read_instances(path, options, warn)))
