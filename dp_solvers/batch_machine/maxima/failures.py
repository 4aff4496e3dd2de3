"""The states that a search has found to be dead ends."""

from operator import le

from dp_solvers.kernel import Flags

MOST_SETS = 100_000
MOST_PER_SET = 16


class Failures:
    """A state is a set of jobs and a list of figures, in each of which less is better."""

    def __init__(self) -> None:
        self._by_set: dict[bytes, list[list[int]]] = {}
        self.are_proved = True
        """False once a search has had to leave branches out."""

    def covers(self, waiting: Flags, figures: list[int]) -> bool:
        """Whether a state at least as good has failed."""
        return any(all(map(le, other, figures)) for other in self._by_set.get(waiting.tobytes(), ()))

    def add(self, waiting: Flags, figures: list[int]) -> None:
        if len(self._by_set) > MOST_SETS:
            self._by_set.clear()
        known = self._by_set.setdefault(waiting.tobytes(), [])
        known.insert(0, figures)
        del known[MOST_PER_SET:]
