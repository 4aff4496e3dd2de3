"""The statements of the paper on identical jobs with setup times on parallel machines."""

from crosscheck.audit.claim import Paper
from crosscheck.audit.parallel_setup import algorithms, inputs, lemmas, proof_steps

PAPER = Paper(
    citation="Identical jobs with setup times on parallel machines (our copy has no title page)",
    setting="The cost is the sum of the jobs' completion times. A machine needs a setup before each run of "
    "a family, which the paper calls a batch. APP deals whole families to the m machines in turn, largest "
    "first, and then evens out the n jobs to targets L_i: n / m rounded up on the first n mod m machines, "
    "and rounded down on the others.",
    admits=inputs.is_admitted,
    claims=(*lemmas.CLAIMS, *algorithms.CLAIMS, *proof_steps.CLAIMS),
)
