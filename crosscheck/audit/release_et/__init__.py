"""The statements of Valente and Alves (2003)."""

from crosscheck.audit.release_et import due_dates, unit_times

CLAIMS = (*unit_times.CLAIMS, *due_dates.CLAIMS)
