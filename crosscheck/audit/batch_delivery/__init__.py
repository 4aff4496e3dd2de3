"""The statements of Herrmann and Lee (1993), as printed in our copy."""

from crosscheck.audit.batch_delivery import algorithms, examples, structure, timing

CLAIMS = (*timing.CLAIMS, *structure.CLAIMS, *algorithms.CLAIMS, *examples.CLAIMS)
