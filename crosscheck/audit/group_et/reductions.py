"""Theorem 1: the reduction from Partition."""

from functools import partial
from itertools import permutations

from crosscheck.audit.claim import Claim, Control, Refutation
from crosscheck.audit.group_et.enumeration import cheapest, costed
from crosscheck.audit.partition import can_halve
from crosscheck.audit.truth import (
    same_answer,
)
from crosscheck.generation.draw import Draw
from sched_problems.group_et import Group, GroupET, Job


def partition(draw: Draw) -> list[int]:
    """Positive integers with an even sum."""
    numbers = draw.some(lambda: draw.integer(1, 5), 2, 4)
    return sorted([numbers[0] + sum(numbers) % 2, *numbers[1:]])


def reduction(numbers: list[int], *, restricted: bool, spare: int = 0) -> Refutation | None:
    half = sum(numbers) // 2
    threshold = half * half + half
    groups = [Group(id="G0", jobs=(Job("0", 1, threshold + 1, threshold + 1),))]
    groups += [
        Group(id=f"G{f}", jobs=tuple(Job(f"{f}.{j}", 1) for j in range(1, size + 1)))
        for f, size in enumerate(numbers, 1)
    ]
    instance = GroupET(due_date=half + 1 if restricted else 2 * half + 1, groups=tuple(groups))
    # The jobs of a group are identical, so only the groups need to be permuted.
    cost, _ = cheapest(costed(instance, permutations([(group, group.jobs) for group in groups])))
    note = f"The question is whether a schedule costs at most {threshold}. The optimum is {cost}."
    return same_answer(instance, can_halve(numbers), cost <= threshold + spare, note)


CLAIMS = tuple(
    Claim(
        name=f"group-et/theorem-1-{kind}",
        source="Proof of Theorem 1",
        statement="Numbers that sum to 2H split into equal halves exactly if this instance costs at most "
        "y = H^2 + H: for each number a group of that many unit jobs of weight 1, one more group with a "
        f"unit job of weight y + 1, no setups, and the due date {due_date}.",
        domain=partition,
        test=partial(reduction, restricted=kind == "restricted"),
        control=Control(
            "The threshold is y + 1.", partial(reduction, restricted=kind == "restricted", spare=1)
        ),
        examples=30,
    )
    for kind, due_date in (("restricted", "H + 1"), ("unrestricted", "2H + 1"))
)
