"""The textbook programs, each with what its author would tell `crosscheck run`."""

from pathlib import Path

from msgspec import Struct

FOLDER = Path(__file__).parent / "programs"


class Textbook(Struct, frozen=True):
    """A Python file has a function `solve`. A C program reads the `layout`."""

    file: str
    problem_class: str
    layout: str | None = None
    ratio: str | None = None

    @property
    def path(self) -> Path:
        return FOLDER / self.file


PROGRAMS = (
    Textbook("moore.py", "1||sum Uj"),
    Textbook("smith.py", "1||sum wjCj"),
    Textbook("jackson.py", "1||Tmax"),
    Textbook("lawler.py", "1||fmax"),
    Textbook("lawler_moore.py", "1||sum wjUj"),
    Textbook("lawler_decomposition.py", "1||sum Tj"),
    Textbook("held_karp.py", "1||sum wjTj"),
    Textbook("smith_backward.py", "1|deadline|sum Cj"),
    Textbook("latest_slots.py", "1|p_j=1|sum wjUj"),
    Textbook("carlier.py", "1|r_j|Lmax"),
    Textbook("srpt_bound.py", "1|r_j|sum Cj"),
    Textbook("pruned_labels.py", "1|r_j|sum wjTj"),
    Textbook("v_shapes.py", "1|d_j=d|sum Ej+Tj"),
    Textbook("bagchi.py", "1|d_j=d|sum aEj+bTj"),
    Textbook("lpt.py", "P||Cmax", ratio="4/3"),
    Textbook("subset_sum.py", "P2||Cmax"),
    Textbook("spt_parallel.py", "P||sum Cj"),
    Textbook("loads_in_smith_order.py", "P2||sum wjCj"),
    Textbook("horn.py", "P|r_j,p_j=1|Lmax"),
    Textbook("full_batches.py", "1|p-batch,b<n|Cmax"),
    Textbook("batch_completion.py", "1|p-batch|sum wjCj"),
    Textbook("batch_lateness.py", "1|p-batch|Lmax"),
    Textbook("batch_releases.py", "1|p-batch,r_j|Cmax"),
    Textbook("first_fit.py", "1|p-batch,s_j|Cmax", ratio="2"),
    Textbook("oven_search.py", "1|p-batch,s_j|Cmax"),
    Textbook("big_m.py", "1|r_j|Lmax"),
    Textbook("big_m_tardy.py", "1||sum wjUj"),
    Textbook("intervals.py", "1|r_j|sum ajEj+bjTj"),
    Textbook("cumulative.py", "P|r_j,deadline|Cmax"),
    Textbook("carlier.c", "1|r_j,q_j|Cmax", layout="n / r p q"),
    Textbook("tardiness_sets.c", "1||sum wjTj", layout="n / p w d"),
    Textbook("partition.c", "P||Cmax", layout="n machines / p"),
    Textbook("burn_in.c", "1|p-batch,b<n|sum Cj", layout="n capacity / p"),
)
