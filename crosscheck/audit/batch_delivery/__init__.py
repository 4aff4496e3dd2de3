"""The statements of Herrmann and Lee (1993), as printed in our copy."""

from crosscheck.audit.batch_delivery import algorithms, inputs, lemmas, timing_lemmas, worked_examples
from crosscheck.audit.claim import Paper

PAPER = Paper(
    citation="Herrmann and Lee, European Journal of Operational Research 70 (1993)",
    setting="A job that ends by the due date d ships at d, free. Later jobs ship in batches, at a delivery "
    "cost K for each. A job pays its earliness weight alpha for each unit between its end and its shipping, "
    "and its tardiness weight beta for each unit that it ships after d. The paper takes d at most the total "
    "time and, from Section 3, common weights with alpha <= beta.",
    admits=inputs.is_admitted,
    claims=(*lemmas.CLAIMS, *algorithms.CLAIMS, *timing_lemmas.CLAIMS, *worked_examples.CLAIMS),
)
