"""From the text of a class to its record."""

import re
from functools import lru_cache
from typing import Any

from crosscheck.errors import InputError
from crosscheck.notation.objectives import NAMES, Criterion, criterion_spelled
from crosscheck.notation.problem_class import ProblemClass
from crosscheck.notation.spelling import plain, three_fields

LONGEST = 300
"""Characters. No class needs more, however it is typeset."""

_JOB_TERMS = "r_j, deadline, p_j=1, p_j=p, d_j=d, q_j, p-batch, b<n, b=K and s_j"
_NUMBER = "([1-9][0-9]{0,8})"
_SETTINGS: dict[str, dict[str, Any]] = {
    r"\.?|[pw]j": {},
    r"rj?(?:>=0)?": {"release_dates": True},
    r"deadlines?j?|dbarj?|djbar|bardj?|dj[\u0303-\u0305]|cj<=dbarj": {"deadlines": True},
    r"qj?": {"tails": True},
    r"pj?=1": {"times": "unit"},
    r"pj=p": {"times": "equal"},
    r"dj=d": {"common_due_date": True},
    r"p(?:arallel)?batch(?:ing)?": {"batching": True},
    r"[bc]>=n|[bc]=\+?inf|unbounded|p?batch\(inf\)": {"batching": True, "capacity": "unbounded"},
    r"[bc]<n|b|bounded|p?batch\(b\)": {"batching": True, "capacity": "bounded"},
    r"sj(?:<=[bc])?|nonidentical": {"sizes": True},
}
_CAPACITY = re.compile(rf"[bc]={_NUMBER}|p?batch\({_NUMBER}\)")


class _Unheld(Exception):
    """No built-in problem holds a term."""


@lru_cache(maxsize=256)
def parse_class(text: str) -> ProblemClass:
    """The class that `text` names, in any spelling.

    Raises `InputError`, naming the term, if the text is no class or no built-in problem holds it.
    """
    if len(text) > LONGEST:
        raise InputError(f"class {_quoted(text)}: a class has at most {LONGEST} characters")
    fields = three_fields(text)
    if len(fields) == 5 and re.fullmatch(r"cjdj?", plain(fields[3])) and not plain(fields[4]):  # |Cj - d|
        fields[1:] = [fields[1] + ("" if "dj" in plain(fields[3]) else ",d_j=d"), f"{fields[2]}(Ej+Tj)"]
    if len(fields) != 3 or not fields[0] or not fields[2]:
        raise InputError(
            f"class {_quoted(text)}: write three fields, machines|jobs|objective, as in '1|r_j|Lmax'"
        )
    try:
        machines, criterion = _machines(fields[0]), _criterion(fields[2])
        problem_class = ProblemClass(
            machines=machines, criterion=criterion, **_job_settings(fields[1], criterion)
        )
        _require_held(problem_class)
    except _Unheld as cause:
        raise InputError(
            f"class {_quoted(text)}: {cause}. To check an algorithm for another class, "
            "define your own problem: see docs/your-problem.md"
        ) from None
    return problem_class


def _machines(field: str) -> int | None:
    match = re.fullmatch(rf"1|p{_NUMBER}|(pm?)", plain(field))
    if not match:
        raise _Unheld(
            f"no built-in problem holds the machines {_quoted(field)}; there are 1, P, Pm, P2, P3 and so on"
        )
    return None if match[2] else int(match[1] or 1)


def _criterion(field: str) -> Criterion:
    criterion = criterion_spelled(plain(field))
    if criterion is None:
        raise _Unheld(
            f"no built-in problem holds the objective {_quoted(field)}; there are {', '.join(NAMES)}"
        )
    return criterion


def _job_settings(field: str, criterion: Criterion) -> dict[str, Any]:
    settings: dict[str, Any] = {}
    said_by: dict[str, str] = {}
    for term in _terms(field, criterion):
        setting = _setting(term, criterion)
        if setting is None:
            raise _Unheld(f"no built-in problem holds the term {_quoted(term)}; there are {_JOB_TERMS}")
        for name, value in setting.items():
            both = {settings.get(name, value), value}
            if name == "capacity" and any(isinstance(each, int) for each in both):
                both.discard("bounded")  # b=3 says more than b<n
            if len(both) > 1:
                raise _Unheld(f"{_quoted(term)} contradicts {_quoted(said_by[name])}")
            settings[name], said_by[name] = both.pop(), term
    if settings.get("sizes") and settings.setdefault("capacity", "bounded") == "unbounded":
        raise _Unheld(
            f"{_quoted(said_by['sizes'])} needs a capacity, which {_quoted(said_by['capacity'])} takes away"
        )
    return settings


def _terms(field: str, criterion: Criterion) -> list[str]:
    """Commas or semicolons part the terms. Spaces do too, where that leaves only known ones."""
    terms = []
    for piece in map(str.strip, re.split("[,;]", field)):
        words = re.sub(r"\s*([<>=]+)\s*", r"\1", piece).split()
        parted = _setting(piece, criterion) is None and all(_setting(w, criterion) is not None for w in words)
        terms += words if parted else [piece]
    return terms


def _setting(term: str, criterion: Criterion) -> dict[str, Any] | None:
    """What a term of the second field says, or None if it is unknown."""
    spelled = plain(term)
    if (
        spelled == "dj"
    ):  # a due date where the objective has one, and otherwise a deadline, as in Brucker's book
        return {} if "due_date" in criterion.fields else {"deadlines": True}
    if capacity := _CAPACITY.fullmatch(spelled):
        return {"batching": True, "capacity": int(capacity[1] or capacity[2])}
    return next((setting for pattern, setting in _SETTINGS.items() if re.fullmatch(pattern, spelled)), None)


def _require_held(stated: ProblemClass) -> None:
    objective = stated.criterion.name
    if stated.sizes and not stated.batching:
        raise _Unheld("the term 's_j' stands for sizes, and needs p-batch")
    if stated.tails and objective != "Cmax":
        raise _Unheld(f"the term 'q_j' goes with Cmax, not with {objective}")
    if stated.common_due_date and "due_date" not in stated.criterion.fields:
        raise _Unheld(f"the term 'd_j=d' needs an objective with due dates, which {objective} is not")
    if stated.criterion.objective is None:
        beyond = {
            stated.name.partition("|")[0]: stated.machines != 1,
            "deadline": stated.deadlines,
            "p-batch": stated.batching,
        }
        for term, present in beyond.items():
            if present:
                raise _Unheld(f"no built-in problem holds the term {_quoted(term)} together with {objective}")


def _quoted(text: str) -> str:
    """As it was typed, so without doubling LaTeX's backslashes, and cut short."""
    shown = text if text.isprintable() else repr(text)[1:-1]
    return f"'{shown[:60]}{'...' * (len(shown) > 60)}'"
