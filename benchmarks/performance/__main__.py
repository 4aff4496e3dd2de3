"""Measure the dedicated algorithms and the commands, on an otherwise idle machine, and print the tables."""

import argparse
from collections.abc import Iterable, Iterator
from pathlib import Path

from benchmarks.pages import table
from benchmarks.performance import (
    batch_delivery,
    batch_machine,
    commands,
    group_et,
    growth,
    parallel_setup,
    release_et,
)
from benchmarks.performance.harness import Family, Figure
from crosscheck.registry import all_methods, method_named

PARTS = ("commands", "algorithms", "campaign", "growth")
PROBLEMS = (group_et, release_et, batch_delivery, parallel_setup, batch_machine)
MARKER = "<!-- The benchmark rewrites everything below. -->"


def _table(title: str, header: str, rows: Iterable[Iterable[object]]) -> Iterator[str]:
    yield from ("", f"## {title}", "", *table(header.split(" | "), rows).splitlines())


def _met(met: bool) -> str:
    return "yes" if met else "**no**"


def _figures(title: str, *sources: Iterable[Figure]) -> Iterator[str]:
    rows = ((f.subject, f.measured, f.target, _met(f.met)) for source in sources for f in source)
    return _table(title, "Subject | Measured | Target | Met", rows)


def _lines(parts: list[str], only: str, picture: Path | None) -> Iterator[str]:
    if "commands" in parts:
        yield from _figures("Commands", commands.million_jobs(), commands.start_up())
    known: dict[str, Family] = {
        name: family for module in PROBLEMS for name, family in module.FAMILIES.items()
    }
    # The anytime searches are exponential at worst, and are measured on the public instance sets instead.
    dedicated = [m.name for m in all_methods() if m.kind == "exact" and not m.anytime]
    families = {name: known[name] for name in dedicated if only in name}
    if "algorithms" in parts:
        yield from _figures("Algorithms", *(module.figures() for module in PROBLEMS))
    if "campaign" in parts:
        yield from _figures("Campaign", commands.campaign())
    if "growth" in parts:
        curves = [growth.measure(name, family) for name, family in families.items()]
        rows = (
            (
                c.method,
                method_named(c.method).complexity,
                f"{c.family.sizes[0]:,} to {c.family.sizes[-1]:,}",
                f"{c.family.exponent:g}",
                f"{c.exponent:.1f}",
                _met(c.met),
            )
            for c in curves
        )
        yield from _table(
            "Growth", "Method | Complexity | Sizes | Stated exponent | Fitted | Within it", rows
        )
        if picture:
            growth.plot(curves, picture)
            yield from ("", f"![Time against size for every exact algorithm]({picture.name})")


def _sections(text: str) -> dict[str, str]:
    return {section.partition("\n")[0]: section.strip() for section in text.split("\n## ")[1:]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument("--only", default="", help="in growth, the methods whose name contains this")
    parser.add_argument("--page", type=Path, help="rewrite the measured tables in this page, and its plot")
    options = parser.parse_args()
    if options.page and options.only:
        parser.error("--page needs whole tables, so cannot go with --only")
    lines = []
    for line in _lines(options.parts, options.only, options.page and options.page.with_name("growth.png")):
        print(line, flush=True)
        lines.append(line)
    if options.page:
        head, _, old = options.page.read_text().partition(MARKER)
        sections = _sections(old) | _sections("\n".join(lines))
        options.page.write_text("\n\n## ".join([head + MARKER, *sections.values()]) + "\n")


if __name__ == "__main__":
    main()
