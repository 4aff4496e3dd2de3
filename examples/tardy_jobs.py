"""The fewest tardy jobs on one machine, 1||sum Uj: Moore's rule, and a slip in it."""


def on_time_first(instance, to_drop):
    on_time, late, time = [], [], 0
    for job in sorted(instance["jobs"], key=lambda job: job["due_date"]):
        on_time.append(job)
        time += job["processing_time"]
        if time > job["due_date"]:
            dropped = to_drop(on_time)
            on_time.remove(dropped)
            late.append(dropped)
            time -= dropped["processing_time"]
    return on_time + late


def drop_the_last(instance):
    """Wrong: it gives up the job that came out late."""
    return on_time_first(instance, lambda jobs: jobs[-1])


def drop_the_longest(instance):
    return on_time_first(instance, lambda jobs: max(jobs, key=lambda job: job["processing_time"]))
