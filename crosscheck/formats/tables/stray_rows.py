"""Rows that are no jobs: comments, totals, settings and whatever else people write under a table."""

import re
from collections.abc import Mapping
from itertools import pairwise

from crosscheck.errors import InputError
from crosscheck.formats.cells import is_number, values_of
from crosscheck.formats.columns import field_meant, words_of
from crosscheck.formats.fields import Field
from crosscheck.formats.messages import shown
from crosscheck.formats.options import Note
from crosscheck.formats.tables.header import find_header
from crosscheck.formats.tables.hints import SUMMARY_STEMS, is_sum, is_summary
from crosscheck.formats.tables.settings import SHARED, settings_in
from crosscheck.formats.tables.sums import sums_up
from crosscheck.formats.tables.table import Margin, Table

_FOOTER = 30
"""How many of the last rows are looked at one by one. The others are searched for telling words."""
_TELLING = {word: rf"\b(sub|zwischen)?{word}" for word in SUMMARY_STEMS.split()}
_TELLING |= {word: rf"^{word}" for word in ("capacity", "due date", "due_date", "machines", "# ")}
_STATISTIC = re.compile(
    r"(max(imum)?|min(imum)?|median|count|std|makespan|objective|optimum|all( jobs)?)\W*$"
)
_IF_A_JOB = "delete it, or if it is a job, give it an id like the others'"


def set_aside_stray_rows(
    table: Table, positions: Mapping[str, int], fields: Mapping[str, Field], note: Note
) -> None:
    """Drop comments and totals, and move settings to the margin. A row that could be a job too is refused."""
    if len(table.rows) > 1:
        _Sifting(table, positions, fields, note).run()


class _Sifting:
    def __init__(
        self, table: Table, positions: Mapping[str, int], fields: Mapping[str, Field], note: Note
    ) -> None:
        self.table, self.fields, self.note = table, fields, note
        self.id = positions.get("id")
        self.numeric = sorted({index for name, index in positions.items() if fields[name].kind == "number"})
        self.needs_numbers = any(fields[name].required for name in positions if name != "id")
        self.count = len(table.rows)
        self.apart = self._first_apart()
        ids = [] if self.id is None else table.columns[self.id][: min(self.apart, 200)]
        ids = [name for name in map(str, ids) if not is_summary(name) and not _STATISTIC.match(name.lower())]
        shapes = list(map(_shape, ids))
        commonest = max(
            set(shapes), key=lambda shape: (shapes.count(shape), -shapes.index(shape)), default=None
        )
        self.shape = commonest if 2 * shapes.count(commonest or "") >= len(shapes) else "words"
        self.has_ids = 2 * sum(map(bool, ids)) > len(ids)
        self.stray: set[int] = set()

    def run(self) -> None:
        table, summaries, outside = self.table, [], []
        values_row = None
        for index in self._suspects():
            cells = table.row(index)
            is_comment = str(cells[0]).startswith("# ") and not any(str(cell)[:1].isdigit() for cell in cells)
            if is_comment or index == values_row:
                outside.append(index)
            elif self._is_summary(index):
                summaries.append(index)
            elif self._is_setting(index):
                outside.append(index)
            elif self._is_remark(index):
                outside.append(index)
                values_row = index + 1 if self._heads_settings(index) else None
        if len(summaries) > max(_FOOTER, self.count / 2):  # so the jobs are called so
            summaries = []
        self.stray = {*summaries, *outside}
        self.stray -= {index for index in summaries if not self._confirms_summary(index)}
        self._settle_last_rows()
        rows = [table.row(index) for index in outside]
        table.margins.append(
            Margin(table.where, "among or below the jobs", rows, [table.rows[i] for i in outside])
        )
        table.drop(self.stray)

    def _first_apart(self) -> int:
        """The first of the last rows that an empty row parts from the jobs. Regular gaps do not count."""
        steps = [after - before for before, after in pairwise(self.table.rows[-_FOOTER - 2 :])]
        first, usual = self.count - len(steps), min(steps)
        gaps = (first + at for at, step in enumerate(steps) if step > usual)
        return next((gap for gap in gaps if gap >= self.count - _FOOTER), self.count)

    def _suspects(self) -> list[int]:
        suspects = {0, *range(max(0, self.count - _FOOTER), self.count)}
        for column in {0, self.id or 0} if self.count > _FOOTER else ():
            cells = self.table.columns[column]
            text = "\n".join(cells if self.table.separator else map(str, cells)).lower()
            if words := [pattern for word, pattern in _TELLING.items() if word in text]:
                search = re.compile("|".join(words), re.IGNORECASE).search
                suspects.update(index for index, cell in enumerate(cells) if search(str(cell)))
        return sorted(suspects)

    def _label(self, index: int) -> str:
        """The id, or else the first text of the row."""
        cells = self.table.row(index)
        name = "" if self.id is None else str(cells[self.id])
        return name or next((str(cell) for cell in cells if cell and not is_number(cell)), "")

    def _is_odd(self, index: int) -> bool:
        """Whether the row's id is unlike the others', or text stands where they have numbers."""
        cells = self.table.row(index)
        if any(cells[column] and not is_number(cells[column]) for column in self.numeric):
            return True
        return self.id is not None and _shape(str(cells[self.id])) != self.shape

    def _is_summary(self, index: int) -> bool:
        label = self._label(index)
        is_statistic = _STATISTIC.match(" ".join(words_of(label))) and index >= self.count - _FOOTER
        return is_summary(label) or bool(is_statistic and (self._is_odd(index) or index >= self.apart))

    def _is_setting(self, index: int) -> bool:
        """Whether the row is a label with its value. The likelier it is as an id, the more it takes."""
        cells, label = self.table.row(index), self._label(index)
        is_odd, is_apart = self._is_odd(index), index >= self.apart
        found = next(settings_in([cells], self.fields), None)
        if (
            found is None
            or found.is_list
            or next(filter(None, cells)) != label
            or cells[found.columns[0]] != label
        ):
            return False
        if len(found.columns) == 1:  # the value is in the label's cell
            return not any(map(is_number, cells)) and (found.value is not None or is_apart)
        if len(label) == 1 and (is_apart or not is_odd or found.value is None or index < self.count - 2):
            return is_odd and is_apart
        if found.value is None:
            return found.field in SHARED and (is_odd or is_apart)
        if label.endswith((":", "=")) or (found.field in SHARED and len(label) > 5):
            return True
        if is_odd and not is_apart and len(words_of(label)) == 1 and self.id is not None:
            raise InputError(f"{self.table.place(index)}: {shown(label)} looks like a setting; {_IF_A_JOB}")
        return is_odd or is_apart or len(words_of(label)) > 1

    def _is_remark(self, index: int) -> bool:
        """Text below an empty row, unless it could be a job that lacks its numbers."""
        if index < self.apart or not self.needs_numbers or any(map(is_number, self.table.row(index))):
            return False
        return self._is_odd(index) or len(words_of(self._label(index))) > 1

    def _heads_settings(self, index: int) -> bool:
        """Whether a row of text has the values of settings below it. Any other second table is refused."""
        rows = list(map(self.table.row, range(index, min(index + 3, self.count))))
        has_setting = any(found.row == 0 and not found.is_list for found in settings_in(rows, self.fields))
        if has_setting and len(rows) > 1 and all(map(is_number, filter(None, rows[1]))):
            return True
        if sum(map(bool, rows[0])) > 1 and find_header(rows[:1]).score:
            raise InputError(f"{self.table.place(index)}: a second table starts; keep one in a file")
        return False

    def _confirms_summary(self, index: int) -> bool:
        """Whether a row with such a label is no job. Where that stays in doubt, the table is refused."""
        label, place = self._label(index), self.table.place(index)
        rest = [
            word for word in words_of(label) if not is_summary(word) and word not in ("grand", "sub", "of")
        ]
        is_plain = not rest or field_meant(" ".join(rest), [*self.fields, "job"]) is not None
        has_numbers = any(map(is_number, self.table.row(index)))
        if any(self._adds_up(index, is_labelled=True)):
            self.note(f"{place}: ignored this row, which sums up the others")
        elif (index >= self.apart or not has_numbers) and (is_plain or self._is_odd(index)):
            self.note(f"{place}: ignored this row, since {shown(label)} is no job")
        elif self._is_odd(index) or (is_plain and (self.id is not None or index == self.count - 1)):
            raise InputError(f"{place}: {shown(label)} looks like a summary; delete the row, or rename it")
        else:
            return False
        return True

    def _settle_last_rows(self) -> None:
        """Rows that say nothing of themselves, but add up or stand apart."""
        jobs = [index for index in range(max(0, self.count - _FOOTER), self.count) if index not in self.stray]
        if not jobs or self.count - len(self.stray) < 2:
            return
        last, above = jobs[-1], self.count - len(self.stray) - 1
        sums, place, is_odd = self._adds_up(last), self.table.place(last), self._is_odd(last)
        numbers = [self.table.columns[column][last] for column in self.numeric]
        if self.table.origin == "frame" and (self._label(last) or not self.has_ids):
            return  # a program made these rows
        if any(sums) and above > 1:
            is_unnamed = self.has_ids and not self._label(last)
            if (all(sums) and is_unnamed) or ((is_odd or not self.has_ids) and last >= self.apart):
                self.note(f"{place}: ignored this row, which sums up the others")
                self.stray.add(jobs.pop())
            elif (is_odd and self.id is not None and all(map(is_number, filter(None, numbers)))) or (
                sum(sums) > 1 and above > 2 and self.shape in (None, "words")
            ):
                raise InputError(f"{place}: this row holds the sums of the others; {_IF_A_JOB}")
            elif all(sums) and above > 2 and self.shape in (None, "words"):
                self.note(
                    f"{place}: read as a job, though it is the sum of the others; delete it if it is none"
                )
        for index in (index for index in jobs if index >= self.apart):
            if self._is_odd(index) and self.shape != "words":
                label = shown(self._label(index))
                raise InputError(
                    f"{self.table.place(index)}: {label} stands apart from the jobs; {_IF_A_JOB}"
                )
        if last in jobs and self.shape in (None, "words") and last >= self.apart > self.count - 4:
            self.note(f"{place}: read as a job, though it stands apart from the others")
        elif last in jobs and self.shape != "words" and is_odd and above > 2 and not self._is_odd(last - 1):
            self.note(
                f"{place}: read {shown(self._label(last))} as a job, though the other ids are unlike it"
            )

    def _adds_up(self, index: int, is_labelled: bool = False) -> list[bool]:
        """For each number of the row, whether it is the jobs' sum, or the statistic that the row names."""
        columns = [self.table.columns[column] for column in self.numeric]
        is_total = not is_labelled or is_sum(label := self._label(index)) or label.lower().startswith("all")
        return [
            sums_up(cells, index, self.stray, is_total) for cells in columns if any(values_of(cells[index]))
        ]


def _shape(name: str) -> str:
    """What ids of one series share: `J7` is like `J12`, and `A` like `B`."""
    if any(map(str.isdigit, name)):
        return "numbered"
    return "" if not name else "words" if len(name) > 2 else "upper" if name.isupper() else "lower"
