"""What SBML does not say: roles, kinds of flows, and what can go negative.

A flow is taken for an infection only where both the names and the rate say so.
"""

import re
from collections import defaultdict
from collections.abc import Collection

from seirv_studio.common.language import later, some_of, tr
from seirv_studio.model.definition import Kind, Model, Role
from seirv_studio.model.equations import START_POPULATION, TIME, equations_of
from seirv_studio.model.infection import reachable
from seirv_studio.model.program import Program

# The usual letters, and the usual words.
_SUSCEPTIBLE = ("S", "suscept")
_INFECTIOUS = ("I", "infectious")
_CARRYING = ("EILA", "(?<!un)infect|expos|laten|incubat|symptom|carrier")
_VACCINATED = ("V", "(?<!un)vaccin")
_HOSPITAL = ("H", r"hospital|\bicu\b")
_DEAD = ("D", "dead|death|deceased|died|fatalit|extinct")
_ROLE_NOTES: dict[Role, str] = {
    "susceptible": later("Taken as susceptible: {names}."),
    "infected": later("Taken as infected but not infectious: {names}."),
    "infectious": later("Taken as infectious: {names}."),
    "hospital": later("Taken as in hospital: {names}."),
    "dead": later("Taken as dead: {names}."),
}


class _Probe:
    """The flows' rates with everything present but what is named. Each flow must have one outcome."""

    def __init__(self, model: Model) -> None:
        equations = equations_of(model)
        self.channels, self.graph = equations.channels, equations.graph
        self._programs = [Program(self.graph, [each.rate]) for each in self.channels]
        some = (model.population or 1000) / (10 * len(model.names))
        self._values = {name: value or 0.1 for name, value in model.defaults.items()}
        self._values |= {name: max(model.initial[name], some) for name in model.names}
        self._values |= {TIME: 0.0, START_POPULATION: model.population or 1.0}

    def inputs(self, place: int) -> tuple[str, ...]:
        return self._programs[place].inputs

    def rate(self, place: int, empty: Collection[str] = ()) -> float:
        program = self._programs[place]
        return program([0.0 if name in empty else self._values[name] for name in program.inputs])[0]


def with_signs(model: Model) -> Model:
    """SBML lets a reaction go on when its reactant has run out."""
    probe = _Probe(model)
    drained = {
        name
        for place, channel in enumerate(probe.channels)
        for name, change in channel.changes.items()
        if change * probe.rate(place, [name]) < 0
    }
    return model.replace(
        compartments=[each.replace(signed=each.signed or each.name in drained) for each in model.compartments]
    )


def _named(model: Model, clues: tuple[str, str]) -> set[str]:
    letters, words = clues
    return {
        each.name
        for each in model.compartments
        if re.search(words, f"{each.name} {each.label}".replace("_", " "), re.IGNORECASE)
        or (re.fullmatch(rf"[{letters}](_\w+|[a-z0-9]{{0,2}})", each.name) and len(each.label) < 4)
    }


def with_roles(model: Model) -> Model:
    probe, flows = _Probe(model), model.flows
    susceptible = _named(model, _SUSCEPTIBLE) & {flow.source or "" for flow in flows}
    carrying = _named(model, _CARRYING) - susceptible
    moves: dict[str, set[str]] = defaultdict(set)
    causes: dict[str, set[str]] = defaultdict(set)  # also by shedding
    for place, flow in enumerate(flows):
        for source in flow.sources:
            moves[source] |= set(flow.targets) - susceptible
        for source in flow.sources or probe.inputs(place):
            causes[source] |= set(flow.targets) - susceptible
    downstream = reachable(carrying, causes)
    infections = [
        place
        for place, flow in enumerate(flows)
        if flow.source
        and flow.source not in carrying
        and flow.target in carrying
        and probe.rate(place) > 0
        and probe.rate(place, downstream - {flow.source}) == 0
    ]
    if not any(flows[place].source in susceptible for place in infections):
        return model
    entries = {flows[place].targets[0] for place in infections}
    people = reachable(entries, moves)
    transmitting = {
        name
        for place in infections
        for name in people.intersection(probe.inputs(place)) - {flows[place].source}
        if probe.rate(place, downstream - {name, flows[place].source}) > 0
    }
    passing = {name for name in people if any(name in flow.sources for flow in flows)}
    ill = (carrying & passing) | entries
    said_so = ill & _named(model, _INFECTIOUS)
    incubating = {name for name in ill if moves[name] & transmitting}
    guesses: list[tuple[Role, set[str]]] = [  # a later one wins
        ("infected", ill),
        ("infectious", transmitting | (said_so - incubating)),
        ("hospital", passing & _named(model, _HOSPITAL)),
        ("dead", (people - passing - transmitting) & _named(model, _DEAD)),
        ("susceptible", susceptible),
    ]
    roles = {name: role for role, names in guesses for name in names}
    vaccinated = _named(model, _VACCINATED) - carrying
    kinds: dict[int, Kind] = {
        place: "vaccination"
        for place, flow in enumerate(flows)
        if flow.source in susceptible and flow.target in vaccinated
    }
    kinds |= dict.fromkeys(infections, "infection")
    return model.replace(
        compartments=[each.replace(role=roles.get(each.name)) for each in model.compartments],
        flows=[flow.replace(kind=kinds.get(place)) for place, flow in enumerate(flows)],
    )


def describe_roles(model: Model) -> str:
    lists = {text: model.with_role(role) for role, text in _ROLE_NOTES.items()}
    for kind, text in (
        ("infection", later("Counted as infections: {names}.")),
        ("vaccination", later("Counted as doses: {names}.")),
    ):
        lists[text] = [f"{flow.source} → {flow.target}" for flow in model.flows if flow.kind == kind]
    if guessed := [tr(text, names=some_of(names)) for text, names in lists.items() if names]:
        return " ".join([tr("Roles were guessed. Check them in the Model workspace."), *guessed])
    return tr("No roles could be guessed. Set them in the Model workspace to get infections and R₀.")
