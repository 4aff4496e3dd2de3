"""The statements of Brucker et al., "Scheduling a batching machine".

Our copy has lost most digits and operators. Each claim's `reading` says how its formulas were restored, and
a refuted claim's says what the refutation rests on.
"""

from crosscheck.audit.batch_machine import algorithms, inputs, lemmas, reductions
from crosscheck.audit.claim import Paper

PAPER = Paper(
    citation="Brucker, Gladky, Hoogeveen, Kovalyov, Potts, Tautenhahn and van de Velde, Journal of "
    "Scheduling 1 (1998)",
    setting="The jobs of a batch start and end together, and it takes as long as the longest of them. Our "
    "copy may be a preprint, and has lost most digits and operators, so every formula was restored from the "
    "prose.",
    admits=inputs.is_admitted,
    claims=(*lemmas.CLAIMS, *algorithms.CLAIMS, *reductions.CLAIMS),
)
