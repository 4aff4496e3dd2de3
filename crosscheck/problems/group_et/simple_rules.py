"""The dispatching rules of `group-et`."""

from crosscheck.problems.v_shapes import order_costs, simple_orders
from sched_problems.group_et import GroupET


def rule_costs(instance: GroupET) -> list[int]:
    """The simple orders, with each group pulled together at the place of its last job."""
    group_at = [number for number, group in enumerate(instance.groups) for _ in group.jobs]

    def together(order: list[int]) -> list[int]:
        place = {group_at[position]: index for index, position in enumerate(order)}
        return sorted(order, key=lambda position: place[group_at[position]])

    return order_costs(instance, map(together, simple_orders(instance.jobs)))
