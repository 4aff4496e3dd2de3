"""Which lines of the user's functions no instance ran."""

import ast
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from types import CodeType

from crosscheck.outside.code import Code

Function = ast.FunctionDef | ast.AsyncFunctionDef


def unreached_lines(code: Code, reached: Mapping[str, Iterable[int]]) -> list[tuple[str, int]]:
    """(file, line) for each statement that did not run, in the functions that belong to the algorithm.

    Those are the functions that ran, those that they name, and those that nothing names. So a file's `main`,
    its tests and a problem's `cost` are left out. So are other algorithms, which take the same one argument,
    and compiled functions, which cannot be traced.
    """
    files = {file: parsed for file in reached if (parsed := _parsed(code, file))}
    functions = [(file, function) for file, (tree, _) in files.items() for function in _outermost(tree)]
    ran = {file: set(lines) for file, lines in reached.items()}
    mentions = Counter(name for tree, _ in files.values() for name in _names_in(tree))
    belonging = [entry for entry in functions if any(ran[entry[0]] & set(span) for span in _spans(entry[1]))]
    for _, function in belonging:  # it grows as it goes
        named = set(_names_in(function))
        belonging += [entry for entry in functions if entry[1].name in named and entry not in belonging]
    used = {file for file, _ in belonging}
    signatures = [ast.dump(function.args) for _, function in belonging if len(function.args.args) == 1]
    belonging += [
        (file, function)
        for file, function in functions
        if file in used
        and not mentions[function.name]
        and not function.name.startswith(("test", "__"))
        and ast.dump(function.args) not in signatures
    ]
    return sorted(
        {
            (code.shown(file), span[0])
            for file, function in belonging
            for span in _spans(function)
            if files[file][1] & set(span) and not ran[file] & set(span)
        }
    )


def _parsed(code: Code, file: str) -> tuple[ast.Module, set[int]] | None:
    """The file's tree, and the lines that have code and do not ask to be left out."""
    try:
        source = code.cells[file].encode() if file in code.cells else code.contents.get(file)
        source = Path(file).read_bytes() if source is None else source
        tree = ast.parse(source)
        executable = set(_lines_with_code(compile(tree, file, "exec", dont_inherit=True)))
    except (OSError, SyntaxError, ValueError, RecursionError):
        return None
    excused = {number for number, line in enumerate(source.splitlines(), 1) if b"pragma: no cover" in line}
    for node in ast.walk(tree):
        if isinstance(node, ast.stmt | ast.ExceptHandler) and (node.lineno in excused or _is_compiled(node)):
            executable -= set(range(node.lineno, (node.end_lineno or node.lineno) + 1))
    return tree, executable


def _is_compiled(node: ast.AST) -> bool:
    decorators = getattr(node, "decorator_list", ())
    return any("jit" in name or "vectorize" in name for each in decorators for name in _names_in(each))


def _lines_with_code(body: CodeType) -> Iterator[int]:
    yield from (line for _, _, line in body.co_lines() if line)
    for inner in body.co_consts:
        if isinstance(inner, CodeType):
            yield from _lines_with_code(inner)


def _outermost(node: ast.AST) -> Iterator[Function]:
    for child in ast.iter_child_nodes(node):
        yield from (child,) if isinstance(child, Function) else _outermost(child)


def _names_in(tree: ast.AST) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Name | ast.Attribute):
            yield node.id if isinstance(node, ast.Name) else node.attr


def _spans(function: Function) -> Iterator[range]:
    """The lines of each statement in the body: of a compound one, those before its own body."""
    for node in (node for statement in function.body for node in ast.walk(statement)):
        is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        if isinstance(node, ast.stmt | ast.ExceptHandler) and not is_docstring:
            inner = getattr(node, "body", None)
            last = inner[0].lineno - 1 if inner else node.end_lineno or node.lineno
            yield range(node.lineno, max(last, node.lineno) + 1)
