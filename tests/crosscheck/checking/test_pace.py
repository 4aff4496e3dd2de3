from collections import Counter
from random import Random

from crosscheck.checking.arena import Stage
from crosscheck.checking.pace import CLOSED, Observation, Pace


def stages_drawn(effort_of, count=2000, by_subject=True):
    pace, random, drawn = Pace(), Random(0), []
    pace.least, pace.greatest = Stage(1, 0), Stage(14, 4)
    while len(drawn) < count and (stage := pace.next_stage(random)):
        drawn.append(stage)
        pace.learn([Observation(stage, effort_of(stage), effort_of(stage) * by_subject, ())])
    return drawn


def test_a_quick_subject_meets_every_stage_and_the_largest_soon():
    drawn = stages_drawn(lambda stage: 0.0)
    assert len(set(drawn)) >= 14 * 5 - 3
    assert max(stage.jobs for stage in drawn[:40]) >= 12


def test_brute_force_is_never_given_what_it_cannot_finish():
    def factorial(stage):
        return {7: 0.05, 8: 0.4}.get(stage.jobs, 0.0 if stage.jobs < 7 else 1e3)

    sizes = Counter(stage.jobs for stage in stages_drawn(factorial))
    assert max(sizes) == 8
    assert sizes[8] < sizes[7] < sizes[6] / 3


def test_a_table_over_time_is_spared_the_largest_values():
    drawn = stages_drawn(lambda stage: 0.0005 * 10**stage.level)
    assert (max(stage.level for stage in drawn), max(stage.jobs for stage in drawn)) in ((2, 14), (3, 14))


def test_a_program_that_is_slow_to_start_still_gets_large_instances():
    assert max(stage.jobs for stage in stages_drawn(lambda stage: 0.5, 100)) >= 12


def test_nothing_is_offered_once_the_least_stage_has_failed():
    assert len(stages_drawn(lambda stage: CLOSED)) == 1


def test_a_model_that_grows_both_ways_gets_thousands_in_half_a_minute():
    def effort(stage):
        seconds = 1e-4 * 1.8**stage.jobs * 6**stage.level
        return seconds * (seconds > 0.012)

    drawn = stages_drawn(effort)
    assert sum(map(effort, drawn)) < 45
    assert max(stage.jobs for stage in drawn) >= 10


def test_a_slow_reference_does_not_bar_the_sizes_that_a_quicker_one_takes():
    drawn = stages_drawn(
        lambda stage: {7: 0.025, 8: 0.2}.get(stage.jobs, 0.03 * (stage.jobs > 8)), 200, False
    )
    assert max(stage.jobs for stage in drawn) >= 12


def test_only_growing_times_count_as_slowing():
    for efforts, is_slowing in (([0.0] + [0.16] * 9, False), ([0.0] * 7 + [0.06, 0.5], True)):
        pace = Pace()
        pace.learn(Observation(Stage(jobs, 0), effort, effort, ()) for jobs, effort in enumerate(efforts, 1))
        assert pace.subject_is_slowing == is_slowing
