"""The statements of the paper on groups around a common due date."""

from crosscheck.audit.claim import Paper
from crosscheck.audit.group_et import algorithms, closed_forms, inputs, lemmas, proof_steps, reductions

PAPER = Paper(
    citation="Groups of jobs around a common due date (our copy has no title page)",
    setting="A group runs in one piece, after its setup, and nothing starts before time 0. A job pays its "
    "earliness weight alpha for each unit that it ends before the due date d, and its tardiness weight beta "
    "for each unit after. The paper takes two groups or more, and non-negative integers.",
    admits=inputs.is_admitted,
    claims=(
        *lemmas.CLAIMS,
        *proof_steps.CLAIMS,
        *reductions.CLAIMS,
        *closed_forms.CLAIMS,
        *algorithms.CLAIMS,
    ),
)
