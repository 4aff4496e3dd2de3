"""Loading the user's Python object."""

import importlib.util
import linecache
import os
import pickle
import sys
import sysconfig
from typing import Any

from crosscheck.errors import InputError
from crosscheck.outside.code import Code, is_ours
from crosscheck.outside.host.placing import Site
from crosscheck.outside.host.tracebacks import described

LIBRARIES = tuple({sysconfig.get_path(name) + os.sep for name in ("stdlib", "purelib", "platlib", "scripts")})

_is_loading = False


class EndOfDefinitions(BaseException):
    """A script that is being loaded has come to the place where it starts a check of its own."""


def is_loading() -> bool:
    """Whether this process is in the middle of importing the user's file."""
    return _is_loading


def is_users_file(path: str) -> bool:
    is_installed = path.startswith(LIBRARIES) or f"{os.sep}site-packages{os.sep}" in path
    return os.path.isfile(path) and not is_installed and not is_ours(os.path.abspath(path))


def load(site: Site) -> Any:
    """Raises `InputError`, with the user's file and line, if the object cannot be had."""
    global _is_loading
    code = site.code
    sys.dont_write_bytecode, _is_loading = True, True
    for name, source in code.cells.items():
        linecache.cache[name] = (len(source), None, source.splitlines(keepends=True), name)
    try:
        if code.pickled:
            sys.path[:0] = [site.here(folder) for folder in code.import_path]
            return pickle.loads(code.pickled)
        namespace = _imported(site.here(code.file))
    except BaseException as error:
        hint = '; keep what runs it under `if __name__ == "__main__":`' * isinstance(
            error, EOFError | SystemExit
        )
        raise InputError(f"cannot be loaded; it {described(error, site).cause}{hint}") from None
    finally:
        _is_loading = False
    if code.name not in namespace:
        raise InputError(f"{site.shown(site.here(code.file))} defines no function or problem {code.name!r}")
    return namespace[code.name]


def files_loaded_by(code: Code) -> list[str] | InputError:
    """The user's files that loading the object reads."""
    before = set(sys.modules)
    try:
        loaded = load(Site(code))
    except InputError as error:
        return error
    if not (callable(loaded) or type(loaded).__name__ == "Problem"):
        return InputError(f"it is {type(loaded).__name__}, not a function or a crosscheck.Problem")
    files = (getattr(sys.modules[name], "__file__", None) for name in set(sys.modules) - before)
    return [file for file in files if isinstance(file, str) and is_users_file(file)]


def _imported(path: str) -> dict[str, Any]:
    sys.path.insert(0, os.path.dirname(path))
    sys.argv = [path]
    name = os.path.splitext(os.path.basename(path))[0]
    spec = importlib.util.spec_from_file_location(name, path)
    if spec is None or spec.loader is None:
        raise ImportError("it is not a Python file")
    module = importlib.util.module_from_spec(spec)
    sys.modules.setdefault(name, module)
    # From the source, since cached bytecode can miss an edit made within a second.
    with open(path, "rb") as file:
        body = compile(file.read(), path, "exec", dont_inherit=True)
    try:  # noqa: SIM105
        exec(body, vars(module))
    except EndOfDefinitions:
        pass
    return vars(module)
