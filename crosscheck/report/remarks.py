"""What one check did and did not show, in sentences."""

from collections.abc import Iterator
from itertools import groupby

from crosscheck.findings.report import CheckReport, Sweep, UnreachedLine
from crosscheck.report.wording import counted, listed, ranges, reference_title

MOST_RUNS = 12


def on_check(check: CheckReport) -> Iterator[str]:
    if check.problem_class or check.drawn or check.ranges:
        drawn = {"jobs": (min(check.sizes), max(check.sizes))} | check.drawn if check.sizes else check.ranges
        what = f"Class {check.problem_class}" if check.problem_class else f"Problem {check.problem}"
        yield f"{what}." if check.sweep or not drawn else f"{what}, drawn with {ranges(drawn)}."
    if check.sweep:
        yield on_sweep(check.sweep)
    if check.most_jobs_by_reference:
        yield f"Judged by {listed([_judge(check, name) for name in check.most_jobs_by_reference])}."
    if check.skipped:
        yield f"It skipped {counted(check.skipped, 'instance')}, which count for nothing."
    if check.agreed and not check.discrepancies:
        yield from _on_schedules(check)
    if check.gaps and check.gaps.worst and not check.discrepancies:
        yield f"At its worst it was {check.gaps.worst_share:.1%} from the optimum."
    if check.unreached and not check.discrepancies:
        yield f"No instance reached these lines, so they are untested: {_places(check.unreached)}."
    yield from check.notes


def on_code(check: CheckReport) -> str:
    if check.code is None:
        return ""
    files = [f"{file} (SHA-256 {digest[:12]})" for file, digest in check.code.files.items()]
    return f"The code checked has the digest {check.code.digest}" + (f": {listed(files)}." if files else ".")


def on_sweep(sweep: Sweep) -> str:
    everything = f"{counted(sweep.total, 'instance')} with {ranges(sweep.ranges)}"
    if sweep.complete:
        unskipped = f"the {sweep.agreed:,} that it did not skip, of " if sweep.skipped else ""
        return f"Right on {unskipped}all {everything}."
    sizes = listed([str(size) for size in sweep.finished_sizes])
    finished = (
        f"it finished those of {sizes} {'job' if sizes == '1' else 'jobs'}"
        if sizes
        else "it finished no size"
    )
    return f"The sweep of {everything} is not complete: {finished}, and {sweep.agreed:,} agreed."


def _judge(check: CheckReport, name: str) -> str:
    count = sum(times for standing, times in check.references[name].items() if standing != "inconclusive")
    return f"{reference_title(name)} ({count:,}, up to {counted(check.most_jobs_by_reference[name], 'job')})"


def _on_schedules(check: CheckReport) -> Iterator[str]:
    if check.schedules_checked != 0:
        return
    if check.kind == "exact":
        yield "No schedule was checked, since it gave none: only that each value is the optimum."
        return
    within = (
        " and are within the ratio" if check.kind == "approximation" else ", which any large number passes"
    )
    yield (
        f"No schedule was checked, since it gave none: only that its values are no better than the "
        f"optimum{within}. Answer with an order or a schedule to have it checked."
    )


def _places(lines: list[UnreachedLine]) -> str:
    files = []
    for file, entries in groupby(lines, lambda entry: entry.file):
        numbers = [entry.line for entry in entries]
        runs = [
            [number for _, number in run]
            for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])
        ]
        shown = [f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs[:MOST_RUNS]]
        files.append(f"{file}:{', '.join(shown)}{' and more' if runs[MOST_RUNS:] else ''}")
    return "; ".join(files)
