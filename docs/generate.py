"""Rewrite the parts of the docs that come from the code: `python -m docs.generate`."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import crosscheck
from crosscheck.formats.escaping import markdown
from crosscheck.registry import methods_for
from sched_problems import PROBLEMS

DOCS = Path(__file__).parent
INTRODUCTION = """# Methods

This page is generated from the methods' records. `crosscheck methods FILE` says which apply to an instance.

| Kind | Promise |
|---|---|
| exact | A dedicated algorithm that is optimal on its domain. |
| approximation | A valid schedule within a stated ratio of the optimum. |
| heuristic | A valid schedule. |
| reference | The problem's definition, with none of the papers' lemmas. It judges the others. |
| model | A faster formulation that may lean on a lemma, so is checked like an algorithm. |

n is the number of jobs, P their total time, W their total weight and d the due date. Each algorithm's file
defines any other symbol, and gives the recurrence and every departure from the paper.
"""


def methods_page() -> str:
    lines = [INTRODUCTION]
    for name, problem in PROBLEMS.items():
        lines += [f"## `{name}`: {problem.title}", "", "| Method | Kind | Domain | Complexity | Source |"]
        lines.append("|---" * 5 + "|")
        for method in methods_for(name):
            file = method.entry.partition(":")[0].replace(".", "/")
            source = method.source + (f"; assumes {method.assumes}" if method.assumes else "")
            cells = map(markdown, (method.kind, method.domain, method.complexity, source))
            lines.append(f"| [{method.name.partition('/')[2]}](../{file}.py) | {' | '.join(cells)} |")
        lines.append("")
    return "\n".join(lines)


def draw_the_catch() -> None:
    from matplotlib.figure import Figure

    jobs = [{"id": "long", "processing_time": 5}, {"id": "short", "processing_time": 1}]
    instance = {"problem": "batch-delivery", "due_date": 4, "delivery_cost": 1, "jobs": jobs}
    shortest_first = [
        {"job": "short", "start": 0, "end": 1, "delivery": 4},
        {"job": "long", "start": 1, "end": 6, "delivery": 6},
    ]
    schedules = {
        "In the paper's order": shortest_first,
        "The optimum": crosscheck.solve(instance).schedule or [],
    }
    figure = Figure(figsize=(8, 4), layout="constrained")
    for axes, (title, rows) in zip(figure.subplots(2), schedules.items()):
        crosscheck.plot(instance, rows, axes)
        axes.set_title(f"{title}: cost {crosscheck.evaluate(instance, rows)}", loc="left", pad=24)
    figure.savefig(DOCS / "catch.png", dpi=90)


def main() -> None:
    (DOCS / "methods.md").write_text(methods_page())
    draw_the_catch()
    with tempfile.TemporaryDirectory() as folder:
        audit = [sys.executable, "-m", "crosscheck", "claims", "--out", folder]
        subprocess.run(audit, check=True, stdout=subprocess.DEVNULL)
        shutil.copyfile(Path(folder) / "audit.md", DOCS / "audit.md")
        shutil.copytree(Path(folder) / "audit", DOCS / "audit", dirs_exist_ok=True)


if __name__ == "__main__":
    main()
