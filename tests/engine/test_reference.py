import csv
import dataclasses
from pathlib import Path

import numpy as np
import pytest

from seirv_studio.engine.simulate import simulate
from seirv_studio.model.solver import Solver
from seirv_studio.project.file import load_project

REFERENCE = Path(__file__).parents[1] / "reference"
STRATEGIES = ["No vaccination", "Slow", "Moderate", "Aggressive", "Lasting immunity"]


def worst_error(case, name, method=None, **settings):
    scenario = load_project(REFERENCE / f"{case}.seirv").resolved[name]
    result = simulate(
        dataclasses.replace(scenario, solver=Solver(method, **settings)) if method else scenario
    )
    with (REFERENCE / f"{case}.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["scenario"] == name]
    errors = []
    for compartment in scenario.model.names:
        own = [row for row in rows if row["compartment"] == compartment]
        expected = np.array([float(row["people"]) for row in own])
        found = result.column(compartment)[[int(row["day"]) for row in own]]
        errors.append(np.abs(found - expected).max() / max(expected.max(), 1))
    return max(errors)


@pytest.mark.parametrize(
    ("name", "method"),
    [(name, method) for name in STRATEGIES for method in ("rk45", "dop853", "lsoda")]
    + [("Aggressive", "radau"), ("Moderate", "bdf")],
)
def test_strategies(name, method):
    assert worst_error("strategies", name, method) < 1e-5


@pytest.mark.parametrize("name", ["RK4", "Euler", "RK4 quarter day"])
def test_fixed_step(name):
    assert worst_error("fixed-step", name) < 1e-9


@pytest.mark.parametrize("method", ["rk45", "dop853", "lsoda", "radau", "bdf"])
def test_deep_trough(method):
    assert worst_error("deep-trough", "Long quiet spell", method) < 1e-5


@pytest.mark.parametrize("name", ["Half a day", "Overlap", "Late campaign"])
@pytest.mark.parametrize("method", ["rk45", "dop853", "lsoda", "radau", "bdf", "rk4"])
def test_interventions(name, method):
    assert worst_error("interventions", name, method, step=0.1) < 1e-5
