"""What the search concludes from tests that are vacuous, constant or unfair, and how it shrinks."""

import pytest
from msgspec import structs

from crosscheck.audit.choices import RecordedDraw, ReplayedDraw, simplest
from crosscheck.audit.claim import Vacuous
from crosscheck.audit.papers import CLAIMS
from crosscheck.audit.search import audit
from crosscheck.generation.draw import Scale

LEMMA = structs.replace(CLAIMS["group-et/lemma-2"], examples=25)


def met_if(premise):
    def test(instance):
        if not premise(instance):
            raise Vacuous

    return test


@pytest.mark.parametrize(
    "change",
    [
        {"test": met_if(lambda instance: False)},
        {"test": met_if(lambda instance: instance.due_date == 17)},
        {"domain": lambda draw: LEMMA.domain(ReplayedDraw(draw.scale, []))},
    ],
    ids=["never met", "seldom met", "one input"],
)
@pytest.mark.parametrize("unreadable", [False, True])
def test_too_few_inputs_are_inconclusive(change, unreadable):
    finding = audit(structs.replace(LEMMA, control=None, unreadable=unreadable, **change))
    assert finding.verdict == "inconclusive"
    assert f"only {finding.applied} of {finding.drawn}" in finding.doubt


def test_a_test_that_accepts_the_wrong_version_too_is_inconclusive():
    blind = structs.replace(LEMMA.control, test=lambda instance: None)
    finding = audit(structs.replace(LEMMA, test=blind.test, control=blind))
    assert (finding.verdict, finding.control_refuted) == ("inconclusive", False)


@pytest.mark.parametrize("unreadable", [False, True])
def test_a_wrong_version_is_refuted_as_a_claim(unreadable):
    finding = audit(structs.replace(LEMMA, test=LEMMA.control.test, unreadable=unreadable))
    assert finding.verdict == "refuted"
    assert finding.refutation.instance.job_count == 2


def test_a_counterexample_outside_the_assumptions_is_no_wrong_result():
    claim = CLAIMS["batch-delivery/algorithm-1b"]

    def free_deliveries(draw):
        return structs.replace(claim.domain(draw), delivery_cost=0)

    outside = structs.replace(claim, domain=free_deliveries, examples=2)
    assert audit(outside).refutation is None
    milder = structs.replace(claim.fault, severity="edge-case")
    assert audit(structs.replace(outside, fault=milder)).refutation.instance.delivery_cost == 0


def test_choices_replay_to_the_same_input():
    for claim in CLAIMS.values():
        draw = RecordedDraw(claim.scale, 1)
        assert claim.domain(draw) == claim.domain(ReplayedDraw(claim.scale, draw.choices)), claim.name


def test_shrinking_stays_inside_the_domain():
    def odd_numbers(draw):
        return draw.some(lambda: 2 * draw.integer(1, 50) + 1, 2, 9)

    draw = RecordedDraw(Scale(), 0)
    assert max(odd_numbers(draw)) > 20
    assert sorted(simplest(odd_numbers, Scale(), draw.choices, lambda numbers: max(numbers) > 20)) == [3, 21]
