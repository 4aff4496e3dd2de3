"""`certify` and `verify` as users call them, in Python and on the command line."""

import json
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest

import crosscheck
from tests import support
from tests.crosscheck.certificates.variants import OVEN

STORED = Path(__file__).parent / "stored"


def test_verify_takes_a_dict_a_certification_or_a_path(tmp_path):
    certification = crosscheck.certify(OVEN, time_limit=np.int64(20))
    certification.save(tmp_path / "cert.json")
    for given in (
        certification,
        certification.certificate,
        tmp_path / "cert.json",
        str(tmp_path / "cert.json"),
    ):
        assert crosscheck.verify(certificate=given, proof=True).objective == 11
    assert crosscheck.verify(record=certification.certificate)
    assert crosscheck.verify(certification, effort=Decimal("1e-8")).verdict == "undecided"
    assert not crosscheck.verify(STORED / "agreement.json", proof=True)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({}, "not a certificate"),
        ({"certificate": 7, "where": "mine"}, "mine: not a certificate"),
        ({"certificate": "absent.json"}, "absent.json"),
        ({"certificate": {}, "record": {}}, "one certificate"),
        ({"certificate": {}, "effort": 0}, "effort"),
    ],
)
def test_bad_arguments_are_input_errors(arguments, cause):
    with pytest.raises(crosscheck.InputError, match=cause):
        crosscheck.verify(**arguments)


def test_results_show_well_in_a_notebook():
    jobs = [{"id": "<b>", "processing_time": 0.5}, {"id": "c", "processing_time": 2}]
    row = {"job": "<b>", "machine": 1, "batch": 1, "start": 0, "end": 0.5}
    certification = crosscheck.certify({**OVEN, "jobs": jobs}, [row, row])
    assert repr(certification) == "<Certification infeasible schedule: proof, best 3>"
    assert "&lt;b&gt;" in certification._repr_html_()
    record = json.loads(certification.to_json())
    assert (record["kind"], record["best"]["objective"]) == ("proof", 3)
    verification = crosscheck.verify(record["certificate"])
    assert repr(verification) == "<Verification accepted: proof, objective 3>"
    assert "Certificate accepted" in verification._repr_html_()


def test_an_agreement_or_a_limit_exits_with_3():
    line = json.loads(
        support.crosscheck("verify", STORED / "agreement.json", "--proof", "--json", expect=3).stdout
    )
    assert (line["accepted"], line["kind"], line["verdict"]) == (False, "agreement", "undecided")
    done = support.crosscheck("verify", STORED / "search.json", "--effort", "1e-8", expect=3)
    assert done.stdout.startswith("Undecided")
