"""Small SBML files for tests, and libRoadRunner as the judge of what they mean."""

import dataclasses
import re

import libsbml
import numpy as np
import pytest

from seirv_studio.engine.simulate import simulate
from seirv_studio.exchange.sbml.importing import from_sbml

_LISTS = {
    "functionDefinition": "FunctionDefinitions",
    "compartment": "Compartments",
    "species": "Species",
    "parameter": "Parameters",
    "initialAssignment": "InitialAssignments",
    r"\w+Rule": "Rules",
    "constraint": "Constraints",
    "reaction": "Reactions",
    "event": "Events",
}


def math(formula):
    return libsbml.writeMathMLToString(libsbml.parseL3Formula(formula)).split("?>")[1]


def sbml(*parts, level=(3, 2), root="", model="", size=1):
    parts = (f'<compartment id="c" size="{size}" spatialDimensions="3" constant="true"/>', *parts)
    lists = {name: "".join(p for p in parts if re.match(rf"<{tag}\b", p)) for tag, name in _LISTS.items()}
    body = "\n".join(f"<listOf{name}>{inner}</listOf{name}>" for name, inner in lists.items() if inner)
    if level[0] == 2:
        body = re.sub(r'(<speciesReference [^>]*) constant="true"', r"\1", body)
        body = re.sub(r' (initialValue|persistent)="\w+"', "", body)
        body = body.replace("localParameter", "parameter").replace("LocalParameters", "Parameters")
    address = f"http://www.sbml.org/sbml/level{level[0]}/version{level[1]}" + "/core" * (level[0] == 3)
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<sbml xmlns="{address}" level="{level[0]}" version="{level[1]}" {root}>\n'
        f'<model id="m" {model}>\n{body}\n</model>\n</sbml>\n'
    )


def _flag(value):
    return str(value).lower()


def species(name, first=0, given="Amount", amounts=True, boundary=False, constant=False, home="c", more=""):
    return (
        f'<species id="{name}" compartment="{home}" initial{given}="{first}" constant="{_flag(constant)}" '
        f'hasOnlySubstanceUnits="{_flag(amounts)}" boundaryCondition="{_flag(boundary)}" {more}/>'
    )


def parameter(name, value=None, constant=True):
    stated = "" if value is None else f'value="{value}"'
    return f'<parameter id="{name}" {stated} constant="{_flag(constant)}"/>'


def rule(kind, name, formula):
    return f'<{kind}Rule variable="{name}">{math(formula)}</{kind}Rule>'


def start(name, formula):
    return f'<initialAssignment symbol="{name}">{math(formula)}</initialAssignment>'


def function(name, formula):
    return f'<functionDefinition id="{name}">{math(formula)}</functionDefinition>'


def reaction(name, takes, gives, rate, local=None, more=""):
    def listed(kind, counts):
        inner = "".join(
            f'<speciesReference species="{key}" stoichiometry="{count}" constant="true"/>'
            for key, count in counts.items()
        )
        return inner and f"<listOf{kind}>{inner}</listOf{kind}>"

    own = "".join(f'<localParameter id="{key}" value="{value}"/>' for key, value in (local or {}).items())
    own = own and f"<listOfLocalParameters>{own}</listOfLocalParameters>"
    return (
        f'<reaction id="{name}" reversible="false" {more}>{listed("Reactants", takes)}'
        f"{listed('Products', gives)}<kineticLaw>{math(rate)}{own}</kineticLaw></reaction>"
    )


def event(name, when, changes, initial=True, early=True, persistent=True, priority=None, more=""):
    sets = "".join(f'<eventAssignment variable="{k}">{math(v)}</eventAssignment>' for k, v in changes.items())
    more += "" if priority is None else f"<priority>{math(str(priority))}</priority>"
    return (
        f'<event id="{name}" useValuesFromTriggerTime="{_flag(early)}">'
        f'<trigger initialValue="{_flag(initial)}" '
        f'persistent="{_flag(persistent)}">{math(when)}</trigger>{more}'
        f"<listOfEventAssignments>{sets}</listOfEventAssignments></event>"
    )


SIR = (
    species("S", 990),
    species("I", 10),
    species("R"),
    parameter("beta", 0.5),
    reaction("infection", {"S": 1, "I": 1}, {"I": 2}, "beta * S * I / (S + I + R)"),
    reaction("recovery", {"I": 1}, {"R": 1}, "k * I", {"k": 0.2}),
)


def only_scenario(imported):
    (scenario,) = imported.project.resolved.values()
    return scenario


def scenario_of(text):
    return only_scenario(from_sbml(text.encode()))


def peer_curves(text, ids, days):
    peer = pytest.importorskip("roadrunner").RoadRunner(text)
    peer.integrator.relative_tolerance, peer.integrator.absolute_tolerance = 1e-11, 1e-13
    peer.integrator.maximum_num_steps = 10**6
    return np.array(peer.simulate(0, days, days + 1, list(ids))).T


def disagreement(scenario, text, days, ids=None):
    """The largest error, as a share of the value or, if that is more, of a millionth of the curve's peak."""
    ours, names = simulate(dataclasses.replace(scenario, days=days)), scenario.model.names
    return max(
        np.max(np.abs(ours.column(name) - curve) / np.maximum(np.abs(curve), 1e-6 * np.abs(curve).max() or 1))
        for name, curve in zip(names, peer_curves(text, ids or names, days), strict=True)
    )
