"""SBML's events as ours.

Ours take turns, each seeing what the last one did. SBML's may instead fix their values when they are
triggered. Where that can make a difference, an event becomes two: one remembers, and a later one acts.
"""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from seirv_studio.common.errors import InputError, located
from seirv_studio.common.language import tr
from seirv_studio.exchange.sbml.document import name_of
from seirv_studio.exchange.sbml.symbols import Symbols
from seirv_studio.model.definition import Event

_AT_A_TIME = re.compile(r"t (?:>|>=|==) ([0-9.]+)")
_JUST_AFTER = 1e-300  # days


class EventReader:
    def __init__(self, model: Any, symbols: Symbols, moved_by: Mapping[str, set[str]]) -> None:
        """`moved_by` has, for each name, the changing things that it follows."""
        self._symbols, self._moved_by = symbols, moved_by
        self.memory: list[str] = []  # further parameters, which start at 0
        ranked = []
        for number, element in enumerate(model.getListOfEvents(), 1):
            with located(tr("Event “{name}”", name=name_of(element, number))):
                if event := self._read(element):
                    ranked.append((self._priority(element), event, element))
        ranked.sort(key=lambda row: -row[0])
        self._remembering: list[Event] = []
        acting = [
            self._guarded(event, element, [row[1] for row in ranked[:place]])
            for place, (_, event, element) in enumerate(ranked)
        ]
        self.events = self._remembering + acting

    def _follows(self, texts: Iterable[str]) -> set[str]:
        used = {name for text in texts for name in self._symbols.uses(text)}
        return {each for name in used for each in self._moved_by[name]}

    def _priority(self, element: Any) -> float:
        if not (element.isSetPriority() and element.getPriority().isSetMath()):
            return float("-inf")
        text = self._symbols.read(element.getPriority().getMath()).text
        if self._follows([text]):
            raise InputError(tr("SEIR-V Studio cannot represent a priority that changes."))
        return self._symbols.at_start(text)

    def _read(self, element: Any) -> Event | None:
        """None for an event that can do nothing."""
        symbols, trigger, changes = self._symbols, element.getTrigger(), {}
        assignments = [each for each in element.getListOfEventAssignments() if each.isSetMath()]
        targets = [symbols[each.getVariable()] for each in assignments]
        for target, assignment in zip(targets, assignments, strict=True):
            if target.rule is not None or target.is_reaction or target.name in changes:
                raise InputError(tr("“{name}” is defined twice.", name=target.name))
            if any(symbols.volume(target) is each for each in targets):
                raise InputError(
                    tr(
                        "SEIR-V Studio cannot set the concentration of “{name}” and the size of its "
                        "compartment at once.",
                        name=target.name,
                    )
                )
            changes[target.name] = symbols.amount(target, assignment.getMath()).text
        if not changes or trigger is None or not trigger.isSetMath():
            return None
        when = symbols.read(trigger.getMath()).text
        at_start = element.getLevel() == 3 and not trigger.getInitialValue()
        # Our solvers take "t > 0" and "t <= 0" on day 0 as they are just after it.
        first, next_one = symbols.at_start(when), symbols.at_start(when, _JUST_AFTER)
        if first and not next_one and at_start:
            when = f"or({when}, t == 0)"
        label = " ".join(element.getName().split()) or element.getId()
        return Event(when, changes, label, at_start or bool(next_one and not first))

    def _guarded(self, event: Event, element: Any, earlier: list[Event]) -> Event:
        disturbed = {name for other in earlier if not _never_together(event, other) for name in other.changes}
        keeps_values = element.getUseValuesFromTriggerTime()
        persists = element.getLevel() == 2 or element.getTrigger().getPersistent()
        read = [*(event.changes.values() if keeps_values else ()), *([event.when] if persists else ())]
        if not disturbed & self._follows(read):
            return event
        due = self._symbols.fresh_name("event_due")
        kept = {name: self._symbols.fresh_name(f"next_{name}") for name in event.changes if keeps_values}
        self.memory += [due, *kept.values()]
        remembered = {kept[name]: event.changes[name] for name in kept}
        self._remembering.append(event.replace(changes={due: "1", **remembered}))
        values = {**event.changes, **kept}
        if not persists:
            values = {name: f"if({event.when}, {value}, {name})" for name, value in values.items()}
        return Event(f"{due} == 1", {**values, due: "0"}, event.label)


def _never_together(first: Event, second: Event) -> bool:
    one, other = _AT_A_TIME.fullmatch(first.when), _AT_A_TIME.fullmatch(second.when)
    return bool(one and other and float(one[1]) != float(other[1]))
