"""The JUnit form of a report. What is inconclusive is an error, never a pass or a skip."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from crosscheck.findings.report import RunReport
from crosscheck.formats.escaping import printable
from crosscheck.formats.json_text import dumps
from crosscheck.report import audit_wording


def junit(report: RunReport) -> str:
    root = Element("testsuites", name="crosscheck", time=str(report.seconds))
    suites: dict[str, Element] = {}

    def case(suite: str, name: str) -> Element:
        if suite not in suites:
            suites[suite] = SubElement(root, "testsuite", name=suite)
        return SubElement(suites[suite], "testcase", classname=suite, name=printable(name))

    for check in report.checks:
        element = case(check.problem, check.algorithm)
        element.set("time", f"{check.solver_seconds:.3f}")
        for found in check.discrepancies:
            failure = SubElement(element, "failure", type=found.verdict, message=printable(found.detail))
            failure.text = f"{printable(dumps(found.instance))}\n{printable(found.command)}"
        if check.verdict == "inconclusive":
            cause = (
                check.unsettled[0].detail
                if check.unsettled
                else next(iter(check.notes), "the check did not finish")
            )
            SubElement(element, "error", type="inconclusive", message=printable(cause))
    for claim in report.claims:
        element = case("audit", claim.name)
        if not claim.as_recorded:
            tag = "error" if claim.verdict == "inconclusive" else "failure"
            SubElement(element, tag, type=claim.verdict, message=audit_wording.verdict_words(claim))
    for group in (root, *suites.values()):
        for attribute, path in (("tests", ""), ("failures", "[failure]"), ("errors", "[error]")):
            group.set(attribute, str(len(group.findall(f".//testcase{path}"))))
    indent(root)
    return tostring(root, encoding="unicode", xml_declaration=True) + "\n"
