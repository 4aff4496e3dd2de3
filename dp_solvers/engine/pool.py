"""The states of several paths at once, gathered one arc on from others.

State       what is left to cover, and the node of each path. The paths are alike, so the nodes are sorted.
Recurrence  The path at the lowest node takes one arc. Of two ways to a state, the one with less slack stays.
Bound       the slack so far, plus the `shares` of what is left.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dp_solvers.engine.network import Network
from dp_solvers.engine.paths import Graph
from dp_solvers.engine.shares import Shares
from dp_solvers.kernel import Ints, kernel

BOUND, SLACK, PARENT, ARC, KEY, NODES = range(6)
"""The columns of a state. `KEY` is a hash of what is left."""
_MIXER = 0x2545F4914F6CDD1D
_WORK_PER_CALL = 30_000_000


class States(NamedTuple):
    """In order of their bounds. They are numbered on from `first`, and `PARENT` is such a number."""

    rows: Ints
    left: NDArray[np.int16]
    first: int


class Pool:
    """Takes the states that arcs of one kind lead to: those that cover something, or the others.

    When it fills it keeps its best `width`, and lowers `limit`. Every state within the limit is held.
    """

    def __init__(self, network: Network, shares: Shares, width: int, is_covering: bool) -> None:
        self.graph, self.shares, self.width, self.is_covering = network.graph, shares, width, is_covering
        degree, items = int(np.diff(network.graph.first).max()), len(network.demands)
        room = 2 * width + degree
        self.rows = np.empty((room, NODES + network.copies), np.int64)
        self.left = np.empty((room, items), np.int16)
        self.table = np.zeros(2 << room.bit_length(), np.int64)
        self.stride = 1 + _WORK_PER_CALL // (degree * (items + network.copies + 100))
        self.count = self.limit = self.stamp = self.indexed = 0

    def extend(self, parents: States, begin: int) -> int:
        """Go on from some of the parents, for a few milliseconds. Returns where to begin next."""
        end = min(len(parents.rows), begin + self.stride)
        begin, self.count = _extend(
            self.graph, self.shares, self.is_covering, parents, begin, end, self.limit,
            self.rows, self.left, self.count, self.table, self.stamp, self.indexed,
        )  # fmt: skip
        self.indexed = self.count
        if begin < end:
            self._keep_best()
        return begin

    def emptied(self, first: int) -> States:
        if self.count > self.width:
            self._keep_best()
        order = self.rows[: self.count, BOUND].argsort()
        self._restart(0)
        return States(self.rows.take(order, axis=0), self.left.take(order, axis=0), first)

    def _keep_best(self) -> None:
        order = self.rows[: self.count, BOUND].argpartition(self.width)
        self.limit = min(self.limit, int(self.rows[order[self.width], BOUND]) - 1)
        for column in (self.rows, self.left):
            column[: self.width] = column.take(order[: self.width], axis=0)
        self._restart(self.width)

    def _restart(self, count: int) -> None:
        """The table holds row + `stamp` + 1, so raising the stamp empties it."""
        self.count, self.indexed, self.stamp = count, 0, self.stamp + len(self.rows)


@kernel
def _slot_of(row: int, rows: Ints, left: NDArray[np.int16], table: Ints, stamp: int) -> int:
    """Where the state is, or belongs, in the open hash table."""
    key = rows[row, KEY]
    for column in range(NODES, rows.shape[1]):
        key = (key ^ key >> 29 ^ rows[row, column]) * _MIXER
    slot = key >> 32 & len(table) - 1
    while table[slot] > stamp:
        other, differs = table[slot] - stamp - 1, 0
        for column in range(KEY, rows.shape[1]):
            differs |= rows[row, column] ^ rows[other, column]
        if not differs:
            for item in range(left.shape[1]):
                differs |= left[row, item] ^ left[other, item]
            if not differs:
                break
        slot = slot + 1 & len(table) - 1
    return int(slot)


@kernel
def _extend(
    graph: Graph, shares: Shares, is_covering: bool, parents: States, begin: int, end: int, limit: int,
    rows: Ints, left: NDArray[np.int16], count: int, table: Ints, stamp: int, indexed: int,
) -> tuple[int, int]:  # fmt: skip
    """Returns the first parent that there was no room for, or `end`, and the new number of rows."""
    first, _, heads, _, covers, _ = graph
    slacks, begins, items, amounts, least, node_shift, slack_shift = shares
    old_rows, old_left, first_parent = parents
    for row in range(indexed, count):
        table[_slot_of(row, rows, left, table, stamp)] = row + stamp + 1
    for parent in range(begin, end):
        if old_rows[parent, BOUND] > limit:
            break
        node = old_rows[parent, NODES]
        if count + first[node + 1] - first[node] > len(rows):
            return parent, count
        second = old_rows[parent, NODES + 1] if rows.shape[1] > NODES + 1 else len(first)
        summed, total = np.int64(-1), np.int64(0)
        for arc in range(first[node], first[node + 1]):
            slack, cover = old_rows[parent, SLACK] + slacks[arc], covers[arc]
            if slack > limit or (begins[cover] < begins[cover + 1]) != is_covering:
                continue
            is_wanted = True
            for k in range(begins[cover], begins[cover + 1]):
                is_wanted &= old_left[parent, items[k]] >= amounts[k]
            if not is_wanted:
                continue
            block = np.int64(min(second, np.int64(heads[arc])) >> node_shift)
            if block != summed:
                summed, total = block, np.int64(0)
                for item in range(left.shape[1]):
                    total += old_left[parent, item] * np.int64(least[block, item])
            added, key = total, old_rows[parent, KEY]
            for k in range(begins[cover], begins[cover + 1]):
                added -= amounts[k] * least[block, items[k]]
                mixed = (items[k] + 1) * _MIXER
                key += amounts[k] * (mixed ^ mixed >> 31) * _MIXER
            if added > limit - slack >> slack_shift:
                continue

            column = NODES
            while column + 1 < rows.shape[1] and old_rows[parent, column + 1] < heads[arc]:
                rows[count, column] = old_rows[parent, column + 1]
                column += 1
            rows[count, column] = heads[arc]
            for later in range(column + 1, rows.shape[1]):
                rows[count, later] = old_rows[parent, later]
            for item in range(left.shape[1]):
                left[count, item] = old_left[parent, item]
            for k in range(begins[cover], begins[cover + 1]):
                left[count, items[k]] -= amounts[k]
            rows[count, KEY] = key

            slot = _slot_of(count, rows, left, table, stamp)
            if table[slot] <= stamp:
                count += 1
                table[slot] = count + stamp
            elif rows[table[slot] - stamp - 1, SLACK] <= slack:
                continue
            row = table[slot] - stamp - 1
            rows[row, BOUND], rows[row, SLACK] = slack + (added << slack_shift), slack
            rows[row, PARENT], rows[row, ARC] = first_parent + parent, arc
    return end, count
