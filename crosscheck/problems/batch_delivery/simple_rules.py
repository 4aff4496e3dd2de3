"""The dispatching rules of `batch-delivery`."""

from crosscheck.problems.v_shapes import order_costs, simple_orders
from sched_problems.batch_delivery import BatchDelivery


def rule_costs(instance: BatchDelivery) -> list[int]:
    """The simple orders, each with its best deliveries. A fixed sequence leaves only the listed one."""
    fixed = [range(instance.job_count)]
    return order_costs(instance, fixed if instance.fixed_sequence else simple_orders(instance.jobs))
