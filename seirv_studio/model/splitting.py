"""Repeating a model for each age group. The result is an ordinary model, which every solver takes as it is.

Group i's copy of a name ends in __i. A compartment's own name becomes a formula for the total. The groups'
sizes, contacts and places in the queue for doses are parameters, so changing them compiles nothing.
"""

import unicodedata
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import lru_cache

from seirv_studio.common.errors import InputError
from seirv_studio.common.language import later, tr
from seirv_studio.common.numbers import require_within
from seirv_studio.model.definition import Event, Flow, Model, Output
from seirv_studio.model.equations import START_POPULATION, TIME, equations_of
from seirv_studio.model.formula import names_in
from seirv_studio.model.head_counts import HeadCounts
from seirv_studio.model.infection import infection_of
from seirv_studio.model.parameter import Parameter
from seirv_studio.model.program import Program

CONTACTS = Parameter(
    "contacts",
    1,
    later("Contacts"),
    symbol="c",
    unit=later("times"),
    group=later("Ages"),
    usual=(0, 2),
    help=later("Multiplies the whole contact matrix. An intervention can change it for some groups only."),
)
SHARE, RANK, MIXING = "_share", "_rank", "_mixing"
MAX_COMPARTMENTS = 800


def part(name: str, *groups: int) -> str:
    return "__".join([name, *map(str, groups)])


@dataclass(frozen=True, eq=False)
class SplitModel(Model):
    """Made only by `split_model`, which keeps it, so that two are equal only where they are the same."""

    groups: tuple[str, ...] = ()

    __eq__, __hash__ = object.__eq__, object.__hash__

    def check(self) -> None:
        require_within(
            tr("The number of compartments in all age groups"), len(self.compartments), 1, MAX_COMPARTMENTS
        )

    def copies(self, name: str, groups: Sequence[str] = (), others: Sequence[str] = ()) -> list[str]:
        chosen, met = (
            [place for place, each in enumerate(self.groups) if each in names or not names]
            for names in (groups, others)
        )
        if name == CONTACTS.name and part(name, 0, 0) in self.defaults:
            pairs = dict.fromkeys(
                pair for first in chosen for second in met for pair in ((first, second), (second, first))
            )
            return [part(name, *pair) for pair in pairs] + ([] if groups or others else [name])
        own = [
            part(name, place)
            for place in chosen
            if part(name, place) in self.defaults or part(name, place) in self.names
        ]
        return own + ([name] if name in self.defaults and not groups else []) or [name]

    def group_suffix(self, compartment: str) -> str:
        return "__" + compartment.rpartition("__")[2] if "__" in compartment else ""


def is_shared(parameter: Parameter) -> bool:
    """Whether it counts people or doses, and so is divided among the groups and not repeated."""
    return parameter.supply or (parameter.shown_as == "count" and parameter.role != "capacity")


@lru_cache(maxsize=32)
def splittable(model: Model) -> Model:
    """The model with the parameter that scales the contacts. Raises InputError where ages would have no
    meaning."""
    if CONTACTS in model.parameters:
        return model
    if model.remainder is None or not _Splitter(model, ("",), ()).mixes():
        raise InputError(
            tr(
                "This model cannot be split by age: it has no infection that passes from the infectious to "
                "the susceptible."
            )
        )
    names = (*model.names, *model.defaults, *model.formulas)
    if CONTACTS.name in names or any("__" in name or name.startswith("_") for name in names):
        raise InputError(
            tr(
                "This model cannot be split by age while it has a name that is “contacts”, starts with _ or"
                " holds __."
            )
        )
    equations = equations_of(model)
    rates = Program(equations.graph, [channel.rate for channel in equations.channels])
    people = {name: 3.0 + place for place, name in enumerate(model.names)} | {START_POPULATION: 500.0}
    people |= {each.name: each.value or 1 for each in model.parameters if is_shared(each)}
    fixed = {name: value or 0.1 for name, value in model.defaults.items()} | {TIME: 1e4}
    small, large = (
        rates.at(fixed | {name: size * count for name, count in people.items()}) for size in (1, 4)
    )
    for channel, one, four in zip(equations.channels, small, large, strict=True):
        if not abs(four - 4 * one) <= 1e-6 * abs(four):
            reason = tr(
                "This model cannot be split by age: this flow does not grow in proportion to the "
                "population. Write it with shares, such as I / N."
            )
            raise InputError(f"{channel.flow.title}: {reason}")
    return model.replace(parameters=(*model.parameters, CONTACTS))


class _Splitter:
    """A formula is written for a group in one of three ways: as its "own", "met" in infection flows, where
    the infecting stand for those whom the group meets, or "ample", with no limit on the supply.
    """

    def __init__(self, model: Model, groups: tuple[str, ...], differing: Collection[str]) -> None:
        self._model, self._groups, self._places, self._differing = (
            model,
            groups,
            range(len(groups)),
            differing,
        )
        self._infected = infection_of(model).infected
        self._head_counts = HeadCounts(model, self._infected)
        self._shared = [
            each.name for each in model.parameters if is_shared(each) and each.name not in differing
        ]
        self._supplies = [name for name in self._shared if model.parameter(name).supply]
        self.formulas = dict(model.formulas) | {
            name: " + ".join(part(name, i) for i in self._places) for name in model.names
        }

    def rewritten(self, text: str, group: int, way: str = "own", sources: Collection[str] = ()) -> str:
        text = unicodedata.normalize("NFC", text)
        counted = self._head_counts.positions(text) if way == "met" else set()
        for term in sorted(names_in(text), key=lambda each: -each.position):
            own = term.position in counted or term.name in sources
            text = (
                text[: term.position]
                + self._name(term.name, group, "own" if own else way)
                + text[term.position + len(term.name) :]
            )
        return text

    def _define(self, name: str, text: Callable[[], str]) -> str:
        if name not in self.formulas:
            self.formulas[name] = text()
        return name

    def _name(self, name: str, group: int, way: str) -> str:
        model, own = self._model, part(name, group)
        if name in model.formulas:
            return self._define(f"{own}_{way}", lambda: self.rewritten(model.formulas[name], group, way))
        if name in model.names:
            return (
                self._define(f"{own}_met", lambda: self._met(name, group))
                if way == "met" and name in self._infected
                else own
            )
        if name in self._supplies:
            return (
                f"(1e30 * {part(SHARE, group)})"
                if way == "ample"
                else self._define(own, lambda: self._supply(name, group))
            )
        if name in self._shared or (name == "N0" and name not in model.defaults):
            return f"({name} * {part(SHARE, group)})"
        if name in model.defaults:
            return own if name in self._differing else name
        return self._alive(group) if name == "N" else name

    def _alive(self, group: int) -> str:
        living = " + ".join(
            part(each.name, group) for each in self._model.compartments if each.role != "dead"
        )
        return self._define(part("_alive", group), lambda: f"max({living}, 1e-100)")

    def _met(self, name: str, group: int) -> str:
        def term(other: int) -> str:
            factor = part(CONTACTS.name, group, other) if CONTACTS.name in self._differing else CONTACTS.name
            prevalence = self._define(
                f"{part(name, other)}_share", lambda: f"{part(name, other)} / {self._alive(other)}"
            )
            return f"({part(MIXING, group, other)} * {factor}) * {prevalence}"

        return f"{self._alive(group)} * ({' + '.join(map(term, self._places))})"

    def _demand(self, group: int) -> str:
        flows = (
            self.rewritten(each.rate, group, "ample")
            for each in self._model.flows
            if each.kind == "vaccination"
        )
        return self._define(part("_demand", group), lambda: " + ".join(f"({each})" for each in flows) or "0")

    def _supply(self, name: str, group: int) -> str:
        """What the groups ahead leave is shared among those of equal rank, in proportion to what they can
        use."""

        def demand_of(relation: str) -> str:
            return " + ".join(
                f"({part(RANK, other)} {relation} {part(RANK, group)}) * {self._demand(other)}"
                for other in self._places
            )

        return (
            f"max({name} - ({demand_of('<')}), 0) * ({self._demand(group)} / max({demand_of('==')}, 1e-100))"
        )

    def flow(self, flow: Flow, group: int) -> Flow:
        way = "met" if flow.kind == "infection" else "own"
        shares = {
            part(name, group): self.rewritten(share, group, way, flow.sources)
            for name, share in flow.shares.items()
        }
        return flow.replace(
            rate=self.rewritten(flow.rate, group, way, flow.sources),
            source=flow.source and part(flow.source, group),
            target=part(flow.target, group) if isinstance(flow.target, str) else shares or None,
            takes={part(name, group): count for name, count in flow.takes.items()},
            gives={part(name, group): count for name, count in flow.gives.items()},
        )

    def mixes(self) -> bool:
        """Whether the contacts would enter any flow. They cannot where the ill are written as N - S - R."""
        for each in self._model.flows:
            self.flow(each, 0)
        return any(f"{part(name, 0)}_met" in self.formulas for name in self._infected)

    def event(self, event: Event) -> Event:
        """It watches the totals, and changes every group."""
        changes: dict[str, str] = {}
        for name, text in event.changes.items():
            changes |= {name: text} if name in self._model.defaults else {}
            if name in (*self._model.names, *self._differing):
                changes |= {part(name, i): self.rewritten(text, i) for i in self._places}
        return event.replace(changes=changes)

    def parameters(self) -> list[Parameter]:
        pairs = [(i, j) for i in self._places for j in self._places]
        found = [Parameter(part(name, i), 0) for name in (SHARE, RANK) for i in self._places] + [
            Parameter(part(MIXING, *pair), 0) for pair in pairs
        ]
        for each in (self._model.parameter(name) for name in self._differing):
            keys = pairs if each.name == CONTACTS.name else [(i,) for i in self._places]
            found += [each.replace(name=part(each.name, *key), role=None, supply=False) for key in keys]
        # A rate that no flow uses any more is no longer the one to search for.
        return [
            *(
                each.replace(supply=False) if each.name in self._differing else each
                for each in self._model.parameters
            ),
            *found,
        ]


@lru_cache(maxsize=16)
def split_model(model: Model, groups: tuple[str, ...], differing: tuple[str, ...]) -> SplitModel:
    """`model` comes from `splittable`. The parameters `differing` get a copy for each group."""
    splitter, places = _Splitter(model, groups, differing), range(len(groups))
    compartments = [each.replace(name=part(each.name, i)) for i in places for each in model.compartments]
    flows = [splitter.flow(each, i) for i in places for each in model.flows]
    events = [splitter.event(each) for each in model.events]
    outputs = [
        Output(part(each.name, i), splitter.rewritten(each.formula, i), each.label, each.unit)
        for i in places
        for each in model.outputs
    ]
    return SplitModel(
        tuple(compartments),
        tuple(flows),
        tuple(splitter.parameters()),
        splitter.formulas,
        tuple(events),
        (*model.outputs, *outputs),
        model.label,
        groups=groups,
    )
