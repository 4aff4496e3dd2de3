"""The general families: `solve` beside our CP-SAT and MIP references, PyJobShop and DIDPPy.

    python -m benchmarks.rivalry [--families WORD...] [--sizes N...] [--seeds K...] [--limit S] [--page]

A rival climbs the sizes of a family, and stops at the first instance that it does not prove. We run every
size and seed, but only the first seed past a size at which we failed. Rows are kept in --out and not run
again, so delete that file to measure afresh. The exit status is 1 if two results contradict each other.
"""

import argparse
import contextlib
import sys
from functools import partial
from pathlib import Path

from benchmarks import general
from benchmarks.pages import PERFORMANCE_PAGE, put
from benchmarks.published import RESULTS
from benchmarks.rivals import didp, job_shop
from benchmarks.standings import Standings
from benchmarks.trials import OURS, Case, Log, Outcome, ours
from crosscheck.formats.instances import parse_instance
from crosscheck.registry import method_named
from crosscheck.running.child import TimedOut, child_for
from crosscheck.running.supervised import attempt
from crosscheck.solving.choice import prospect
from sched_problems import IntegerInstance, Options

MODELS = {"CP-SAT": "cpsat", "MIP": "mip"}
LIBRARIES = {"PyJobShop": job_shop, "DIDPPy": didp}
SOLVERS = (OURS, *MODELS, *LIBRARIES)
GRACE_SECONDS = 0.5


def _instance(case: Case) -> IntegerInstance:
    return parse_instance(general.draw(case.family, case.jobs, case.seed))


def _run(case: Case) -> Outcome:
    instance = _instance(case)
    if case.solver == OURS:
        return ours(instance, case.limit)
    if case.solver in MODELS:
        model = method_named(f"{instance.problem}/{MODELS[case.solver]}")
        if prospect(model, instance).refusal:
            return Outcome(False, 0.0, method="too large to build")
        made = attempt(model, instance, Options(time_limit=case.limit), grace=GRACE_SECONDS)
        if made.fault:
            raise RuntimeError(f"{model.name} on {instance.name}: {made.detail}")
        return Outcome(made.settles, made.seconds, made.cost, made.lower_bound)
    with contextlib.suppress(TimedOut):
        solve = partial(LIBRARIES[case.solver].solve, instance, case.limit)
        value, seconds = child_for("rivals").call(solve, timeout=case.limit + 10 * GRACE_SECONDS)
        return Outcome(value is not None, seconds, value, value)
    return Outcome(False, case.limit)


def climb(log: Log, first: Case, sizes: list[int], seeds: list[int]) -> dict[Case, Outcome]:
    """The outcomes of one solver on one family. There are none if it cannot express the family."""
    outcomes: dict[Case, Outcome] = {}
    if first.solver in LIBRARIES and not LIBRARIES[first.solver].states(_instance(first)):
        return outcomes
    for jobs in sizes:
        for seed in seeds if all(outcome.proved for outcome in outcomes.values()) else seeds[:1]:
            case = first._replace(jobs=jobs, seed=seed)
            outcomes[case] = log.outcome(case, partial(_run, case))
            if case.solver != OURS and not outcomes[case].proved:
                return outcomes
    return outcomes


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--families", nargs="+", default=[""], metavar="WORD", help="a part of their names")
    parser.add_argument("--solvers", nargs="+", choices=SOLVERS, default=SOLVERS)
    parser.add_argument("--sizes", nargs="+", type=int, default=[10, 20, 30, 40, 100], metavar="N")
    parser.add_argument("--seeds", nargs="+", type=int, default=[7001, 7002, 7003], metavar="K")
    parser.add_argument("--limit", type=float, default=10.0, metavar="S")
    parser.add_argument("--out", type=Path, default=RESULTS / "rivalry.csv", help="the plot goes beside it")
    parser.add_argument("--page", action="store_true", help="write the tables into docs/performance.md")
    given = parser.parse_args()
    families = [name for name in general.FAMILIES if any(word in name for word in given.families)]
    if not families:
        parser.error(f"no family has such a name; they are {'; '.join(general.FAMILIES)}")
    log, sizes, outcomes = Log(given.out), sorted(given.sizes), dict[Case, Outcome]()
    for solver in (
        each for each in SOLVERS if each in given.solvers
    ):  # ours first, for a clean count of memory
        for family in families:
            outcomes |= climb(
                log, Case(family, sizes[0], given.seeds[0], solver, given.limit), sizes, given.seeds
            )
    standings = Standings(outcomes)
    standings.plot(given.out.with_suffix(".png"))
    picture = f"![The share of families proved, by size](../benchmarks/results/{given.out.stem}.png)"
    tables = {"sizes": standings.by_size(), "families": f"{standings.by_family()}\n\n{picture}"}
    for name, text in tables.items():
        print(f"\n{text}")
        if given.page:
            put(PERFORMANCE_PAGE, name, text)
    contradictions = standings.contradictions()
    for case in contradictions:
        print(f"contradicted: {case}", file=sys.stderr)
    return int(bool(contradictions))


if __name__ == "__main__":
    sys.exit(main())
