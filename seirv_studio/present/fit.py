"""A fit as plots, tables and sentences."""

from collections.abc import Hashable, Sequence

import numpy as np

from seirv_studio.analysis.fit.assessment import Assessment
from seirv_studio.analysis.fit.observations import Observations
from seirv_studio.analysis.fit.problem import Problem
from seirv_studio.analysis.fit.setup import LOSS_LABELS, SEARCH_LABELS
from seirv_studio.analysis.indicators import Missing
from seirv_studio.common.errors import InputError
from seirv_studio.common.language import tr
from seirv_studio.common.numbers import format_number
from seirv_studio.common.progress import SILENT, Progress
from seirv_studio.data.cases import measure_label
from seirv_studio.data.moments import moment_of
from seirv_studio.engine.setup import Array
from seirv_studio.present.figure import Axis, Band, Figure, Line, Mark, Panel, Points, Rule, Spans
from seirv_studio.present.findings import Findings
from seirv_studio.present.observed import CURVE, OBSERVED, day_axis
from seirv_studio.present.presentation import Presentation
from seirv_studio.present.table import Column, Table, records_table
from seirv_studio.project.fitting import fit_problem, fresh_estimates, ranking_fingerprint
from seirv_studio.project.project import Project
from seirv_studio.scenario.intervention import describe_moment
from seirv_studio.scenario.resolve import DEFAULT_POPULATION

_BY_HAND, _HELD_OUT = "#d55e00", "#cc79a7"


def _short(error: float | None) -> str:
    return (
        "–"
        if error is None
        else f"{error:.3g}".replace("e+0", "e").replace("e+", "e")
        if error >= 1e6
        else format_number(error, 5)
    )


def _curve(problem: Problem, observed: Observations, curve: Array) -> tuple[Array, Array]:
    """On every day, in the observations' own terms."""
    days = np.arange(problem.end)
    if observed.since is None or not len(observed.days):
        return days.astype(float), curve
    if observed.is_cumulative:
        return days.astype(float), curve - curve[np.clip(observed.since[0], 0, problem.end - 1)]
    period = int(observed.days[0] - observed.since[0])
    return days[period:].astype(float), curve[period:] - curve[:-period]


def _periods(problem: Problem, shift: int) -> list[Mark]:
    """The handles say which edge it is, and what the axis's day 0 is."""
    start, middle, end, origin = (
        shift,
        shift + problem.days - 1,
        shift + problem.end - 1,
        problem.origin - shift,
    )
    handles: tuple[tuple[float, Hashable], ...] = ((start, ("first", origin)), (middle, ("days", origin)))
    return [
        Spans(((start, middle),), CURVE, tr("Fitted"), tinted=False, handles=handles),
        Spans(
            ((middle, end),),
            _HELD_OUT,
            tr("Held out") if end > middle else tr("Drag to hold out"),
            1,
            handles=((end, ("holdout", origin)),),
        ),
    ]


def fit_figure(
    problem: Problem,
    by_hand: Assessment | None,
    fitted: Assessment | None,
    *,
    banded: bool,
    residuals: bool = False,
) -> Figure:
    shift, margin = 0 if problem.region.is_dated else problem.origin, max(0.12 * problem.end, 2)
    axis, panels = (
        day_axis(problem.region, problem.origin, (shift - margin, shift + problem.end + margin)),
        [],
    )
    for place, observed in enumerate(problem.observed):
        label, inside = problem.labels[observed.match.series], observed.within(0, problem.end)
        if (
            observed.since is not None
            and not observed.is_cumulative
            and len(inside.days)
            and inside.since is not None
            and inside.days[0] - inside.since[0] > 1
        ):
            label = tr(
                "{series} in {days} days",
                series=measure_label(observed.match.observed),
                days=int(inside.days[0] - inside.since[0]),
            )
        marks = _periods(problem, shift)
        if residuals and (judged := fitted or by_hand):
            misses = inside.values - inside.expected(judged.curves[place])
            marks += [
                Rule(0),
                Points(
                    (inside.days + shift).astype(float),
                    misses,
                    CURVE if fitted else _BY_HAND,
                    tr("Observed less model"),
                ),
            ]
            panels.append(Panel(axis, Axis(tr("{series}: residual", series=label)), tuple(marks)))
            continue
        near = observed.only((observed.days > -0.9 * margin) & (observed.days < problem.end + 0.9 * margin))
        marks.append(
            Points(
                (near.days + shift).astype(float),
                near.values,
                OBSERVED,
                tr("Observed"),
                4 if len(near.days) > 60 else 7,
            )
        )
        if fitted and banded:
            marks.append(
                Band(
                    (inside.days + shift).astype(float),
                    fitted.bands[place][0],
                    fitted.bands[place][1],
                    CURVE,
                    tr("95 % band"),
                )
            )
        for found, colour, name in ((by_hand, _BY_HAND, tr("Your values")), (fitted, CURVE, tr("Best fit"))):
            if found:
                days, values = _curve(problem, observed, found.curves[place])
                marks.append(
                    Line(
                        days + shift,
                        values,
                        colour,
                        name,
                        "dashed" if fitted and found is by_hand else "solid",
                    )
                )
        # A poor guess may be far off the scale of the data, which must stay readable.
        top = 1.3 * float(np.max(near.values, initial=0)) or 1.0
        limits = (min(float(np.min(near.values, initial=0)), -0.01 * top), top)
        panels.append(Panel(axis, Axis(label, limits=limits), tuple(marks)))
    return Figure(tuple(panels), tr("Residuals") if residuals else tr("Fit"), linked=False)


def estimates_table(fitted: Assessment, *, with_intervals: bool) -> Table:
    variables = fitted.problem.space.variables

    def shown(key: str, heading: str, values: list[float]) -> Column:
        numbers = [each.to_shown(value) for each, value in zip(variables, values, strict=True)]
        return Column(
            key, heading, [tr("for ever") if np.isinf(each) else each for each in numbers], "precise"
        )

    columns = [
        Column("name", tr("Unknown"), [each.title for each in variables]),
        shown("estimate", tr("Estimate"), [fitted.values[each.name] for each in variables]),
    ]
    if with_intervals:
        ends = [sorted(fitted.intervals[each.name], key=each.to_shown) for each in variables]
        columns += [
            shown("lower", tr("95 % from"), [each[0] for each in ends]),
            shown("upper", tr("95 % to"), [each[1] for each in ends]),
        ]
    setup = fitted.problem.setup
    note = tr(
        "{region}, {days} days from {first}, with {holdout} held out. Loss: {loss}. Search: {search}, seed "
        "{seed}.",
        region=fitted.problem.region.name,
        days=fitted.problem.days,
        first=describe_moment(moment_of(fitted.problem.region, fitted.problem.origin)),
        holdout=setup.holdout,
        loss=tr(LOSS_LABELS[setup.loss]),
        search=tr(SEARCH_LABELS[setup.search]),
        seed=setup.seed,
    )
    bounds = [
        " – ".join(
            each.describe(end).removesuffix(tr(each.unit)).strip()
            for end in sorted(each.usual_range, key=each.to_shown)
        )
        for each in variables
    ]
    columns += [
        Column("unit", tr("Unit"), [tr(each.unit) for each in variables]),
        Column("bounds", tr("Bounds"), bounds),
    ]
    return Table(tr("Estimates"), tuple(columns), note=note)


def _error_columns(rows: Sequence[tuple[float | None, ...]]) -> list[Column]:
    headings = {
        "train_sse": tr("Error, fitted days"),
        "early_holdout_sse": tr("Error, first 3 held out"),
        "holdout_sse": tr("Error, all held out"),
        "aic": tr("AIC"),
    }
    helps = [tr("The sum of the squared differences from the observations.")] * 3 + [
        tr("Akaike's criterion: the misfit, plus a penalty for each unknown. Lower is better.")
    ]
    absent = Missing(tr("There is nothing to compare."))
    return [
        Column(
            key,
            heading,
            [absent if row[place] is None else row[place] for row in rows],
            "count",
            helps[place],
        )
        for place, (key, heading) in enumerate(headings.items())
    ]


def errors_table(named: dict[str, Assessment]) -> Table:
    rows = [
        (
            each.errors.train,
            each.errors.early_holdout,
            each.errors.holdout,
            each.aic if each.errors.train is not None else None,
        )
        for each in named.values()
    ]
    return Table(tr("Errors"), (Column("values", tr("Values"), list(named)), *_error_columns(rows)))


def residuals_table(fitted: Assessment) -> Table:
    problem, rows = fitted.problem, []
    for observed, curve, band in zip(problem.observed, fitted.curves, fitted.bands, strict=True):
        inside = observed.within(0, problem.end)
        name = f"{measure_label(observed.match.observed)} = {problem.labels[observed.match.series]}"
        for day, value, expected, low, high in zip(
            inside.days.tolist(), inside.values, inside.expected(curve), *band, strict=True
        ):
            use = tr("Fitted") if day < problem.days else tr("Held out")
            rows.append(
                (
                    moment_of(problem.region, problem.origin + day),
                    name,
                    use,
                    value,
                    expected,
                    value - expected,
                    low,
                    high,
                )
            )
    headings = {
        "day": tr("Date") if problem.region.is_dated else tr("Day"),
        "series": tr("Series"),
        "use": tr("Use"),
        "observed": tr("Observed"),
        "model": tr("Best fit"),
        "residual": tr("Residual"),
        "lower": tr("95 % from"),
        "upper": tr("95 % to"),
    }
    return records_table(tr("Residuals"), headings, rows)


def ranking_table(project: Project, problem: Problem) -> list[Table]:
    ranking = problem.setup.ranking
    if ranking is None or ranking.fingerprint != ranking_fingerprint(problem):
        return []
    rows = ranking.models
    columns = [
        Column("model", tr("Model"), [project.model_title(each.model) for each in rows]),
        Column(
            "unknowns",
            tr("Unknowns"),
            [Missing(each.problem) if each.problem else each.unknowns for each in rows],
            "count",
        ),
        *_error_columns(
            [(each.train_sse, each.early_holdout_sse, each.holdout_sse, each.aic) for each in rows]
        ),
    ]
    columns += (
        [Column("problem", tr("Problem"), [each.problem for each in rows])]
        if any(each.problem for each in rows)
        else []
    )
    return [
        Table(
            tr("Models compared"),
            tuple(columns),
            note=tr("The best comes first: by the held-out error where there is one, or else by AIC."),
        )
    ]


def fit_findings(
    problem: Problem, by_hand: Assessment | None, fitted: Assessment | None, *, final: bool
) -> Findings:
    def sentence(found: Assessment, fitted_only: str, both: str) -> str:
        errors = {"train": _short(found.errors.train), "holdout": _short(found.errors.holdout)}
        return (fitted_only if found.errors.holdout is None else both).format(**errors)

    lines, warnings = [], []
    if fitted:
        lines.append(
            sentence(
                fitted,
                tr("The best fit has a squared error of {train}."),
                tr("The best fit has a squared error of {train}, and of {holdout} on the held-out days."),
            )
        )
        warnings += fitted.warnings if final else []
    elif problem.setup.result:
        warnings.append(tr("The set-up has changed since the last fit. Fit again."))
    if by_hand and by_hand.errors.train is None:
        warnings.append(tr("Your values give no curve to compare with the data."))
    elif by_hand:
        lines.append(
            sentence(
                by_hand,
                tr("Your values have a squared error of {train}."),
                tr("Your values have a squared error of {train}, and of {holdout} on the held-out days."),
            )
        )
    population = problem.region.population
    if population and abs(problem.original.population / population - 1) > 0.05:
        warnings.append(
            tr(
                "The scenario has {scenario} people, but the region has {region}.",
                scenario=format_number(problem.original.population),
                region=format_number(population),
            )
        )
    elif (
        not population
        and problem.setup.region_population
        and problem.original.population == (problem.original.model.population or DEFAULT_POPULATION)
    ):
        warnings.append(
            tr(
                "The population of {region} is not known, so the fit assumes {count} people. Type the real "
                "number under Population.",
                region=problem.region.name,
                count=format_number(problem.original.population),
            )
        )
    if problem.vaccinates_unobserved:
        warnings.append(
            tr("The scenario vaccinates people during these days. If nobody was, set its vaccination to 0.")
        )
    if fitted and final and problem.setup.result and problem.setup.result.stopped:
        warnings.insert(0, tr("The search was stopped early, so these are only the best values so far."))
    return Findings(lines[0] if lines else "", tuple(lines[1:]), tuple(warnings))


def fit_presentation(
    project: Project,
    problem: Problem,
    by_hand: Assessment | None,
    fitted: Assessment | None,
    *,
    residuals: bool = False,
) -> Presentation:
    named = {name: each for name, each in ((tr("Best fit"), fitted), (tr("Your values"), by_hand)) if each}
    tables = (
        [estimates_table(fitted, with_intervals=True), errors_table(named), residuals_table(fitted)]
        if fitted
        else [errors_table(named)]
    )
    figure = fit_figure(problem, by_hand, fitted, banded=True, residuals=residuals)
    return Presentation(
        figure,
        fit_findings(problem, by_hand, fitted, final=True),
        (*tables, *ranking_table(project, problem)),
        fitted or by_hand,
    )


def saved_fit(project: Project, progress: Progress = SILENT) -> Presentation | None:
    """The project's fit, if it has one that is up to date."""
    if not (setup := project.studies.fit) or not (setup.result or setup.ranking):
        return None
    try:
        problem = fit_problem(project, setup)
    except InputError:
        return None
    if (estimates := fresh_estimates(problem)) is None:
        return Presentation(tables=tuple(tables)) if (tables := ranking_table(project, problem)) else None
    return fit_presentation(project, problem, None, Assessment(problem, estimates, progress))
