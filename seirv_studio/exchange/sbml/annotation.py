"""What SBML has no place for, kept in the model's annotation.

It holds the whole scenario, but speaks for the numbers only while the SBML around it is as we wrote it.
After an edit in another program it gives just names, labels, roles and limits.
"""

import hashlib
import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from seirv_studio.common.errors import InputError
from seirv_studio.common.files import parse_json
from seirv_studio.common.records import Record, empty
from seirv_studio.exchange.sbml.screening import OUR_NAMESPACE
from seirv_studio.model.definition import Kind, Model
from seirv_studio.model.parameter import Parameter
from seirv_studio.scenario.scenario import Scenario


@dataclass(frozen=True)
class Annotation(Record):
    model: Model
    scenario: Scenario
    names: Mapping[str, str] = empty()  # by id, where they differ from it
    kinds: Mapping[str, Kind] = empty()  # by the reaction's id

    def to_xml(self, fingerprint: str) -> str:
        content = self.to_json()
        text = json.dumps({"seal": _seal(content, fingerprint), **content})
        for sign in "<>&":  # libsbml does not escape what looks escaped already
            text = text.replace(sign, f"\\u{ord(sign):04x}")
        return f'<seirv:scenario xmlns:seirv="{OUR_NAMESPACE}">{text}</seirv:scenario>'

    def applied_to(self, model: Model) -> Model:
        """`model` was read from the SBML, and keeps its numbers and formulas."""
        compartments = {each.name: each for each in self.model.compartments}
        outputs = {each.name: each for each in self.model.outputs}
        return model.replace(
            compartments=[
                compartments[each.name].replace(signed=True)
                if each.signed and each.name in compartments
                else compartments.get(each.name, each)
                for each in model.compartments
            ],
            parameters=[self._described(each) for each in model.parameters],
            outputs=[outputs.get(each.name, each).replace(formula=each.formula) for each in model.outputs],
            description=self.model.description,
            suits=self.model.suits,
        )

    def _described(self, parameter: Parameter) -> Parameter:
        with suppress(InputError):  # it is new, or now outside its old limits
            if parameter.name in self.model.defaults:
                return self.model.parameter(parameter.name).replace(value=parameter.value)
        return parameter


def _seal(content: object, fingerprint: str) -> str:
    return hashlib.sha256((fingerprint + json.dumps(content)).encode()).hexdigest()


def read_annotation(text: str, fingerprint: str) -> tuple[Annotation | None, bool]:
    """The annotation if it can be read, and whether the file is as we wrote it."""
    with suppress(InputError):
        content = parse_json(text.encode())
        if isinstance(content, dict):
            seal = content.pop("seal", None)
            return Annotation.from_json(content), seal == _seal(content, fingerprint)
    return None, False
