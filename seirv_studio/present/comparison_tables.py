"""The tables of a comparison."""

from collections.abc import Collection

from seirv_studio.analysis.indicators import INDICATORS, Missing
from seirv_studio.analysis.outcome import Outcome
from seirv_studio.analysis.series import standard_series
from seirv_studio.common.language import tr
from seirv_studio.present.table import Column, Table
from seirv_studio.project.comparison import Comparison
from seirv_studio.project.project import Project

# These columns of the daily numbers follow the compartments, whether or not the model has them.
CONTRACT_SERIES = ("new_infections", "cumulative_infections", "new_doses", "cumulative_doses", "rt")


def _scenario_column(names: list[str]) -> Column:
    return Column("scenario", tr("Scenario"), names)


def comparison_table(comparison: Comparison, names: Collection[str] | None = None) -> Table:
    """A row for each finished scenario. An indicator that applies to none of them is left out."""
    project = comparison.project
    rows = [name for name in comparison.values if names is None or name in names]
    columns = [_scenario_column(rows)]
    for key, indicator in INDICATORS.items():
        cells = [comparison.values[name][key] for name in rows]
        if key in ("r0", "r_control") or not all(isinstance(cell, Missing) for cell in cells):
            columns.append(Column(key, tr(indicator.label), cells, indicator.style, tr(indicator.help)))
    note = tr("The baseline is {name}. A dash marks what does not apply.", name=project.baseline_name)
    return Table(tr("Comparison"), tuple(columns), tuple(project.colours[name] for name in rows), note)


def daily_table(outcome: Outcome) -> Table:
    scenario, days = outcome.scenario, range(len(outcome.result.rows))
    columns = [Column("day", tr("Day"), days, "day")]
    if scenario.start_date:
        columns.append(Column("date", tr("Date"), [scenario.date_of(day) for day in days]))
    available = outcome.available
    extras = [key for key in available if key.startswith(("new_", "cumulative_"))]
    for key in dict.fromkeys(
        (*scenario.model.names, *CONTRACT_SERIES, *extras, *(each.name for each in scenario.model.outputs))
    ):
        if (values := outcome.series(key)) is not None:
            series = available.get(key) or standard_series(key)
            columns.append(
                Column(key, series.label, values, "share" if series.unit == "share" else "precise")
            )
    return Table(
        tr("Daily numbers"), tuple(columns), note=tr("Solver: {solver}", solver=scenario.solver.describe())
    )


def _records(title: str, headings: dict[str, str], rows: list[tuple[object, ...]]) -> Table:
    columns = (
        Column(
            key,
            heading,
            cells := [row[place] for row in rows],
            "text" if all(isinstance(cell, str) for cell in cells) else "precise",
        )
        for place, (key, heading) in enumerate(headings.items())
    )
    return Table(title, tuple(columns))


def settings_table(project: Project, names: Collection[str]) -> Table:
    headings = {
        "scenario": tr("Scenario"),
        "based_on": tr("Based on"),
        "model": tr("Model"),
        "population": tr("Population"),
        "days": tr("Days"),
        "start_date": tr("Start date"),
        "solver": tr("Solver"),
    }
    rows: list[tuple[object, ...]] = []
    for name in names:
        each = project.resolved[name]
        model = tr(each.model.label) or each.model_id
        base = project.scenario(name).based_on or ""
        rows.append(
            (name, base, model, each.population, each.days, each.start_date or "", each.solver.describe())
        )
    return _records(tr("Settings"), headings, rows)


def parameters_table(project: Project, names: Collection[str]) -> Table:
    """A row for each parameter and a column for each scenario, in the numbers that people type."""
    scenarios = [project.resolved[name] for name in names]
    rows = {
        (each.name, each.title, each.unit, each.shown_as): each
        for one in scenarios
        for each in one.model.parameters
    }
    parameters = list(rows.values())
    columns = [
        Column("parameter", tr("Parameter"), [each.title for each in parameters]),
        Column("symbol", tr("Symbol"), [each.symbol or each.name for each in parameters]),
        Column("unit", tr("Unit"), [tr(each.unit) for each in parameters]),
    ]
    for scenario in scenarios:
        own = {(each.name, each.title, each.unit, each.shown_as) for each in scenario.model.parameters}
        shown = [
            each.to_shown(scenario.parameters[each.name]) if key in own else None
            for key, each in rows.items()
        ]
        cells = [tr("for ever") if value == float("inf") else value for value in shown]
        columns.append(Column(scenario.name, scenario.name, cells, "precise"))
    return Table(tr("Parameters"), tuple(columns))


def initial_table(project: Project, names: Collection[str]) -> Table:
    scenarios = [project.resolved[name] for name in names]
    rows = list(dict.fromkeys(each for one in scenarios for each in one.model.compartments))
    columns = [Column("compartment", tr("Compartment"), [each.title for each in rows])]
    for scenario in scenarios:
        cells = [
            scenario.initial[each.name] if each in scenario.model.compartments else None for each in rows
        ]
        columns.append(Column(scenario.name, scenario.name, cells, "precise"))
    return Table(tr("Initial state"), tuple(columns), note=tr("People on day 0."))


def assumption_tables(project: Project, names: Collection[str]) -> list[Table]:
    """All that the named scenarios were run with."""
    tables = [parameters_table(project, names), initial_table(project, names), settings_table(project, names)]
    return [table for table in tables if len(table)]
