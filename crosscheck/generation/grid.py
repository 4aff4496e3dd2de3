"""Every instance with given top-level values, with all the orders of the same jobs together."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, combinations_with_replacement, islice, product
from typing import Any, TypeVar

from msgspec import Struct, structs

from crosscheck.generation.entries import item_lists, renumbered
from sched_problems import IntegerInstance

T = TypeVar("T")
Kind = Sequence[Any]
"""Items that differ only in the order of their own jobs. A job or a family is a kind by itself."""


class Grid(Struct, frozen=True):
    template: IntegerInstance
    """The top-level values."""
    field: str
    """The template's list of items: its jobs, groups or families."""
    kinds: Callable[[int], Sequence[Kind]]
    """The items that hold so many jobs. An item's id is the letters that go before its number."""
    order_matters: bool = False

    def size(self, jobs: int) -> int:
        """The number of instances with so many jobs, every order counted."""
        items = {held: sum(map(len, self.kinds(held))) for held in range(1, jobs + 1)}
        sizes = [1]
        for total in range(1, jobs + 1):
            sizes.append(sum(items[held] * sizes[total - held] for held in range(1, total + 1)))
        return sizes[jobs]

    def multisets(self, jobs: int, part: int = 0, parts: int = 1) -> Iterator[Sequence[Kind]]:
        """Every `parts`-th way to choose items that hold so many jobs, whatever their order."""
        kinds = {held: found for held in range(1, jobs + 1) if (found := self.kinds(held))}
        return islice(_multisets(kinds, jobs), part, None, parts)

    def orders(self, multiset: Sequence[Kind]) -> Iterator[IntegerInstance]:
        """The distinct instances that hold these items."""
        nested = bool(item_lists(multiset[0][0]))
        for order in distinct_orders(multiset):
            for items in product(*order):
                if nested:
                    yield renumbered(structs.replace(self.template, **{self.field: items}))
                else:
                    numbered = [structs.replace(item, id=f"{item.id}{k}") for k, item in enumerate(items, 1)]
                    yield structs.replace(self.template, **{self.field: tuple(numbered)})


def distinct_orders(multiset: Sequence[T]) -> Iterator[list[T]]:
    """Equal members are the same object, and stand together."""
    firsts = [0]
    for index in range(1, len(multiset)):
        firsts.append(firsts[-1] if multiset[index] is multiset[index - 1] else index)
    return ([multiset[index] for index in order] for order in _orders(tuple(firsts)))


@lru_cache(maxsize=1024)
def _orders(members: tuple[int, ...]) -> list[tuple[int, ...]]:
    left = Counter(members)
    if len(left) <= 1:
        return [members]
    return [
        (first, *rest)
        for first in left
        for place in [members.index(first)]
        for rest in _orders(members[:place] + members[place + 1 :])
    ]


def _multisets(kinds: dict[int, Sequence[Kind]], jobs: int) -> Iterable[tuple[Kind, ...]]:
    if not kinds:
        return [] if jobs else [()]
    (held, alike), *others = kinds.items()
    if not others:
        return [] if jobs % held else combinations_with_replacement(alike, jobs // held)
    return chain.from_iterable(
        map(rest.__add__, combinations_with_replacement(alike, taken))
        for taken in range(jobs // held, -1, -1)
        for rest in _multisets(dict(others), jobs - taken * held)
    )
