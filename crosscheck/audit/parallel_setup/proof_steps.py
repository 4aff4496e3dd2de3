"""The inequalities in the proof of Theorem 2."""

from functools import partial
from itertools import pairwise

from msgspec import structs

from crosscheck.audit.claim import Claim, Control, Refutation, Vacuous
from crosscheck.audit.parallel_setup import as_printed, faults
from crosscheck.audit.parallel_setup.as_printed import Machines, dealt, loads_of, setup_part, targets
from crosscheck.audit.parallel_setup.inputs import family_for_each_machine, identical
from crosscheck.audit.truth import at_most, optimum
from crosscheck.generation.draw import Scale
from sched_problems.parallel_setup import ParallelSetup, back_to_back


def _moves(instance: ParallelSetup) -> tuple[int, Machines, list[int]]:
    """The index r-bar, APP's schedule and the l_i, provided that r-bar exists and jobs are moved."""
    overloaded = as_printed.overloaded_count(instance)
    if not overloaded:
        raise Vacuous
    return overloaded, *as_printed.app(instance, overloaded)


def _inequality_7(instance: ParallelSetup, less: int = 0) -> Refutation | None:
    tau = dealt(instance)
    loads = loads_of(tau)
    if loads == targets(instance):
        raise Vacuous
    pairs = [(later, load) for load, later in pairwise(loads)]
    for runs, load, target in zip(tau, loads, targets(instance)):
        if load > target:
            pairs += [(loads[-1], target), (load - runs[0][1], loads[-1] - less)]
    return next(filter(None, (at_most(instance, low, high) for low, high in pairs)), None)


def _few_moves(instance: ParallelSetup, less: int = 0) -> Refutation | None:
    overloaded, _, received = _moves(instance)
    return at_most(instance, sum(count - 1 for count in received if count), overloaded - 1 - less)


def _inequality_8(instance: ParallelSetup) -> Refutation | None:
    overloaded, machines, received = _moves(instance)
    wanted = targets(instance)[overloaded:]
    left = sum((count - 1) * target for count, target in zip(received, wanted))
    note = (
        f"The figures are for the sum. The index r-bar is {overloaded}, and the later machines have targets "
        f"{wanted} and receive {received} families."
    )
    wrong = at_most(instance, left, sum(count - 1 for count in received) * wanted[0], note)
    return wrong and structs.replace(
        wrong,
        printed_schedule=back_to_back(dealt(instance)),
        printed_caption="After the dealing",
        true_schedule=back_to_back(machines),
        true_caption="After APP",
    )


def _inequality_9(instance: ParallelSetup, rises: bool = True) -> Refutation | None:
    rise = setup_part(_moves(instance)[1]) - setup_part(dealt(instance))
    bound = instance.families[0].setup_time * (instance.job_count - targets(instance)[0])
    return at_most(instance, rise, bound if rises else 0)


def _inequality_10(instance: ParallelSetup, less: int = 0) -> Refutation | None:
    levels = sum(target * (target + 1) // 2 for target in targets(instance))
    bound = setup_part(dealt(instance)) + instance.families[0].processing_time * levels
    return at_most(instance, bound, (optimum(instance).value or 0) - less)


_claim = partial(Claim, domain=identical, scale=Scale(min_jobs=2, max_jobs=16), examples=300)
_WHERE_DEFINED = "On the instances where the index r-bar of Step 2 exists and is at least 1."

CLAIMS = (
    _claim(
        name="parallel-setup/surplus-is-one-family",
        source="Proof of Theorem 2, inequality (7)",
        statement="After the dealing the loads do not rise along the machines, and an overloaded machine's "
        "surplus lies within its first family.",
        test=_inequality_7,
        control=Control("The last inequality is strict.", partial(_inequality_7, less=1)),
    ),
    _claim(
        name="parallel-setup/few-runs-move",
        source="Proof of Theorem 2, the claim",
        statement="If machine i receives l_i families, the sum of l_i - 1 after machine r-bar is below "
        "r-bar.",
        reading=f"{_WHERE_DEFINED} The stronger reading: machines that receive nothing are left out.",
        test=_few_moves,
        control=Control("It is below r-bar - 1.", partial(_few_moves, less=1)),
    ),
    _claim(
        name="parallel-setup/weighted-moves",
        source="Proof of Theorem 2, first step of (8)",
        statement="If machine i receives l_i families, the sum of (l_i - 1) L_i after machine r-bar does "
        "not fall when each L_i is replaced by the target of the first of those machines.",
        reading=f"{_WHERE_DEFINED} We take l_i as 0 for a machine that receives nothing.",
        fault=faults.NOTHING_RECEIVED,
        domain=family_for_each_machine,
        test=_inequality_8,
    ),
    _claim(
        name="parallel-setup/cost-of-balancing",
        source="Proof of Theorem 2, inequality (9)",
        statement="Evening out the loads raises f by at most s (n - L_1).",
        reading=_WHERE_DEFINED,
        test=_inequality_9,
        control=Control("It does not raise f.", partial(_inequality_9, rises=False)),
    ),
    _claim(
        name="parallel-setup/lower-bound",
        source="Proof of Theorem 2, inequality (10)",
        statement="The optimum is at least f after the dealing, plus the processing cost of even loads.",
        test=_inequality_10,
        control=Control("It is more than that.", partial(_inequality_10, less=1)),
        scale=Scale(min_jobs=2, max_jobs=8),
        examples=100,
    ),
)
