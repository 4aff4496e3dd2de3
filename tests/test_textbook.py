"""A quick sample of the measurement on textbook programs."""

import pytest

from benchmarks.textbook.catalogue import FOLDER, PROGRAMS
from benchmarks.textbook.default_run import Bench
from benchmarks.textbook.subjects import subject_of
from crosscheck.notation import parse_class

NAMED = {program.file: program for program in PROGRAMS}

SUBTLE_FAULTS = [
    ("carlier.py", "h([*block, job], later, p, q)) < best", "h([*block, job], later, p, q)) < best - 1"),
    ("carlier.py", "min(r[j] for j in block) + length", "r[block[0]] + length"),
    ("pruned_labels.py", "sweep(jobs, upper, None)", "sweep(jobs, upper, 10)"),
    ("srpt_bound.py", "if r < first_end:", "if r + 1 < first_end or r <= t:"),
    ("lawler_decomposition.py", "range(k, len(subset))", "range(k, min(k + 7, len(subset)))"),
    ("oven_search.py", "for room in set(rooms):", "for room in sorted(set(rooms))[-2:]:"),
    ("v_shapes.py", "min(min(outward.values()), min(inward.values()))", "min(outward.values())"),
]


def test_the_catalogue_lists_every_program():
    assert {path.name for path in FOLDER.iterdir() if path.is_file()} == set(NAMED)
    assert len(NAMED) >= 25
    assert len({parse_class(program.problem_class) for program in PROGRAMS}) >= 15


@pytest.mark.parametrize("file", NAMED)
def test_a_right_program_raises_no_alarm(file, tmp_path):
    bench = Bench(NAMED[file], tmp_path, examples=12)
    cases = list(bench.run(0, 60))
    assert sum(case.instance not in bench.skipped for case in cases) >= 12
    assert bench.false_alarms == []


@pytest.mark.parametrize(("file", "right", "wrong"), SUBTLE_FAULTS)
def test_the_default_run_catches_a_subtle_fault(file, right, wrong, tmp_path):
    bench, source = Bench(NAMED[file], tmp_path), NAMED[file].path.read_text()
    assert source.count(right) == 1
    faulty = subject_of(NAMED[file], source.replace(right, wrong), 10, tmp_path)
    assert any(bench.blames(case, faulty(case.question)) for case in bench.run(0, 60))
