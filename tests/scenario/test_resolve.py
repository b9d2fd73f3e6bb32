import math

import pytest

from seirv_studio.common.errors import InputError
from seirv_studio.model.solver import Solver
from tests.builders import project_of, seirv


def child_of(base, own, **keys):
    scenarios = {"name": "B", "based_on": "A", **own}, {"name": "A", "model": "seirv", **base}
    return project_of(*scenarios, **keys).resolved["B"]


def people(scenario):
    return {name: count for name, count in scenario.initial.items() if count}


def test_defaults():
    scenario = seirv()
    assert (scenario.days, scenario.solver.method) == (365, "rk45")
    assert people(scenario) == {"S": 999_900, "I": 100}


def test_parameters_merge_and_other_keys_replace():
    base = {"days": 50, "parameters": {"beta": 1, "nu": 0.1}, "solver": {"method": "rk4", "step": 2}}
    child = child_of(base, {"parameters": {"nu": 0}, "solver": {"method": "euler"}})
    assert [child.parameters[name] for name in ("beta", "nu", "sigma")] == [1, 0, 0.2]
    assert (child.days, child.solver) == (50, Solver("euler"))


@pytest.mark.parametrize(
    ("base", "own", "expected"),
    [
        ({"population": 100, "initial": {"I": 5}}, {"initial": {"E": 2}}, {"S": 93, "E": 2, "I": 5}),
        ({"population": 1000}, {"initial": {"V": 50}}, {"S": 850, "I": 100, "V": 50}),
        ({"population": 100, "initial": {"I": 5}}, {"initial": {"S": 10}}, {"S": 10, "I": 5}),
        ({"initial": {"S": 95, "I": 5}}, {"population": 200}, {"S": 195, "I": 5}),
        ({"initial": {"S": 95, "I": 5}}, {"initial": {"I": 10}}, {"S": 95, "I": 10}),
        ({"initial": {"S": 1000}}, {"population": 2000}, {"S": 2000}),
    ],
)
def test_the_initial_state_is_inherited(base, own, expected):
    child = child_of(base, own)
    assert people(child) == expected
    assert child.population == sum(expected.values())


def test_another_model_drops_the_names_that_it_lacks():
    model = {
        "compartments": [{"name": "S", "role": "susceptible"}, {"name": "I"}],
        "parameters": [{"name": "beta", "value": 2}],
    }
    base = {"population": 100, "initial": {"E": 3, "I": 5}, "parameters": {"beta": 1, "nu": 0}}
    child = child_of(base, {"model": "own"}, models={"own": model})
    assert (child.initial, child.parameters) == ({"S": 95, "I": 5}, {"beta": 1})


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"parameters": {"beta": -1}}, r"beta\) cannot be negative"),
        ({"parameters": {"nu": math.nan}}, "nu: Expected a finite"),
        ({"parameters": {"nu": math.inf}}, "nu: Expected a finite"),
        ({"parameters": {"nu": True}}, "nu: Expected a number"),
        ({"parameters": {"betta": 1}}, "“betta”.*“beta”"),
        ({"initial": {"i": 1}}, "“i”.*“I”"),
        ({"initial": {"I": -1}}, "initial number in I"),
        ({"population": 50, "initial": {"I": 51}}, "51 people, more than the population of 50"),
        ({"population": 50, "initial": {"S": 10}}, "Leave out either"),
        ({"population": 0}, "population must be"),
        ({"model": "serv"}, "“serv”.*“seirv”"),
        ({"model": None}, "needs “model” or “based_on”"),
        ({"day": 5}, "“day”.*“days”"),
        ({"days": 0}, "horizon"),
        ({"days": 36_526}, "horizon.*36,525"),
        ({"days": 1.5}, "days: Expected a whole"),
        ({"start_date": "01/02/2026"}, "start_date.*year-month-day"),
        ({"solver": {"method": "rk54"}}, "method: “rk54”"),
        ({"solver": {"method": "rk4", "step": 0}}, "step must be"),
        ({"solver": {"method": "rk4", "step": 101}}, "step must be"),
        ({"solver": {"method": "rk4", "step": 1e-4}, "days": 1001}, "10,000,000 steps"),
        ({"based_on": "Z"}, "based_on: Unknown scenario “Z”"),
        ({"colour": "red"}, "colour"),
    ],
)
def test_bad_input_is_refused_by_name(keys, message):
    with pytest.raises(InputError, match=f"“A”.*{message}"):
        seirv(**keys)


def test_duplicate_names_are_refused():
    with pytest.raises(InputError, match="Two scenarios are named “A”"):
        project_of(*[{"name": "A", "model": "seirv"}] * 2)


def test_a_mistake_in_a_base_is_blamed_on_the_base():
    with pytest.raises(InputError, match=r"^Scenario “A”: Unknown model"):
        child_of({"model": "serv"}, {})


def test_a_loop_of_bases_is_refused():
    with pytest.raises(InputError, match="loop: B → A → B"):
        child_of({"based_on": "B"}, {})


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"flows": [{"from": "S", "to": "X", "rate": "1"}]}, "Unknown compartment “X”"),
        ({"flows": [{"from": "S", "to": {"I": "0.5"}, "rate": "S"}]}, "add up to 0.5"),
        ({"formulas": {"a": "b", "b": "a"}}, "circle"),
        ({"formulas": {"S": "1"}}, "“S” is used twice"),
    ],
)
def test_a_faulty_model_is_refused(keys, message):
    with pytest.raises(InputError, match=message):
        child_of(
            {}, {"model": "own"}, models={"own": {"compartments": [{"name": "S"}, {"name": "I"}], **keys}}
        )
