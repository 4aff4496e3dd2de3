"""The audit's pages and its command."""

import json

import msgspec
import pytest
from msgspec import structs

from crosscheck.audit.papers import CLAIMS
from crosscheck.findings.claims import ClaimReport
from crosscheck.formats.escaping import markdown
from crosscheck.report import audit_wording
from crosscheck.report.audit_lines import claim_lines
from crosscheck.report.audit_pages import write_audit
from tests.support import ROOT, crosscheck, json_lines

RELEASED_FIELDS = "name problem source statement reading verdict recorded instances repair counterexample"


@pytest.fixture
def reports(audited):
    return [audited(name) for name in CLAIMS]


def test_faults_are_counted_once_and_our_versions_not_at_all(reports):
    assert audit_wording.fault_counts(reports) == {"result": 6, "proof": 1, "edge-case": 4, "misprint": 5}
    paper = audit_wording.by_paper(reports)[-1]
    assert [[claim.name.partition("/")[2] for claim in fault] for fault in paper.faults] == [
        ["positional-rule", "algorithm-2", "table-2"]
    ]
    assert len(paper.with_verdict("unreadable")) == 2
    assert not any(claim.source.startswith("Our") for claim in paper.statements)


def test_the_docs_are_current(reports, tmp_path):
    write_audit(reports, tmp_path)
    assert (ROOT / "docs" / "audit.md").read_text() == (tmp_path / "audit.md").read_text(), "run `make docs`"
    for claim in reports:
        page = (ROOT / "docs" / "audit" / f"{claim.problem}.md").read_text()
        words = [claim.repair, claim.cause] + [claim.statement] * (claim.severity != "misprint")
        assert all(markdown(text) in page for text in words), f"{claim.name}: run `make docs`"


def test_a_page_puts_the_gravest_first(reports, tmp_path):
    write_audit(reports, tmp_path)
    lines = (tmp_path / "audit" / "group-et.md").read_text().splitlines()
    headings = [line[3:].partition(":")[0] for line in lines if line.startswith("## ")]
    assert headings[:5] == ["Wrong result", "Wrong result", "Edge case", "Edge case", "Misprints"]
    assert len(list((tmp_path / "counterexamples").iterdir())) == sum(c.verdict == "refuted" for c in reports)


def test_released_records_are_shown_ungraded(audited, tmp_path):
    old = []
    for name in ("release-et/table-1", "release-et/table-2"):
        record = json.loads(msgspec.json.encode(audited(name)))
        record = {field: record[field] for field in RELEASED_FIELDS.split()}
        if record["counterexample"]:
            del record["counterexample"]["printed_label"], record["counterexample"]["setting"]
        old.append(msgspec.convert(record, ClaimReport))
    write_audit(old, tmp_path)
    assert "| Not graded |" in (tmp_path / "audit.md").read_text()
    assert "**As printed:** 23" in (tmp_path / "audit" / "release-et.md").read_text()


def test_a_surprise_is_never_hidden(audited, tmp_path):
    ours = structs.replace(
        audited("release-et/min-due-date"),
        verdict="refuted",
        counterexample=audited("release-et/table-2").counterexample,
    )
    unsure = structs.replace(audited("release-et/table-1"), verdict="inconclusive", doubt="too few")
    write_audit([ours, unsure], tmp_path)
    for page in ("audit/release-et.md", "audit.html"):
        text = (tmp_path / page).read_text()
        assert "refuted, but is recorded as: holds" in text
        assert "inconclusive (too few)" in text
        assert "No due date allows a cost below 59" in text
    assert "0 of 1 held" in audit_wording.overview([ours, unsure])
    assert "but is recorded as" in next(claim_lines(ours))


def test_claims_are_asked_for_by_name():
    names = ["release-et/restrictive-range", "release-et/algorithm-2-longest-first", "group-et/lemma-1"]
    done = crosscheck("claims", "--json", "--workers", "1", *(f"--claim={name}" for name in names))
    lines = json_lines(done.stdout)
    assert [(line["name"], line["verdict"], line["severity"]) for line in lines] == list(
        zip(names, ["unreadable", "holds", "refuted"], [None, None, "misprint"])
    )
    assert set(RELEASED_FIELDS.split()) <= set(lines[0])


def test_an_unknown_name_gets_the_nearest():
    assert "did you mean release-et/table-2?" in crosscheck("claims", "--claim", "table-2", expect=2).stderr
