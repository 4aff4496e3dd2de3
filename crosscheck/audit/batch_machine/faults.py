"""What is wrong in the paper, by cause."""

from crosscheck.audit.claim import Fault

LAST_BATCH = Fault(
    title="The reduction to weighted tardiness overcharges the last light job",
    severity="proof",
    cause="The proof has each tardy light job j wait for a batch as long as heavy job j + 1. There is no "
    "heavy job m + 1, and the last batch, of tardy jobs alone, is no longer than light job m. That job then "
    "costs about a_m m / (m + 1), not a_m, so a no can come out as a yes.",
    repair="Add a heavy job for j = m + 1, by the same formulas. A tardy light job m then has to wait for "
    "it, as the proof assumes.",
    consequence="They survive. The theorem claims NP-hardness, which nothing here refutes, and the repaired "
    "reduction holds.",
)
EXACTLY_R = Fault(
    title='"At most r batches" stands for exactly r',
    severity="misprint",
    cause="The abstract and the introduction speak of a fixed number of batches, and for that the method is "
    "right.",
    repair="Repeat the search for each number of batches up to r, which keeps the O(n^(r+3)) bound.",
    consequence="They survive.",
)
