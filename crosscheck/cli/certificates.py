"""`certify` and `verify`."""

from pathlib import Path
from typing import Annotated

import typer

from crosscheck.cli.options import File, Json, Reader, TimeLimit, positive, reads_instances
from crosscheck.cli.terminal import ANSWERED, DISCREPANCY, NO_ANSWER, finish, say, show


@reads_instances
def certify(
    reader: Reader,
    file: File,
    out: Annotated[Path | None, typer.Option(metavar="CERT.json", help="Where the certificate goes.")] = None,
    schedule: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Yours: a result file or a table.")
    ] = None,
    proof: Annotated[bool, typer.Option("--proof", help="Seek only a proof, and no agreement.")] = False,
    time_limit: TimeLimit = None,
    as_json: Json = False,
) -> None:
    """Settle whether the best schedule, or yours, is optimal, and write the evidence."""
    from crosscheck.certificates import certify as certifying
    from crosscheck.cli.solve import described
    from crosscheck.formats.escaping import printable
    from crosscheck.formats.files import write_atomically
    from crosscheck.formats.json_text import dumps
    from crosscheck.formats.results import objective_number, result_record
    from crosscheck.formats.schedules import read_schedule

    instance, given = reader.one(file, "certify"), None
    if schedule:
        instance, given = read_schedule(schedule, instance, reader.options, say)
    settled = certifying.certify(instance, given, time_limit=time_limit, needs_proof=proof)
    written = out if settled.certificate else None
    if written:
        write_atomically(written, dumps(settled.certificate, indent=True).strip() + "\n")
    if as_json:
        record = {
            "verdict": settled.verdict,
            "kind": settled.kind,
            "message": settled.message,
            "objective": None if settled.cost is None else objective_number(instance, settled.cost),
            "best": result_record(instance, settled.best),
            "certificate": written and str(written),
        }
        show(dumps(record))
    else:
        show(printable(settled.message))
        if settled.verdict == "suboptimal":
            show(f"\n{described(instance, settled.best)}\n")
        if written:
            show(
                printable(
                    f"Certificate{' of the better schedule' * (settled.verdict == 'suboptimal')}: {written}"
                )
            )
    answers = {"optimal": ANSWERED, "infeasible instance": ANSWERED, "undecided": NO_ANSWER}
    finish([answers.get(settled.verdict, DISCREPANCY)])


def verify(
    certificate: Annotated[str, typer.Argument(metavar="CERT.json", help="As written by certify.")],
    proof: Annotated[
        bool, typer.Option("--proof", help="Exit with 3 if it holds only an agreement.")
    ] = False,
    effort: Annotated[
        float, typer.Option(metavar="N", callback=positive, help="Multiplies the limits of work and memory.")
    ] = 1,
    as_json: Json = False,
) -> None:
    """Recheck a certificate without any solver."""
    from crosscheck.certificates import verify as verifying
    from crosscheck.certificates.checker.budget import Budget
    from crosscheck.formats.escaping import printable
    from crosscheck.formats.reading import read_json

    found = verifying.verify(read_json(certificate), certificate, needs_proof=proof, budget=Budget(effort))
    show(found.to_json() if as_json else printable(found.message))
    finish([{"accepted": ANSWERED, "refused": DISCREPANCY, "undecided": NO_ANSWER}[found.verdict]])
