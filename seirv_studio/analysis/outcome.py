"""One scenario's run, with its series and indicators."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from seirv_studio.analysis.curve_indicators import (
    CURVE_INDICATORS,
    as_value,
    curve_indicator,
    elimination_days,
    infected_names,
)
from seirv_studio.analysis.endemic import endemic_indicators, find_equilibrium
from seirv_studio.analysis.ensemble import CHANCES, chance_interval, ensemble_indicators, ensemble_spread
from seirv_studio.analysis.indicators import Missing, Value
from seirv_studio.analysis.long_run import reproduction_indicators
from seirv_studio.analysis.series import Series, compute_series, series_of
from seirv_studio.analysis.spread import MEDIAN, Spread
from seirv_studio.common.errors import StudioError
from seirv_studio.common.language import tr
from seirv_studio.common.progress import SILENT, Progress
from seirv_studio.engine.batch import solve_quickly
from seirv_studio.engine.compiled.kernels import is_ready
from seirv_studio.engine.result import Result
from seirv_studio.engine.setup import Array
from seirv_studio.engine.simulate import simulate
from seirv_studio.engine.system import SEEDED
from seirv_studio.model.solver import Solver
from seirv_studio.scenario.resolve import ResolvedScenario

_PREVIEW_STEPS = 100_000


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
    spread: Spread | None = (
        None  # of the runs of a stochastic scenario, whose `result` is the deterministic curve
    )
    _series: dict[str, Array | None] = field(default_factory=dict, repr=False)

    @property
    def scenario(self) -> ResolvedScenario:
        return self.result.scenario

    @property
    def available(self) -> dict[str, Series]:
        return series_of(self.scenario.model, self.result.system.counters)

    def series(self, key: str) -> Array | None:
        """A stochastic scenario gives its median."""
        if self.spread:
            return self.spread.bands[key][MEDIAN] if key in self.spread.bands else None
        return self.deterministic(key)

    def deterministic(self, key: str) -> Array | None:
        if key not in self._series:
            self._series[key] = compute_series(self.result, key)
        return self._series[key]

    @property
    def elimination(self) -> Elimination | None:
        return None if self.spread else find_elimination(self.result)

    def interval(self, key: str) -> tuple[float, float] | None:
        """An indicator's 95 % interval, where it has one."""
        if self.spread is None or isinstance(value := self.values.get(key, Missing("")), Missing):
            return None
        return chance_interval(value, self.spread.runs) if key in CHANCES else self.spread.interval(key)


def find_elimination(result: Result) -> Elimination | None:
    infected = result.sum_of(infected_names(result.scenario.model))
    if infected is None or np.isnan(found := elimination_days(infected)):
        return None
    day, present = int(found), infected >= 1
    if not present[day:].any():
        return Elimination(day, None, reintroduced=False)
    back, seeded = day + int(np.argmax(present[day:])), result.column(SEEDED)
    return Elimination(day, back, reintroduced=bool(seeded[back] > seeded[day]))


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
    """Partial `Outcome`s go to `progress`."""
    solver = scenario.solver
    result = simulate(scenario, progress.part(0, 0) if solver.is_stochastic else progress.wrapping(Outcome))
    step_error = _step_error(result, progress.part(1, 1)) if solver.is_fixed_step else None
    values = reproduction_indicators(result, progress) | {
        key: as_value(key, curve_indicator(result, key)) for key in CURVE_INDICATORS
    }
    equilibrium = find_equilibrium(result, values["r_control"])
    values |= endemic_indicators(equilibrium) | dict.fromkeys(
        CHANCES, Missing(tr("Only a random solver gives chances."))
    )
    spread = None
    if solver.is_stochastic:
        spread = ensemble_spread(result, progress, lambda so_far: Outcome(result, spread=so_far))
        values |= ensemble_indicators(spread)
    return Outcome(
        result, values, step_error, None if isinstance(equilibrium, Missing) else equilibrium.state, spread
    )


def preview_scenario(scenario: ResolvedScenario, progress: Progress = SILENT) -> Outcome | None:
    """Only the curves, and in about a millisecond. None where that cannot be done."""
    try:
        if (
            scenario.solver.is_fixed_step
            and is_ready("march")
            and scenario.days / scenario.solver.step < _PREVIEW_STEPS
        ):
            return Outcome(simulate(scenario, progress))
        result = None if scenario.solver.is_fixed_step else solve_quickly(scenario, progress)
    except StudioError:
        return None
    return Outcome(result) if result else None
