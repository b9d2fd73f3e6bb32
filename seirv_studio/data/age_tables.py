"""Contact matrices and age pyramids, as people paste or save them."""

import itertools
from dataclasses import dataclass

from seirv_studio.common.errors import InputError, shorten
from seirv_studio.common.language import tr
from seirv_studio.data.cell_numbers import cell_number, guess_decimal
from seirv_studio.data.options import ImportOptions
from seirv_studio.data.tables import open_sheets

MAX_FILE_MB, _MOST_LINES = 5, 300
_TOTALS = ("total", "all", "sum", "всього", "усього", "разом", "всего", "итого")


@dataclass(frozen=True)
class Grid:
    rows: list[list[float]]
    labels: list[str]  # of the rows; empty where the table has none


def _grid(content: bytes, *, counts: bool) -> Grid:
    """Titles and headings above the numbers, a column of names before them, and a total under them are
    passed over."""
    sheets, _ = open_sheets(content, ImportOptions())
    lines = (
        [[cell.strip() for cell in row] for row in itertools.islice(sheets[0].rows(), _MOST_LINES)]
        if sheets
        else []
    )
    lines = [line[0].split() if len(line) == 1 and not counts else line for line in lines if any(line)]
    used = [
        place
        for place in range(max(map(len, lines), default=0))
        if any(line[place : place + 1] not in ([], [""]) for line in lines)
    ]
    lines = [[line[place] for place in used if place < len(line)] for line in lines]
    cells = [cell for line in lines for cell in line]
    decimal = (
        guess_decimal(cells, ())
        if counts
        else ","
        if any("," in cell for cell in cells) and not any("." in cell for cell in cells)
        else "."
    )

    def number(cell: str) -> float | None:
        return cell_number(cell.removesuffix("%"), decimal) if cell else None

    while lines and (number(next(cell for cell in reversed(lines[0]) if cell)) is None or not lines[0][0]):
        del lines[0]
    lines = [line for line in lines if line[0].casefold() not in _TOTALS]
    named = any(number(line[0]) is None for line in lines) and all(len(line) > 1 for line in lines)
    rows = []
    for place, line in enumerate(lines, 1):
        numbers = [number(cell) for cell in line[named:]]
        if None in numbers:
            raise InputError(
                tr(
                    "Row {row}: “{text}” is not a number.",
                    row=place,
                    text=shorten(line[named + numbers.index(None)]),
                )
            )
        rows.append([each for each in numbers if each is not None])
    if not rows:
        raise InputError(tr("The table has no rows."))
    return Grid(rows, [line[0] for line in lines] if named else [])


def read_matrix(content: bytes) -> Grid:
    grid = _grid(content, counts=False)
    for place, row in enumerate(grid.rows, 1):
        if len(row) != len(grid.rows):
            raise InputError(
                tr(
                    "The contact matrix must be square. It has {count} rows, but row {row} has {found} "
                    "numbers.",
                    count=len(grid.rows),
                    row=place,
                    found=len(row),
                )
            )
    return grid


def read_pyramid(content: bytes) -> Grid:
    """A row for each group. A first column that rises in steps is its number or its age; the others are
    added up."""
    grid = _grid(content, counts=True)
    rows = [[each] for each in grid.rows[0]] if len(grid.rows) == 1 else grid.rows
    firsts = [row[0] for row in rows]
    indexed = (
        not grid.labels
        and all(len(row) > 1 for row in rows)
        and firsts[0] <= 1
        and firsts == sorted(set(firsts))
    )
    if any(len(row) - indexed > 2 for row in rows):
        raise InputError(tr("An age pyramid has one column of people, or two, such as women and men."))
    return Grid([[sum(row[indexed:])] for row in rows], grid.labels if len(grid.rows) > 1 else [])
