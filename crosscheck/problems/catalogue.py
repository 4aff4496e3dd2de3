"""Each problem's profile, by name."""

from functools import cache

from msgspec import structs

from crosscheck.problems import common_due_date
from crosscheck.problems.batch_delivery import profile as batch_delivery
from crosscheck.problems.batch_machine import profile as batch_machine
from crosscheck.problems.group_et import profile as group_et
from crosscheck.problems.parallel_setup import profile as parallel_setup
from crosscheck.problems.profile import Profile
from crosscheck.problems.release_et import profile as release_et

_PROFILES = {
    "batch-delivery": batch_delivery.PROFILE,
    "batch-machine": batch_machine.PROFILE,
    "group-et": group_et.PROFILE,
    "parallel-setup": parallel_setup.PROFILE,
    "release-et": release_et.PROFILE,
}


@cache
def profile_of(problem: str) -> Profile:
    shared = {
        name: domain for name, domain in common_due_date.DOMAINS.items() if name.startswith(f"{problem}/")
    }
    return structs.replace(_PROFILES[problem], domains={**_PROFILES[problem].domains, **shared})
