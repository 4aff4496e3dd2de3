"""What every instance has in common."""

from decimal import Decimal
from fractions import Fraction
from typing import ClassVar

from msgspec import Struct


class Units(Struct, frozen=True):
    """By how many decimal places the user's numbers were shifted to make them integers.

    Where the data hold fractions such as 1/12, they were multiplied by a divisor as well.
    """

    time: int = 0
    weight: int = 0
    size: int = 0
    time_divisor: int = 1
    weight_divisor: int = 1
    size_divisor: int = 1


def unscaled(value: int, places: int) -> int | Decimal:
    """`value / 10**places`, exactly, without trailing zeros."""
    while places > 0 and value % 10 == 0:
        value, places = value // 10, places - 1
    return Decimal(f"{value}e-{places}") if places > 0 else value


class IntegerInstance(Struct, frozen=True, kw_only=True):
    """Validated integer data with at least one job. Methods ignore `name` and `units`."""

    problem: ClassVar[str]

    name: str | None = None
    units: Units = Units()

    @property
    def job_count(self) -> int:
        raise NotImplementedError

    @property
    def objective_powers(self) -> tuple[int, int]:
        """(a, b) such that the objective is measured in time**a * weight**b."""
        return 1, 1

    def magnitude(self) -> int:
        """A bound on every datum, and on the times and the cost of any schedule without needless idling."""
        raise NotImplementedError

    def simple_bound(self) -> int:
        """A lower bound on the optimum that needs no search: each job alone, and the machines' load."""
        return 0

    def fault(self) -> tuple[int | None, str] | None:
        """A broken rule that spans several fields: the index of the job at fault, if any, and the cause."""
        return None

    def show_time(self, time: int) -> str:
        """A time in the user's units, for messages."""
        if self.units.time_divisor > 1:
            return str(Fraction(time, 10**self.units.time * self.units.time_divisor))
        return format(Decimal(unscaled(time, self.units.time)), "f")
