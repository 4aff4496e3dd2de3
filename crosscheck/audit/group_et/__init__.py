"""The statements of the paper on groups around a common due date."""

from crosscheck.audit.group_et import algorithms, identical_jobs, proofs, reduction, structure

CLAIMS = (*structure.CLAIMS, *proofs.CLAIMS, *reduction.CLAIMS, *identical_jobs.CLAIMS, *algorithms.CLAIMS)
