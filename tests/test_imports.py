"""No files import each other, directly or through others. import-linter holds the layers between folders."""

import ast
from graphlib import CycleError, TopologicalSorter

import pytest

from tests.support import ROOT

PACKAGES = ("crosscheck", "dp_solvers", "models", "sched_problems")


def imports_among(sources):
    """For each module, the others that it names in an import, even inside a function."""
    graph = {}
    for module, source in sources.items():
        named = set()
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.Import):
                named.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, f"{module} has a relative import"
                parts = (f"{node.module}.{alias.name}" for alias in node.names)
                named.update(part if part in sources else node.module for part in parts)
        graph[module] = named & sources.keys() - {module}
    return graph


def test_no_files_import_each_other():
    files = (file for package in PACKAGES for file in (ROOT / package).rglob("*.py"))
    sources = {
        ".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): file.read_bytes()
        for file in files
    }
    assert len(list(TopologicalSorter(imports_among(sources)).static_order())) == len(sources) > 100


def test_a_cycle_through_a_function_would_be_seen():
    sources = {"p": "", "p.a": "from p import b", "p.b": "def f():\n    from p.a import x"}
    with pytest.raises(CycleError):
        TopologicalSorter(imports_among(sources)).prepare()
