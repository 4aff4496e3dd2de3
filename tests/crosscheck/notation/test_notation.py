# ruff: noqa: RUF001
from itertools import product
from random import Random

import pytest

from crosscheck.errors import InputError
from crosscheck.formats.instances import parse_instance
from crosscheck.notation import class_of, is_notation, parse_class
from crosscheck.notation.objectives import NAMES

SPELLINGS = {
    "1||Lmax": [
        *("1//Lmax", "1| |Lmax", "1|-|L_max", "1 ‖ Lₘₐₓ", r"$1\|L_{\max}$", r"1\|\|Lmax", "1|d_j|lmax"),
        *(r"1 \mid\mid L_\text{max}", r"1|\cdot|L_{\mathrm{max}}", "P1||max L_j", "1|p_j|L^{max}"),
    ],
    "1|r_j|Lmax": [
        *("1/r_j/Lmax", "1|rj|LMAX", "1|rᵢ|Lmax", r"$1 \mid r_{j} \mid L_{\max}$", "1|r_j,d_j|Lmax"),
        *(r"\(1\,|\,r_i\,|\,L_{max}\)", "1 \vert r_j \vert L_\text{max}", "1|r[j]|Lmax", "1|r_j≥0|Lmax"),
    ],
    "1||sum wjCj": [
        *("1||ΣwⱼCⱼ", "1||∑ w_j C_j", r"1||\sum_{j=1}^{n} w_j C_j", r"1||\sum\limits_i w_i\cdot C_i"),
        *("1||sum(w*C)", "1||wjCj", "1||Sum_wjCj", r"1||\Sigma \omega_k C_k", r"1||\sum_j w_jC_j"),
    ],
    "1|deadline|sum Cj": [
        *(r"1|\bar{d}_j|\sum C_j", r"1|\overline{d_j}|ΣC", "1|d̄ⱼ|ΣCⱼ", "1|deadlines|sum Cj", "1|d_j|sumCj"),
        *("1|\bar d_j|sum Cj", r"1|\tilde{d}_i|\sum C_i", "1|dbar_j|sum Cj", "1|d_j¯|sum Cj", "1|d¯j|sum Cj"),
    ],
    "P||Cmax": ["Pm||Cmax", "P_m||C_max", "Pₘ||makespan", "p||cmax"],
    "P12|r_j,p_j=1|sum wjUj": ["P₁₂|pⱼ=1;rⱼ|ΣwⱼUⱼ", "P_{12}|r_j p_j = 1|sum w_j U_j"],
    "1|r_j,q_j|Cmax": ["1|q_i, r_i|C_max"],
    "1|p-batch|Tmax": ["1|p-batch, b≥n|Tmax", r"1|\text{p-batch}, b=\infty|T_{\max}", "1|batch(∞)|Tmax"],
    "1|p-batch,b<n|fmax": ["1|b < n; p–batch|f_max", r"1|p\text{-}batch, B \lt n|h_{max}", "1|batch(b)|fmax"],
    "1|p-batch,b=3|sum fj": ["1|pbatch,B=3|Σfⱼ(Cⱼ)", "1|p-batch,b<n,b=3|sum f_j", "1|p-batch b=3|sum hj"],
    "1|p-batch,s_j|Lmax": ["1|p-batch;b<n;non-identical|Lmax", r"1|p-batch, s_j \le B|Lmax"],
    "1|d_j=d|sum Ej+Tj": [
        *("1|dj=d|Σ(Eⱼ+Tⱼ)", r"1|d_i = d|\sum E_i + \sum T_i", "1|d_j=d|Tj+Ej", "1||sum |C_j - d|"),
        r"1|d_j=d|\sum_{j=1}^n \left(E_j+T_j\right)",
    ],
    "1|r_j|sum aEj+bTj": ["1|rj|Σ(αEⱼ+βTⱼ)", r"1|r_j|\alpha\sum E+\beta\sum T", "1|rj|\alpha Ej+\beta Tj"],
    "1|p_j=p|sum ajEj+bjTj": ["1|pj=p|Σ αⱼEⱼ + βⱼTⱼ", r"1|p_j=p|\sum w'_j E_j + \sum w_j'' T_j"],
}  # fmt: skip


@pytest.mark.parametrize("name", SPELLINGS)
def test_every_spelling_has_one_name(name):
    for text in (name, *SPELLINGS[name]):
        assert is_notation(text)
        assert parse_class(text).name == name, text


@pytest.mark.parametrize("text", ["batch-machine", "batch-machine/edd", "a/b/c.py:shop", "mine.py:flow"])
def test_names_and_files_are_no_notation(text):
    assert not is_notation(text)


@pytest.mark.parametrize(
    ("text", "term"),
    [
        *[(f"{machines}||Cmax", machines) for machines in ("F2", "Q", "Rm", "P0", "2", "P∞")],
        *[
            (f"1|r_j, {term}|Lmax", term)
            for term in ("prec", "pmtn", "s-batch", "s_jk", "b=0", "p_j=2", "q_j")
        ],
        *[
            (f"1||{goal}", goal)
            for goal in ("sum Ej", "sum wj(Ej+Tj)", "sum wjEj+wjTj", "Emax", "sum Ej+bTj")
        ],
        ("1|s_j|Cmax", "s_j"),
        ("1|d_j=d|Cmax", "d_j=d"),
        ("1|p_j=1,p_j=p|Cmax", "p_j=p"),
        ("1|p-batch,b=2,b=3|Cmax", "b=3"),
        ("1|p-batch,b>=n,s_j|Cmax", "s_j"),
        ("P2||sum Ej+Tj", "P2"),
        ("1|p-batch|sum Ej+Tj", "p-batch"),
        ("1|deadline|sum Ej+Tj", "deadline"),
    ],
)
def test_a_term_that_no_problem_holds_is_named(text, term):
    with pytest.raises(InputError, match=r"your own problem: see docs/your-problem\.md") as error:
        parse_class(text)
    assert repr(term) in str(error.value)


@pytest.mark.parametrize("text", ["1|Lmax", "1|||Lmax", "||Lmax", "1||", "1|" * 400])
def test_there_must_be_three_fields(text):
    with pytest.raises(InputError, match=r"three fields|at most 300"):
        parse_class(text)


@pytest.mark.parametrize("text", ["1|" + "p" * 280 + "|Lmax", "\ufeff" * 200])
def test_an_error_stays_short(text):
    with pytest.raises(InputError) as error:
        parse_class(text)
    assert len(str(error.value)) < 400


def test_every_combination_that_a_problem_holds_reads_back():
    held = 0
    ovens = ("", "p-batch", "p-batch,b<n", "p-batch,b=2", "p-batch,s_j", "p-batch,b=5,s_j")
    for machines, oven, *terms, goal in product(
        ("1", "P", "P2"), ovens, ("", "r_j"), ("", "deadline"), ("", "p_j=1", "p_j=p"), NAMES
    ):
        name = f"{machines}|{','.join(filter(None, (oven, *terms)))}|{goal}"
        if "Ej" not in goal or (machines, oven, terms[1]) == ("1", "", ""):
            assert parse_class(name).name == name
            assert parse_class(name).problem == ("release-et" if "Ej" in goal else "batch-machine")
            held += 1
    assert held == 3 * 6 * 12 * 11 + 6 * 3


def test_any_text_gives_a_class_or_our_error():
    random, texts = Random(0), [text for spellings in SPELLINGS.values() for text in spellings]
    alphabet, parsed = sorted(set("".join(texts))), 0
    for _ in range(3000):
        letters = list(random.choice(texts))
        place = random.randrange(len(letters))
        letters[place : place + random.randrange(3)] = random.choices(alphabet, k=random.randrange(3))
        try:
            found = parse_class("".join(letters))
        except InputError:
            continue
        assert parse_class(found.name) == found
        parsed += 1
    assert parsed > 100


def oven(jobs=({}, {"processing_time": 3}), **top):
    record = {"problem": "batch-machine", "objective": "max-lateness", "capacity": 1, "processing_time": 2}
    return parse_instance(record | top | {"jobs": [{"due_date": 4 + k, **job} for k, job in enumerate(jobs)]})


@pytest.mark.parametrize(
    ("instance", "name"),
    [
        (oven(), "1||Lmax"),
        (oven(machines=3, release_date=1), "P3|r_j|Lmax"),
        (oven(capacity=None, objective="tardy-jobs"), "1|p-batch|sum Uj"),
        (oven([{}, {"deadline": 9}], capacity=2), "1|p-batch,b=2,deadline,p_j=p|Lmax"),
        (oven([{"size": 0.5}, {"processing_time": 1}]), "1|p-batch,s_j|Lmax"),
        (oven([{"due_date": -1}, {"due_date": 0, "processing_time": 1}]), "1|q_j|Cmax"),
        (oven([{"due_date": 0.5}] * 2, processing_time=1), "1|p_j=1,d_j=d|Lmax"),
        (oven(max_batches=2), None),
        (oven([{"family": "a"}, {}], capacity=2), None),
    ],
)
def test_an_instance_is_of_its_own_class_and_of_no_narrower_one(instance, name):
    assert class_of(instance) == name
    assert name is None or parse_class(name).why_outside(instance) is None
    assert name in ("1||Lmax", "1|q_j|Cmax", "1|p_j=1,d_j=d|Lmax") or parse_class("1||Lmax").why_outside(
        instance
    )
