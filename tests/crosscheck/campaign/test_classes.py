"""A user's function on its own class: no false alarm, nothing outside the class, and deep faults found."""

import json
import time
from collections import Counter

import pytest

import crosscheck
from tests.support import EXAMPLES

MOORE = f"{EXAMPLES / 'tardy_jobs.py'}:drop_the_longest"


def check(algorithm, problem, **options):
    (found,) = crosscheck.check(algorithm, problem, **{"workers": 1} | options).checks
    return found


def shortest_first(instance):
    return sorted(instance["jobs"], key=lambda job: job["processing_time"])


def test_the_report_says_what_was_drawn_and_who_judged_it(tmp_path):
    report = crosscheck.check(MOORE, "1 || Σ U_j", examples=400, workers=2, out=tmp_path)
    saved = json.loads((tmp_path / "report.json").read_text())
    assert saved == json.loads(report.to_json())
    (found,) = saved["checks"]
    assert (found["class"], found["instances"], found["agreed"], found["schedules_checked"]) == (
        "1||sum Uj",
        400,
        400,
        400,
    )
    assert found["references"]["batch-machine/subsets"]["agreed"] > 300
    assert (
        min(found["most_jobs_by_reference"][f"batch-machine/{name}"] for name in ("subsets", "cpsat")) >= 10
    )
    assert found["drawn"]["processing_time"][1] > 1000
    assert found["code"]["digest"] in (tmp_path / "report.md").read_text()
    assert "1||sum Uj" in report._repr_html_()
    assert check(MOORE, "1||sum Uj", examples=400).sizes == report.checks[0].sizes, "on any number of workers"


def test_a_fault_past_ten_jobs_is_found_and_shrunk_inside_the_ranges(tmp_path):
    def beam(instance):
        jobs = instance["jobs"]
        with (tmp_path / "seen").open("a") as log:
            print(json.dumps(instance), file=log)
        return shortest_first({"jobs": jobs[:10]}) + jobs[10:]

    (found,) = check(beam, "1||sum Cj", ranges={"p": range(5, 50), "jobs": range(3, 13)}).discrepancies
    assert (found.verdict, found.jobs, found.table.header) == ("suboptimal", 11, ["id", "processing_time"])
    assert sorted(row[1] for row in found.table.rows) == [5] * 10 + [6]
    for instance in map(json.loads, (tmp_path / "seen").read_text().splitlines()):
        assert 3 <= len(instance["jobs"]) <= 12
        assert all(5 <= job["processing_time"] < 50 and not job["release_date"] for job in instance["jobs"])


def test_skipped_instances_are_replaced_and_never_counted():
    def even_only(instance):
        return {"status": "skipped"} if len(instance["jobs"]) % 2 else shortest_first(instance)

    found = check(even_only, "1||sum Cj", examples=40, max_jobs=8)
    assert (found.verdict, found.agreed, found.skipped > 10) == ("agreed", 40, True)
    assert all(size % 2 == 0 for size in found.sizes)
    found = check(even_only, "1||sum Cj", examples=40, ranges={"p": range(1, 4), "jobs": range(1, 4)})
    assert (found.verdict, found.agreed, "Only 9 of the 40" in found.notes[0]) == ("inconclusive", 9, True)


def test_a_sudden_silence_on_more_jobs_is_no_pass():
    def stalls(instance):
        time.sleep(999 * (len(instance["jobs"]) > 7))
        return shortest_first(instance)

    found = check(stalls, "1||sum Cj", time_limit=2)
    assert (found.verdict, found.unsettled[0].jobs) == ("inconclusive", 8)


def test_a_search_that_blows_up_without_warning_has_reached_its_size(tmp_path):
    def blows_up(instance):
        jobs = instance["jobs"]
        if len(jobs) == 9:
            marker.write_text(json.dumps([job["processing_time"] for job in jobs]))
            time.sleep(999)
        if len(jobs) == 8 and marker.exists():
            hard = Counter(json.loads(marker.read_text()))
            time.sleep(0.3 * (Counter(job["processing_time"] for job in jobs) <= hard))
        return shortest_first(instance)

    marker = tmp_path / "hard.json"
    found = check(blows_up, "1||sum Cj", time_limit=2, examples=150, ranges={"jobs": (1, 9), "p": (1, 10**4)})
    assert (found.verdict, max(found.sizes)) == ("agreed", 8)
    assert "ran out of time on" in found.notes[0]


def test_a_misspelt_key_is_a_warning_and_the_report_says_that_no_schedule_was_checked():
    with pytest.warns(UserWarning, match="'shedule'"):
        report = crosscheck.check(
            lambda _: {"objective": 10**9, "shedule": []}, "P||Cmax", heuristic=True, examples=20, workers=1
        )
    assert (report.verdict, report.checks[0].schedules_checked) == ("agreed", 0)
    assert "No schedule was checked" in str(report)


def test_a_sweep_counts_every_order_and_one_cut_short_is_not_complete():
    ranges = {"jobs": range(1, 4), "p": range(1, 4), "d": range(1, 5)}
    found = check(MOORE, "1||sum Uj", sweep=True, ranges=ranges)
    assert (found.verdict, found.instances, found.sweep.complete, found.sizes) == (
        "agreed",
        1884,
        True,
        {1: 12, 2: 144, 3: 1728},
    )
    found = check(MOORE, "1||sum Uj", sweep=True, ranges=ranges | {"jobs": range(1, 9)}, seconds=3)
    assert (found.verdict, found.complete, found.sweep.complete) == ("inconclusive", False, False)
    assert found.sweep.finished_sizes == list(range(1, len(found.sweep.finished_sizes) + 1))


def test_a_sweep_finds_a_fault_in_one_order_of_one_instance():
    def slips(instance):
        return (
            instance["jobs"]
            if [job["processing_time"] for job in instance["jobs"]] == [2, 3, 1]
            else shortest_first(instance)
        )

    found = check(slips, "1||sum Cj", sweep=True, ranges={"jobs": range(1, 5), "p": range(1, 4)})
    assert (found.sweep.complete, found.sweep.finished_sizes) == (False, [1, 2])
    assert [row[1] for row in found.discrepancies[0].table.rows] == [2, 3, 1]


def test_built_in_algorithms_on_a_class():
    checks = crosscheck.check(None, "1|p-batch|sum wjCj", examples=12, max_jobs=5, workers=1).checks
    assert len(checks) > 2
    assert {(each.verdict, each.problem_class) for each in checks} == {("agreed", "1|p-batch|sum wjCj")}
