"""Interventions as SBML, with the meaning that engine/system.py and engine/setup.py give them.

Every change is an event on the time alone, so that no solver steps over a short window.
"""

import bisect
import math
from collections.abc import Mapping, Sequence

from seirv_studio.exchange.sbml.builder import SWITCH_PRIORITY, Builder
from seirv_studio.exchange.sbml.math_writing import (
    PI,
    TIME,
    Math,
    choice,
    constant,
    operation,
    reference,
    translate,
)
from seirv_studio.scenario.intervention import FURTHEST_DAY, Intervention, cycles, day_number

_ROUNDING = 1e-10  # days
_ZERO, _ONE = constant(0), constant(1)


class InterventionWriter:
    def __init__(self, builder: Builder, each: Intervention, number: int, watched: Math | None) -> None:
        self._builder, self._each, self._stem = builder, each, f"intervention{number}"
        self._start = day_number(each.start)
        if each.rows:
            self._start = max(self._start, day_number(each.rows[0][0]))
        self._scope = {"t": TIME, "pi": PI}
        self._conditions: list[str] = []
        if watched is not None:
            self._add_trigger(watched)

    def _math(self, formula: str, **more: Math) -> Math:
        return translate(formula, self._scope | more)

    def _number(self, name: str, value: float) -> None:
        builder = self._builder
        self._scope[name] = builder.parameter(builder.fresh_id(f"{self._stem}_{name}"), value)

    def _switch(self, name: str, value: float) -> str:
        sbml_id, self._scope[name] = self._builder.switch(f"{self._stem}_{name}", value)
        return sbml_id

    def _event(self, name: str, when: str, changes: Mapping[str, Math], priority: int | None = None) -> None:
        self._builder.event(
            f"{self._stem}_{name}", self._math(when), changes, self._each.name, priority=priority
        )

    def _add_trigger(self, watched: Math) -> None:
        trigger = self._each.trigger
        assert trigger is not None
        self._scope["level"] = watched
        self._number("above", trigger.above)
        self._number("until_below", trigger.until_below)
        met = self._switch("met", 0)
        restart = {self._switch("met_since", 0): TIME} if self._each.ramp else {}
        self._event("rises", "and(met == 0, level > above)", {met: _ONE, **restart})
        self._event("falls", "and(met == 1, level < until_below)", {met: _ZERO})
        self._conditions.append("met == 1")

    def _passed(self, first: float, moment: float = 0.0) -> int:
        """How many of the repeats that begin at `first` have come by `moment`."""
        if first > moment:
            return 0
        if self._each.every is None:
            return 1
        count = math.floor((moment - first) / self._each.every) + 1
        return min(count, self._each.times or count)

    def _counting(self, name: str, first: float, passed: int) -> tuple[str, dict[str, Math]]:
        """The condition and the change of an event that counts the repeats as they come."""
        each, counter = self._each, self._switch(name, passed)
        if each.every is None:
            return f"t >= {first!r}", {counter: _ONE}
        # A move that rounding puts just after a whole day belongs in that day's row.
        early = (
            f" - {_ROUNDING}" if each.move and not (first.is_integer() and each.every.is_integer()) else ""
        )
        when = f"t >= {first!r} + {name} * {each.every!r}{early}"
        return f"and({when}, {name} < {each.times})" if each.times else when, {
            counter: self._math(f"{name} + 1")
        }

    def changed(self, before: Math) -> Math:
        """The parameter with this intervention."""
        each, start = self._each, self._start
        self._event("starts", *self._counting("started", start, self._passed(start)), SWITCH_PRIORITY)
        if each.end is not None:
            end = max(start, day_number(each.end))
            self._event("ends", *self._counting("ended", end, self._passed(end)), SWITCH_PRIORITY)
        self._conditions.append("started > 0" if each.end is None else "started > ended")
        amount = self._amount()
        after = amount if each.sets_value else f"before * ({amount})"
        if each.ramp:
            self._number("ramp", each.ramp)
            since = f"{start!r} + (started - 1) * {each.every!r}" if each.every else repr(start)
            since = f"max({since}, met_since)" if each.trigger else f"({since})"
            after = f"before + ({after} - before) * min(1, max(0, (t - {since}) / ramp))"
        return self._math(f"if({self._active}, {after}, before)", before=before)

    @property
    def _active(self) -> str:
        return f"and({', '.join(self._conditions)})" if len(self._conditions) > 1 else self._conditions[0]

    def _amount(self) -> str:
        each = self._each
        if each.season:
            self._number("amplitude", each.season.amplitude)
            self._number("peak", day_number(each.season.peak))
            self._number("period", each.season.period)
            return "1 + amplitude * cos(2 * pi * (t - peak) / period)"
        name = "value" if each.sets_value else "scale"
        if each.rows:
            self._add_table(name)
        else:
            self._number(name, each.amount_range[0])
        return name

    def _add_table(self, name: str) -> None:
        """One event walks down the table: simulators take minutes to compile an event for each row."""
        days, amounts = [day_number(day) for day, _ in self._each.rows], [row[1] for row in self._each.rows]
        passed = max(bisect.bisect_right(days, 0), 1)
        days = [*days[passed:], 2 * FURTHEST_DAY]
        amount = self._switch(name, amounts[passed - 1])
        if len(days) > 1:
            row, next_day = self._switch("row", 0), self._switch("next_day", days[0])
            changes = {
                amount: _looked_up(reference(row), amounts[passed:]),
                next_day: _looked_up(reference(row), days[1:]),
                row: self._math("row + 1"),
            }
            self._event("next_row", "t >= next_day", changes, SWITCH_PRIORITY)

    def add_move(self) -> None:
        each, start, ids = self._each, self._start, self._builder.ids
        move = each.move
        assert move is not None
        if move.share is None:
            self._number("people", move.people or 0)
            people = "min(people, source)" if move.source else "people"
        else:
            self._number("share", move.share)
            people = "share * source"
        ends = {"source": (move.source, "-"), "target": (move.target, "+")}
        self._scope |= {key: reference(ids[name]) for key, (name, _) in ends.items() if name}
        changes = {
            ids[name]: self._math(f"{key} {sign} {people}") for key, (name, sign) in ends.items() if name
        }
        if each.trigger is None:
            missed = self._passed(start, -_ROUNDING)  # those are in the initial state already
            if each.every or not missed:
                when, count = self._counting("done", start, missed)
                self._event("moves", when, changes | count)
            return
        waiting = any(start + cycle * (each.every or 0) <= 0 for cycle in cycles(each, start, 0))
        due = self._switch("due", float(waiting))
        when, count = self._counting("started", start, self._passed(start))
        self._event("starts", when, {**count, due: _ONE}, SWITCH_PRIORITY)
        self._conditions.append("due == 1")
        self._event("moves", self._active, changes | ({due: _ZERO} if each.every else {}))


def _looked_up(row: Math, values: Sequence[float], first: int = 0) -> Math:
    if len(values) == 1:
        return constant(values[0])
    half = len(values) // 2
    return choice(
        operation("<", row, constant(first + half)),
        _looked_up(row, values[:half], first),
        _looked_up(row, values[half:], first + half),
    )
