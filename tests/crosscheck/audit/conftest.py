from functools import cache

import pytest

from crosscheck.campaign.claim_course import audit_named


@pytest.fixture(scope="session")
def audited():
    """A claim's report by its name. Each is worked out once."""
    return cache(lambda name: audit_named(name, 0))
