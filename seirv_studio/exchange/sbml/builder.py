"""A level 3 document that is being written."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import Any

import libsbml

from seirv_studio.exchange.sbml.math_writing import Math, reference
from seirv_studio.exchange.sbml.screening import Screening

# Valid ids, but ones that other programs take for their own symbols.
_AVOIDED = ("time", "pi", "avogadro", "exponentiale", "true", "false", "inf", "infinity", "nan", "notanumber")
# Events that are due together take turns in our order: switches of the timeline, and then rules.
SWITCH_PRIORITY, LAST_PRIORITY = 100_000, 0


def _spelled(character: str) -> str:
    """β is beta, é is e, and the rest go by their number."""
    words = unicodedata.name(character, "").split()
    if character.isascii():
        return character
    if len(words) == 4 and words[0] == "GREEK" and words[3].isalpha():
        name = words[3].replace("LAMDA", "LAMBDA")
        return name.lower() if character.islower() else name.title()
    plain = unicodedata.normalize("NFKD", character)[0]
    return plain if plain.isascii() and plain.isalnum() else f"u{ord(character):04x}"


def _printable(text: str) -> str:
    return "".join(character if character.isprintable() else " " for character in text)


class Builder:
    def __init__(self, title: str, names: Iterable[str]) -> None:
        """`names` are the model's own, which have the first choice of ids."""
        self.document = libsbml.SBMLDocument(3, 2)
        self.model = model = self.document.createModel()
        self._taken = set(_AVOIDED)
        self._rules = 0
        self.ids = {name: self.fresh_id(name) for name in sorted(names, key=lambda name: not name.isascii())}
        model.setId(self.fresh_id("scenario"))
        model.setName(_printable(title))
        day = model.createUnitDefinition()
        day.setId("day")
        unit = day.createUnit()
        unit.initDefaults()
        unit.setKind(libsbml.UNIT_KIND_SECOND)
        unit.setMultiplier(86_400)
        model.setTimeUnits("day")
        model.setSubstanceUnits("item")
        model.setExtentUnits("item")
        self._home = self._named(model.createCompartment(), self.fresh_id("population"))
        self._home.setSize(1)
        self._home.setSpatialDimensions(3)
        self._home.setUnits("dimensionless")
        self._home.setConstant(True)
        self._species: set[str] = set()

    def fresh_id(self, wanted: str) -> str:
        found = stem = "".join(map(_spelled, wanted))
        count = 1
        while found in self._taken:
            found, count = f"{stem}_{count}", count + 1
        self._taken.add(found)
        return found

    def _named(self, element: Any, sbml_id: str, label: str = "") -> Any:
        element.setId(sbml_id)
        if label:
            element.setName(_printable(label))
        return element

    def _set_math(self, element: Any, xml: str) -> None:
        math = f'<math xmlns="http://www.w3.org/1998/Math/MathML">{xml}</math>'
        if xml.count("<apply>") > 100:  # only a long formula can be too deep for libsbml
            Screening(f'<sbml level="3">{math}</sbml>')
        status = element.setMath(libsbml.readMathMLFromString(math))
        assert status == libsbml.LIBSBML_OPERATION_SUCCESS and element.isSetMath()

    def species(self, sbml_id: str, amount: float, label: str) -> None:
        species = self._named(self.model.createSpecies(), sbml_id, label)
        species.setCompartment(self._home.getId())
        species.setInitialAmount(amount)
        species.setHasOnlySubstanceUnits(True)
        species.setBoundaryCondition(False)
        species.setConstant(False)
        self._species.add(sbml_id)

    def parameter(self, sbml_id: str, value: float | Math, label: str = "", *, is_fixed: bool = True) -> Math:
        parameter = self._named(self.model.createParameter(), sbml_id, label)
        parameter.setConstant(is_fixed)
        if isinstance(value, Math):
            assignment = self.model.createInitialAssignment()
            assignment.setSymbol(sbml_id)
            self._set_math(assignment, value.as_number)
        else:
            parameter.setValue(value)
        return reference(sbml_id, is_fixed=is_fixed)

    def switch(self, wanted: str, value: float | Math) -> tuple[str, Math]:
        """A new parameter for events to set."""
        sbml_id = self.fresh_id(wanted)
        return sbml_id, self.parameter(sbml_id, value, is_fixed=False)

    def rule(self, sbml_id: str, math: Math, label: str = "") -> Math:
        self._named(self.model.createParameter(), sbml_id, label).setConstant(False)
        rule = self.model.createAssignmentRule()
        rule.setVariable(sbml_id)
        self._set_math(rule, math.as_number)
        return reference(sbml_id, is_fixed=math.is_fixed)

    def reaction(self, sbml_id: str, changes: Mapping[str, int], rate: Math, label: str) -> None:
        reaction = self._named(self.model.createReaction(), sbml_id, label)
        reaction.setReversible(False)
        for species, count in changes.items():
            part = reaction.createProduct() if count > 0 else reaction.createReactant()
            part.setSpecies(species)
            part.setStoichiometry(abs(count))
            part.setConstant(True)
        for species in sorted(self._species.intersection(re.findall(r"<ci>(\w+)", rate.xml)) - set(changes)):
            reaction.createModifier().setSpecies(species)
        self._set_math(reaction.createKineticLaw(), rate.as_number)

    def event(
        self,
        wanted: str,
        when: Math,
        changes: Mapping[str, Math],
        label: str = "",
        *,
        priority: int | None = None,
        at_start: bool = True,
    ) -> None:
        """Without a `priority` it takes its turn after the last such event."""
        if priority is None:
            self._rules += 1
            priority = SWITCH_PRIORITY - self._rules
        event = self._named(self.model.createEvent(), self.fresh_id(wanted), label)
        event.setUseValuesFromTriggerTime(False)
        trigger = event.createTrigger()
        trigger.setInitialValue(not at_start)
        trigger.setPersistent(False)
        self._set_math(trigger, when.as_truth)
        self._set_math(event.createPriority(), f"<cn>{priority}</cn>")
        for sbml_id, value in changes.items():
            assignment = event.createEventAssignment()
            assignment.setVariable(sbml_id)
            self._set_math(assignment, value.as_number)
