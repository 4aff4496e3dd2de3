"""The statements of Valente and Alves (2003)."""

from crosscheck.audit.claim import Paper
from crosscheck.audit.release_et import algorithms, inputs, lemmas, worked_examples

PAPER = Paper(
    citation="Valente and Alves, Pesquisa Operacional 23(3) (2003)",
    setting="No job starts before its release date. Each pays the common earliness weight h for each unit "
    "that it ends before the due date d, and the common tardiness weight w for each unit after. A due date "
    "is non-restrictive if no later one allows a lower cost.",
    admits=inputs.is_admitted,
    claims=(*lemmas.CLAIMS, *algorithms.CLAIMS, *worked_examples.CLAIMS),
)
