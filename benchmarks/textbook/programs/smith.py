"""Smith's rule, with an insertion sort that compares the ratios without dividing."""


def solve(instance):
    p = [job["processing_time"] for job in instance["jobs"]]
    w = [job["weight"] for job in instance["jobs"]]
    order = []
    for j in range(len(p)):
        k = len(order)
        while k > 0 and p[j] * w[order[k - 1]] < p[order[k - 1]] * w[j]:
            k -= 1
        order.insert(k, j)
    return order
