"""The mutants of a program, by universalmutator's rules."""

import ast
import contextlib
import io
import warnings
from collections.abc import Iterator
from random import Random

from msgspec import Struct
from universalmutator.mutator import mutants_regexp

from benchmarks.textbook.catalogue import Textbook


class Mutant(Struct, frozen=True):
    line: int
    changed: str
    source: str


def mutants_of(program: Textbook) -> Iterator[Mutant]:
    """In a random order, so that the first few are a sample. Python ones parse, and are distinct."""
    lines = program.path.read_text().splitlines(keepends=True)
    rules = ["universal.rules", *(["c_like.rules", "c.rules"] if program.layout else ["python.rules"])]
    with contextlib.redirect_stdout(io.StringIO()):
        found = mutants_regexp(lines, rules, ignorePatterns=['^"""', "^from "])
    Random(0).shuffle(found)
    seen = {_meaning(program, "".join(lines))}
    for line, changed, *_ in found:
        source = "".join([*lines[: line - 1], changed, *lines[line:]])
        if (meaning := _meaning(program, source)) is not None and meaning not in seen:
            seen.add(meaning)
            yield Mutant(line, " ".join(changed.split()), source)


def _meaning(program: Textbook, source: str) -> str | None:
    if program.layout:
        return source
    try:
        with warnings.catch_warnings(action="ignore"):
            compile(source, program.file, "exec")
            return ast.dump(ast.parse(source))
    except SyntaxError:
        return None
