"""Reducing the many ways of typing a class to one: lower case, no decoration, and j for any index."""

import re
import unicodedata

_CONTROLS = {"\b": r"\b", "\a": r"\a", "\v": r"\v", "\f": r"\f"}
"""What Python makes of LaTeX's \\bar, \\beta, \\alpha and \\vert in a string that is not raw."""

_DOUBLE_BAR = re.compile(r"\\\||\\(?:Vert|parallel)(?![a-z])|[\u2016\u2225]")
_BAR = re.compile(r"\\(?:mid|[lr]?vert|textbar)(?![a-z])|[\u2223\u2502\u00a6\uff5c]")
_SPACING = re.compile(r"\\[,;:! ()\[\]]|\\(?:q?quad|left|right|[bB]igg?[lrm]?)(?![a-z])|[$~`]")

_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\\(?:(?:math|text)[a-z]*|operatorname|mbox|rm|it|(?:no)?limits|displaystyle)(?![a-z])", ""),
        (r"\\(?:bar|overline|(?:wide)?tilde)[\s{]*d|d[\u0303-\u0305\u00af\u203e]|\u0111", "dbar"),
        (r"\\?(?:alpha|\u03b1)", "a"),
        (r"\\?(?:beta|\u03b2)", "b"),
        (r"\\?(?:omega|\u03c9)", "w"),
        (r"\\?(?:sigma|[\u03c2\u03c3\u2211])", "sum"),
        (r"\\leq?(?![a-z])|\u2264", "<="),
        (r"\\geq?(?![a-z])|\u2265", ">="),
        (r"\\lt(?![a-z])", "<"),
        (r"\\?inf(?:ty|inity)?|\u221e", "inf"),
        (r"\\prime|[\u2032\u2019]", "'"),
        (r"\\(?:cdot|times|circ|emptyset)|[*\u00b7\u22c5\u00d7\u2218\u2205\u00b0]", ""),
        (r"[\s{}_^\\\-\u2010-\u2015\u2212]", ""),
        (r"\[([ijk])\]", r"\1"),
        (r"==", "="),
        (r"(?<=sum)[ijk]=1n", ""),
    )
]
_WORDS = r"deadline|inf|minimi[sz]e|min|makespan|nonidentical|batching"
"""Their letters i and k are no index."""


def is_notation(text: str) -> bool:
    """Whether the text is meant as a class, rightly or not, and not as a problem's name or a file's."""
    barred = _with_plain_bars(text)
    return "|" in barred or (barred.count("/") == 2 and not re.search(r"\.py\b|:", barred))


def three_fields(text: str) -> list[str]:
    """The text between the bars, or between the slashes that older papers use. There may not be three."""
    barred = _with_plain_bars(text)
    return [field.strip() for field in barred.split("|" if "|" in barred else "/")]


def plain(term: str) -> str:
    """One term without its decoration: `\\sum_{i=1}^n w_i C_i` is `sumwjcj`."""
    text = unicodedata.normalize("NFKC", term.replace("\u00af", "\u0304").replace("\u203e", "\u0304")).lower()
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    return re.sub(f"({_WORDS})|[ik]", lambda match: match[1] or "j", text)


def _with_plain_bars(text: str) -> str:
    text = text.translate(str.maketrans(_CONTROLS))
    text = re.sub(r"\t(?=ext|ilde|imes)", r"\\t", re.sub(r"\r(?=ight|m)", r"\\r", text))
    if text.count(r"\|") == 2:  # escaped, as in a Markdown table
        text = text.replace(r"\|", "|")
    return _SPACING.sub(" ", _BAR.sub("|", _DOUBLE_BAR.sub("||", text)))
