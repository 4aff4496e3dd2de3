"""Sentences and cells that the HTML, the Markdown and the terminal all use."""

import statistics
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from crosscheck.findings.outcome import Witness
from crosscheck.findings.report import Case, CheckReport, Discrepancy, Gaps, RunReport
from crosscheck.report import audit_wording

GAP_BANDS = (("optimal", 0.0), ("up to 1%", 0.01), ("to 5%", 0.05), ("to 20%", 0.2), ("more", float("inf")))
REFERENCE_TITLES = {
    "cpsat": "CP-SAT",
    "mip": "the MIP",
    "exhaustive": "exhaustive search",
    "subsets": "the DP over sets",
}
VERDICT_HEADER = ("algorithm", "verdict", "instances", "agreed", "failed", "inconclusive")
SOURCES = {
    "references": "against the references",
    "screening": "in screening",
    "targeted search": "by the targeted search",
    "large": "without a reference",
    "sweep": "in the sweep",
}


def counted(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(parts: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


def ranges(spans: Mapping[str, Any]) -> str:
    """Such as "1 to 3 jobs and processing_time 1 to 4"."""
    parts = []
    for name, span in spans.items():
        if isinstance(span, dict):
            values = "in {" + ", ".join(map(str, span["values"])) + "}"
        else:
            values = " to ".join(dict.fromkeys(map(str, span)))
        parts.append(
            f"{values} {'job' if values == '1' else 'jobs'}" if name == "jobs" else f"{name} {values}"
        )
    return listed(parts)


def verdict_row(check: CheckReport) -> list[object]:
    return [check.algorithm, check.verdict, check.instances, check.agreed, check.failed, check.inconclusive]


def warnings(report: RunReport) -> Iterator[str]:
    return (f"{check.algorithm}: {warning}" for check in report.checks for warning in check.warnings)


def headline(report: RunReport) -> str:
    found = sum(len(check.discrepancies) for check in report.checks)
    found += sum(not claim.as_recorded and claim.verdict != "inconclusive" for claim in report.claims)
    if found:
        words = counted(found, "discrepancy", "discrepancies")
    else:
        words = "no discrepancy" if report.verdict == "agreed" else "inconclusive"
    return words.capitalize() if report.complete else f"Partial run: {words}"


def overview(report: RunReport) -> list[str]:
    checks = report.checks
    instances, agreed = sum(c.instances for c in checks), sum(c.agreed for c in checks)
    sentences = [
        f"{counted(len(checks), 'check')} gave {counted(instances, 'instance')} to the references: "
        f"{agreed:,} agreed, {sum(c.failed for c in checks):,} failed and "
        f"{sum(c.inconclusive for c in checks):,} were inconclusive."
    ]
    if screened := sum(check.screened for check in checks):
        sentences.append(f"Another {screened:,} agreed with the quickest reference alone.")
    if swept := [check.sweep for check in checks if check.sweep and check.sweep.complete and len(checks) > 1]:
        total = counted(sum(sweep.agreed for sweep in swept), "instance")
        sentences.append(f"{counted(len(swept), 'complete sweep')} of small data agreed on all {total}.")
    if large := [check.large for check in checks if check.large and check.large.instances]:
        sentences.append(
            f"{counted(sum(part.instances for part in large), 'large instance')} of up to "
            f"{max(part.most_jobs for part in large):,} jobs went through checks that need no reference, and "
            f"{sum(part.agreed for part in large):,} passed."
        )
    if report.claims:
        sentences.append(audit_wording.overview(report.claims))
    if not report.complete:
        sentences.append(
            "The run did not finish; crosscheck run --resume, with the same --out, continues it."
        )
    return sentences + report.notes


def by_problem(report: RunReport) -> dict[str, list[CheckReport]]:
    grouped: dict[str, list[CheckReport]] = {}
    for check in report.checks:
        grouped.setdefault(check.problem, []).append(check)
    return grouped


def reference_title(name: str) -> str:
    return REFERENCE_TITLES.get(name.partition("/")[2], name)


def reference_titles(report: RunReport) -> list[str]:
    """Ours in a fixed order, then the user's."""
    heard = dict.fromkeys(reference_title(name) for check in report.checks for name in check.references)
    return list(dict.fromkeys([*(title for title in REFERENCE_TITLES.values() if title in heard), *heard]))


def reference_cell(check: CheckReport, title: str) -> str:
    counts = next((counts for name, counts in check.references.items() if reference_title(name) == title), {})
    others = [f"{count} {standing}" for standing, count in counts.items() if standing != "agreed"]
    return ", ".join([f"{counts.get('agreed', 0):,}", *others])


def sizes(check: CheckReport) -> str:
    if not check.instances:
        return ""
    mean = sum(jobs * count for jobs, count in check.sizes.items()) / check.instances
    return f"{min(check.sizes)} to {max(check.sizes)}, mean {mean:.1f}"


def feature_names(checks: Sequence[CheckReport]) -> list[str]:
    """A class rules most features out, so those that it never had are not listed."""
    features = ((check, name, count) for check in checks for name, count in check.features.items())
    return list(dict.fromkeys(name for check, name, count in features if count or not check.problem_class))


def feature_share(check: CheckReport, name: str) -> str:
    return f"{check.features.get(name, 0) / check.instances:.0%}" if check.instances else ""


def gap_cells(gaps: Gaps) -> list[str]:
    """The share of instances in each of `GAP_BANDS`, the mean gap, and the worst found."""
    if not gaps.shares:
        return [""] * (len(GAP_BANDS) + 2)
    bands = Counter(next(name for name, top in GAP_BANDS if share <= top) for share in gaps.shares)
    cells = [f"{bands[name] / len(gaps.shares):.0%}" for name, _ in GAP_BANDS]
    return [*cells, f"{statistics.fmean(gaps.shares):.1%}", f"{gaps.worst_share:.1%}"]


def relation_names(report: RunReport) -> list[str]:
    return list(
        dict.fromkeys(name for check in report.checks if check.large for name in check.large.relations)
    )


def caption(answer: Witness) -> str:
    """A method's word that its schedule is optimal is not repeated, since that may be the very fault."""
    if answer.objective is None:
        return f"{answer.method}: {answer.status}"
    lead = "cost" if answer.status in ("optimal", "feasible") else f"{answer.status},"
    return f"{answer.method}: {lead} {answer.objective}"


def contrasted(case: Case) -> list[Witness]:
    """The schedules worth drawing: the first of each distinct answer."""
    distinct: dict[tuple[str, float | None], Witness] = {}
    for answer in case.answers:
        if answer.schedule or answer.solution is not None:
            distinct.setdefault((answer.status, answer.objective), answer)
    return list(distinct.values())


def sentence(clause: str) -> str:
    """Method names keep their case."""
    return ("It" + clause[2:] if clause.startswith("it ") else clause).rstrip(".") + "."


def provenance(found: Discrepancy) -> str:
    return (
        f"Found {SOURCES[found.found_by]} after {counted(found.found_after, 'instance')}, "
        f"with {counted(found.jobs_before_shrinking, 'job')}; {counted(found.jobs, 'job')} after shrinking."
    )


def circumstances(report: RunReport) -> str:
    versions = ", ".join(f"{package} {version}" for package, version in report.versions.items())
    effort = f", in {report.seconds:.0f} s with {counted(report.workers, 'worker')}" if report.workers else ""
    return f"Seed {report.seed}, on {report.date}{effort}. Versions: {versions}."
