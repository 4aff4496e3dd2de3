"""A verification suite for machine scheduling.

The names in `__all__` are the whole public API. They load on first use, so that importing one part of the
package, such as the certificate checker, brings in no other.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from crosscheck.errors import InputError, MethodFault

if TYPE_CHECKING:
    from crosscheck.api.certificates import Certification, Verification, certify, verify
    from crosscheck.api.checking import Report, assert_correct, check
    from crosscheck.api.generating import generate
    from crosscheck.api.instances import Instance, read
    from crosscheck.api.results import (
        InfeasibleSchedule,
        Result,
        evaluate,
        methods,
        min_due_date,
        plot,
        solve,
    )
    from crosscheck.outside.own.problem import Problem
    from crosscheck.outside.own.solutions import assignments, batchings, orders

    __version__: str

__all__ = [
    "Certification",
    "InfeasibleSchedule",
    "InputError",
    "Instance",
    "MethodFault",
    "Problem",
    "Report",
    "Result",
    "Verification",
    "assert_correct",
    "assignments",
    "batchings",
    "certify",
    "check",
    "evaluate",
    "generate",
    "methods",
    "min_due_date",
    "orders",
    "plot",
    "read",
    "solve",
    "verify",
]

_HOMES = {
    "crosscheck.api.certificates": ("Certification", "Verification", "certify", "verify"),
    "crosscheck.api.checking": ("Report", "assert_correct", "check"),
    "crosscheck.api.generating": ("generate",),
    "crosscheck.api.instances": ("Instance", "read"),
    "crosscheck.api.results": (
        "InfeasibleSchedule",
        "Result",
        "evaluate",
        "methods",
        "min_due_date",
        "plot",
        "solve",
    ),
    "crosscheck.outside.own.problem": ("Problem",),
    "crosscheck.outside.own.solutions": ("assignments", "batchings", "orders"),
}


def __dir__() -> list[str]:
    return __all__


if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name == "__version__":
            from crosscheck.versions import version_of

            return version_of("crosscheck")
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(module), name)
        raise AttributeError(f"module 'crosscheck' has no attribute {name!r}")
