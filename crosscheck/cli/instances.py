"""`generate`, `export` and `schema`."""

from pathlib import Path
from typing import Annotated

import typer

from crosscheck.cli.options import File, Reader, Seed, reads_instances
from crosscheck.cli.terminal import NO_ANSWER, finish, say, show, table
from crosscheck.errors import InputError

Out = Annotated[Path | None, typer.Option(metavar="FILE", help="Default: standard output.")]


def generate(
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
    from crosscheck.problems import samples

    if listing:
        show(table(["problem", "distribution", "description"], samples.distributions(problem)))
        return
    instances = samples.generate(problem, domain, distribution, count, size, seed)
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
    from crosscheck.solving.export import FORMS, exported
    from sched_problems import Units, Unsupported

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
        say(f"the model multiplies times by 1e{instance.units.time} and weights by 1e{instance.units.weight}")


def schema() -> None:
    """Print the JSON Schema of instances."""
    import json

    from crosscheck.formats.schema import instance_schema

    show(json.dumps(instance_schema(), indent=2))


def _emit(text: str, out: Path | None) -> None:
    from crosscheck.formats.files import write_atomically

    write_atomically(out, text + "\n") if out else show(text)
