"""The relations of `batch-machine`."""

from random import Random

from crosscheck.audit.batch_machine.inputs import posed
from crosscheck.audit.truth import optimum
from crosscheck.problems.batch_machine.profile import PROFILE
from sched_problems import InfeasibleSchedule, evaluate
from tests.support import drawn


def test_no_relaxation_or_neighbour_contradicts_the_optimum():
    feasible_neighbours = 0
    for instance in drawn(PROFILE.general, 80, max_jobs=5):
        best = optimum(instance)
        if best.schedule is None:
            continue
        for name, relaxed in PROFILE.relax(instance, Random(0)):
            assert optimum(relaxed).value <= best.value, name
        for neighbour in PROFILE.neighbours(instance, best.schedule, Random(0)):
            assert len(neighbour.rows) == instance.job_count
            try:
                assert evaluate(instance, neighbour) >= best.value
            except InfeasibleSchedule:
                continue
            feasible_neighbours += 1
    assert feasible_neighbours > 1000


def test_restatements_keep_the_optimum():
    domain = posed(["total-completion", "weighted-completion", "weighted-tardiness"], [1], machines=(1, 1, 2))
    released = posed(["weighted-completion"], [1], releases=True)
    problems = set()
    for instance in drawn(domain, 60, max_jobs=4) + drawn(released, 10, max_jobs=4):
        for other in PROFILE.restate(instance):
            assert optimum(other).value == optimum(instance).value, other
            problems.add(other.problem)
    assert len(problems) == 4
