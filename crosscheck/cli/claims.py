"""`claims`."""

from pathlib import Path
from typing import Annotated

import typer

from crosscheck.cli.options import Json, Problems, Seed, WorkerCount
from crosscheck.cli.terminal import ANSWERED, DISCREPANCY, NO_ANSWER, finish, progress, say, show


def claims(
    problems: Problems = None,
    names: Annotated[
        list[str] | None, typer.Option("--claim", metavar="NAME", help="This claim, in full. Repeatable.")
    ] = None,
    as_json: Json = False,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write the audit and its counterexamples.")
    ] = None,
    seed: Seed = 0,
    workers: WorkerCount = None,
) -> None:
    """Test the papers' statements. Exits 0 when every verdict is the recorded one."""
    import contextlib

    import msgspec

    from crosscheck.audit.papers import claim_named, claims_for
    from crosscheck.campaign.claim_course import ClaimCourse
    from crosscheck.campaign.journal import Journal
    from crosscheck.campaign.scheduler import Scheduler
    from crosscheck.campaign.settings import Settings
    from crosscheck.campaign.workers import LocalWorkers
    from crosscheck.report import audit_lines, audit_pages, audit_wording, writing
    from crosscheck.running.machine import cores

    settings = Settings(problems=tuple(problems or ()))
    whole_papers = settings.chosen_problems() if problems or not names else ()
    chosen = [
        *(claim for problem in whole_papers for claim in claims_for(problem)),
        *map(claim_named, names or ()),
    ]
    courses = [ClaimCourse(claim, seed) for claim in {claim.name: claim for claim in chosen}.values()]
    if out:
        writing.prepare(out)
    scheduler = Scheduler(courses, Journal(settings))
    with (
        contextlib.closing(LocalWorkers(min(workers or cores(), len(courses)))) as pool,
        progress() as update,
    ):
        scheduler.run(pool, None, lambda done: update(done, len(courses), "claims"))
    for problem in scheduler.problems:
        say(problem)
    audited = [course.report for course in courses]
    if out:
        audit_pages.write_audit(audited, out)
    for claim in audited:
        lines = audit_lines.claim_lines(
            claim, in_full=claim.name in (names or ()) or claim.verdict == "refuted"
        )
        show(msgspec.json.encode(claim).decode() if as_json else "\n".join(lines))
    if not as_json and whole_papers:
        show(f"\n{audit_wording.overview(audited)}")
    finish(
        ANSWERED if claim.as_recorded else NO_ANSWER if claim.verdict == "inconclusive" else DISCREPANCY
        for claim in audited
    )
