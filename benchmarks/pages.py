"""Writing measured tables into the docs."""

from collections.abc import Iterable, Sequence
from pathlib import Path

PERFORMANCE_PAGE = Path(__file__).parent.parent / "docs" / "performance.md"


def table(header: Sequence[str], rows: Iterable[Iterable[object]]) -> str:
    cells = ([str(cell).replace("|", "\\|") for cell in row] for row in (header, *rows))
    first, *rest = ("| " + " | ".join(row) + " |" for row in cells)
    return "\n".join([first, "|---" * len(header) + "|", *rest])


def put(page: Path, name: str, text: str) -> None:
    """Replace what stands between the comments `name` and `/name` of a page."""
    opening, closing = f"<!-- {name} -->", f"<!-- /{name} -->"
    before, rest = page.read_text().split(opening)
    page.write_text(f"{before}{opening}\n\n{text}\n\n{closing}{rest.partition(closing)[2]}")
