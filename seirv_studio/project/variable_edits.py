"""Putting the values that a study has found into scenarios."""

from collections.abc import Mapping

from seirv_studio.analysis.variables import INITIAL, INTERVENTION, POPULATION
from seirv_studio.project import edits
from seirv_studio.project.intervention_edits import owners, splice
from seirv_studio.project.project import Project
from seirv_studio.scenario.intervention import Intervention, day_number
from seirv_studio.scenario.scenario import Scenario


def _changed(each: Intervention, what: str, value: float) -> Intervention:
    start = day_number(each.start)
    if what == "start":
        return each.replace(
            start=value, end=None if each.end is None else day_number(each.end) + value - start
        )
    if what == "length":
        return each.replace(end=start + value)
    if each.move:
        return each.replace(
            move=each.move.replace(**{"share" if each.move.people is None else "people": value})
        )
    if each.season:
        return each.replace(season=each.season.replace(amplitude=value))
    return each.replace(**{"scale" if each.value is None else "value": value})


def set_variables(project: Project, name: str, values: Mapping[str, float]) -> Project:
    """An intervention is changed in the scenario that it belongs to."""
    parameters = project.resolved[name].parameters
    own = {key: float(value) for key, value in values.items() if key in parameters}
    project = edits.change(project, name, parameters={**project.scenario(name).parameters, **own})
    for key in sorted(values.keys() - own.keys(), reverse=True):  # the population first
        value = float(values[key])
        if key == POPULATION:
            project = edits.set_population(project, name, value)
        elif key.startswith(INTERVENTION):
            _, number, what = key.split(".")
            owner, place = owners(project, name)[int(number) - 1]
            project = splice(
                project,
                owner,
                place,
                1,
                _changed(project.resolved[name].interventions[int(number) - 1], what, value),
            )
        else:
            project = edits.set_initial(project, name, key.removeprefix(INITIAL), value)
    return project


def add_variant(project: Project, source: str, name: str, values: Mapping[str, float]) -> Project:
    """A new scenario like `source`, with these values.

    It stays based on whatever it does not have to change.
    """
    changed = {
        owners(project, source)[int(key.split(".")[1]) - 1][0]
        for key in values
        if key.startswith(INTERVENTION)
    }
    if not changed:
        scenario = Scenario(name, based_on=source)
    else:
        original = project.scenario(source) if changed == {source} else project.flattened[source]
        scenario = original.replace(name=name, colour=None, visible=True)
    return set_variables(edits.add(project, scenario), name, values)
