"""First fit, longest job first, for an oven with sizes. It is within twice the least makespan."""


def solve(instance):
    jobs = sorted(instance["jobs"], key=lambda job: job["processing_time"], reverse=True)
    batches = []
    for job in jobs:
        for batch in batches:
            if sum(other["size"] for other in batch) + job["size"] <= instance["capacity"]:
                batch.append(job)
                break
        else:
            batches.append([job])
    makespan = sum(batch[0]["processing_time"] for batch in batches)
    return {"batches": [[job["id"] for job in batch] for batch in batches], "objective": makespan}
