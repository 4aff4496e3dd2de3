"""Writing the audit's folder: an index, a page for each paper, one HTML page, and the counterexamples."""

from collections.abc import Sequence
from pathlib import Path

from crosscheck.errors import InputError
from crosscheck.findings.claims import ClaimReport
from crosscheck.formats.files import write_atomically
from crosscheck.report.audit_wording import by_paper
from crosscheck.report.rendering import render
from crosscheck.report.writing import json_bytes, prepare, save_instance


def write_audit(claims: Sequence[ClaimReport], folder: Path) -> None:
    """Write audit.md, audit/PROBLEM.md, audit.html, audit.json and counterexamples/ in `folder`.

    Raises InputError if they cannot be written there.
    """
    pages = {name: render(name, claims=claims) for name in ("audit.md", "audit.html")}
    pages |= {f"audit/{paper.problem}.md": render("paper-page.md", paper=paper) for paper in by_paper(claims)}
    prepare(folder)
    try:
        (folder / "audit").mkdir(exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder / 'audit'}: cannot be used as a folder ({error.strerror})") from None
    for claim in claims:
        if claim.counterexample:
            save_instance(claim.counterexample.instance, f"refutes {claim.name}", claim.name, folder)
    write_atomically(folder / "audit.json", json_bytes(claims))
    for name, content in pages.items():
        write_atomically(folder / name, content)
