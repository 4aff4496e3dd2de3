"""All the methods, by problem and by name."""

import contextlib
import sys
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

import dp_solvers
from crosscheck.errors import InputError
from sched_problems import PROBLEMS, Method

INSTALL_ROOT = Path(dp_solvers.__file__).parent.parent


def require_problem(name: str) -> str:
    if name not in PROBLEMS:
        raise InputError(f"unknown problem {name!r}; choose one of {', '.join(PROBLEMS)}")
    return name


def require_mip_solver(name: str) -> str:
    """The name, if it stands for a MIP solver that is installed. Otherwise an `InputError` lists those."""
    if not isinstance(name, str):
        raise InputError(f"the MIP solver is given by its name, such as 'HiGHS', not {name!r}")
    if name.lower() != "highs":  # which is always there, and PuLP is slow to import
        with our_models():
            from models.mip_solvers import why_not_installed
        if refusal := why_not_installed(name):
            raise InputError(refusal)
    return name


def methods_for(problem: str) -> tuple[Method, ...]:
    return dp_solvers.methods_for(problem) + _models_for(problem)


def all_methods() -> list[Method]:
    return [method for problem in PROBLEMS for method in methods_for(problem)]


def references_for(problem: str) -> list[Method]:
    return [method for method in _models_for(problem) if method.kind == "reference"]


@cache
def method_named(name: str) -> Method:
    problem = name.partition("/")[0]
    for method in methods_for(problem) if problem in PROBLEMS else ():
        if method.name == name:
            return method
    names = [method.name for method in all_methods()]
    close = [known for known in names if known.endswith(f"/{name}")] or get_close_matches(name, names, 1)
    hint = f"did you mean {close[0]!r}?" if close else "`crosscheck methods` lists them"
    raise InputError(f"unknown method {name!r}; {hint}")


@cache
def _models_for(problem: str) -> tuple[Method, ...]:
    with our_models():
        return tuple(import_module("models").methods_for(problem))


@contextlib.contextmanager
def our_models() -> Iterator[None]:
    """Let `import models` find ours, even where the user's program has a module of that name.

    This serves imports at the top of a file. The models themselves run in a child, which sees ours alone.
    """
    loaded = sys.modules.get("models")
    origin = getattr(loaded, "__file__", None) if loaded else getattr(find_spec("models"), "origin", None)
    if origin and Path(origin).parent.resolve() == (INSTALL_ROOT / "models").resolve():
        yield
        return

    def take_out() -> dict[str, ModuleType]:
        return {name: sys.modules.pop(name) for name in list(sys.modules) if name.split(".")[0] == "models"}

    theirs = take_out()
    sys.path.insert(0, str(INSTALL_ROOT))
    try:
        yield
    finally:
        sys.path.remove(str(INSTALL_ROOT))
        take_out()
        sys.modules.update(theirs)
