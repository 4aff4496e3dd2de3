"""`claims`."""

from pathlib import Path
from typing import Annotated

import typer

from crosscheck.cli.options import Json, Problems, Seed, WorkerCount
from crosscheck.cli.terminal import ANSWERED, DISCREPANCY, NO_ANSWER, finish, progress, say, show


def claims(
    problems: Problems = None,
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

    from crosscheck.audit.papers import claims_for
    from crosscheck.campaign.claim_course import ClaimScript
    from crosscheck.campaign.journal import Journal
    from crosscheck.campaign.scheduler import Scheduler
    from crosscheck.campaign.settings import Settings
    from crosscheck.campaign.workers import LocalWorkers
    from crosscheck.report import plain, wording, writing
    from crosscheck.running.machine import cores

    settings = Settings(problems=tuple(problems or ()))
    scripts = [ClaimScript(claim, seed) for name in settings.chosen_problems() for claim in claims_for(name)]
    if out:
        writing.prepare(out)
    scheduler = Scheduler(scripts, Journal(settings))
    with contextlib.closing(LocalWorkers(workers or cores())) as pool, progress() as update:
        scheduler.run(pool, None, lambda done: update(done, len(scripts), "claims"))
    for problem in scheduler.problems:
        say(problem)
    audited = [script.report for script in scripts]
    if out:
        writing.write_audit(audited, out)
    for claim in audited:
        show(msgspec.json.encode(claim).decode() if as_json else "\n".join(plain.claim_lines(claim)))
    if not as_json:
        show(f"\n{wording.audit_overview(audited)}")
    finish(
        ANSWERED if claim.as_recorded else NO_ANSWER if claim.verdict == "inconclusive" else DISCREPANCY
        for claim in audited
    )
