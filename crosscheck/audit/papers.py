"""The papers, under the names of their problems, and their claims."""

from difflib import get_close_matches

from crosscheck.audit import batch_delivery, batch_machine, group_et, parallel_setup, release_et
from crosscheck.audit.claim import Claim, Paper
from crosscheck.errors import InputError

PAPERS: dict[str, Paper] = {
    "batch-delivery": batch_delivery.PAPER,
    "batch-machine": batch_machine.PAPER,
    "group-et": group_et.PAPER,
    "parallel-setup": parallel_setup.PAPER,
    "release-et": release_et.PAPER,
}
CLAIMS = {claim.name: claim for paper in PAPERS.values() for claim in paper.claims}


def claims_for(problem: str) -> tuple[Claim, ...]:
    """The claims of the paper behind a built-in problem."""
    return PAPERS[problem].claims


def claim_named(name: str) -> Claim:
    """The claim called `problem/short-name`. Raises InputError, with the nearest names, if there is none."""
    if name in CLAIMS:
        return CLAIMS[name]
    near = [known for known in CLAIMS if known.endswith(f"/{name}")] or get_close_matches(name, CLAIMS)
    advice = f"did you mean {' or '.join(near)}?" if near else "`crosscheck claims` lists them"
    raise InputError(f"no claim is called {name!r}; {advice}")
