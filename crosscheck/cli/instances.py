"""`generate`, `export` and `schema`."""

from pathlib import Path
from typing import Annotated

import typer

from crosscheck.cli.options import File, Reader, Seed, reads_instances
from crosscheck.cli.terminal import NO_ANSWER, finish, say, show, table
from crosscheck.errors import InputError

Out = Annotated[Path | None, typer.Option(metavar="FILE", help="Default: standard output.")]


def generate(
    problem_class: Annotated[
        str | None, typer.Option("--class", metavar="TEXT", help="A class, such as '1|r_j|Lmax'.")
    ] = None,
    ranges: Annotated[
        list[str] | None, typer.Option("--range", metavar="FIELD=LOW..HIGH", help="What to draw. Repeatable.")
    ] = None,
    problem: Annotated[str | None, typer.Option(metavar="P", help="The problem.")] = None,
    domain: Annotated[
        str | None, typer.Option(metavar="NAME", help="Within this algorithm's domain.")
    ] = None,
    distribution: Annotated[
        str | None, typer.Option(metavar="NAME", help="From an experiment; see --list.")
    ] = None,
    count: Annotated[int, typer.Option("--count", "--examples", metavar="N", min=1, help="How many.")] = 10,
    size: Annotated[
        int | None, typer.Option(metavar="N", min=1, max=10**6, help="Jobs, or what the distribution counts.")
    ] = None,
    seed: Seed = 0,
    out: Out = None,
    listing: Annotated[bool, typer.Option("--list", help="List the distributions.")] = False,
) -> None:
    """Write seeded instances, one line of JSON each."""
    from crosscheck.formats.instances import instance_record
    from crosscheck.formats.json_text import dumps
    from crosscheck.generation.ranges import ranges_from_flags
    from crosscheck.notation import parse_class
    from crosscheck.problems import samples
    from crosscheck.problems.scope import scope_of

    if problem_class is not None:
        problem_class = parse_class(problem_class).name
    if listing:
        show(table(["problem", "distribution", "description"], samples.distributions(problem)))
        return
    if distribution and (problem_class or domain or ranges):
        other = "--class" if problem_class else "--domain" if domain else "--range"
        raise InputError(f"give {other} or --distribution, not both")
    scope = scope_of(problem_class or problem, domain, ranges_from_flags(ranges or ()))
    if problem_class and problem not in (None, scope.problem):
        raise InputError(f"--class {scope.name} is held by {scope.problem}; leave --problem out")
    if distribution:
        instances = samples.from_distribution(scope.problem, distribution, count, size, seed)
    else:
        instances = samples.from_scope(scope, count, size, seed)
    _emit("\n".join(dumps(instance_record(instance)) for instance in instances), out)


@reads_instances
def export(
    reader: Reader,
    file: File,
    to: Annotated[
        str | None, typer.Option(metavar="FORM", help="lp, mps or cpsat. Default: by --out, or lp.")
    ] = None,
    method: Annotated[
        str | None, typer.Option(metavar="NAME", help="A model other than the reference.")
    ] = None,
    out: Out = None,
) -> None:
    """Write a model for another solver."""
    from crosscheck.formats.exact import scale_of
    from crosscheck.solving.export import FORMS, exported
    from sched_problems import Units, Unsupported
    from sched_problems.quantities import Quantity

    suffix = out.suffix.lower().lstrip(".") if out else ""
    form = to or (
        suffix if suffix in FORMS else "cpsat" if "cpsat" in (method or "") or "txt" in suffix else "lp"
    )
    if form not in FORMS:
        raise InputError(f"--to: {form!r} is none of {', '.join(FORMS)}")
    instance = reader.one(file, "export")
    try:
        _emit(exported(instance, form, method).rstrip(), out)
    except Unsupported as refusal:
        say(str(refusal))
        finish([NO_ANSWER])
    if instance.units != Units():
        time, weight = (scale_of(kind, instance.units) for kind in (Quantity.TIME, Quantity.WEIGHT))
        say(f"the model multiplies times by {time} and weights by {weight}")


def schema() -> None:
    """Print the JSON Schema of instances."""
    import json

    from crosscheck.formats.schema import instance_schema

    show(json.dumps(instance_schema(), indent=2))


def _emit(text: str, out: Path | None) -> None:
    from crosscheck.formats.files import write_atomically

    write_atomically(out, text + "\n") if out else show(text)
