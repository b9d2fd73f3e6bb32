"""Finding the sums in a formula that count people, such as S + I + R or N - Q."""

from collections.abc import Collection
from typing import NamedTuple

from seirv_studio.model.definition import Model
from seirv_studio.model.formula import Term, fold, parse


class _Sum(NamedTuple):
    positions: tuple[int, ...] = ()  # of the names that stand for people; none in a constant
    has_others: bool = False  # whether it counts, in full, some who are not infected


class HeadCounts:
    """With ages, these are a group's own people, and not those whom it meets."""

    def __init__(self, model: Model, infected: Collection[str]) -> None:
        self._model, self._infected = model, infected
        self._formulas: dict[str, _Sum | None] = {}

    def positions(self, text: str) -> set[int]:
        """Of the names inside such sums."""
        found: set[int] = set()
        self._sum(text, found)
        return found

    def _name(self, term: Term) -> _Sum | None:
        model, name = self._model, term.name
        if name in model.formulas:
            if name not in self._formulas:
                self._formulas[name] = self._sum(model.formulas[name], set())
            inner = self._formulas[name]
            return inner._replace(positions=(term.position,)) if inner and inner.positions else inner
        if name in model.names or (name in ("N", "N0") and name not in model.defaults):
            return _Sum((term.position,), name not in self._infected)
        return _Sum()

    def _sum(self, text: str, found: set[int]) -> _Sum | None:
        """None for what is neither a constant nor a weighted sum of people."""

        def combine(term: Term, parts: list[_Sum | None]) -> _Sum | None:
            if term.kind == "name":
                return self._name(term)
            people = [each for each in parts if each and each.positions]
            if None in parts:
                return None
            if not people:
                return _Sum()
            positions = tuple(position for each in people for position in each.positions)
            if term.kind in ("+", "-"):
                if has_others := any(each.has_others for each in people):
                    found.update(positions)
                return _Sum(positions, has_others)
            return _Sum(positions) if term.kind == "*" and len(people) == 1 else None

        return fold(parse(text), combine)
