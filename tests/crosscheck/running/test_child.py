import os
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from crosscheck.running import processes
from crosscheck.running.child import Child, Failed, TimedOut
from crosscheck.running.machine import cores


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        ((os.abort,), Failed, "signal 6"),
        ((int, "x"), Failed, "ValueError"),
        ((time.sleep, 999), TimedOut, ""),
    ],
)
def test_a_failed_call_costs_that_call_alone(call, error, words):
    child = Child()
    with pytest.raises(error) as raised:
        child.call(*call, timeout=0.2 if error is TimedOut else None)
    assert words in str(raised.value)
    assert child.call(print, "noise") is None
    assert child.call(abs, -3) == 3


PARENT = """
import os, sys, time
from crosscheck.running.child import Child
child = Child()
child.call(exec, f"import builtins; builtins.held = open({sys.argv[1]!r}, 'w')")
child.call(exec, f"import os, time; os.kill({os.getpid()}, 9); time.sleep(999)")
"""


def test_a_busy_child_ends_when_its_parent_is_killed(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    parent = subprocess.Popen([sys.executable, "-c", PARENT, tmp_path / "pipe"])
    assert subprocess.run(["cat", tmp_path / "pipe"], timeout=60).returncode == 0  # the child has let go
    assert parent.wait() == -9


def test_a_time_out_ends_descendants_that_left_the_group_and_clears_their_files(tmp_path):
    program = (
        "import os, subprocess, sys\n"
        "command = [sys.executable, '-c', 'import time; time.sleep(99)']\n"
        "sleeper = subprocess.Popen(command, start_new_session=True)\n"
        "open(os.path.join(os.environ['CROSSCHECK_SCRATCH'], 'model.mps'), 'w').close()\n"
        f"open({str(tmp_path / 'pid')!r}, 'w').write(str(sleeper.pid))"
    )
    child = Child()
    child.call(exec, program, {})
    scratch = Path(child.call(os.getenv, "CROSSCHECK_SCRATCH"))
    sleeper = psutil.Process(int((tmp_path / "pid").read_text()))
    assert (scratch / "model.mps").exists()
    with pytest.raises(TimedOut):
        child.call(time.sleep, 99, timeout=0.01)
    assert has_ended(sleeper)
    assert not scratch.exists()


def has_ended(process):
    for _ in range(500):
        try:
            if process.status() == psutil.STATUS_ZOMBIE:
                return True
        except psutil.NoSuchProcess:
            return True
        time.sleep(0.02)
    return False


def start_a_tree():
    """A process that waits for one of its own, and that one."""
    program = (
        "import subprocess, sys\n"
        "sleeper = subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(99)'])\n"
        "print(sleeper.pid, flush=True); sleeper.wait()"
    )
    top = subprocess.Popen([sys.executable, "-c", program], stdout=subprocess.PIPE, **processes.apart())
    with top.stdout:
        return top, psutil.Process(int(top.stdout.readline()))


def test_a_tree_is_ended_without_process_groups_as_on_windows(monkeypatch):
    top, below = start_a_tree()
    monkeypatch.delattr(os, "killpg")
    assert processes.apart() == {"creationflags": 0x200}
    processes.end_tree(top)
    assert top.poll() is not None
    assert has_ended(below)


def test_a_tree_is_ended_where_the_group_refuses_as_on_macos(monkeypatch):
    def refuse(*_):
        raise PermissionError

    top, below = start_a_tree()
    monkeypatch.setattr(os, "killpg", refuse)
    processes.end_tree(top)
    assert has_ended(below)


def test_a_crash_on_windows_is_named():
    assert processes.how_it_ended(3221225477) == "crashed with status 0xC0000005"


def test_cores_are_counted_without_affinity_as_on_macos(monkeypatch):
    monkeypatch.delattr(os, "sched_getaffinity", raising=False)
    assert cores() == os.cpu_count()


def test_progress_is_heard_before_a_time_out():
    heard, program = (
        [],
        "from crosscheck.running.serve import *; import time; tell_parent('progress', 7); time.sleep(99)",
    )
    child = Child()
    with pytest.raises(TimedOut):
        child.call(exec, program, {}, timeout=1, progress=heard.append)
    assert heard == [7]
