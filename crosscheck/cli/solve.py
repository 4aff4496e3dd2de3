"""`solve`, `min-due-date` and `methods`."""

import contextlib
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from crosscheck.cli.options import File, Json, Reader, TimeLimit, only, positive, reads_instances
from crosscheck.cli.terminal import ANSWERED, NO_ANSWER, finish, progress, say, show, table

if TYPE_CHECKING:
    from crosscheck.solving.settings import Watch
    from sched_problems import CheckedAnswer, IntegerInstance


@reads_instances
def solve(
    reader: Reader,
    file: File,
    method: Annotated[
        str, typer.Option(metavar="M", help="auto, dp, cpsat, mip, exhaustive or a full name.")
    ] = "auto",
    time_limit: TimeLimit = None,
    as_json: Json = False,
    gantt: Annotated[Path | None, typer.Option(metavar="IMAGE", help="Draw a PNG, SVG or PDF.")] = None,
    csv: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the schedules as a table.")] = None,
    threads: Annotated[
        int | None, typer.Option(metavar="N", min=1, max=512, help="For CP-SAT. Default: all cores.")
    ] = None,
    memory_limit: Annotated[
        float, typer.Option(metavar="GB", callback=positive, help="For one method.")
    ] = 4.0,
    mip_solver: Annotated[str, typer.Option(metavar="NAME", help="HiGHS, CBC or any PuLP solver.")] = "HiGHS",
) -> None:
    """Solve each instance of a file."""
    from crosscheck import solving
    from crosscheck.formats.files import write_atomically
    from crosscheck.formats.results import result_line, schedule_csv
    from crosscheck.registry import require_mip_solver

    require_mip_solver(mip_solver)
    instances = reader.all(file)
    if gantt:
        from crosscheck.drawing.gantt import image_format, save
        from crosscheck.problems.charts import chart_of

        only(instances, file, "--gantt")
        image_format(gantt)
    solved = []
    for number, instance in enumerate(instances):
        with closing_in(instance, number, len(instances)) as watch:
            result = solving.solve(
                instance,
                method,
                time_limit=time_limit,
                threads=threads,
                memory_limit=memory_limit * 1e9,
                mip_solver=mip_solver,
                note=say,
                watch=watch,
            )
        solved.append((instance, result))
        show(result_line(instance, result) if as_json else "\n" * bool(number) + described(instance, result))
        if gantt and result.schedule:
            save(chart_of(instance, result.schedule), gantt)
        elif gantt:
            say(f"there is no schedule to draw in {gantt}")
    if csv:
        write_atomically(csv, schedule_csv(solved))
    finish(NO_ANSWER if result.status in ("unknown", "unsupported") else ANSWERED for _, result in solved)


@contextlib.contextmanager
def closing_in(instance: "IntegerInstance", number: int, count: int) -> Iterator["Watch | None"]:
    """On a terminal, a line with the bound and the cost. It appears once there is a gap to show."""
    from crosscheck.formats.results import objective_number

    with contextlib.ExitStack() as stack:
        line = cache(lambda: stack.enter_context(progress()))

        def watch(bound: int, cost: int | None) -> None:
            words = f"bound {objective_number(instance, bound)}, "
            words += "no schedule yet" if cost is None else f"cost {objective_number(instance, cost)}"
            line()(number, count, words + (f", gap {(cost - bound) / abs(cost):.2%}" if cost else ""))

        yield watch if sys.stderr.isatty() else None


def described(instance: "IntegerInstance", result: "CheckedAnswer") -> str:
    from crosscheck.formats.escaping import printable
    from crosscheck.formats.json_text import dumps
    from crosscheck.formats.results import result_record

    record = result_record(instance, result)
    facts = [record["status"]]
    if result.objective is not None:
        facts.append(f"objective {dumps(record['objective'])}")
    if result.status in ("feasible", "unknown"):
        facts.append(f"lower bound {dumps(record['lower_bound'])}")
    if result.status == "feasible" and record["gap"] is not None:
        facts.append(f"gap {record['gap']:.2%}")
    if record.get("due_date") is not None:
        facts.append(f"due date {dumps(record['due_date'])}")
    title = f"{instance.name} ({instance.problem})" if instance.name else instance.problem
    lines = [
        printable(f"{title}: {', '.join(facts)}"),
        printable(
            f"{result.method}, {result.seconds:.2f} s" + (f": {result.reason}" if result.reason else "")
        ),
    ]
    if rows := record["schedule"]:
        lines += ["", table(list(rows[0]), (list(row.values()) for row in rows))]
    return "\n".join(lines)


@reads_instances
def min_due_date(reader: Reader, file: File, as_json: Json = False) -> None:
    """Find the smallest non-restrictive due date of a release-et instance."""
    from crosscheck.formats.results import result_line
    from crosscheck.solving.due_date import smallest_due_date

    statuses = []
    for instance in reader.all(file):
        result = smallest_due_date(instance)
        show(result_line(instance, result) if as_json else described(instance, result))
        statuses.append(ANSWERED if result.status == "optimal" else NO_ANSWER)
    finish(statuses)


@reads_instances
def methods(
    reader: Reader,
    file: Annotated[
        str | None, typer.Argument(metavar="[FILE]", help="Say which apply to it, and why not.")
    ] = None,
    as_json: Json = False,
) -> None:
    """List the methods."""
    from crosscheck.formats.json_text import dumps
    from crosscheck.formats.statement import statement_of
    from crosscheck.solving.listing import applicability, catalogue

    if file is None:
        named = reader.options.fields.get("problem")
        listings = [catalogue(named and statement_of(named, "--problem").instance_type.problem)]
        columns = ["name", "kind", "complexity", "domain"]
    else:
        listings = [applicability(instance) for instance in reader.all(file)]
        columns = ["name", "kind", "reason"]
    for number, records in enumerate(listings):
        if as_json:
            show("\n".join(map(dumps, records)))
        else:
            show(
                "\n" * bool(number)
                + table(columns, ([record[name] for name in columns] for record in records))
            )
