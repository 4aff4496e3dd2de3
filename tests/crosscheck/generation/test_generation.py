import importlib
import sys

from crosscheck.formats.instances import parse_instance
from crosscheck.generation.draw import Scale
from crosscheck.generation.edits import minimised
from crosscheck.generation.search import search
from crosscheck.problems.catalogue import profile_of
from tests.support import drawn

GENERAL = profile_of("release-et").general


def instances(seed):
    seen = []
    search(GENERAL, Scale(max_time=500), seed, 80, lambda instance: bool(seen.append(instance)))
    return seen


def test_a_seed_does_not_depend_on_what_is_imported(tmp_path, monkeypatch):
    before = instances(0)
    (tmp_path / "constants.py").write_text(f"NUMBERS = {list(range(-3000, 3000, 7))}")
    monkeypatch.syspath_prepend(tmp_path)
    importlib.import_module("constants")
    after = instances(0)
    del sys.modules["constants"]
    assert after == before != instances(1)
    assert {instance.job_count for instance in before} == {1, 2, 3, 4, 5, 6}


def test_hypothesis_shrinks_to_the_fewest_jobs():
    smallest = search(GENERAL, Scale(), 0, 200, lambda i: sum(job.processing_time > 1 for job in i.jobs) > 1)
    assert [job.processing_time for job in smallest.jobs] == [2, 2]


def test_editing_shrinks_hundreds_of_jobs_to_the_exact_minimum():
    (large,) = drawn(profile_of("group-et").general, 1, min_jobs=200, max_jobs=200, max_time=10**6)
    smallest = minimised(
        large, lambda i: len(i.groups) > 1 and any(job.processing_time > 6 for job in i.jobs)
    )
    assert sorted(job.processing_time for job in smallest.jobs) == [0, 7]
    assert (smallest.due_date, smallest.length) == (0, 7)


def test_editing_keeps_counts_positive():
    family = {"setup_time": 4, "job_count": 9, "processing_time": 3}
    instance = parse_instance({"problem": "parallel-setup", "machines": 3, "families": [family, family]})
    smallest = minimised(instance, lambda _: True)
    assert (smallest.machines, smallest.job_count) == (1, 1)
