"""Each paper's claims, under the name of its problem."""

from crosscheck.audit import batch_delivery, batch_machine, group_et, parallel_setup, release_et
from crosscheck.audit.claim import Claim

_CLAIMS: dict[str, tuple[Claim, ...]] = {
    "batch-delivery": batch_delivery.CLAIMS,
    "batch-machine": batch_machine.CLAIMS,
    "group-et": group_et.CLAIMS,
    "parallel-setup": parallel_setup.CLAIMS,
    "release-et": release_et.CLAIMS,
}


def claims_for(problem: str) -> tuple[Claim, ...]:
    return _CLAIMS[problem]
