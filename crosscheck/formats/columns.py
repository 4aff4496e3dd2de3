"""The names that people give to a table's columns, and the fields that they stand for."""

import re
import unicodedata
from collections.abc import Collection
from difflib import get_close_matches
from functools import lru_cache

from crosscheck.formats.fields import layers_of
from sched_problems import PROBLEMS

_TARDINESS = (
    "tardinessweight tardinesspenalty tardinesscost tardyweight tardypenalty tardycost "
    "latenessweight latenesspenalty lateweight latepenalty latecost delaypenalty delaycost"
)
_ALIASES = {
    "job": "jobid id jobname jobno jobnumber task taskid name j",
    "family": "familyid familyname productfamily f",
    "group": "groupid groupname family familyid g",
    "processing_time": "p duration processing proctime processtime ptime proc runtime servicetime "
    "executiontime bursttime pt length time hours minutes",
    "release_date": "r release releasetime readytime readydate ready arrival arrivaltime arrivaldate "
    "earlieststart earlieststarttime availablefrom availableat",
    "due_date": "d due duetime commonduedate datedue dd",
    "deadline": "harddeadline dbar",
    "tail": "q tailtime deliverytime",
    "weight": f"w {_TARDINESS} penalty penaltyweight priorityweight importance",
    "earliness_weight": "alpha \u03b1 earlinesspenalty earlinesscost earlyweight earlypenalty earlycost "
    "earliness",
    "tardiness_weight": f"beta \u03b2 {_TARDINESS} tardiness",
    "setup_time": "s setup setupduration changeover changeovertime",
    "size": "s jobsize",
    "job_count": "n jobs count numberofjobs quantity",
    "machines": "m numberofmachines noofmachines machinecount parallelmachines ovens numberofovens",
    "capacity": "ovencapacity machinecapacity batchcapacity maxbatchsize b",
    "delivery_cost": "shippingcost costperdelivery k",
    "max_batches": "maximumbatches maxnumberofbatches",
    "machine": "m machineid",
    "start": "starttime begin",
    "end": "endtime finish finishtime completion completiontime c",
    "delivery": "deliverytime",
}
SYMBOLS = ("p", "r", "d", "w", "s", "n", "q", "alpha", "beta", "\u03b1", "\u03b2")
WEAK = (
    "length",
    "time",
    "hours",
    "minutes",
    "pt",
    "dd",
    "penalty",
    "importance",
    "earliness",
    "tardiness",
    "b",
    "k",
)
"""Names that often mean something else."""
_TIME_UNITS = {
    "ms": "millisecond",
    "s": "sec second sek",
    "min": "minute minuten",
    "h": "hr hour std stunden",
    "d": "day tage",
    "wk": "week",
    "month": "",
}
_TIME_UNIT = {
    word + plural: unit
    for unit, words in _TIME_UNITS.items()
    for word in (unit, *words.split())
    for plural in ("", "s")
}
_BRACKETS = re.compile(r"(?<=.)[(\[]([^()\[\]]*)[)\]][\s*$:]*$")
_NO_UNIT = re.compile(r"(^\W*|(?<=[\w,]) \$?)[ds](\b|_)|\b[ds][_\W]{0,2}[ij]\b|^min[_ .]", re.IGNORECASE)
_WORD = re.compile(r"[^\W_]+")
_LEADING = {"job", "jobs", "task", "order", "unit", "the", "group", "family", "est", "estimated", "planned"}
_TRAILING = {*_TIME_UNIT, *SYMBOLS, "in", "at", "on", "by", "of", "i", "j", "kg", "units", "required", "job"}


def words_of(header: str) -> list[str]:
    """In lower case. `dueDate_min` has three."""
    text = unicodedata.normalize("NFKC", header[:200])
    text = re.sub(r"\\(?:bar|overline)\W*d|d[\u0304\u0305]", "dbar", text)
    text = re.sub(r"\\(?:text|math)[a-z]*", "", text)
    return _WORD.findall(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).casefold())


def time_unit(header: str) -> str | None:
    """The unit of `Setup (min)`, `setup_minutes` or `Days until due`. In `Due date d_j`, d is a symbol."""
    words = words_of(_NO_UNIT.sub(" ", header[:200]))
    return next((_TIME_UNIT[word] for word in reversed(words) if word in _TIME_UNIT), None)


def is_unit(text: str) -> bool:
    """Whether the text is just a unit of time, as in a row of units below the header."""
    return "".join(words_of(text)).removeprefix("in") in _TIME_UNIT


@lru_cache(maxsize=4096)
def simplified(header: str) -> str:
    """Without case, spacing, punctuation, a unit in brackets, or the subscript of `p_j`."""
    return _joined(words_of(_BRACKETS.sub("", header[:200])))


def _joined(words: list[str]) -> str:
    word = "".join(words)
    return word[:-1] if word[:-1] in (*SYMBOLS, "dbar") and word[-1] in "ijfg" else word


@lru_cache(maxsize=4096)
def stems(header: str) -> tuple[str, ...]:
    """What the header may come down to, the surest first: as it is, in the singular, and without affixes."""
    words = words_of(_BRACKETS.sub("", header[:200]))[:12]
    if "per" in words[1:]:
        words = words[: words.index("per", 1)]
    forms = [words]
    while len(words) > 1 and _joined(words[-1:]) in _TRAILING:
        forms.append(words := words[:-1])
    forms += [form[1:] for form in forms if len(form) > 1 and form[0] in _LEADING]
    joined = [simplified(header), *map(_joined, forms)]
    singular = [re.sub("(?<=..)ies$", "y", word).removesuffix("s") for word in joined if len(word) > 3]
    return tuple(dict.fromkeys([joined[0], *singular[:1], *joined, *singular]))


def spellings(field: str) -> list[str]:
    """Simplified, and the surest first."""
    return [field.replace("_", ""), *_ALIASES.get(field, "").split()]


def symbol_of(field: str) -> str:
    """The shortest way to type the field, for advice."""
    return next((word for word in spellings(field) if word in SYMBOLS), field)


def field_meant(header: str, fields: Collection[str]) -> str | None:
    return next((field for stem in stems(header) for field in fields if stem in spellings(field)), None)


def field_named(word: str, problem: str) -> str | None:
    """The field of the problem that a header or a symbol names: `p` is processing_time, `q` is tail."""
    fields = layers_of(PROBLEMS[problem].instance_type)[0].accepted
    return field_meant(word, [name for name in fields if name != "name"])


def field_misspelt(header: str, fields: Collection[str]) -> str | None:
    """A field whose name is a slip of the finger away. `height` is no slip for `weight`."""
    for word in stems(header):
        names = {
            name: field
            for field in fields
            for name in spellings(field)
            if len(name) > 4 and name[0] == word[:1] and abs(len(name) - len(word)) <= 2
        }
        if close := get_close_matches(word, names, 1, 0.8):
            return names[close[0]]
    return None
