"""Edits to a model. The result may have problems: a model that is being drawn usually does."""

import itertools
import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any, TypeVar

from seirv_studio.common.errors import InputError
from seirv_studio.common.language import tr
from seirv_studio.model.definition import Compartment, Flow, Model, Role
from seirv_studio.model.parameter import Parameter
from seirv_studio.model.problems import BUILT_IN_NAMES, Part, formulas_of

Item = TypeVar("Item")
# Not part of a longer name or of a number such as 1e5, and not a function's.
_NAME = re.compile(r"(?<![\w.])[^\W\d]\w*(?!\w|\s*\()")
_STARTERS: tuple[tuple[str, Role | None], ...] = (("S", "susceptible"), ("I", "infectious"), ("R", None))
_LISTS = {
    "compartment": "compartments",
    "flow": "flows",
    "parameter": "parameters",
    "event": "events",
    "output": "outputs",
}


def taken_names(model: Model) -> set[str]:
    return {
        *model.names,
        *model.defaults,
        *model.formulas,
        *(each.name for each in model.outputs),
        *BUILT_IN_NAMES,
    }


def fresh_name(wanted: str, taken: Collection[str]) -> str:
    stem = wanted.rstrip("0123456789").rstrip("_") or wanted
    return next(
        name
        for name in itertools.chain([wanted], (f"{stem}_{number}" for number in itertools.count(2)))
        if name not in taken
    )


def _with(items: Sequence[Item], place: int, *new: Item) -> tuple[Item, ...]:
    return (*items[:place], *new, *items[place + 1 :])


def change_part(model: Model, part: Part, **changes: Any) -> Model:
    items = getattr(model, _LISTS[part.kind])
    return model.replace(
        **{_LISTS[part.kind]: _with(items, part.place, items[part.place].replace(**changes))}
    )


def add_compartment(model: Model) -> Model:
    """The first three are S, I and R, which most models start from."""
    taken, count = taken_names(model), len(model.compartments)
    name, role = (
        _STARTERS[count]
        if count < len(_STARTERS) and _STARTERS[count][0] not in taken
        else (fresh_name("X", taken), None)
    )
    seed = {name: 1.0} if role == "infectious" and not model.initial else {}
    return model.replace(
        compartments=(*model.compartments, Compartment(name, role)), initial={**model.initial, **seed}
    )


def add_parameter(model: Model, name: str, value: float = 1.0, **more: Any) -> Model:
    return model.replace(parameters=(*model.parameters, Parameter(name, value, **more)))


def add_formula(model: Model) -> Model:
    return model.replace(formulas={**model.formulas, fresh_name("f", taken_names(model)): "0"})


def used_names(model: Model) -> set[str]:
    changed = {name for event in model.events for name in event.changes}
    return changed | {name for *_, text in formulas_of(model) for name in _NAME.findall(text)}


def without_orphans(before: Model, after: Model) -> Model:
    """Drop the parameters whose last use an edit has removed."""
    orphans = used_names(before) - used_names(after)
    return after.replace(parameters=[each for each in after.parameters if each.name not in orphans])


def renamed_in(text: str, names: Mapping[str, str]) -> str:
    """Works on a formula that does not parse, too."""
    return _NAME.sub(lambda match: names.get(match[0], match[0]), text)


def rename(model: Model, names: Mapping[str, str]) -> Model:
    """Compartments, parameters or formulas. Every formula follows."""

    def new(name: str | None) -> Any:
        return name and names.get(name, name)

    def keyed(items: Mapping[str, Any]) -> dict[str, Any]:
        return {
            new(key): renamed_in(value, names) if isinstance(value, str) else value
            for key, value in items.items()
        }

    def flow(each: Flow) -> Flow:
        target = keyed(each.target) if isinstance(each.target, Mapping) else new(each.target)
        return each.replace(
            rate=renamed_in(each.rate, names),
            source=new(each.source),
            target=target,
            takes=keyed(each.takes),
            gives=keyed(each.gives),
        )

    for old, name in names.items():
        if name != old and name in taken_names(model) - set(names) - (
            set(BUILT_IN_NAMES) - used_names(model)
        ):
            raise InputError(tr("The name “{name}” is used twice.", name=name))
    return model.replace(
        compartments=[each.replace(name=new(each.name)) for each in model.compartments],
        parameters=[
            each.replace(name=new(each.name), symbol="") if each.name in names else each
            for each in model.parameters
        ],
        flows=[flow(each) for each in model.flows],
        formulas=keyed(model.formulas),
        events=[
            each.replace(when=renamed_in(each.when, names), changes=keyed(each.changes))
            for each in model.events
        ],
        outputs=[
            each.replace(name=new(each.name), formula=renamed_in(each.formula, names))
            for each in model.outputs
        ],
        initial=keyed(model.initial),
    )


def _without(flow: Flow, gone: Collection[str]) -> Flow | None:
    if any(name in gone for name in (*flow.sources, *flow.gives)) or (
        flow.shares and all(name in gone for name in flow.shares)
    ):
        return None
    shares = {name: share for name, share in flow.shares.items() if name not in gone}
    return (
        flow
        if len(shares) == len(flow.shares)
        else flow.replace(target=shares if len(shares) > 1 else next(iter(shares)))
    )


def delete(model: Model, parts: Collection[Part]) -> Model:
    """A compartment takes its flows with it."""

    def kept(kind: str, items: Sequence[Item]) -> list[Item]:
        return [each for place, each in enumerate(items) if Part(kind, place) not in parts]

    gone = set(model.names) - set(kept("compartment", model.names))
    after = model.replace(
        compartments=kept("compartment", model.compartments),
        flows=[flow for each in kept("flow", model.flows) if (flow := _without(each, gone))],
        parameters=kept("parameter", model.parameters),
        formulas=dict(kept("formula", list(model.formulas.items()))),
        events=kept("event", model.events),
        outputs=kept("output", model.outputs),
        initial={name: people for name, people in model.initial.items() if name not in gone},
    )
    return without_orphans(model, after)


def fragment(model: Model, names: Collection[str]) -> Model:
    """Some compartments, the flows among them, and the parameters of those."""
    flows = [each for each in model.flows if set(each.compartments) <= set(names)]
    piece = Model(tuple(each for each in model.compartments if each.name in names), tuple(flows))
    return piece.replace(parameters=[each for each in model.parameters if each.name in used_names(piece)])


def paste(model: Model, piece: Model) -> tuple[Model, dict[str, str]]:
    """Compartments get new names where needed, which are returned. A parameter that exists is shared."""
    taken, names = taken_names(model) | set(piece.defaults), {}
    for name in piece.names:
        names[name] = fresh_name(name, taken | (set(piece.names) - {name}))
        taken.add(names[name])
    piece = rename(piece, names)
    pasted = model.replace(
        compartments=(*model.compartments, *piece.compartments),
        flows=(*model.flows, *piece.flows),
        parameters=(
            *model.parameters,
            *(each for each in piece.parameters if each.name not in taken_names(model)),
        ),
    )
    return pasted, names
