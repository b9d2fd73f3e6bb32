"""CSV for scripts: UTF-8, full precision, and the same in every language."""

import csv
import io
from collections.abc import Iterable

from seirv_studio.common.progress import SILENT, Progress
from seirv_studio.exchange.names import inert
from seirv_studio.present.comparison_tables import CONTRACT_SERIES, daily_table
from seirv_studio.present.table import Cell, Column, Table, is_blank
from seirv_studio.project.comparison import Comparison

_CELLS_BETWEEN_REPORTS = 10_000


def table_csv(table: Table, progress: Progress = SILENT) -> bytes:
    """The headings are the columns' keys. Rates and shares stay fractions."""
    return _lines([[column.key for column in table.columns]]) + _body(table, progress)


def comparison_csv(comparison: Comparison, progress: Progress = SILENT) -> bytes:
    """A row for each scenario and day."""
    outcomes = comparison.outcomes
    scenarios = [outcome.scenario for outcome in outcomes.values()]
    dated = ["date"] if any(each.start_date for each in scenarios) else []
    compartments = dict.fromkeys(name for each in scenarios for name in each.model.names)
    keys = ["scenario", "day", *dated, *compartments, *CONTRACT_SERIES]
    parts = [_lines([keys])]
    for place, (name, outcome) in enumerate(outcomes.items()):
        daily = daily_table(outcome)
        # One model's output may have the name of another's compartment.
        foreign = compartments.keys() - outcome.scenario.model.names
        cells = {column.key: column.cells for column in daily.columns if column.key not in foreign}
        cells["scenario"] = [name] * len(daily)
        columns = tuple(Column(key, key, cells.get(key, [None] * len(daily))) for key in keys)
        parts.append(
            _body(Table(name, columns), progress.part(place / len(outcomes), (place + 1) / len(outcomes)))
        )
    return b"".join(parts)


def _body(table: Table, progress: Progress) -> bytes:
    count, parts = len(table), []
    stride = 1 + _CELLS_BETWEEN_REPORTS // max(len(table.columns), 1)
    for start in range(0, count, stride):
        progress.report(start / count)
        parts.append(
            _lines(zip(*(each.cells[start : start + stride] for each in table.columns), strict=True))
        )
    return b"".join(parts)


def _lines(rows: Iterable[Iterable[Cell]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(map(_field, row) for row in rows)
    return text.getvalue().encode()


def _field(cell: Cell) -> str:
    if is_blank(cell):
        return ""
    if isinstance(cell, float):
        return repr(float(cell))  # numpy's own repr names its type
    if isinstance(cell, str):
        return inert(cell)
    return str(cell)
