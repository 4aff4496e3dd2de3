import shutil
import subprocess
import sys
from types import ModuleType

import pytest

from crosscheck.errors import InputError
from crosscheck.registry import INSTALL_ROOT, method_named, require_mip_solver
from crosscheck.running.supervised import attempt_here
from sched_problems import Options
from tests.models.instances import varied
from tests.support import EXAMPLES


def test_a_misspelt_mip_solver_lists_the_installed_ones():
    assert require_mip_solver("highs") == "highs"
    with pytest.raises(InputError, match=r"no solver 'hihgs'; the installed ones are .*HiGHS"):
        require_mip_solver("hihgs")


def test_a_reference_runs_here_beside_the_users_own_models(monkeypatch):
    monkeypatch.setitem(sys.modules, "models", theirs := ModuleType("models"))
    made = attempt_here(method_named("release-et/exhaustive"), varied("release-et", 1)[0], Options())
    assert made.settles
    assert sys.modules["models"] is theirs


@pytest.mark.parametrize(
    ("file", "text"), [("__init__.py", "exit(1)"), ("__init__.py", None), ("rules.py", "")]
)
def test_an_overwritten_models_package_is_explained(tmp_path, file, text):
    for package in "crosscheck", "dp_solvers", "models", "sched_problems":
        shutil.copytree(INSTALL_ROOT / package, tmp_path / package, ignore=shutil.ignore_patterns("*.nb?"))
    (record := tmp_path / "intruder-1.dist-info").mkdir()
    (record / "METADATA").write_text("Name: intruder\nVersion: 1\n")
    (record / "top_level.txt").write_text("models\n")
    (tmp_path / "models" / file).unlink()
    if text is not None:
        (tmp_path / "models" / file).write_text(text)
    command = [sys.executable, "-m", "crosscheck", "solve", EXAMPLES / "instances" / "release-et.json"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120)
    assert done.returncode == 2, done.stderr
    assert "intruder" in done.stderr
    assert "Traceback" not in done.stderr
