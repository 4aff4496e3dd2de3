import pytest

from crosscheck.checking import bounds
from crosscheck.formats.instances import parse_instance
from crosscheck.registry import method_named
from crosscheck.running.attempt import Attempt


@pytest.mark.parametrize(("passing_bound", "fault"), [(7, None), (8, "misreported value")])
def test_a_bound_on_the_way_is_held_against_the_final_cost(passing_bound, fault, monkeypatch):
    def attempt(method, instance, options):
        options.report(passing_bound)
        options.report(3)
        return Attempt(method=method.name, status="optimal", cost=7, lower_bound=7)

    monkeypatch.setattr(bounds, "attempt", attempt)
    instance = parse_instance({"problem": "release-et", "due_date": 0, "jobs": [{"processing_time": 7}]})
    made = bounds.attempts_with_bounds(method_named("release-et/engine"), [instance] * 2, 1.0)
    assert [each.fault for each in made] == [fault] * 2
