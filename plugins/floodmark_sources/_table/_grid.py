"""Find the table in a file's lines: its titles and notes, its names, and its cells."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import zip_longest

import numpy as np
from numpy.typing import NDArray

from floodmark import FloodmarkError, UnsuitableError
from floodmark.sources import how_to_give
from floodmark_sources._faults import quoted
from floodmark_sources._scan import Mask
from floodmark_sources._table._cells import Kind, kind_of
from floodmark_sources._table._names import bare, is_only, means, units_in, words_of
from floodmark_sources._table._split import SPACES, Cells, find_separator, split, split_columns

_SAMPLED = 120  # lines, spread through the file
_MOST_NOTES = 2_000  # lines above or below the table


@dataclass(frozen=True)
class Grid:
    """A table's cells as text, by column, and what is written around them."""

    names: list[str]
    columns: list[Cells]
    line_numbers: NDArray[np.intp]
    separator: str = "\t"
    above: list[list[str]] = field(default_factory=list)
    below: dict[int, list[str]] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.line_numbers)

    @cached_property
    def kinds(self) -> list[Kind]:
        """What each column mostly holds."""
        return [_usual_kind(_spread(cells[cells != ""])) for cells in self.columns]

    def label(self, column: int) -> str:
        """Return a column's name, or else its number."""
        return self.names[column] or str(column + 1)

    def find(self, name: str) -> int | None:
        """Return the one column with a name, with or without its brackets, or with a number."""
        for form in (str, str.casefold, lambda text: bare(text).casefold()):
            found = [at for at, own in enumerate(self.names) if own and form(own) == form(name)]
            if found:
                return found[0] if len(found) == 1 else None
        number = int(name) if re.fullmatch(r"\d{1,4}", name, re.ASCII) else 0
        return number - 1 if 0 < number <= len(self.names) else None

    def require(self, name: str, option: str) -> int:
        """Return the column that an option names."""
        if (column := self.find(name)) is None:
            labels = ", ".join(repr(self.label(at)) for at in range(len(self.names)))
            raise FloodmarkError(
                f"The {option} {name!r} does not name one column. Give one of {labels}, or its "
                "number, counting from 1."
            )
        return column

    def row(self, row: int) -> list[str]:
        """Return the cells of a row."""
        return [cells[row] for cells in self.columns]

    def quote(self, row: int) -> str:
        """Cite a row for a message."""
        return quoted(self.line_numbers[row], self.separator.join(self.row(row)))

    def where(self, rows: Mask) -> "Grid":
        """Return the table with only some of its rows."""
        if rows.all():
            return self
        columns = [cells[rows] for cells in self.columns]
        return replace(self, columns=columns, line_numbers=self.line_numbers[rows])


@dataclass(frozen=True)
class Outline:
    """Where the table lies in its lines, and what a usual row holds."""

    separator: str
    kinds: list[Kind]
    first: int

    @classmethod
    def of(cls, lines: Sequence[str], separator: str | None = None) -> "Outline | None":
        """Return the outline of the table in some lines, if they hold one."""
        sample = _spread([line for line in _spread(lines, 20 * _SAMPLED) if re.search(r"\d", line)])
        separator = separator or find_separator(sample)
        rows = [row for line in sample if _is_data(row := split(line, separator))]
        if not rows:
            return None
        kinds = [_usual_kind(cells) for cells in zip_longest(*rows, fillvalue="")]
        outline = cls(separator, kinds, 0)
        starts = (at for at, line in enumerate(lines[:_MOST_NOTES]) if outline._fits(line))
        if (first := next(starts, None)) is None:
            return None
        for earlier in reversed(range(first)):  # a faulty first row is not a title
            if cells := split(lines[earlier], separator):
                if not outline.begins_like_data(cells):
                    break
                first = earlier
        return cls(separator, kinds, first)

    def begins_like_data(self, cells: list[str]) -> bool:
        """Say whether a row has figures where the others have their time, and is not prose."""
        figures = [
            (kind_of(cell) is not Kind.TEXT or len(words_of(cell)) < 2) and cell[:1].isdigit()
            or kind_of(cell) is Kind.DATE
            for cell, kind in zip(cells, self.kinds, strict=False)
            if cell and kind in (Kind.DATE, Kind.CLOCK, Kind.NUMBER)
        ]  # fmt: skip
        named = any(means(cell, "level") for cell in cells) and Kind.TEXT not in self.kinds
        return bool(figures) and figures[0] and not named

    def _fits(self, line: str) -> bool:
        cells = split(line, self.separator)
        pairs = list(zip_longest(map(kind_of, cells), self.kinds))
        alike = all(own is usual for own, usual in pairs if usual in (Kind.DATE, Kind.CLOCK))
        worded = (Kind.TEXT, Kind.NUMBER) in pairs and Kind.DATE not in self.kinds
        return alike and not worded and _is_data(cells) and self.begins_like_data(cells)


def find_grid(lines: list[str], separator: str | None = None) -> Grid:
    """Return the table in a file's lines."""
    if (outline := Outline.of(lines, separator)) is None:
        raise UnsuitableError("It has no rows of times and levels.")
    separator, first, end = outline.separator, outline.first, len(lines)
    below = {}
    while not outline.begins_like_data(cells := split(lines[end - 1], separator)):
        if cells and len(below) < _MOST_NOTES:
            below[end] = cells
        end -= 1
    width = len(outline.kinds)
    above = [line for line in lines[:first] if split(line, separator)]
    names, titles = _header(above, outline)
    # One spare column shows up any row that has more cells than it should.
    spare = 1 + (max(width, len(names)) if separator != SPACES else width)
    columns = split_columns(lines[first:end], separator, spare)
    if not (columns[-1] != "").any():
        columns.pop()
    grid = Grid(
        (names + [""] * spare)[: len(columns)],
        columns,
        np.arange(first, end) + 1,
        separator,
        [split(line.lstrip("#%! "), separator) for line in above[:titles]],
        dict(reversed(below.items())),
    )
    return _without_page_headers(grid, [split(line, separator) for line in above])


def _header(above: list[str], outline: Outline) -> tuple[list[str], int]:
    """Return the columns' names, which may take two rows, and how many lines are titles."""
    rows = {
        at: cells
        for at, line in list(enumerate(above))[-4:]
        if re.search(r"[^\W_]", line) and (cells := _names(line.lstrip("#%! "), outline))
    }
    if not rows:
        return [], len(above)
    *earlier, last = rows
    if len(above) - last > 2 and not any(means(name, "time") for name in rows[last]):
        return [], len(above)
    if last - 1 in earlier and _continues(rows[last], rows[last - 1]):
        pairs = zip_longest(rows[last - 1], rows[last], fillvalue="")
        return [
            f"{name} ({more.strip('()[]')})" if name and more else name or more
            for name, more in pairs
        ], last - 1
    return rows[last], last


def _names(line: str, outline: Outline) -> list[str] | None:
    """Return a line's cells, put over their columns, if they can be the columns' names."""
    kinds = outline.kinds
    width = max(at for at, kind in enumerate(kinds, 1) if kind is not Kind.BLANK)
    spellings = [split(line, outline.separator)]
    if outline.separator == SPACES:
        first, *rest = spellings[0] or [""]
        spellings += [re.split(r"\s{2,}", line.strip()), [first, " ".join(rest)]]
        spellings += [[first, *rest[:1], " ".join(rest[1:])]]
    elif len(spellings[0]) == 1:
        spellings.append(split(line, SPACES))
    for attempt, names in enumerate(spellings):
        names = _over_columns(names, kinds)
        exact = outline.separator == SPACES or attempt
        fits = len(names) == width if exact else len(names) >= 2
        timed = not attempt or any(means(name, "time") or means(name, "year") for name in names[:2])
        if fits and timed and _are_words(names):
            return names
    return None


def _over_columns(names: list[str], kinds: list[Kind]) -> list[str]:
    """Make room where a row of names is one short: for a clock beside its date, or row numbers."""
    if len(names) != len(kinds) - 1 or not names:
        return names
    if Kind.CLOCK in kinds[1:]:
        clock = kinds.index(Kind.CLOCK, 1)
        if not any(means(name, "hour") for name in names[clock : clock + 1]):
            return [*names[:clock], "", *names[clock:]]
    numbered = kinds[:2] == [Kind.NUMBER, Kind.DATE] and means(names[0], "time")
    return ["", *names] if numbered else names


def _are_words(names: list[str]) -> bool:
    """Tell names from a fact such as ``Latitude, 50.1`` or ``Units:, cm``."""
    kinds = {kind_of(name) for name in names}
    ranks = names[1:3] == ["1", "2"] or names[1:3] == ["0", "1"] or names == ["", "0"]
    fact = names[0].endswith(":") or any(is_only(names[0], key) for key in ("units", "zone"))
    fact |= len(names) == 2 and is_only(names[0], "station") and not means(names[1], "level")
    return ranks or not (fact or kinds & {Kind.NUMBER, Kind.DATE} or Kind.TEXT not in kinds)


def _continues(lower: list[str], upper: list[str]) -> bool:
    """Say whether a row holds the units of the names above it."""
    if any(means(cell, "level") for cell in lower):
        return False
    units = any(units_in(cell) and len(words_of(cell)) <= 3 for cell in lower[1:] + lower[:1])
    named = any(means(cell, key) for cell in upper for key in ("time", "year", "level"))
    return named and len(upper) >= len(lower) and (units or not means(lower[0], "time"))


def _without_page_headers(grid: Grid, above: list[list[str]]) -> Grid:
    """Drop empty rows and repeats of the header, and refuse a header that is another."""
    key = next(at for at, kind in enumerate(grid.kinds) if kind is not Kind.BLANK)
    key = grid.kinds.index(Kind.DATE) if Kind.DATE in grid.kinds else key
    keep = np.ones(len(grid), bool)
    known = {"".join(cells).replace(" ", "") for cells in above} | {""}
    starts = grid.columns[key].astype("U1")
    for row in np.flatnonzero((starts < "0") | (starts > "9")):
        cells = grid.row(row)
        keep[row] = "".join(cells).replace(" ", "") not in known
        timed = means(cells[key], "time") or means(cells[key], "year")
        if keep[row] and timed and any(cells[key + 1 :]) and _are_words(cells):
            raise FloodmarkError(
                f"The columns' names change partway ({grid.quote(row)}). Put each table in a file "
                f"of its own, or for a workbook choose one, as in {how_to_give('sheet', 1)}."
            )
    return grid.where(keep)


def _is_data(cells: list[str]) -> bool:
    kinds = [kind_of(cell) for cell in cells]
    if Kind.DATE in kinds:
        return len(cells) > 1 and bool({Kind.NUMBER, Kind.BLANK} & set(kinds))
    return kinds.count(Kind.NUMBER) > 1 and kinds.count(Kind.TEXT) <= 2 * kinds.count(Kind.NUMBER)


def _usual_kind(cells: Sequence[str] | Cells) -> Kind:
    counts = Counter(map(kind_of, cells))
    del counts[Kind.BLANK]
    return max(Kind, key=counts.__getitem__)


def _spread(items: Sequence[str] | Cells, count: int = _SAMPLED) -> list[str]:
    return list(items[:: len(items) // count | 1])
