"""The comparison's plot, with the controls that say what it shows."""

from PySide6.QtWidgets import QCheckBox, QWidget

from seirv_studio.common.language import tr
from seirv_studio.gui.plot.figure_view import FigureView
from seirv_studio.gui.session import Session
from seirv_studio.gui.widgets.basics import STRETCH, Choice, column, make_action, row, tool_button, tooltip
from seirv_studio.present.comparison_figures import (
    CHART_LABELS,
    SCALE_LABELS,
    chosen_series,
    common_start,
    comparison_figure,
    series_choices,
)


class PlotPane(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, document = session, session.document
        self.plot = FigureView()
        self.chart = Choice(tr("Kind of plot"), {key: tr(label) for key, label in CHART_LABELS.items()})
        self.series = Choice(tr("Series to plot"), letters=18)
        self.scale = Choice(tr("Unit"), {key: tr(label) for key, label in SCALE_LABELS.items()})
        self.log = QCheckBox(tr("Log scale"))
        self.dates = QCheckBox(tr("Dates"))
        self.chart.chosen.connect(lambda key: document.change_view(chart=key))
        self.series.chosen.connect(lambda key: document.change_view(series=key))
        self.scale.chosen.connect(lambda key: document.change_view(scale=key))
        self.log.clicked.connect(lambda: document.change_view(log=self.log.isChecked()))
        self.dates.clicked.connect(lambda: document.change_view(dates=self.dates.isChecked()))
        tip = tr("Zoom with the mouse wheel or with + and −, and drag to pan. A double click or 0 resets.")
        reset = make_action(self, tr("Reset zoom"), self.plot.reset_zoom, tip=tip)
        reset.setEnabled(False)
        self.plot.zoom_changed.connect(reset.setEnabled)
        controls = row(self.chart, self.series, self.scale, self.log, self.dates, STRETCH, tool_button(reset))
        self.setLayout(column(controls, self.plot, grow=self.plot))
        session.results_changed.connect(self._refresh)
        document.replaced.connect(self.plot.reset_zoom)
        self._refresh()

    def _refresh(self) -> None:
        comparison, view = self._session.comparison, self._session.document.project.view
        shown = comparison.shown
        self.chart.show_key(view.chart)
        self.scale.show_key(view.scale)
        self.log.setChecked(view.log)
        self.series.setVisible(view.chart != "side_by_side")
        if shown:
            series = chosen_series(shown, view.series)
            choices = series_choices(shown) | {series.key: series}
            self.series.offer({key: each.label for key, each in choices.items()}, series.key)
            self.scale.setEnabled(view.chart != "overlay" or series.unit in ("people", "doses"))
        dated = common_start(shown) is not None
        self.dates.setEnabled(dated)
        self.dates.setChecked(dated and view.dates)
        self.dates.setToolTip("" if dated else tooltip(tr("Give every scenario a start date to see dates.")))
        self.plot.show_figure(comparison_figure(comparison, view))
