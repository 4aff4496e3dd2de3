"""Finding the user's files on this machine, or laying out the copies that came with the task."""

import os
import tempfile
from pathlib import Path

from crosscheck.errors import InputError
from crosscheck.outside.code import Code, file_hash
from crosscheck.running.processes import SCRATCH


class Site:
    """Translates between the paths on the user's machine and those here. Creating one enters its folder."""

    def __init__(self, code: Code) -> None:
        self.code = code
        self._root = ""
        changed = [path for path, digest in code.files.items() if file_hash(path) != digest]
        if code.contents and (changed or not os.path.isdir(code.folder)):
            self._root = os.path.realpath(tempfile.mkdtemp(dir=os.environ.get(SCRATCH)))
            for path, content in code.contents.items():
                copy = Path(self.here(path))
                copy.parent.mkdir(parents=True, exist_ok=True)
                copy.write_bytes(content)
                copy.chmod(0o700)
            os.makedirs(self.here(code.folder), exist_ok=True)
        elif changed:
            raise InputError(f"{code.shown(changed[0])} has changed since the run began; start a new one")
        if os.path.isdir(self.here(code.folder)):
            os.chdir(self.here(code.folder))
        self._theirs = {self.here(path): path for path in code.files}

    def here(self, path: str) -> str:
        if not self._root:
            return path
        return os.path.join(self._root, *filter(None, path.replace(":", "").replace("\\", "/").split("/")))

    def theirs(self, path: str) -> str:
        return self._theirs.get(path, path)

    def shown(self, path: str) -> str:
        return self.code.shown(self.theirs(path))
