"""Where the user's code is, and what it consisted of when the run began."""

import ast
import hashlib
import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from msgspec import Struct, structs

from crosscheck.errors import InputError
from crosscheck.versions import OUR_FOLDERS

LARGEST_BUNDLE = 50 << 20


class Code(Struct, frozen=True, kw_only=True):
    """A command (`arguments`), the object `name` of a Python `file`, or an object that Python `pickled`."""

    folder: str
    """The working directory."""
    arguments: tuple[str, ...] = ()
    file: str = ""
    name: str = ""
    pickled: bytes = b""
    import_path: tuple[str, ...] = ()
    cells: dict[str, str] = {}
    """Source that is in no file, such as a notebook's, under the name that its tracebacks use."""
    files: dict[str, str] = {}
    """The SHA-256 of each of the user's files, by its full path."""
    contents: dict[str, bytes] = {}
    """The files themselves, for a machine that cannot see them."""
    digest: str = ""

    def consisting_of(self, files: Iterable[str], installed: str = "") -> "Code":
        """The same code, tied to these files as they are now, and to the modules that they import.

        An `installed` program counts in the digest, and is not sent to other machines.
        """
        hashes = {path: found for path in sorted(with_local_imports(files)) if (found := file_hash(path))}
        whole = hashlib.sha256(repr((self.arguments, self.name, sorted(hashes.values()))).encode())
        whole.update(self.pickled + (file_hash(installed) or "").encode())
        return structs.replace(self, files=hashes, digest=whole.hexdigest()[:16])

    def bundled(self) -> "Code":
        """With its files' contents, unless they are too large to send with every task."""
        if sum(map(os.path.getsize, self.files)) > LARGEST_BUNDLE:
            raise InputError(
                f"--scheduler: {max(self.files, key=os.path.getsize)} is too large to send to the workers; "
                "install it on their PATH and give its bare name"
            )
        return structs.replace(self, contents={path: Path(path).read_bytes() for path in self.files})

    def outline(self) -> "Code":
        """What a journal keeps: enough to recognise the code, and not enough to run it."""
        return structs.replace(self, pickled=b"", import_path=(), cells={}, contents={})

    def shown(self, path: str) -> str:
        """A file's name as its owner would write it."""
        inside = Path(path).is_relative_to(self.folder)
        return Path(path).relative_to(self.folder).as_posix() if inside else path


def file_hash(path: str) -> str | None:
    try:
        with open(path, "rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None


def with_local_imports(files: Iterable[str]) -> set[str]:
    """These files, and the modules beside them that they import, even if only inside a function."""
    found = {os.path.abspath(file) for file in files}
    roots = {Path(file).parent for file in found if file.endswith(".py")}
    waiting = [file for file in found if file.endswith(".py")]
    while waiting:
        file = Path(waiting.pop())
        for parts in _imported_names(file):
            for stem in (root.joinpath(*parts) for root in {*roots, file.parent}):
                for module in (f"{stem}.py", str(stem / "__init__.py")):
                    if module not in found and os.path.isfile(module) and not is_ours(module):
                        found.add(module)
                        waiting.append(module)
    return found


def _imported_names(file: Path) -> Iterator[list[str]]:
    try:
        tree = ast.parse(file.read_bytes())
    except (OSError, SyntaxError, ValueError, RecursionError):
        return
    for node in ast.walk(tree):
        if isinstance(node, ast.Import | ast.ImportFrom):
            package = node.module.split(".") if isinstance(node, ast.ImportFrom) and node.module else []
            for parts in (package + alias.name.split(".") for alias in node.names):
                yield from (parts[:length] for length in range(1, len(parts) + 1))


def is_ours(path: str) -> bool:
    return path.startswith(tuple(f"{folder}{os.sep}" for folder in OUR_FOLDERS))
