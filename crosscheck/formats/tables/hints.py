"""Words that suggest a field without naming it. They are grounds to ask the user, never to guess."""

import re
from collections.abc import Iterable

from crosscheck.formats.columns import words_of

_ANY_WEIGHT = (
    r"weight|priorit|prio\b|penal|importan|urgen|gewicht|straf|kosten|poids|co[uû]t\b|peso|waga"
    r"|\b(wt|wgt|w|wj|fine|cost rate|cost per)\b|^cost$|权重|вес"
)
_HINTS = {
    "delivery_cost": r"(deliver|ship|transport|freight|dispatch).*(cost|fee|charge)|lieferkosten|^k$",
    "max_batches": r"(max|most|limit).*batches|batch(es)? limit",
    "capacity": r"capac|kapaz|pojemno|\bcap\b|batch size|max\w* (load|size|jobs)|holds|per batch|slots"
    r"|^[bcq]$",
    "machines": r"machines|ovens|processors|furnaces|maschinen|öfen|m[aá]quinas|^(machine|oven)( id| no)?$",
    "setup_time": r"set ?up|changeover|r[uü]e?stzeit|r[eé]glage|preparaci",
    "predecessors": r"predecess|preced|depend(s|enc)|successor|prerequis|vorgänger|^(after|preds?)$",
    "release_date": r"releas|ready|arriv|availab|earliest|not before|freigabe|bereit|ankunft|dispon|llegada"
    r"|liberaci|^start( time| date)?$|^a [ij]$",
    "deadline": r"deadline|latest|must (end|finish)|frist",
    "due_date": r"\bdue|termin|fällig|faellig|[eé]ch[eé]ance|d[eé]lai|entrega|scadenza|prazo|plazo|promis"
    r"|deliver\w* (date|by)|(needed|required|ship|finish) by|target|交期|срок",
    "earliness_weight": rf"earl[iy]|holding|storage|inventory|fr[uü]e?h|avance|^[aehu] ?[ij]?$|{_ANY_WEIGHT}",
    "tardiness_weight": rf"tard|\blate|delay|backlog|sp[aä]e?t|retard|^[btv] ?[ij]?$|{_ANY_WEIGHT}",
    "weight": rf"{_ANY_WEIGHT}|\bvalue|profit|\bcost",
    "size": r"size|volum|\barea|\bload|space|\bkg|demand|quantity|\bqty|gr[öo]e?(ss|ß)e|taille|tama[nñ]o",
    "family": r"famil|recipe|\bgroup|program|gruppe|rezept|incompat|^(job |product )?type$",
    "group": r"famil|\bgroup|gruppe|grupo|^(job |product )?(type|class|category)$",
    "processing_time": r"process|durat|dauer|bearbeitung|dur[eé]e|dura[cç]|tiempo|temps|tempo|czas|zeit"
    r"|\btime|hours|minutes|days|effort|^t ?[ij]?$|加工|длит",
    "job_count": r"anzahl|number of|pieces|units|\bqty",
}
_IDENTIFIER = re.compile(r"\b(id|no|nr|num|number|code|index|name|key|ref|notes?|comments?)$|^unnamed|^index")
_UNRELATED = re.compile(
    r"customer|client|kunde|comment|remark|descri|colou?r|year|week$|month$|phone|zip|postal|\b(row|line)$"
    r"|seq|position|^(order|auftrag|item|part|sku|lot|batch|machine)$"
)
_RESULT = re.compile(
    r"\b(start|begin|end|finish|completion|flow|slack|wait(ing)?|lateness|tardiness|earliness)\b"
)
_AVERAGE = re.compile(r"\b(average|avg|mean|moyenne|mittelwert|durchschnitt|promedio)\b")
_SUM = re.compile(
    r"\b((grand|sub) ?)?(totals?|sums?|overall|summe|gesamt\w*|insgesamt|zwischensumme|somme|totale|totaal"
    r"|totalt|summa|suma|soma|razem|toplam|celkem|итого|всего)\b|^\u03c3|合计|合計|总计|합계"
)
SUMMARY_STEMS = "tota sum average avg mean overall gesamt som razem toplam \u03c3 ∑ итог 合"
"""Enough of those words to find subtotals among many rows."""


def _plain(text: str) -> str:
    return " ".join(words_of(text))


def hinted_field(text: str, fields: Iterable[str]) -> str | None:
    """The first of the fields that the text suggests."""
    plain, among = _plain(text), set(fields)
    if _IDENTIFIER.search(plain):
        among &= {"family", "group", "machines", "predecessors", "weight"}
    if _UNRELATED.search(plain):
        among -= {"family", "group", "size"}
    return next((name for name, hint in _HINTS.items() if name in among and re.search(hint, plain)), None)


def is_unrelated(header: str) -> bool:
    """Whether the header is plainly about something else, such as a customer or an order's number."""
    plain = _plain(header)
    return any(pattern.search(plain) for pattern in (_IDENTIFIER, _UNRELATED)) or header == "#"


def is_result(header: str) -> bool:
    """Whether the header speaks of what a schedule gives a job, such as its end or its tardiness."""
    return bool(_RESULT.search(_plain(header)))


def is_sum(label: str) -> bool:
    return bool(_SUM.search(_plain(label)) or label.startswith("∑"))


def is_summary(label: str) -> bool:
    return is_sum(label) or bool(_AVERAGE.search(_plain(label)))


def is_mass(header: str) -> bool:
    """Whether a weight is in kilograms or the like, and so may be a size rather than an importance."""
    return bool(re.search(r"\b(kg|g|lbs?|tons?|tonnes?)$", _plain(header)))
