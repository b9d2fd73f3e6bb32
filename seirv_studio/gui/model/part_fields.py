"""The form of whatever is selected in a model."""

import dataclasses
from collections.abc import Callable, Collection, Mapping
from functools import partial
from typing import Any

from seirv_studio.common.errors import InputError
from seirv_studio.common.language import later, tr
from seirv_studio.common.numbers import parse_number, require_within
from seirv_studio.gui.model.drawing_board import DrawingBoard
from seirv_studio.gui.widgets.fields import (
    Field,
    heading,
    number_text,
    parameter_text,
    parse_count,
    parse_parameter,
    track_of,
)
from seirv_studio.model import edits, flow_forms
from seirv_studio.model.definition import Model
from seirv_studio.model.formula import FUNCTIONS, is_name
from seirv_studio.model.problems import Part, formulas_of, usable_names
from seirv_studio.model.solver import METHOD_LABELS, Solver
from seirv_studio.project.project import Project
from seirv_studio.scenario.resolve import DEFAULT_POPULATION

_ROLES = {
    "": later("None, or immune"),
    "susceptible": later("Susceptible"),
    "infected": later("Infected, not infectious"),
    "infectious": later("Infectious"),
    "hospital": later("In hospital"),
    "dead": later("Dead"),
}
_KINDS = {"": later("Neither"), "infection": later("Infections"), "vaccination": later("Doses")}
_HOWS = {
    "rate": later("At a rate"),
    "duration": later("After so many days"),
    "contact": later("By contact"),
    "formula": later("By a formula"),
}
_SHOWN_AS = {
    "number": later("A number"),
    "percent": later("A percentage"),
    "duration": later("Days, as 1 / value"),
    "count": later("A count"),
}
_UNITS = {"percent": "%", "duration": "days"}


def _translated(labels: Mapping[Any, str]) -> dict[str, str]:
    return {key: tr(label) for key, label in labels.items()}


def part_titles(model: Model) -> dict[Part, str]:
    titles = {Part(""): tr("The whole model")}
    titles |= {Part("compartment", place): each.title for place, each in enumerate(model.compartments)}
    titles |= {
        Part("parameter", place): tr("Parameter {name}", name=each.name)
        for place, each in enumerate(model.parameters)
    }
    return titles | {part: title for part, _, title, _ in formulas_of(model)}


class PartFields:
    def __init__(self, board: DrawingBoard) -> None:
        self._board, self._model = board, board.model
        self._part = board.selection[0] if len(board.selection) == 1 else Part("")

    def all(self) -> list[Field]:
        make = {
            "": self._whole,
            "compartment": self._compartment,
            "flow": self._flow,
            "parameter": self._parameter,
        }.get(self._part.kind, self._named)
        return [dataclasses.replace(each, locked=not self._board.is_editable) for each in make()]

    def _field(self, key: str, label: str, value: Any, change: Callable[[Any], Model], **more: Any) -> Field:
        more.setdefault("kind", "choice" if "choices" in more else "text")
        return Field(
            key,
            label,
            value=value,
            set=lambda project, entered: self._board.changed_project(project, change(entered)),
            **more,
        )

    def _attribute(
        self, key: str, label: str, value: Any, parse: Callable[[Any], Any] = str.strip, **more: Any
    ) -> Field:
        def change(entered: Any) -> Model:
            changes = {key: parse(entered)}
            return (
                edits.change_part(self._model, self._part, **changes)
                if self._part.kind
                else self._model.replace(**changes)
            )

        return self._field(key, label, value, change, **more)

    def _name(self, name: str, label: str = "", key: str = "name") -> Field:
        def rename(project: Project, text: str) -> Project:
            names = {name: text.strip()}
            return self._board.changed_project(project, edits.rename(self._model, names), names)

        return Field(
            key,
            label or tr("Name"),
            value=name,
            set=rename,
            help=tr(
                "Formulas and scenarios follow a new name. beta is shown as β, and k_h with a subscript."
            ),
        )

    def _formula(
        self, key: str, label: str, text: str, change: Callable[[str], Model], explanation: str = ""
    ) -> list[Field]:
        """With the first of its problems, and an offer to make each new name a parameter."""
        problems = [each for each in self._board.problems if (each.part, each.field) == (self._part, key)]
        completions = (*usable_names(self._model), *(f"{name}(" for name in FUNCTIONS))
        remark = problems[0].message.partition(": ")[2] if problems else ""
        fields = [
            self._field(
                key,
                label,
                text,
                lambda text: edits.without_orphans(self._model, change(text.strip())),
                kind="wide",
                completions=completions,
                help=explanation,
                remark=remark,
            )
        ]
        for name in (each.unknown_name for each in problems if each.unknown_name):
            offer = self._field(
                f"new {name}",
                tr("New name {name}", name=name),
                tr("Make it a parameter"),
                lambda name: edits.add_parameter(self._model, name),
                kind="button",
            )
            fields.append(dataclasses.replace(offer, ask=partial(str, name)))
        return fields

    def _value(self, name: str, label: str = "") -> Field:
        parameter, part = (
            self._model.parameter(name),
            Part("parameter", list(self._model.defaults).index(name)),
        )
        track = track_of(parameter) if parameter.usual else None

        def change(text: str) -> Model:
            return edits.change_part(self._model, part, value=parse_parameter(parameter, text))

        position = track.position(parameter.to_shown(parameter.value)) if track else 0
        more = {
            "unit": tr(parameter.unit),
            "symbol": name if label or parameter.label else "",
            "help": tr(parameter.help),
        }
        return self._field(
            f"value {name}",
            label or parameter.title,
            parameter_text(parameter, parameter.value),
            change,
            track=track,
            position=position,
            **more,
        )

    def _values(self, names: Collection[str]) -> list[Field]:
        fields = [self._value(name) for name in self._model.defaults if name in names]
        return [heading(tr("Default values")), *fields] if fields else []

    def _whole(self) -> list[Field]:
        model, solver = self._model, self._model.solver or Solver()
        fields = [
            self._attribute("label", tr("Name"), tr(model.label), kind="wide"),
            self._attribute("description", tr("Description"), tr(model.description), kind="wide"),
            self._attribute(
                "population",
                tr("Population"),
                number_text(model.population or DEFAULT_POPULATION, count=True),
                parse_count,
                unit=tr("people"),
            ),
            self._attribute(
                "solver",
                tr("Method"),
                solver.method,
                lambda key: solver.replace(method=key),
                choices=_translated(METHOD_LABELS),
            ),
        ]
        if solver.has_step:
            fields.append(
                self._field(
                    "step",
                    tr("Step"),
                    number_text(solver.step),
                    lambda text: model.replace(solver=solver.replace(step=parse_number(text, largest=100))),
                    unit=tr("days"),
                )
            )
        return fields + self._values(model.defaults)

    def _compartment(self) -> list[Field]:
        model, each = self._model, self._model.compartments[self._part.place]
        others = {"": tr("Choose…"), "@": tr("Out of the model")} | {
            other.name: other.title for other in model.compartments if other is not each
        }
        fields = [
            self._name(each.name),
            self._attribute("label", tr("Label"), tr(each.label), kind="wide"),
            self._attribute(
                "role",
                tr("Role"),
                each.role or "",
                lambda key: key or None,
                choices=_translated(_ROLES),
                help=tr("Roles decide what counts towards the peak, the beds and the deaths."),
            ),
        ]
        if each.name != model.remainder:

            def seeded(text: str) -> Model:
                return model.replace(
                    initial={
                        name: people
                        for name, people in {**model.initial, each.name: parse_count(text)}.items()
                        if people
                    }
                )

            fields.append(
                self._field(
                    "initial",
                    tr("On day 0"),
                    number_text(model.initial.get(each.name, 0), count=True),
                    seeded,
                    unit=tr("people"),
                )
            )
        return [
            *fields,
            self._field(
                "flow to",
                tr("New flow to"),
                "",
                lambda name: (
                    flow_forms.add_flow(model, each.name, name.strip("@") or None) if name else model
                ),
                choices=others,
            ),
        ]

    def _flow(self) -> list[Field]:
        model, place = self._model, self._part.place
        flow = model.flows[place]
        form = flow_forms.form_of(model, flow)
        hows = {key: tr(label) for key, label in _HOWS.items() if flow.source or key != "contact"}
        fields = [
            self._field(
                "how",
                tr("People move"),
                form.how,
                lambda how: flow_forms.set_form(model, place, how),
                choices=hows,
                help=tr("You can also type any formula below."),
            )
        ]
        if form.parameter:
            label = {"rate": tr("Rate"), "duration": tr("Average time"), "contact": tr("Transmission rate")}[
                form.how
            ]
            fields += [
                self._value(form.parameter, label),
                self._name(form.parameter, tr("Its name"), "parameter"),
            ]
        if form.weights is not None:
            fields += [
                heading(tr("Weight of contact with")),
                *(
                    self._weight(form, each.name, each.title)
                    for each in model.compartments
                    if each.role != "dead" and each.name != flow.source
                ),
            ]
        fields += self._formula(
            "rate",
            tr("People a day"),
            flow.rate,
            lambda text: edits.change_part(model, self._part, rate=text),
        )
        fields.append(
            self._attribute(
                "kind",
                tr("Counts as"),
                flow.kind or "",
                lambda key: key or None,
                choices=_translated(_KINDS),
                help=tr("The reproduction number needs to know which flows are infections."),
            )
        )
        for name, share in flow.shares.items() if len(flow.shares) > 1 else ():
            explanation = tr("The shares must add up to 1. Empty this one to remove the outcome.")
            fields += self._formula(
                f"share {name}",
                tr("Share that goes to {name}", name=name),
                share,
                partial(flow_forms.set_share, model, place, name),
                explanation,
            )
        outcomes = {"": tr("Choose…")} | {
            each.name: each.title for each in model.compartments if each.name not in flow.compartments
        }
        fields.append(
            self._field(
                "outcome",
                tr("Another outcome"),
                "",
                lambda name: flow_forms.add_outcome(model, place, name) if name else model,
                choices=outcomes,
            )
        )
        return fields + self._values(edits.used_names(Model(model.compartments, (flow,))) - {form.parameter})

    def _weight(self, form: flow_forms.FlowForm, name: str, title: str) -> Field:
        weights, source = form.weights or {}, self._model.flows[self._part.place].source or ""

        def change(text: str) -> Model:
            model, weight = self._model, text.strip() or "0"
            if not is_name(weight):
                require_within(title, number := parse_number(weight, largest=999), 0, 1e6)
                weight = f"{number:.12g}"
            elif weight not in usable_names(model):
                model = edits.add_parameter(model, weight)
            if not (kept := {key: each for key, each in {**weights, name: weight}.items() if each != "0"}):
                raise InputError(tr("At least one compartment needs a weight."))
            return edits.without_orphans(
                self._model,
                edits.change_part(
                    model, self._part, rate=flow_forms.contact_rate(form.parameter, source, kept)
                ),
            )

        return self._field(
            f"weight {name}",
            title,
            weights.get(name, "0"),
            change,
            help=tr("How infectious these people are: a number, or a parameter's name."),
        )

    def _parameter(self) -> list[Field]:
        each = self._model.parameters[self._part.place]

        def shown_as(key: str) -> Model:
            return edits.change_part(self._model, self._part, shown_as=key, unit=_UNITS.get(key, ""))

        def limit(text: str) -> float | None:
            return parse_number(text) if text.strip() else None

        return [
            self._name(each.name),
            self._value(each.name, tr("Default value")),
            self._attribute("label", tr("Label"), tr(each.label), kind="wide"),
            self._field("shown_as", tr("Typed as"), each.shown_as, shown_as, choices=_translated(_SHOWN_AS)),
            self._attribute("unit", tr("Unit"), tr(each.unit)),
            self._attribute(
                "minimum",
                tr("Never below"),
                "" if each.minimum is None else number_text(each.minimum),
                limit,
                placeholder="0",
            ),
            self._attribute(
                "maximum",
                tr("Never above"),
                "" if each.maximum is None else number_text(each.maximum),
                limit,
                placeholder=tr("no limit"),
            ),
            self._attribute("help", tr("Explanation"), tr(each.help), kind="wide"),
        ]

    def _named(self) -> list[Field]:
        """A formula, an output or an event."""
        model, part = self._model, self._part
        if part.kind == "event":
            event = model.events[part.place]
            fields = self._formula(
                "when", tr("When"), event.when, lambda text: edits.change_part(model, part, when=text)
            )
            for name, text in event.changes.items():
                change = partial(
                    lambda name, text: edits.change_part(model, part, changes={**event.changes, name: text}),
                    name,
                )
                fields += self._formula(f"set {name}", tr("Set {name} to", name=name), text, change)
            return fields
        if part.kind == "output":
            output = model.outputs[part.place]
            return [
                self._name(output.name),
                *self._formula(
                    "formula",
                    tr("Formula"),
                    output.formula,
                    lambda text: edits.change_part(model, part, formula=text),
                ),
            ]
        name, text = list(model.formulas.items())[part.place]
        return [
            self._name(name),
            *self._formula(
                "formula",
                tr("Formula"),
                text,
                lambda text: model.replace(formulas={**model.formulas, name: text}),
            ),
        ]
