"""What is wrong in the paper, by cause."""

from crosscheck.audit.claim import Fault

STRADDLING_JOB = Fault(
    title="Batch-SPT fails for a job that runs across the due date",
    severity="result",
    cause="The proof of Lemma 2 swaps a longer job with a shorter one of the next batch. If the longer one "
    "runs across the due date, the shorter can become early, which the proof does not count. The dynamic "
    "programs search only schedules in that order.",
    repair="Exempt the job across the due date. Run Algorithm 1b once for each processing time, with one "
    "such job held back to go first in the first tardy batch.",
    consequence="The main algorithm can miss the optimum. The problem stays pseudo-polynomial, with at most "
    "a factor n more. Algorithms 1a, 2a, 2b and 3 hold for their cases.",
)
NEGATIVE_TARDINESS = Fault(
    title="Algorithm 1b lets a tardy batch ship before the due date",
    severity="result",
    cause="Nothing in the recurrence keeps the tardiness P_n - P_i + t + s - d positive, so a batch can be "
    "paid for shipping early. The paper remarks of Algorithm 1a that some states are plainly infeasible, "
    "but offers their removal only as a saving. The authors' program may have removed them.",
    repair="Open a tardy batch only where that tardiness is positive.",
    consequence="As printed the answer can be below the optimum. One condition mends this, at no cost in "
    "running time.",
)
SHIPPING_THRESHOLD = Fault(
    title="The condition for shipping singly is too weak for unequal weights",
    severity="result",
    cause="The proof moves a batch's last job to its front. If the batch begins before the due date, that "
    "job can become early, at a cost that the proof does not count.",
    repair="Require K < (alpha_i + beta_i) p_j for all i and j. Splitting a batch then pays without moving "
    "any job.",
    consequence="They survive. With common weights, the paper's main setting, the two conditions are the "
    "same, and no algorithm of the paper uses the theorem.",
)
REVERSED_RATIO = Fault(
    title="An inequality is reversed",
    severity="misprint",
    cause="The lemma's words, longest weighted processing time first, and both examples have the order "
    "right.",
    repair="Read p_i / alpha_i <= p_j / alpha_j.",
    consequence="They survive.",
)
