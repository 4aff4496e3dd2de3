"""All the methods, by problem and by name."""

import contextlib
import sys
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

import dp_solvers
from crosscheck.errors import InputError
from sched_problems import PROBLEMS, Method

INSTALL_ROOT = Path(dp_solvers.__file__).parent.parent
MODELS_FILE = INSTALL_ROOT / "models" / "__init__.py"


class BrokenInstallation(InputError):
    """Some of our own files are missing, or are another distribution's."""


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
        try:
            import models
        except Exception as error:  # it imports no solver, so one of its files is not ours
            raise _overwritten(f"{type(error).__name__}: {error}") from None
    return models.methods_for(problem)


_set_aside: dict[str, ModuleType] = {}
"""Our `models` modules, while the user's program has the name."""


@contextlib.contextmanager
def our_models() -> Iterator[None]:
    """Let `import models` find ours, even where the user's program has a module of that name.

    Raises `BrokenInstallation` if ours is gone.
    """
    _require_our_files()
    loaded = sys.modules.get("models")
    origin = getattr(loaded, "__file__", None) if loaded else getattr(find_spec("models"), "origin", None)
    if origin and _is_ours(origin):
        yield
        return

    def take_out() -> dict[str, ModuleType]:
        return {name: sys.modules.pop(name) for name in list(sys.modules) if name.split(".")[0] == "models"}

    theirs = take_out()
    sys.modules.update(_set_aside)
    sys.path.insert(0, str(INSTALL_ROOT))
    try:
        yield
    finally:
        sys.path.remove(str(INSTALL_ROOT))
        _set_aside.update(take_out())
        sys.modules.update(theirs)


@cache
def _is_ours(origin: str) -> bool:
    return Path(origin).resolve() == MODELS_FILE.resolve()


@cache
def _require_our_files() -> None:
    """The file is read and not run, since it may be anyone's."""
    try:
        if b"from models.batch_machine.methods import" not in MODELS_FILE.read_bytes():
            raise _overwritten(f"{MODELS_FILE} is not ours")
    except OSError:
        raise _overwritten(f"{MODELS_FILE} is missing") from None


def _overwritten(cause: str) -> BrokenInstallation:
    from importlib.metadata import packages_distributions

    others = sorted(set(packages_distributions().get("models", ())) - {"crosscheck"})
    culprit = f"the distribution {' or '.join(others)}" if others else "another distribution"
    return BrokenInstallation(
        f"crosscheck's package `models` is damaged ({cause}). Most likely {culprit} has a package of that "
        "name, and pip overwrote or removed ours. Install crosscheck again in an environment without it"
    )
