"""The statements of Brucker et al., "Scheduling a batching machine".

Our copy has lost most digits and operators. Each claim's `reading` says how its formulas were restored, and
a refuted claim's says what the refutation rests on.
"""

from crosscheck.audit.batch_machine import algorithms, extensions, lemmas, reductions

CLAIMS = (*lemmas.CLAIMS, *algorithms.CLAIMS, *reductions.CLAIMS, *extensions.CLAIMS)
