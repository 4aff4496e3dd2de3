"""Lower bounds from assigning jobs to time slots or to positions."""

from crosscheck.certificates.checker.budget import Budget
from crosscheck.certificates.checker.evidence import require
from crosscheck.certificates.checker.one_machine import OneMachine


def slots_bound(problem: OneMachine, priced: list[tuple[int, int]], budget: Budget) -> int:
    """Weak duality for unit jobs, each of which needs a slot of its own. Slot t runs from t - 1 to t.

    Let every job buy its cheapest slot, free of the others, and refund each slot's price once. An unlisted
    slot is free. A job's cost grows away from the due date, so its best free slot is the due date, its first
    slot, or the neighbour of a listed one.
    """
    jobs, due_date, prices = problem.jobs, problem.due_date, dict(priced)
    require(all(job.time == 1 for job in jobs), "slot prices need equal jobs, and dates on their grid")
    require(len(priced) <= len(jobs), "there are more slots than jobs")
    require(len(prices) == len(priced), "a slot has two prices")
    require(
        all(0 <= number < 2**256 for pair in priced for number in pair), "a slot or price is out of range"
    )
    slots = {due_date} | {slot + step for slot in prices for step in (-1, 0, 1)}
    budget.spend(5 * len(jobs) * len(slots))
    paid = sum(
        min(
            prices.get(slot, 0) + max(job.early * (due_date - slot), job.tardy * (slot - due_date))
            for slot in (job.release + 1, *slots)
            if slot > job.release
        )
        for job in jobs
    )
    return paid - sum(prices.values())


def positions_bound(problem: OneMachine) -> int:
    """The optimum for common weights if jobs could start at any time, even before 0 or their release.

    Some job then ends at the due date. Counted from the outside, the k-th early job keeps k - 1 jobs away
    from it, and the k-th tardy job k. So the n least of those weights are used, the least for the longest
    job.
    """
    jobs = problem.jobs
    require(len({(job.early, job.tardy) for job in jobs}) == 1, "positional weights need common weights")
    early, tardy = jobs[0].early, jobs[0].tardy
    weights = sorted(weight for k in range(1, len(jobs) + 1) for weight in (early * (k - 1), tardy * k))
    return sum(
        weight * time for weight, time in zip(weights, sorted((job.time for job in jobs), reverse=True))
    )
