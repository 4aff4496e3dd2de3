"""The statements of the paper on identical jobs with setup times on parallel machines."""

from crosscheck.audit.parallel_setup import approximation, exact

CLAIMS = (*exact.CLAIMS, *approximation.CLAIMS)
