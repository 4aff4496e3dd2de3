"""The dispatching rules of `release-et`."""

from crosscheck.problems.v_shapes import order_costs, simple_orders
from sched_problems.release_et import ReleaseET


def rule_costs(instance: ReleaseET) -> list[int]:
    """The simple orders, and the first of them by due date or by release date where those differ."""
    orders = simple_orders(instance.jobs)
    for dates in (
        list(map(instance.due_date_of, instance.jobs)),
        [job.release_date for job in instance.jobs],
    ):
        if len(set(dates)) > 1:
            orders.append(sorted(orders[0], key=dates.__getitem__))
    return order_costs(instance, orders)
