"""A figure as a finished picture. Any thread may paint one."""

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from seirv_studio.gui.plot.legend import Legend, fitted
from seirv_studio.gui.plot.marks import Canvas, Range, paint_marks, ticks_along
from seirv_studio.gui.theme import LIGHT
from seirv_studio.present.figure import Figure

_MARGIN, _TICK = 10, 4


def paper_font(pixels: int = 13, *, bold: bool = False) -> QFont:
    font = QFont()
    font.setPixelSize(pixels)
    font.setBold(bold)
    font.setHintingPreference(
        QFont.HintingPreference.PreferNoHinting
    )  # widths must not change with the scale
    return font


def draw_centred(
    painter: QPainter, centre: QPointF, text: str, room: float, *, upright: bool = False
) -> None:
    metrics = QFontMetricsF(painter.font())
    text = fitted(text, metrics, room)
    painter.save()
    painter.translate(centre)
    painter.rotate(-90 if upright else 0)
    painter.drawText(QPointF(-metrics.horizontalAdvance(text) / 2, metrics.capHeight() / 2), text)
    painter.restore()


def paint_figure(
    painter: QPainter, figure: Figure, page: QRectF, zoom: tuple[Range, Range] | None = None
) -> None:
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    painter.setFont(paper_font())
    metrics, first = QFontMetricsF(painter.font()), figure.panels[0]
    line, ranges = metrics.height(), zoom or figure.extent()
    area = page.adjusted(_MARGIN + line + 4, _MARGIN, -_MARGIN, -_MARGIN - line - 2)
    rows, columns = figure.grid(area.width(), area.height())
    labels = [
        text
        for share in (1, 0.7, 0.4)
        for _, text in ticks_along(first, "y", ranges[1], share * area.height() / rows)
    ]
    left = max(map(metrics.horizontalAdvance, labels), default=0) + 2 * _TICK + 2
    legend = Legend(
        figure.legend, metrics, area.width() - left, most_rows=max(2, int(0.4 * area.height() / (line + 3)))
    )
    legend.paint(painter, area.topLeft() + QPointF(left, 0), LIGHT)
    area.adjust(left, legend.height + 4, 0, 0)

    width, height = area.width() / columns, area.height() / rows
    for place, panel in enumerate(figure.panels):
        row, column = divmod(place, columns)
        cell = QRectF(area.left() + column * width, area.top() + row * height, width, height)
        rect = cell.adjusted(0, line + 4 if panel.title else 0, -16, -line - 2 * _TICK)
        canvas = Canvas(panel, rect, *ranges, LIGHT, tolerance=0.02)
        paint_marks(painter, canvas)
        _paint_axes(painter, canvas, page, with_values=column == 0)
        if panel.title:
            painter.setFont(paper_font(bold=True))
            draw_centred(
                painter, QPointF(rect.center().x(), cell.top() + line / 2), panel.title, rect.width()
            )
            painter.setFont(paper_font())
    draw_centred(
        painter,
        QPointF(area.center().x() - 8, page.bottom() - _MARGIN - line / 2),
        first.x.label,
        area.width(),
    )
    middle = area.center().y() - line / 2
    room = 2 * min(middle - page.top(), page.bottom() - middle)
    draw_centred(
        painter, QPointF(page.left() + _MARGIN + line / 2, middle), first.y.label, room, upright=True
    )


def _paint_axes(painter: QPainter, canvas: Canvas, page: QRectF, *, with_values: bool) -> None:
    rect, metrics = canvas.rect, QFontMetricsF(painter.font())
    painter.setPen(QPen(QColor(canvas.theme.ink), 1))
    painter.drawLine(rect.topLeft(), rect.bottomLeft())
    painter.drawLine(rect.bottomLeft(), rect.bottomRight())
    for place, text in canvas.x_ticks:
        x = float(canvas.x_of_place(place))
        painter.drawLine(QLineF(x, rect.bottom(), x, rect.bottom() + _TICK))
        if x + metrics.horizontalAdvance(text) / 2 < (
            page.right() if page.right() - rect.right() < 40 else rect.right() + 10
        ):
            draw_centred(
                painter, QPointF(x, rect.bottom() + _TICK + 2 + metrics.height() / 2), text, page.width()
            )
    for place, text in canvas.y_ticks:
        y = float(canvas.y_of_place(place))
        painter.drawLine(QLineF(rect.left() - _TICK, y, rect.left(), y))
        if with_values:
            painter.drawText(
                QPointF(
                    rect.left() - 2 * _TICK - metrics.horizontalAdvance(text), y + metrics.capHeight() / 2
                ),
                text,
            )
