"""Native Excel charts, which point at a workbook's tables."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, cast

from openpyxl.chart import ScatterChart
from openpyxl.chart.axis import ChartLines
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumFmt, NumRef
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import CharacterProperties, Paragraph, RegularTextRun

from seirv_studio.common.errors import shorten
from seirv_studio.common.language import tr
from seirv_studio.exchange.cells import DATE, DAY_ZERO
from seirv_studio.exchange.names import printable
from seirv_studio.exchange.workbook import PlacedTable
from seirv_studio.present.figure import Axis, Dash

MAX_CURVES = 255  # Excel's limit
_POINT = 12_700  # in the drawing's units
_DASHES: dict[Dash, Literal["solid", "dash", "sysDot"]] = {
    "solid": "solid",
    "dashed": "dash",
    "dotted": "sysDot",
}


@dataclass(frozen=True)
class Curve:
    source: PlacedTable
    x: str  # the keys of two of its columns
    y: str
    label: str
    colour: str
    dash: Dash = "solid"


def line_chart(title: str, x: Axis, y: Axis, curves: Sequence[Curve]) -> ScatterChart:
    """An axis with a start date is for a column of dates, and its limits are days from that date."""
    if len(curves) > MAX_CURVES:
        title = tr("{title} (the first {count} curves)", title=title, count=MAX_CURVES)
    chart: Any = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    chart.title, chart.roundedCorners = _title(title, 13), False
    chart.width, chart.height = 22, 10.5  # cm
    chart.legend.position, chart.legend.overlay = "r", False
    chart.series = [_series(curve) for curve in curves[:MAX_CURVES]]
    _set_axis(chart.x_axis, x)
    _set_axis(chart.y_axis, y)
    chart.x_axis.axPos = "b"
    return cast(ScatterChart, chart)


def _title(text: str, points: int) -> Title:
    run = RegularTextRun(CharacterProperties(sz=100 * points, b=points > 10), shorten(printable(text), 250))
    return Title(Text(rich=RichText(p=[Paragraph(r=[run])])), overlay=False)


def _series(curve: Curve) -> XYSeries:
    line = LineProperties(
        solidFill=curve.colour.removeprefix("#"), w=2 * _POINT, prstDash=_DASHES[curve.dash]
    )
    return XYSeries(
        tx=SeriesLabel(v=shorten(printable(curve.label))),
        xVal=AxDataSource(NumRef(curve.source.reference(curve.x))),
        yVal=NumDataSource(NumRef(curve.source.reference(curve.y))),
        spPr=GraphicalProperties(ln=line),
        marker=Marker("none"),
        smooth=False,
    )


def _set_axis(target: Any, axis: Axis) -> None:
    target.delete = False  # openpyxl's default hides the axis in Excel
    target.title = _title(axis.label, 10)
    target.majorTickMark, target.tickLblPos = "out", "low"
    target.majorGridlines = ChartLines(GraphicalProperties(ln=LineProperties(solidFill="E3E3E3")))
    target.numFmt = NumFmt(DATE if axis.start_date else "[>=1000]#,##0;General", sourceLinked=False)
    if axis.log:
        target.scaling.logBase = 10
    elif axis.from_zero:
        target.scaling.min = 0
    if axis.limits:
        origin = (axis.start_date - DAY_ZERO).days if axis.start_date else 0
        target.scaling.min, target.scaling.max = (origin + limit for limit in axis.limits)
