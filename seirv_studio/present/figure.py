"""A figure as data. The live plot and the exported picture are two ways of drawing one."""

import datetime
import math
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from seirv_studio.engine.setup import Array

Dash = Literal["solid", "dashed", "dotted"]


@dataclass(frozen=True)
class Axis:
    label: str
    log: bool = False
    start_date: datetime.date | None = None  # shows day numbers as dates
    limits: tuple[float, float] | None = None  # otherwise the marks decide
    floor: float = 0.0  # a log axis starts no lower than this
    from_zero: bool = False
    suffix: str = ""  # follows a value in the read-out

    def place(self, values: Array | float) -> Array:
        """Where values stand on the axis. Zero has no place on a log axis."""
        values = np.asarray(values, dtype=float)
        return np.log10(np.where(values > 0, values, np.nan)) if self.log else values

    def value_at(self, place: float) -> float:
        return 10 ** min(max(place, -300), 300) if self.log else place


@dataclass(frozen=True, eq=False)
class Line:
    x: Array
    y: Array
    colour: str
    label: str = ""  # a line without one is in neither the legend nor the read-out
    dash: Dash = "solid"
    faint: bool = False


Mark = Line


@dataclass(frozen=True, eq=False)
class Panel:
    x: Axis
    y: Axis
    marks: tuple[Mark, ...]
    title: str = ""


@dataclass(frozen=True)
class LegendEntry:
    label: str
    colour: str
    symbol: Dash


@dataclass(frozen=True, eq=False)
class Figure:
    """Its panels share their axes."""

    panels: tuple[Panel, ...] = ()
    title: str = ""
    message: str = field(default="")  # shown where there is nothing to draw

    @property
    def legend(self) -> list[LegendEntry]:
        marks = (mark for panel in self.panels for mark in panel.marks if mark.label)
        return list(dict.fromkeys(LegendEntry(mark.label, mark.colour, mark.dash) for mark in marks))

    def extent(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """The places on the x and y axes between which everything can be seen."""
        first, marks = self.panels[0], [mark for panel in self.panels for mark in panel.marks]
        return _extent(first.x, [mark.x for mark in marks]), _extent(first.y, [mark.y for mark in marks])

    def grid(self, width: float, height: float) -> tuple[int, int]:
        """The rows and columns that give the panels the most room."""
        count = len(self.panels)
        columns = max(
            range(1, count + 1), key=lambda n: min(width / n / 1.3, height / math.ceil(count / n)), default=1
        )
        rows = math.ceil(count / columns)
        return rows, math.ceil(count / max(rows, 1))


def _extent(axis: Axis, arrays: list[Array]) -> tuple[float, float]:
    if axis.limits:
        return float(axis.place(axis.limits[0])), float(axis.place(axis.limits[1]))
    places = axis.place(np.concatenate([np.zeros(0), *arrays]))
    places = places[np.isfinite(places)]
    if not len(places):
        return 0.0, 1.0
    low, high = float(places.min()), float(places.max())
    if axis.log and axis.floor and high > math.log10(axis.floor) + 1:
        low = max(low, math.log10(axis.floor))
    grounded = axis.from_zero and not axis.log and low >= 0
    low = 0.0 if grounded else low
    margin = 0.05 * (high - low) if high - low > 1e-9 * abs(high) else 0.05 * abs(high) or 1.0
    return low - (0.2 * margin if grounded else margin), high + margin
