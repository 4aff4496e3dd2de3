"""The third field: each objective's name, its spellings, and the built-in objective that it stands for."""

import re

from msgspec import Struct

from sched_problems.batch_machine import Objective


class Criterion(Struct, frozen=True):
    name: str
    pattern: str
    """Matches its spellings, once `spelling.plain` has been over them."""
    objective: Objective | None
    """The objective of `batch-machine`, or None for earliness and tardiness, which `release-et` holds."""
    fields: tuple[str, ...] = ()
    """What it needs to know of a job."""


_SUM = "(?:sum|total)?"
_DUE, _WEIGHTED_DUE = ("due_date",), ("weight", "due_date")
_DEVIATION_WEIGHTS = ("earliness_weight", "tardiness_weight")

CRITERIA = {
    criterion.name: criterion
    for criterion in (
        Criterion("Cmax", "cmax|maxj?cj?|makespan", "makespan"),
        Criterion("Lmax", "lmax|maxj?lj?", "max-lateness", _DUE),
        Criterion("Tmax", "tmax|maxj?tj?", "max-tardiness", _DUE),
        Criterion("fmax", "[fgh]max|maxj?[fgh]j?(?:cj?)?", "max-cost", ("cost",)),
        Criterion("sum Cj", _SUM + "j?cj?", "total-completion"),
        Criterion("sum wjCj", _SUM + "j?wj?cj?", "weighted-completion", ("weight",)),
        Criterion("sum Uj", _SUM + "j?uj?", "tardy-jobs", _DUE),
        Criterion("sum wjUj", _SUM + "j?wj?uj?", "weighted-tardy-jobs", _WEIGHTED_DUE),
        Criterion("sum Tj", _SUM + "j?tj?", "total-tardiness", _DUE),
        Criterion("sum wjTj", _SUM + "j?wj?tj?", "weighted-tardiness", _WEIGHTED_DUE),
        Criterion("sum fj", _SUM + "j?[fgh]j?(?:cj?)?", "total-cost", ("cost",)),
    )
}
DEVIATION = Criterion("sum Ej+Tj", "", None, _DUE)
COMMONLY_WEIGHTED_DEVIATION = Criterion("sum aEj+bTj", "", None, _DUE + _DEVIATION_WEIGHTS)
WEIGHTED_DEVIATION = Criterion("sum ajEj+bjTj", "", None, _DUE + _DEVIATION_WEIGHTS)
NAMES = [*CRITERIA, DEVIATION.name, COMMONLY_WEIGHTED_DEVIATION.name, WEIGHTED_DEVIATION.name]

_ADDEND = re.compile(r"(?:sumj?)?(?P<weight>[abhuvw]'*(?P<index>j?)'*)?(?:sumj?)?(?P<side>[et])j?")


def criterion_spelled(plain: str) -> Criterion | None:
    """The objective that a plain spelling names, if a built-in problem holds it."""
    bare = (
        re.sub(r"[()\[\]]", "", plain).removeprefix("minimize").removeprefix("minimise").removeprefix("min")
    )
    for criterion in CRITERIA.values():
        if re.fullmatch(criterion.pattern, bare):
            return criterion
    return _deviation(bare)


def _deviation(bare: str) -> Criterion | None:
    """Earliness plus tardiness. The two weights must be alike: both absent, both common, or both a job's."""
    addends = [match for addend in bare.split("+") if (match := _ADDEND.fullmatch(addend))]
    if bare.count("+") != 1 or {addend["side"] for addend in addends} != {"e", "t"}:
        return None
    one, other = addends
    if one["weight"] is None and other["weight"] is None:
        return DEVIATION
    if one["index"] != other["index"] or one["weight"] == other["weight"]:
        return None
    return WEIGHTED_DEVIATION if one["index"] else COMMONLY_WEIGHTED_DEVIATION
