"""Rows may come in any order: they are accepted exactly when some order of them is a feasible sequence."""

import contextlib
from itertools import permutations
from random import Random

import pytest
from msgspec import structs

from crosscheck.registry import method_named
from sched_problems import PROBLEMS, InfeasibleSchedule, Schedule, evaluate, in_processing_order
from sched_problems.batch_machine import BatchMachine, Job, Row
from sched_problems.fields import map_numbers
from tests.models.instances import varied


def cost_or_none(evaluator, instance, rows, due_date):
    with contextlib.suppress(InfeasibleSchedule):
        return evaluator(instance, Schedule(tuple(rows), due_date))


def with_more_zeros(instance, random):
    return map_numbers(
        instance, lambda _, name, n: 0 if name == "processing_time" and random.random() < 0.5 else n
    )


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_order_of_the_rows_gets_the_verdict_of_the_best(problem):
    random, verdicts = Random(0), set()
    for instance in varied(problem, 400, (2, 4), (1, 2)):
        instance = with_more_zeros(instance, random)
        schedule = method_named(f"{problem}/exhaustive").run(instance).schedule
        if schedule is None:
            continue
        rows = list(schedule.rows)
        for index in random.sample(range(len(rows)), random.randint(0, len(rows))):
            row, shift = rows[index], random.choice([-1, 1, 1])
            rows[index] = structs.replace(row, start=row.start + shift, end=row.end + shift)
        orders = list(permutations(rows))
        strict = {
            cost_or_none(PROBLEMS[problem].cost_in_order, instance, o, schedule.due_date) for o in orders
        }
        expected = strict - {None} or {None}
        assert {cost_or_none(evaluate, instance, o, schedule.due_date) for o in orders} == expected, rows
        verdicts.add(expected == {None})
    assert verdicts == {True, False}


def test_times_decide_the_order_of_batches_whatever_their_numbers():
    instance = BatchMachine(objective="makespan", jobs=(Job("a", 2), Job("b", 3)))
    schedule = Schedule((Row("a", 1, 1, 3, 5), Row("b", 1, 2, 0, 3)))
    assert evaluate(instance, schedule) == 5
    assert in_processing_order(instance, schedule).rows == schedule.rows[::-1]


@pytest.mark.parametrize("other", [None, "y"])
def test_families_do_not_share_a_batch(other):
    instance = BatchMachine(objective="makespan", jobs=(Job("a", 2, family="x"), Job("b", 2, family=other)))
    with pytest.raises(InfeasibleSchedule, match="different families"):
        evaluate(instance, Schedule((Row("a", 1, 1, 0, 2), Row("b", 1, 1, 0, 2))))
