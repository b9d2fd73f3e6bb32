"""The plots of a comparison."""

import datetime
from collections.abc import Mapping

from seirv_studio.analysis.outcome import Outcome
from seirv_studio.analysis.series import Series
from seirv_studio.common.language import later, tr
from seirv_studio.engine.setup import Array
from seirv_studio.model.definition import ROLE_TOTALS, Model
from seirv_studio.present.figure import Axis, Dash, Figure, Line, Mark, Panel
from seirv_studio.project.comparison import Comparison
from seirv_studio.project.project import colours
from seirv_studio.project.view import Chart, Scale, View

CHART_LABELS: dict[Chart, str] = {"overlay": later("Overlay"), "side_by_side": later("Side by side")}
SCALE_LABELS: dict[Scale, str] = {
    "people": later("People"),
    "percent": later("% of population"),
    "per_100000": later("Per 100,000"),
}
MAX_PANELS = 16
_ROLE_COLOURS = {"susceptible": "#0072b2", "infected": "#e69f00", "infectious": "#d55e00", "dead": "#888888"}
_DASHES: tuple[Dash, ...] = ("solid", "dashed", "dotted")
_LOG_FLOOR = 0.01  # people


def series_choices(outcomes: Mapping[str, Outcome]) -> dict[str, Series]:
    """The series that any of the scenarios has, less the totals that only repeat one compartment."""
    choices: dict[str, Series] = {}
    repeats: dict[str, bool] = {}
    for outcome in outcomes.values():
        model = outcome.scenario.model
        for key, series in outcome.available.items():
            if choices.setdefault(key, series).label != series.label:  # one name, two meanings
                choices[key] = Series(key, key, series.unit)
        alone = {
            names[0]
            for key in ("infectious", "hospital", "dead")
            if len(names := model.with_role(*ROLE_TOTALS[key])) == 1
        }
        for name in model.names:
            repeats[name] = repeats.get(name, True) and name in alone and name not in ROLE_TOTALS
    return {key: series for key, series in choices.items() if not repeats.get(key)}


def chosen_series(outcomes: Mapping[str, Outcome], key: str) -> Series:
    choices = series_choices(outcomes)
    unlisted = (each.available[key] for each in outcomes.values() if key in each.available)
    return choices.get(key) or next(unlisted, None) or next(iter(choices.values()))


def common_start(outcomes: Mapping[str, Outcome]) -> datetime.date | None:
    """The earliest start date, if every scenario has one."""
    dates = [each.scenario.start_date for each in outcomes.values()]
    return min(filter(None, dates)) if dates and all(dates) else None


class Frame:
    """The axes that a view asks for, and how each scenario's numbers go onto them."""

    def __init__(self, outcomes: Mapping[str, Outcome], view: View) -> None:
        self._view, self._outcomes = view, outcomes
        self.start = common_start(outcomes) if view.dates else None
        last = max(self.offset(each) + each.scenario.days for each in outcomes.values())
        self.time_axis = Axis(
            tr("Date") if self.start else tr("Day"), start_date=self.start, limits=(0, last)
        )

    def offset(self, outcome: Outcome) -> int:
        return (
            (outcome.scenario.start_date - self.start).days
            if self.start and outcome.scenario.start_date
            else 0
        )

    def days(self, outcome: Outcome) -> Array:
        return outcome.result.days + self.offset(outcome)

    def factor(self, outcome: Outcome, unit: str = "people") -> float:
        if unit in ("share", "number"):
            return 100 if unit == "share" else 1
        if self._view.scale == "people":
            return 1
        return (100 if self._view.scale == "percent" else 100_000) / (outcome.scenario.population or 1)

    def value_axis(self, series: Series) -> Axis:
        scale, counted = self._view.scale, series.unit in ("people", "doses")
        units = {
            "people": tr("doses") if series.unit == "doses" else tr("people"),
            "percent": tr("% of population"),
            "per_100000": tr("per 100,000"),
        }
        unit = units[scale] if counted else "%" if series.unit == "share" else ""
        label = (
            f"{series.label}, {unit}" if series.label and unit else series.label or tr(SCALE_LABELS[scale])
        )
        floor = _LOG_FLOOR * min(self.factor(each) for each in self._outcomes.values()) if counted else 0
        percent = series.unit == "share" or (counted and scale == "percent")
        return Axis(label, self._view.log, floor=floor, from_zero=True, suffix="\u00a0%" if percent else "")


def comparison_figure(comparison: Comparison, view: View | None = None) -> Figure:
    view, outcomes = view or comparison.project.view, comparison.shown
    if not outcomes:
        if not any(each.visible for each in comparison.project.scenarios):
            return Figure(message=tr("Tick a scenario to plot it."))
        return Figure(message=tr("No scenario has a result to plot.") if comparison.failures else "")
    draw = {"overlay": _overlay, "side_by_side": _side_by_side}[view.chart]
    return draw(comparison, view, Frame(outcomes, view))


def _overlay(comparison: Comparison, view: View, frame: Frame) -> Figure:
    series = chosen_series(comparison.shown, view.series)
    marks: list[Mark] = []
    for name, outcome in comparison.shown.items():
        if (values := outcome.series(series.key)) is not None:
            marks.append(
                Line(
                    frame.days(outcome),
                    values * frame.factor(outcome, series.unit),
                    comparison.project.colours[name],
                    name,
                )
            )
    return Figure((Panel(frame.time_axis, frame.value_axis(series), tuple(marks)),), series.label)


def compartment_styles(models: list[Model]) -> dict[str, tuple[str, Dash]]:
    """By compartment title. The first of each role has that role's colour."""
    by_role = dict(_ROLE_COLOURS)
    others = (colour for colour in colours() if colour not in _ROLE_COLOURS.values())
    styles: dict[str, tuple[str, Dash]] = {}
    for each in (each for model in models for each in model.compartments):
        if each.title not in styles:
            styles[each.title] = (
                by_role.pop(each.role or "", "") or next(others),
                _DASHES[len(styles) // 8 % 3],
            )
    return styles


def _side_by_side(comparison: Comparison, view: View, frame: Frame) -> Figure:
    shown = list(comparison.shown.items())
    if len(shown) > MAX_PANELS:
        return Figure(
            message=tr(
                "Side by side has room for {count} scenarios. Untick some, or overlay them.", count=MAX_PANELS
            )
        )
    styles = compartment_styles([outcome.scenario.model for _, outcome in shown])
    axis, panels = frame.value_axis(Series("", "")), []
    for name, outcome in shown:
        lines = (
            Line(
                frame.days(outcome),
                outcome.result.column(each.name) * frame.factor(outcome),
                colour,
                each.title,
                dash,
            )
            for each in outcome.scenario.model.compartments
            for colour, dash in [styles[each.title]]
        )
        panels.append(Panel(frame.time_axis, axis, tuple(lines), name))
    return Figure(tuple(panels), tr("All compartments"))
