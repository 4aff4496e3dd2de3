"""The versions behind an answer."""

import hashlib
import platform
from functools import cache
from importlib import metadata
from pathlib import Path

PACKAGES = ("crosscheck", "ortools", "pulp", "highspy", "hypothesis", "numba", "numpy", "scipy")
OUR_FOLDERS = tuple(
    Path(__file__).parent.parent / package
    for package in ("crosscheck", "dp_solvers", "models", "sched_problems")
)


def version_of(package: str) -> str:
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        return "not installed"


@cache
def source_digest() -> str:
    """Of our own source, which in a checkout can change while the version stays."""
    digest = hashlib.sha256()
    for file in (file for folder in OUR_FOLDERS for file in sorted(folder.rglob("*.py"))):
        digest.update(file.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]


def versions() -> dict[str, str]:
    found = {package: version_of(package) for package in PACKAGES}
    return found | {"python": platform.python_version(), "crosscheck source": source_digest()}
