"""What is wrong in the paper, by cause."""

from crosscheck.audit.claim import Fault

SHORTEST_FIRST = Fault(
    title="The positional rule is applied to the shortest job first",
    severity="result",
    cause="h |B| and w (|A| + 1) are the weights of positions counted from the outside, so they must be "
    "given out to the longest job first. The text, Algorithm 2 and its example all start from the shortest. "
    "The paper credits the rule to Bagchi, Chang and Sullivan, whose paper we have not seen.",
    repair="Take the longest job first, and fill B and A towards the due date. Where h |B| = w (|A| + 1), "
    "try both sides, as either may suit the release dates better. Without that, our own variant gives 9 for "
    "times 2, 4, 4, release dates 7, 0, 0 and weights 1, where 8 is enough. crosscheck min-due-date does "
    "both.",
    consequence="Algorithm 2 and Theorem 9 fail as printed: the date can be too early or too late. Once "
    "repaired, the date is still found in O(n log n) time. Algorithm 1, for unit times, is not touched.",
)
