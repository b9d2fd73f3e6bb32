import dataclasses
import re

import libsbml
import numpy as np
import pytest

from seirv_studio import model_ids
from seirv_studio.analysis.outcome import run_scenario
from seirv_studio.exchange.sbml.exporting import to_sbml
from seirv_studio.exchange.sbml.importing import from_sbml
from seirv_studio.model.solver import Solver
from tests.builders import project_of, seirv
from tests.sbml_tools import disagreement, only_scenario, scenario_of

HIGH = {"watch": "infectious", "above": 3000, "until_below": 2000}
SHOT = {"from": "S", "to": "V", "people": 20_000}
HALF = {"parameter": "beta", "scale": 0.5}
INTERVENTIONS = {
    "windows": [HALF | {"start": 10, "end": 20.5}, {"parameter": "nu", "start": -3, "value": 0.02}],
    "order": [
        HALF | {"start": 5, "end": 40},
        {"parameter": "beta", "start": 10, "end": 30, "value": 0.9},
        {"parameter": "beta", "start": 5, "end": 20, "value": 0.2},
    ],
    "short": [
        {"parameter": "nu", "start": 10.3, "end": 10.3001, "value": 2000},
        {"parameter": "nu", "start": 20, "end": 20.000001, "value": 1e5},
    ],
    "ramps": [
        HALF | {"start": -2, "end": 30, "ramp": 10},
        {"parameter": "nu", "start": 5, "end": 9, "ramp": 7, "value": 0.1},
    ],
    "season": [{"parameter": "beta", "start": 3, "season": {"amplitude": 0.6, "peak": 11, "period": 30}}],
    "repeats": [
        HALF | {"start": -15, "end": -11, "every": 7, "ramp": 2},
        {"parameter": "nu", "start": 0.1, "end": 0.4, "every": 0.3, "times": 20, "value": 0.05},
    ],
    "tables": [
        {"parameter": "beta", "values": [[-5, 0.1], [-1, 0.6], [7, 0.2], [7.001, 0.9], [20, 0.4]], "end": 45},
        {"parameter": "nu", "scales": [[day + 4, day % 5] for day in range(300)], "ramp": 3},
    ],
    "moves": [
        {"start": 0, "move": {"to": "I", "people": 500}},
        {"start": -1, "move": SHOT},
        {"start": 10, "move": {"from": "S", "to": "V", "share": 0.3}},
        {"start": 10, "move": SHOT},
        {"start": 30.5, "move": {"from": "I", "people": 1e9}},
    ],
    "repeated moves": [
        {"start": -7, "every": 7, "times": 5, "move": SHOT},
        {"start": 0.3, "every": 0.1, "times": 30, "move": SHOT | {"people": 999}},
    ],
    "triggers": [{"parameter": "beta", "scale": 0.05, "trigger": HIGH, "ramp": 2, "start": 5, "end": 55}],
    "triggered moves": [
        {"trigger": HIGH, "move": {"from": "I", "to": "R", "share": 0.5}},
        {
            "trigger": {"watch": "R / N", "above": 0.001, "until_below": 0},
            "start": 2,
            "every": 9,
            "move": SHOT,
        },
    ],
}


def exported(scenario):
    text = to_sbml(scenario)
    document = libsbml.readSBMLFromString(text)
    document.checkConsistency()
    errors = map(document.getError, range(document.getNumErrors()))
    assert [each.getMessage() for each in errors if each.isError() or each.isFatal()] == []
    assert document.getLevel() == 3
    return text


def own(model, **keys):
    return project_of({"name": "A", "model": "m", "days": 30, **keys}, models={"m": model}).resolved["A"]


def touched(text):
    """As another program would save it."""
    return text.replace("<model ", '<model volumeUnits="litre" ')


def assert_same_outcome(first, second):
    one, other = run_scenario(first), run_scenario(second)
    if not first.interventions:  # those that hold on day 0 have become part of the model
        assert other.values["r0"] == pytest.approx(one.values["r0"])
    for key in (*first.model.names, *["cumulative_infections"] * first.model.has_flow("infection")):
        assert np.allclose(other.series(key), one.series(key), rtol=1e-5, atol=1e-3)


@pytest.mark.parametrize("model_id", model_ids())
def test_a_built_in_model_survives_a_round_trip(model_id):
    scenario = project_of({"name": "A", "model": model_id, "days": 60}).resolved["A"]
    text = exported(scenario)
    assert scenario_of(text) == scenario
    assert_same_outcome(scenario, scenario_of(touched(text)))
    assert disagreement(dataclasses.replace(scenario, solver=Solver()), text, 60) < 1e-4


@pytest.mark.parametrize("kind", INTERVENTIONS)
def test_interventions_agree_with_roadrunner_and_come_back(kind):
    scenario = seirv(
        days=60, initial={"I": 1000}, interventions=INTERVENTIONS[kind], solver={"tolerance": 1e-10}
    )
    text = exported(scenario)
    assert scenario_of(text) == scenario
    assert disagreement(scenario, text, 60) < 1e-5
    assert_same_outcome(scenario, scenario_of(touched(text)))


def test_events_and_switches_in_formulas():
    model = {
        "compartments": [{"name": "A"}, {"name": "B"}],
        "parameters": [{"name": "k", "value": 0.1}, {"name": "when", "value": 4}],
        "formulas": {"less": "k / 2", "burst": "if(when < t <= when + 0.001, 300, 0)"},
        "flows": [
            {"from": "A", "to": "B", "rate": "(k + burst) * A"},
            {"gives": {"A": 2}, "rate": "(A < 500) * 3 - -1 - sqrt(B) / N0 + if(k, log(2), 0)"},
        ],
        "events": [
            {"when": "t > 8", "set": {"k": "less"}},
            {"when": "and(t == 12, A > 1)", "set": {"A": "B", "B": "A"}},
            {"when": "t >= 12", "set": {"A": "A + 100"}},
            {"when": "B > 0", "set": {"B": "B + 7"}},
            {"when": "t < 1", "set": {"B": "0"}, "at_start": False},
        ],
    }
    scenario = own(
        model,
        initial={"A": 1000, "B": 1},
        interventions=[{"parameter": "k", "start": 6, "end": 10, "scale": 3}],
    )
    assert disagreement(scenario, exported(scenario), 30) < 1e-5


def test_names_and_texts_come_back():
    label = 'a <b>"&amp;" ]]> \x01 {x}'
    model = {
        "label": label,
        "compartments": [{"name": "Хворі", "label": label}, {"name": "time"}],
        "parameters": [
            {"name": "β", "value": 0.2, "unit": label},
            {"name": "beta", "value": 0.5},
            {"name": "t", "value": 2},
        ],
        "flows": [{"from": "Хворі", "to": "time", "rate": "β * Хворі / t + beta * pi", "label": label}],
    }
    scenario = dataclasses.replace(own(model, initial={"Хворі": 1000}), name=label)
    text = exported(scenario)
    back = scenario_of(text)
    assert (back.name, back.model) == (label, scenario.model)
    assert disagreement(scenario, text, 10, re.findall(r'<species id="(\w+)"', text)) < 1e-5
    edited = scenario_of(touched(text)).model
    assert (edited.names, edited.parameters) == (scenario.model.names, scenario.model.parameters)


def test_an_edit_in_another_program_wins_over_the_annotation():
    text = to_sbml(seirv())
    imported = from_sbml(text.replace('value="0.35"', 'value="0.7"').encode())
    assert run_scenario(only_scenario(imported)).values["r0"] == pytest.approx(
        2 * run_scenario(seirv()).values["r0"]
    )
    assert "was changed" in imported.notes[0]
