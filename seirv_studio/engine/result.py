"""The daily values of one run."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from seirv_studio.engine.setup import Array, numbers_of
from seirv_studio.engine.system import System
from seirv_studio.model.definition import ROLE_TOTALS
from seirv_studio.model.equations import TIME
from seirv_studio.scenario.resolve import ResolvedScenario


@dataclass(frozen=True, eq=False)
class Result:
    scenario: ResolvedScenario
    system: System
    rows: Array  # a row for each day from day 0, holding the recorded part of x

    def __post_init__(self) -> None:
        self.rows.flags.writeable = False

    @property
    def days(self) -> Array:
        return np.arange(len(self.rows), dtype=float)

    @property
    def is_complete(self) -> bool:
        return len(self.rows) > self.scenario.days

    def column(self, name: str) -> Array:
        """A compartment, counter or switch."""
        return self.rows[:, self.system.place[name]]

    def total(self, key: str) -> Array | None:
        """The sum for a key of ROLE_TOTALS, or None where the model has no such compartment."""
        names = self.scenario.model.with_role(*ROLE_TOTALS[key])
        return self.rows[:, [self.system.place[name] for name in names]].sum(axis=1) if names else None

    @cached_property
    def inputs(self) -> Mapping[str, Any]:
        """Each day's inputs to the model's equations, with the parameters as the interventions left them."""
        system = self.system
        values = numbers_of(self.scenario) | dict(zip(system.layout, self.rows.T, strict=False))
        values[TIME] = self.days
        return values | dict(
            zip(system.parameters, system.parameter_values.over(values, len(self.rows)), strict=True)
        )
