"""One scenario's run, with its series and indicators."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from seirv_studio.analysis.endemic import endemic_indicators, find_equilibrium
from seirv_studio.analysis.indicators import Missing, Value
from seirv_studio.analysis.long_run import reproduction_indicators
from seirv_studio.analysis.series import Series, compute_series, series_of
from seirv_studio.common.errors import StudioError
from seirv_studio.common.language import tr
from seirv_studio.common.progress import SILENT, Progress
from seirv_studio.engine.result import Result
from seirv_studio.engine.setup import Array
from seirv_studio.engine.simulate import simulate
from seirv_studio.engine.system import SEEDED
from seirv_studio.model.infection import infection_of
from seirv_studio.model.solver import Solver
from seirv_studio.scenario.resolve import ResolvedScenario


@dataclass(frozen=True)
class Elimination:
    day: int  # the first with fewer than one person infected
    return_day: int | None  # the first after it with one or more
    reintroduced: bool  # whether new cases were brought in between the two


@dataclass(frozen=True, eq=False)
class Outcome:
    result: Result
    values: Mapping[str, Value] = field(default_factory=dict)  # empty until the run is complete
    # For a fixed step: the largest difference from an adaptive solution, as a share of a compartment's peak.
    step_error: float | None = None
    endemic_state: Mapping[str, float] | None = None  # every compartment but the dead
    _series: dict[str, Array | None] = field(default_factory=dict, repr=False)

    @property
    def scenario(self) -> ResolvedScenario:
        return self.result.scenario

    @property
    def available(self) -> dict[str, Series]:
        return series_of(self.scenario.model, self.result.system.counters)

    def series(self, key: str) -> Array | None:
        if key not in self._series:
            self._series[key] = compute_series(self.result, key)
        return self._series[key]

    @property
    def elimination(self) -> Elimination | None:
        return find_elimination(self.result)


def infected_people(result: Result) -> Array | None:
    """By their roles or, in a model without any, by the flows."""
    by_role, names = result.total("infected"), infection_of(result.scenario.model).infected
    return np.sum([result.column(name) for name in names], axis=0) if by_role is None and names else by_role


def find_elimination(result: Result) -> Elimination | None:
    infected = infected_people(result)
    if infected is None:
        return None
    present = infected >= 1
    falls = np.flatnonzero(present[:-1] & ~present[1:]) + 1
    if not len(falls):
        return None
    day = int(falls[0])
    if not present[day:].any():
        return Elimination(day, None, reintroduced=False)
    back, seeded = day + int(np.argmax(present[day:])), result.column(SEEDED)
    return Elimination(day, back, reintroduced=bool(seeded[back] > seeded[day]))


def run_indicators(result: Result) -> dict[str, Value]:
    """The indicators that are read off the curves."""

    def last(key: str, reason: str) -> Value:
        series = compute_series(result, key)
        return Missing(reason) if series is None else float(series[-1])

    infectious, elimination = result.total("infectious"), find_elimination(result)
    no_peak = Missing(tr("This model has no infectious compartment."))
    return {
        "peak_infectious": no_peak if infectious is None else float(infectious.max()),
        "peak_day": no_peak if infectious is None else int(infectious.argmax()),
        "total_infections": last("cumulative_infections", tr("This model has no infection flow.")),
        "total_doses": last("cumulative_doses", tr("This model has no vaccination.")),
        "deaths": last("cumulative_deaths", tr("This model does not count deaths.")),
        "elimination_day": elimination.day
        if elimination
        else Missing(tr("The infected do not fall below one person in this run.")),
    }


def hospital_indicators(result: Result) -> dict[str, Value]:
    patients = result.total("hospital")
    if patients is None:
        reason = Missing(tr("This model does not count people in hospital."))
        return dict.fromkeys(("peak_hospital", "days_over_capacity", "bed_days"), reason)
    beds = [result.inputs[each.name] for each in result.scenario.model.parameters if each.role == "capacity"]
    no_capacity = Missing(tr("This model has no hospital capacity."))
    return {
        "peak_hospital": float(patients.max()),
        "days_over_capacity": int((patients > sum(beds)).sum()) if beds else no_capacity,
        "bed_days": float(np.trapezoid(patients)),
    }


def _step_error(result: Result, progress: Progress) -> float | None:
    scenario = result.scenario
    try:
        exact = simulate(dataclasses.replace(scenario, solver=Solver("lsoda", tolerance=1e-7)), progress)
    except StudioError:
        return None
    return max(
        float(np.abs(result.column(name) - exact.column(name)).max() / max(exact.column(name).max(), 1))
        for name in scenario.model.names
    )


def run_scenario(scenario: ResolvedScenario, progress: Progress = SILENT) -> Outcome:
    """Partial `Result`s go to `progress`."""
    result = simulate(scenario, progress)
    step_error = _step_error(result, progress.part(1, 1)) if scenario.solver.has_step else None
    values = reproduction_indicators(result) | run_indicators(result) | hospital_indicators(result)
    progress.check()
    equilibrium = find_equilibrium(result, values["r_control"])
    state = None if isinstance(equilibrium, Missing) else equilibrium.state
    return Outcome(result, values | endemic_indicators(equilibrium), step_error, state)
