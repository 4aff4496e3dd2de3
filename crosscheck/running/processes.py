"""Starting a process apart from ours, and ending it with all that it started, on any platform."""

import contextlib
import os
import signal
import subprocess
from typing import Any

NEW_WINDOWS_GROUP = 0x200
"""`subprocess.CREATE_NEW_PROCESS_GROUP`, which exists only there."""

SCRATCH = "CROSSCHECK_SCRATCH"
"""The variable that names a child's folder for temporary files. The folder goes when the child does."""


def has_process_groups() -> bool:
    return hasattr(os, "killpg")


def apart() -> dict[str, Any]:
    """Arguments of `Popen` that give the process a group of its own, which the user's Ctrl-C passes by."""
    return {"start_new_session": True} if has_process_groups() else {"creationflags": NEW_WINDOWS_GROUP}


def end_tree(process: "subprocess.Popen[Any]") -> None:
    """End a process that was started `apart`, and its descendants, and wait for it."""
    descendants = descendants_of(process.pid) if process.poll() is None else []
    process.kill()
    end_all(descendants, group=process.pid)
    process.wait()


def descendants_of(pid: int) -> list[Any]:
    import psutil  # only now, since most commands start no process

    try:
        return list(psutil.Process(pid).children(recursive=True))
    except psutil.Error:
        return []


def end_all(descendants: list[Any], group: int) -> None:
    """The list holds those that left the group, and the group holds those whose parents are gone."""
    import psutil

    for descendant in descendants:
        with contextlib.suppress(psutil.Error):
            descendant.kill()
    if has_process_groups():
        with contextlib.suppress(OSError):  # macOS refuses once only zombies are left
            os.killpg(group, signal.SIGKILL)


def how_it_ended(status: int) -> str:
    if status < 0:
        return f"was ended by signal {-status} ({signal.strsignal(-status)})"
    if status >= 0xC0000000:  # how Windows reports a crash
        return f"crashed with status 0x{status:08X}"
    return f"exited with status {status}"
