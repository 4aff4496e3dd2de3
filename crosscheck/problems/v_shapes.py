"""The simple orders for earliness and tardiness, which three problems share."""

from collections.abc import Iterable, Sequence
from typing import Any

from crosscheck.problems.arranging import arranged
from sched_problems import IntegerInstance, evaluate


def simple_orders(jobs: Sequence[Any]) -> list[list[int]]:
    """The jobs' positions by Smith's ratio for tardiness, against it for earliness, and in a V."""

    def by_ratio(positions: Iterable[int], weight: str) -> list[int]:
        return sorted(
            positions, key=lambda at: jobs[at].processing_time / (getattr(jobs[at], weight) or 1e-9)
        )

    tardy = by_ratio(range(len(jobs)), "tardiness_weight")
    early = by_ratio(range(len(jobs)), "earliness_weight")[::-1]
    return [tardy, early, early[::2] + by_ratio(early[1::2], "tardiness_weight")]


def order_costs(instance: IntegerInstance, orders: Iterable[Sequence[int]]) -> list[int]:
    """What each order costs on one machine, at its best times."""
    return [evaluate(instance, arranged(instance, [[[at] for at in order]])) for order in orders]
