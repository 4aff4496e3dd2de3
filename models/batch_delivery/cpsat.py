"""`batch-delivery` in CP-SAT: an interval and a delivery time for each job, counted from the due date.

A delivery loses nothing by leaving when its last job ends. That job pays for it, and the others ride with it.
"""

from itertools import permutations

from ortools.sat.python.cp_model import Domain

from models.batch_delivery.horizon import due_date_of, fixed_due_dates, fixed_ends, window
from models.batch_delivery.reading import schedule_from
from models.cpsat_adapter import Formulation, Value
from models.cpsat_times import from_time, possible_ends
from models.entry import solver_for
from sched_problems import Schedule
from sched_problems.batch_delivery import BatchDelivery, Row


def formulate(instance: BatchDelivery, start: Schedule[Row] | None = None) -> Formulation:
    cp = Formulation()
    cp.parameters.update(
        cp_model_presolve=False, cp_model_probing_level=0, symmetry_level=0, linearization_level=0
    )
    model, jobs = cp.model, range(instance.job_count)
    times = [job.processing_time for job in instance.jobs]
    if instance.fixed_sequence:
        dates = fixed_due_dates(instance)
        due_date = model.new_int_var_from_domain(Domain.from_values(dates), "due_date")
        first, last = -dates[-1], instance.length
        possible = Domain(first, last)
    else:
        due_date = model.new_constant(due_date_of(instance))
        first, last = (time - due_date_of(instance) for time in window(instance))
        possible = possible_ends([0, -due_date_of(instance)], times, first, last)

    ends = [model.new_int_var_from_domain(from_time(possible, first + times[j]), f"end_{j}") for j in jobs]
    earliness = [model.new_int_var(0, last - first, f"earliness_{j}") for j in jobs]
    tardiness = [model.new_int_var(0, last, f"tardiness_{j}") for j in jobs]
    pays = [model.new_bool_var(f"pays_{j}") for j in jobs]
    rides = {(i, j): model.new_bool_var(f"rides_{i}_{j}") for i, j in permutations(jobs, 2)}
    model.add_no_overlap(
        model.new_fixed_size_interval_var(ends[j] - times[j], times[j], f"job_{j}") for j in jobs
    )
    for end, fixed in zip(ends, fixed_ends(instance) if instance.fixed_sequence else ()):
        model.add(end + due_date == fixed)
    for j in jobs:
        others = [i for i in jobs if i != j]
        on_time = model.new_bool_var(f"on_time_{j}")
        model.add_exactly_one(on_time, pays[j], *(rides[j, i] for i in others))
        model.add(tardiness[j] == ends[j] + earliness[j])
        model.add(tardiness[j] == 0).only_enforce_if(on_time)
        model.add(ends[j] >= 1).only_enforce_if(~on_time)
        model.add(earliness[j] == 0).only_enforce_if(pays[j])
        for i in others:
            model.add_implication(rides[j, i], pays[i])
            model.add(tardiness[j] == ends[i]).only_enforce_if(rides[j, i])
            model.add(earliness[j] >= times[i]).only_enforce_if(rides[j, i])
    cp.minimise(
        sum(
            job.earliness_weight * early + job.tardiness_weight * tardy + instance.delivery_cost * paid
            for job, early, tardy, paid in zip(instance.jobs, earliness, tardiness, pays)
        )
    )
    if start:
        index = {job.id: j for j, job in enumerate(instance.jobs)}
        origin = start.due_date or instance.due_date or 0
        for row in start.rows:
            model.add_hint(ends[index[row.job]], row.end - origin)
            model.add_hint(tardiness[index[row.job]], row.delivery - origin)

    def read(value: Value) -> Schedule[Row]:
        date = value(due_date)
        deliveries = (date + value(tardy) for tardy in tardiness)
        return schedule_from(instance, (date + value(end) for end in ends), deliveries, date)

    cp.read = read
    return cp


solve = solver_for(formulate)
