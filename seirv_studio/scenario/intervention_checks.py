"""Checking interventions against a model before anything is run."""

import math
from collections.abc import Mapping, Sequence

from seirv_studio.common.errors import InputError, located, require_known
from seirv_studio.common.language import tr
from seirv_studio.model.definition import ROLE_TOTALS, UNKNOWN_COMPARTMENT, Model
from seirv_studio.model.equations import build, equations_of
from seirv_studio.model.graph import Graph
from seirv_studio.model.parameter import Parameter
from seirv_studio.scenario.intervention import Intervention, day_number


def watched(graph: Graph, model: Model, formula: str) -> int:
    """Add what a trigger watches to a copy of the model's graph."""
    totals = {
        name: graph.total(map(graph.input, model.with_role(*roles)))
        for name, roles in ROLE_TOTALS.items()
        if model.with_role(*roles)
    }
    return build(graph, formula, {**totals, **equations_of(model).scope})


def _check_names(intervention: Intervention, model: Model) -> None:
    if intervention.parameter:
        model.parameter(intervention.parameter)
    if move := intervention.move:
        for name in filter(None, (move.source, move.target)):
            require_known(name, model.names, UNKNOWN_COMPARTMENT)
    if intervention.trigger:
        with located(tr("Trigger")):
            watched(equations_of(model).graph.copy(), model, intervention.trigger.watch)


def fits(intervention: Intervention, model: Model) -> bool:
    """Whether the model has every name that the intervention uses."""
    try:
        _check_names(intervention, model)
    except InputError:
        return False
    return True


def check_interventions(
    interventions: Sequence[Intervention], model: Model, parameters: Mapping[str, float]
) -> None:
    for number, intervention in enumerate(interventions, 1):
        with located(intervention.title(number)):
            _check_names(intervention, model)
    for name in dict.fromkeys(each.parameter for each in interventions if each.parameter):
        numbered = [(number, each) for number, each in enumerate(interventions, 1) if each.parameter == name]
        _check_limits(model.parameter(name), parameters[name], numbered)


def amounts_of(intervention: Intervention) -> list[float]:
    """The values or factors that an intervention on a parameter can take, at least the extreme ones."""
    if intervention.season:
        return [1 - intervention.season.amplitude, 1 + intervention.season.amplitude]
    single = [amount for amount in (intervention.value, intervention.scale) if amount is not None]
    return single or [amount for _, amount in intervention.rows]


def _span(intervention: Intervention) -> tuple[float, float]:
    start = max(
        day_number(moment) for moment in (intervention.start, *(row[0] for row in intervention.rows[:1]))
    )
    if intervention.end is None or (intervention.every and not intervention.times):
        return start, math.inf
    return start, day_number(intervention.end) + (intervention.every or 0) * ((intervention.times or 1) - 1)


def _check_limits(parameter: Parameter, base: float, numbered: list[tuple[int, Intervention]]) -> None:
    """Follow the lowest and highest value through each stretch of time.

    What comes and goes within a stretch (a ramp, a repeat, a trigger) counts as both on and off.
    """
    ordered = sorted(numbered, key=lambda pair: not pair[1].sets_value)
    entries = [
        (number, each, _span(each), min(amounts_of(each)), max(amounts_of(each))) for number, each in ordered
    ]
    for moment in sorted({edge for entry in entries for edge in entry[2]}):
        reach, culprits = [base], []
        for number, each, (start, end), low, high in entries:
            if start <= moment < end:
                changed = [low, high] if each.sets_value else [a * b for a in reach for b in (low, high)]
                changed += reach if each.ramp or each.every or each.trigger else []
                reach = [min(changed), max(changed)]
                if not parameter.limits[0] <= reach[0] <= reach[1] <= parameter.limits[1]:
                    culprits.append((number, each))
        if culprits:
            with located(", ".join(each.title(number) for number, each in culprits[:3])):
                for value in reach:
                    parameter.require_allowed(value)
