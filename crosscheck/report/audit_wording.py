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
CAVEAT = (
    "The columns from Result on count distinct faults: statements that fail for one cause count once. We "
    "read text extractions and saw no journal original, so a fault may be our copy's. A statement is "
    "unreadable if our copy has garbled it, and we then test what the authors evidently meant. The grades "
    "are model-labelled."
)
EVIDENCE = (
    "That a statement holds is evidence, not proof: it was not refuted on so many distinct inputs that met "
    "its premise. Each structural lemma and inequality also has a control, a deliberately wrong version "
    "that the same inputs must refute."
)
_ALWAYS_LISTED = ("processing_time", "setup_time", "job_count")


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

    @property
    def faults_in_full(self) -> list[list[ClaimReport]]:
        return [fault for fault in self.faults if fault[0].severity != "misprint"]

    @property
    def misprints(self) -> list[ClaimReport]:
        return [claim for claim in self.with_verdict("refuted") if claim.severity == "misprint"]

    @property
    def unrefuted(self) -> list[ClaimReport]:
        return [claim for claim in self.statements if claim.verdict != "refuted"]

    @property
    def amendments(self) -> list[ClaimReport]:
        return [claim for claim in self.claims if claim.amends]


def by_paper(claims: Sequence[ClaimReport]) -> list[PaperFindings]:
    """The papers, in order of name."""
    problems = sorted({claim.problem for claim in claims})
    return [PaperFindings(name, [claim for claim in claims if claim.problem == name]) for name in problems]


def fault_counts(claims: Sequence[ClaimReport]) -> Counter[Severity | None]:
    """How many distinct faults there are of each severity."""
    return Counter(fault[0].severity for paper in by_paper(claims) for fault in paper.faults)


def summary_rows(claims: Sequence[ClaimReport]) -> list[dict[str, int]]:
    """For each paper, by column heading: its statements by verdict, then its distinct faults by severity."""
    verdicts = {"Held": "holds", "Unreadable": "unreadable"}
    if any(claim.verdict == "inconclusive" for claim in claims if not claim.amends):
        verdicts["Inconclusive"] = "inconclusive"
    return [
        {"Statements tested": len(paper.statements)}
        | {heading: len(paper.with_verdict(verdict)) for heading, verdict in verdicts.items()}
        | {grade.heading: fault_counts(paper.claims)[key] for key, grade in grades_shown(claims).items()}
        for paper in by_paper(claims)
    ]


def grades_shown(claims: Sequence[ClaimReport]) -> dict[Severity | None, Grade]:
    """The four severities, and the want of one if some refutation has none."""
    return {severity: grade for severity, grade in GRADES.items() if severity or fault_counts(claims)[None]}


def overview(claims: Sequence[ClaimReport]) -> str:
    """Sentences that count the papers' statements by verdict, and the distinct faults by severity."""
    verdicts: Counter[str] = Counter(claim.verdict for claim in claims if not claim.amends)
    parts = [f"{verdicts['holds']} held"]
    for verdict, words in (("unreadable", "unreadable in our copy"), ("inconclusive", "inconclusive")):
        if count := verdicts[verdict]:
            parts.append(f"{count} {_form(count, 'was', 'were')} {words}")
    total, faults = verdicts.total(), fault_counts(claims)
    sentences = [f"Of {total} {_form(total, 'statement', 'statements')} audited, {_listed(parts)}."] * bool(
        total
    )
    ungraded = faults.pop(None, 0)
    if count := faults.total():
        kinds = [f"{n} {_form(n, g.singular, g.plural)}" for key, g in GRADES.items() if (n := faults[key])]
        sentences.append(f"We found {count} distinct {_form(count, 'fault', 'faults')}: {_listed(kinds)}.")
    if ungraded:
        sentences.append(f"{ungraded} {_form(ungraded, 'was', 'were')} refuted, with no grade on record.")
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


def fault_heading(claim: ClaimReport) -> str:
    """The severity and the title of the fault behind a refutation."""
    return f"{GRADES[claim.severity].singular.capitalize()}: {claim.fault or claim.source}"


def misprint_words(claim: ClaimReport) -> str:
    """A misprint in one line."""
    return f"{claim.fault}. {claim.repair} {claim.cause}"


def control_words(claim: ClaimReport) -> str:
    """What became of the deliberately wrong version, if there is one."""
    if not claim.control:
        return ""
    return claim.control.statement + ("" if claim.control.refuted else " (not refuted)")


def caption(answer: Witness) -> str:
    """Whose schedule it is, and its cost or why it has none."""
    if answer.objective is not None:
        return f"{answer.method}: cost {answer.objective}"
    return f"{answer.method}: {answer.status}" + (f" ({answer.detail})" if answer.detail else "")


def drawn_on(record: Record, answer: Witness) -> Record:
    """The instance for drawing `answer`, which may be meant for a due date of its own."""
    return record if answer.due_date is None else record | {"due_date": answer.due_date}


def instance_lines(record: Record, name: str = "", indent: str = "") -> list[str]:
    """An instance for checking by hand: a line of its own values, then one for each group and each job.

    What all the jobs of a list have in common is said once.
    """
    lists = {key: values for key, values in record.items() if _holds_records(values)}
    unsaid = {*lists, "id", "problem"}
    own = [f"{key.replace('_', ' ')} {v}" for key, v in record.items() if key not in unsaid and v is not None]
    lines = [indent + name + ", ".join(own)] if own else []
    for key, members in lists.items():
        kind = "family" if key == "families" else key.removesuffix("s")
        shared = {
            k: v
            for k, v in members[0].items()
            if k not in _ALWAYS_LISTED and members[1:] and all(member.get(k) == v for member in members)
        }
        lines += instance_lines(shared, f"each {kind}: ", indent + "  ")
        for member in members:
            rest = {k: v for k, v in member.items() if k not in shared}
            lines += instance_lines(rest, f"{kind} {member.get('id', '')}: ", indent + "  ")
    return lines


def _holds_records(values: Any) -> bool:
    return isinstance(values, list | tuple) and bool(values) and isinstance(values[0], dict)


def _form(count: int, singular: str, plural: str) -> str:
    return singular if count == 1 else plural


def _listed(parts: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(parts[:-1]), parts[-1])))
