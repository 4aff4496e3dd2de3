from crosscheck.formats.instances import parse_instance
from tests.support import cost


def test_long_identical_jobs_are_proved():
    """With intervals alone, CP-SAT did not settle this in a minute."""
    jobs = [{"processing_time": 39, "earliness_weight": 5, "tardiness_weight": 10}] * 6
    record = {"problem": "group-et", "due_date": 242, "groups": [{"setup_time": 9, "jobs": jobs}]}
    assert cost("group-et/cpsat", parse_instance(record)) == 2340
