"""Any instance: a sum by the engine's paths, on one machine or several, and a maximum by `maxima`."""

from dp_solvers.batch_machine.capacity import fitting_counts, most_batches
from dp_solvers.batch_machine.capacity_one import tardy_sets
from dp_solvers.batch_machine.heuristic import local_search
from dp_solvers.batch_machine.machines import search as several_machines
from dp_solvers.batch_machine.maxima.methods import best_for
from dp_solvers.batch_machine.sums import Sums
from dp_solvers.engine.bracket import Bracket
from dp_solvers.engine.search import search
from sched_problems import Answer, Options
from sched_problems.batch_machine import BatchMachine


def solve(instance: BatchMachine, options: Options) -> Answer:
    if instance.is_maximum and (method := best_for(instance)):
        return method.run(instance, options)
    bracket = Bracket(instance, options)
    of_largest, of_smallest = fitting_counts(instance)
    if not of_largest or of_smallest * most_batches(instance) < instance.job_count:
        return Answer.infeasible()
    if bracket.schedule is None:
        bracket.offer(local_search.first_schedule(instance, bracket.seconds_left()))
    if not instance.is_maximum and not bracket.is_over():
        if instance.machines > 1:
            several_machines.search(instance, bracket)
        elif not tardy_sets.why_not_suited(instance):
            with bracket.share(0.5):
                tardy_sets.search(instance, bracket)
        search(Sums(instance), bracket)
    return bracket.answer()
