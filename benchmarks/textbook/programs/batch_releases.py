"""Lee and Uzsoy: makespan in an unbounded oven, with batches of consecutive jobs by release date."""


def solve(instance):
    jobs = sorted((job["release_date"], job["processing_time"]) for job in instance["jobs"])
    end = [0]
    for j in range(1, len(jobs) + 1):
        options = []
        for i in range(j):
            start = max(end[i], jobs[j - 1][0])
            options.append(start + max(p for _, p in jobs[i:j]))
        end.append(min(options))
    return end[-1]
