"""The example notebooks run in a real kernel. Their own assertions check the answers."""

import nbformat
import pytest
from nbclient import NotebookClient

from tests.support import EXAMPLES


@pytest.mark.parametrize(
    ("name", "words"), [("frame-to-chart", "optimal"), ("function-to-counterexample", "Lmax")]
)
def test_a_notebook_runs_quietly_and_shows_a_chart(name, words, tmp_path):
    notebook = nbformat.read(EXAMPLES / "notebooks" / f"{name}.ipynb", as_version=4)
    NotebookClient(notebook, timeout=400, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert not [output for output in outputs if output.get("name") == "stderr"]
    pages = [output.get("data", {}).get("text/html", "") for output in outputs]
    assert any("<svg" in page and words in page for page in pages)
