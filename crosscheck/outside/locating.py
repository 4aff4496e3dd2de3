"""From the user's words, or their Python object, to a `Code` that is known to load."""

import linecache
import os
import re
import shlex
import shutil
import sys
from collections.abc import Callable, Sequence
from glob import escape, glob
from typing import Any, TypeVar

from crosscheck.errors import InputError
from crosscheck.outside.code import Code
from crosscheck.outside.host.loading import files_loaded_by, is_users_file
from crosscheck.running.child import Child, Failed, TimedOut

T = TypeVar("T")

IMPORT_SECONDS = 120


def is_location(text: str) -> bool:
    return re.search(r"\.py(:\w*)?$", text) is not None


def split_command(command: str, windows: bool = os.name == "nt") -> list[str]:
    """A command's words. On Windows a backslash belongs to a path, and only double quotes group."""
    lexer = shlex.shlex(command, posix=True)
    lexer.whitespace_split, lexer.commenters = True, ""
    if windows:
        lexer.escape, lexer.quotes = "", '"'
    try:
        return list(lexer)
    except ValueError as error:
        raise InputError(f"--command: {str(error).lower()}") from None


def code_of_command(command: str) -> Code:
    arguments = split_command(command)
    executable = shutil.which(arguments[0]) if arguments else None
    if executable is None:
        raise InputError(
            f"--command: {(arguments or [''])[0]!r} is not an executable program; "
            "give its path (such as ./solver) or its interpreter (python solver.py)"
        )
    # An interpreter belongs to the machine. What it is told to run may lack its ending, as in `java Main`.
    is_interpreter = re.match(
        r"(python|pypy|java|node|julia|perl|ruby|rscript)[\d.]*(\.exe)?$", _stem(executable)
    )
    files = [executable] if os.path.dirname(arguments[0]) and not is_interpreter else []
    for word in arguments[1:]:
        stems = dict.fromkeys(map(escape, (word, module := word.replace(".", os.sep), f"{module}/__main__")))
        sources = (
            path for stem in stems for path in glob(f"{stem}.*") if path.endswith((".py", ".class", ".jar"))
        )
        files += [word] if os.path.isfile(word) and not word.endswith((".log", ".out", ".txt")) else sources
    return Code(folder=os.getcwd(), arguments=tuple(arguments)).consisting_of(files, executable)


def _stem(path: str) -> str:
    return os.path.basename(path).lower()


def code_at(location: str, flag: str) -> Code:
    path, _, name = location.rpartition(":")
    if not path or not name.isidentifier():
        raise InputError(f"{flag}: {location!r} is not of the form FILE.py:NAME")
    if not os.path.isfile(path):
        raise InputError(f"{flag}: there is no file {path}")
    code = Code(folder=os.getcwd(), file=os.path.abspath(path), name=name)
    return code.consisting_of([code.file, *probed(location, files_loaded_by, code)])


def code_of_object(value: object, functions: Sequence[Any], label: str) -> Code:
    """`functions` are the user's functions that `value` is or holds."""
    from crosscheck.outside.pickling import SourcePickler  # only Python callers need cloudpickle

    pickler = SourcePickler()
    try:
        pickled = pickler.pickled(value, functions)
    except Exception as error:
        raise InputError(f"{label} cannot be sent to another process: {error}") from None
    names = pickler.sources
    cells = {
        name: text
        for name in names
        if not os.path.isfile(name) and (text := "".join(linecache.getlines(name)))
    }
    path = tuple(os.path.abspath(folder) for folder in sys.path)
    code = Code(folder=os.getcwd(), pickled=pickled, import_path=path, cells=cells)
    return code.consisting_of([*filter(is_users_file, names), *probed(label, files_loaded_by, code)])


def location_of(value: object, function: Any) -> str:
    """FILE.py:NAME for a rerun, as far as `value` is a global beside `function`."""
    namespace = getattr(function, "__globals__", {})
    name = next((name for name, held in namespace.items() if held is value), None)
    return f"{namespace.get('__file__', 'FILE.py')}:{name or 'NAME'}"


def probed(label: str, question: Callable[[Code], T | InputError], code: Code) -> T:
    """Ask about the code in a process of its own, before a run depends on it."""
    child = Child()
    try:
        answer = child.call(question, code, timeout=IMPORT_SECONDS)
    except TimedOut:
        raise InputError(f"{label}: loading it takes more than {IMPORT_SECONDS} s") from None
    except Failed as failure:
        raise InputError(f"{label}: cannot be loaded; {failure}") from None
    finally:
        child.close()
    if isinstance(answer, InputError):
        raise InputError(f"{label}: {answer}")
    return answer
