"""The one way in to the solvers."""

from functools import partial

import numpy as np

from seirv_studio.common.progress import SILENT, Progress
from seirv_studio.engine.failures import negative_compartment
from seirv_studio.engine.fixed_step import require_stable, run_fixed_step
from seirv_studio.engine.result import Result
from seirv_studio.engine.setup import Array, numbers_of, set_up
from seirv_studio.engine.system import System
from seirv_studio.scenario.resolve import ResolvedScenario

_NOISE = 1e-6  # of a compartment's largest value: how far below zero a solver's error may take it


def simulate(scenario: ResolvedScenario, progress: Progress = SILENT) -> Result:
    """Solve a scenario with its own solver. Partial results go to `progress`."""
    setup = set_up(scenario, numbers_of(scenario))
    rows = np.zeros((scenario.days + 1, setup.system.recorded))
    if scenario.solver.has_step:
        run = run_fixed_step(scenario, setup, rows)
    else:
        from seirv_studio.engine.adaptive import AdaptiveRun  # SciPy takes a second to import

        run = iter(AdaptiveRun(scenario, setup, rows, progress))
    for ready in run:
        progress.report(ready / len(rows))
        if 1 < ready < len(rows):
            progress.on_partial(partial(checked_result, scenario, setup.system, rows[:ready]))
    result = checked_result(scenario, setup.system, rows)
    if scenario.solver.has_step:
        require_stable(result, setup)
    return result


def checked_result(scenario: ResolvedScenario, system: System, rows: Array) -> Result:
    """Refuse a negative compartment, and clear away the solver's noise around zero."""
    rows = rows.copy()
    rows[:, 0] = np.arange(len(rows))
    people = rows[:, 1 : 1 + len(scenario.model.names)]
    negative = people < -_NOISE * np.maximum(people.max(axis=0), min(1.0, scenario.population))
    if negative.any():
        day, place = np.argwhere(negative)[0]
        raise negative_compartment(scenario, scenario.model.names[place], day)
    np.maximum(people, 0, out=people)
    return Result(scenario, system, rows)
