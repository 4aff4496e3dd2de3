"""The limits of work and memory. Both are counted, not measured, so a verdict is the same on any machine."""

MOST_STEPS, MOST_BYTES = 400_000_000, 2_000_000_000
"""A step is about one turn of a short loop in Python."""

BRIEF_EFFORT = 0.01


class OverBudget(Exception):
    """The check was stopped before it could accept or refuse. The message names the limit."""


class Budget:
    def __init__(self, effort: float = 1) -> None:
        self.most_steps, self.most_bytes = effort * MOST_STEPS, effort * MOST_BYTES
        self.steps = self.bytes = 0

    def spend(self, steps: int, memory: int = 0) -> None:
        """Count work, and bytes that are taken or, if negative, given back."""
        self.steps += steps
        self.bytes += memory
        if self.steps > self.most_steps:
            raise OverBudget(f"it needs over {self.most_steps:,.0f} steps, which --effort raises")
        if self.bytes > self.most_bytes:
            raise OverBudget(f"it needs over {self.most_bytes / 1e9:.3g} GB, which --effort raises")
