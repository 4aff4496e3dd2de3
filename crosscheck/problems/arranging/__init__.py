"""From an answer that gives only orders or batches to the best schedule that keeps them.

It shares no code with the references, which judge the result.
"""

from crosscheck.problems.arranging.arrange import arranged, job_ids

__all__ = ["arranged", "job_ids"]
