"""The audit's findings, grouped by paper and by fault, and the sentences that every form of it uses."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from msgspec import Struct

from crosscheck.findings.claims import ClaimReport, Severity
from crosscheck.findings.outcome import Record, Witness


class Grade(Struct, frozen=True):
    heading: str
    singular: str
    plural: str
    meaning: str


GRADES: dict[Severity | None, Grade] = {
    "result": Grade(
        "Result",
        "wrong result",
        "wrong results",
        "An algorithm, lemma or table gives a wrong answer inside the paper's own assumptions.",
    ),
    "proof": Grade(
        "Proof", "gap in a proof", "gaps in proofs", "An argument has a gap. The theorem is not refuted."
    ),
    "edge-case": Grade(
        "Edge case",
        "edge case",
        "edge cases",
        "It fails only with zeros, ties or boundaries that the paper passes over.",
    ),
    "misprint": Grade("Misprint", "misprint", "misprints", "It is false as worded, and the intent is clear."),
    None: Grade("Not graded", "not graded", "not graded", "No severity is on record for the refutation."),
}
"""Gravest first."""


class PaperFindings(Struct, frozen=True):
    """One paper's claims. Its `statements` leave out our own versions of them."""

    problem: str
    claims: list[ClaimReport]

    @property
    def citation(self) -> str:
        return next((claim.paper for claim in self.claims if claim.paper), self.problem)

    @property
    def setting(self) -> str:
        return next((claim.counterexample.setting for claim in self.claims if claim.counterexample), "")

    @property
    def statements(self) -> list[ClaimReport]:
        return [claim for claim in self.claims if not claim.amends]

    def with_verdict(self, verdict: str) -> list[ClaimReport]:
        return [claim for claim in self.statements if claim.verdict == verdict]

    @property
    def faults(self) -> list[list[ClaimReport]]:
        """The refuted statements that share each cause, gravest first."""
        grouped: dict[str, list[ClaimReport]] = {}
        for claim in sorted(self.with_verdict("refuted"), key=lambda c: list(GRADES).index(c.severity)):
            grouped.setdefault(claim.fault or claim.name, []).append(claim)
        return list(grouped.values())


def by_paper(claims: Sequence[ClaimReport]) -> list[PaperFindings]:
    """The papers, in order of name."""
    problems = sorted({claim.problem for claim in claims})
    return [PaperFindings(name, [claim for claim in claims if claim.problem == name]) for name in problems]


def fault_counts(claims: Sequence[ClaimReport]) -> Counter[Severity | None]:
    """How many distinct faults there are of each severity."""
    return Counter(fault[0].severity for paper in by_paper(claims) for fault in paper.faults)


def grades_shown(claims: Sequence[ClaimReport]) -> dict[Severity | None, Grade]:
    """The four severities, and the want of one if some refutation has none."""
    return {severity: grade for severity, grade in GRADES.items() if severity or fault_counts(claims)[None]}


def overview(claims: Sequence[ClaimReport]) -> str:
    """Sentences that count the papers' statements by verdict, and the distinct faults by severity."""
    verdicts = Counter(claim.verdict for claim in claims if not claim.amends)
    parts = [f"{verdicts['holds']} held"]
    for verdict, words in (("unreadable", "unreadable in our copy"), ("inconclusive", "inconclusive")):
        if count := verdicts[verdict]:
            parts.append(f"{count} {_form(count, 'was', 'were')} {words}")
    total, faults = verdicts.total(), fault_counts(claims)
    sentences = [f"Of {total} {_form(total, 'statement', 'statements')} audited, {_listed(parts)}."] * bool(
        total
    )
    if count := faults.total():
        kinds = [f"{n} {_form(n, g.singular, g.plural)}" for key, g in GRADES.items() if (n := faults[key])]
        sentences.append(f"We found {count} distinct {_form(count, 'fault', 'faults')}: {_listed(kinds)}.")
    if ours := [claim.verdict == "holds" for claim in claims if claim.amends]:
        sentences.append(f"Of our own amended versions, {sum(ours)} of {len(ours)} held.")
    return " ".join(sentences)


def verdict_words(claim: ClaimReport) -> str:
    """The verdict with what it rests on: the severity, the inputs that met the premise, or the doubt."""
    inputs = f"{claim.instances:,} {_form(claim.instances, 'input', 'inputs')}"
    if claim.drawn > claim.instances:
        inputs += f" that met the premise, of {claim.drawn:,}"
    words = {
        "holds": f"holds on {inputs}",
        "unreadable": f"unreadable; the evident reading holds on {inputs}",
        "refuted": f"refuted ({claim.severity})" if claim.severity else "refuted",
        "inconclusive": f"inconclusive ({claim.doubt})" if claim.doubt else "inconclusive",
    }[claim.verdict]
    return words if claim.as_recorded else f"{words}, but is recorded as: {claim.recorded}"


def control_words(claim: ClaimReport) -> str:
    """What became of the deliberately wrong version, if there is one."""
    if not claim.control:
        return ""
    return claim.control.statement + ("" if claim.control.refuted else " (not refuted)")


def caption(answer: Witness) -> str:
    """Whose schedule it is, and its cost if it has one."""
    if answer.objective is not None:
        return f"{answer.method}: cost {answer.objective}"
    return f"{answer.method}: {answer.status}" if answer.status else answer.method


def instance_lines(record: Record) -> list[str]:
    """An instance for checking by hand: a line of its own values, then one for each group and each job."""

    def lines(item: Record, name: str, depth: int) -> list[str]:
        lists = {key: v for key, v in item.items() if isinstance(v, list | tuple) and _holds_records(v)}
        values = (
            f"{key.replace('_', ' ')} {v}" for key, v in item.items() if key not in {*lists, "id", "problem"}
        )
        found = ["  " * depth + name + ", ".join(values)]
        for key, members in lists.items():
            kind = "family" if key == "families" else key.removesuffix("s")
            for member in members:
                found += lines(member, f"{kind} {member.get('id', '')}: ", depth + 1)
        return found

    return lines(record, "", 0)


def _holds_records(values: Sequence[Any]) -> bool:
    return bool(values) and isinstance(values[0], dict)


def _form(count: int, singular: str, plural: str) -> str:
    return singular if count == 1 else plural


def _listed(parts: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(parts[:-1]), parts[-1])))
