"""The tables and the plot of `rivalry`."""

from collections import defaultdict
from pathlib import Path
from statistics import median

from benchmarks.pages import table
from benchmarks.trials import OURS, Case, Outcome

LEAST_COMPARED_SECONDS = 1.0
"""A rival's time counts in a ratio only if it ended in a proof, and took longer than any start-up."""


class Standings:
    def __init__(self, outcomes: dict[Case, Outcome]) -> None:
        self.outcomes = outcomes
        self.families = list(dict.fromkeys(case.family for case in outcomes))
        self.solvers = list(dict.fromkeys(case.solver for case in outcomes))
        self.sizes = sorted({case.jobs for case in outcomes})
        self.by_instance: dict[tuple[str, int, int], dict[Case, Outcome]] = defaultdict(dict)
        for case, outcome in outcomes.items():
            self.by_instance[case[:3]][case] = outcome

    def reach(self, family: str, solver: str) -> int | None:
        """The largest size up to which it proved every instance, or None if it cannot express the family."""
        own = {
            case: each
            for case, each in self.outcomes.items()
            if (case.family, case.solver) == (family, solver)
        }
        failed = min((case.jobs for case, outcome in own.items() if not outcome.proved), default=None)
        return (
            max((case.jobs for case in own if failed is None or case.jobs < failed), default=0)
            if own
            else None
        )

    def speed_ups(self, family: str) -> list[float]:
        """The best rival's time over ours, wherever that says something. It is 0 if we failed."""
        ratios = []
        for (name, _, _), runs in self.by_instance.items():
            rival = min(
                (run.seconds for case, run in runs.items() if case.solver != OURS and run.proved), default=0
            )
            if name == family and rival > LEAST_COMPARED_SECONDS:
                ratios += [
                    run.proved * rival / max(run.seconds, 1e-4)
                    for case, run in runs.items()
                    if case.solver == OURS
                ]
        return ratios

    def contradictions(self) -> list[Case]:
        """The runs whose bound is above the cost of another's schedule."""
        return [
            case
            for runs in self.by_instance.values()
            for case, run in runs.items()
            if run.bound is not None
            and any(other.value is not None and other.value < run.bound for other in runs.values())
        ]

    def by_family(self) -> str:
        rows = []
        for family in self.families:
            reaches = (self.reach(family, solver) for solver in self.solvers)
            ratios = self.speed_ups(family)
            speed_up = (
                f"{median(ratios):,.0f}x, least {min(ratios):,.1f}x, of {len(ratios)}" if ratios else ""
            )
            rows.append([family, *("n/a" if reach is None else reach for reach in reaches), speed_up])
        return table(["Family", *self.solvers, "Median speed-up"], rows)

    def by_size(self) -> str:
        """Our own runs."""
        rows = []
        for jobs in self.sizes:
            runs = {
                case: run for case, run in self.outcomes.items() if (case.solver, case.jobs) == (OURS, jobs)
            }
            if runs:
                worst = max(runs, key=lambda case: runs[case].gap)
                gap = f"{runs[worst].gap:.1%} ({worst.family})" if runs[worst].gap else "none"
                proved = f"{sum(run.proved for run in runs.values())} of {len(runs)}"
                seconds = f"{median(run.seconds for run in runs.values()):.2f} s"
                rows.append(
                    [jobs, proved, seconds, gap, f"{max(run.megabytes or 0 for run in runs.values())} MB"]
                )
        return table(["Jobs", "Proved", "Median time", "Largest gap", "Most memory"], rows)

    def plot(self, path: Path) -> None:
        from matplotlib.figure import Figure

        figure = Figure(figsize=(7, 4), layout="constrained")
        axes = figure.subplots()
        for solver, marker in zip(self.solvers, "osD^v"):
            reaches = [reach for family in self.families if (reach := self.reach(family, solver)) is not None]
            shares = [100 * sum(reach >= jobs for reach in reaches) / len(reaches) for jobs in self.sizes]
            label = solver if len(reaches) == len(self.families) else f"{solver}, on {len(reaches)} families"
            axes.plot(self.sizes, shares, marker=marker, label=label, clip_on=False)
        axes.set(xscale="log", xlabel="jobs", ylabel="families with every instance proved (%)", ylim=(0, 100))
        axes.set_xticks(self.sizes, list(map(str, self.sizes)))
        axes.minorticks_off()
        axes.spines[["top", "right"]].set_visible(False)
        figure.legend(loc="outside right upper", frameon=False)
        figure.savefig(path, dpi=100)
