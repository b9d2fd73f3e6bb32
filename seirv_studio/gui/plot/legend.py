"""The legend: rows of entries above the panels, so that it never covers a curve."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen

from seirv_studio.common.language import trn
from seirv_studio.gui.plot.marks import fitted, line_pen
from seirv_studio.gui.theme import Theme, with_alpha
from seirv_studio.present.figure import LegendEntry

_SYMBOL, _GAP, _LONGEST = 26, 16, 300  # pixels


class Legend:
    def __init__(
        self, entries: list[LegendEntry], metrics: QFontMetricsF, width: float, most_rows: int
    ) -> None:
        self._metrics, self._row_height = metrics, metrics.height() + 3
        self._placed: list[tuple[QPointF, LegendEntry | None, str]] = []
        x, row = 0.0, 0
        for count, entry in enumerate(entries):
            text = fitted(entry.label, metrics, min(_LONGEST, width - _SYMBOL))
            needed = _SYMBOL + metrics.horizontalAdvance(text)
            spare = 90 if row == most_rows - 1 and count < len(entries) - 1 else 0
            if x and x + needed + spare > width:
                if row == most_rows - 1:
                    more = trn("and {n} more", "and {n} more", len(entries) - count)
                    self._placed.append((QPointF(x, row * self._row_height), None, more))
                    break
                x, row = 0.0, row + 1
            self._placed.append((QPointF(x, row * self._row_height), entry, text))
            x += needed + _GAP
        self.height = (row + 1) * self._row_height if entries else 0.0

    def paint(self, painter: QPainter, corner: QPointF, theme: Theme) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for offset, entry, text in self._placed:
            box = QRectF(corner + offset, corner + offset + QPointF(_SYMBOL - 6, self._metrics.height()))
            if entry:
                paint_symbol(painter, box, entry)
            painter.setPen(QColor(theme.ink))
            painter.drawText(box.topLeft() + QPointF(_SYMBOL if entry else 0, self._metrics.ascent()), text)


def paint_symbol(painter: QPainter, box: QRectF, entry: LegendEntry) -> None:
    if entry.symbol == "band":
        painter.fillRect(box.adjusted(0, 2, 0, -2), with_alpha(entry.colour, 0.3))
    elif entry.symbol == "point" or entry.symbol == "ring":
        painter.setPen(QPen(QColor(entry.colour), 1.5))
        painter.setBrush(QColor(entry.colour) if entry.symbol == "point" else Qt.BrushStyle.NoBrush)
        painter.drawEllipse(box.center(), 3.5, 3.5)
    else:
        pen = line_pen(entry.colour, entry.symbol)
        pen.setWidthF(3 if entry.symbol == "solid" else 2)
        painter.setPen(pen)
        painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()))
