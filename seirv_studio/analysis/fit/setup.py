"""What is to be fitted, and what was found, as they are saved."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from seirv_studio.common.errors import require_unique
from seirv_studio.common.language import later, tr
from seirv_studio.common.numbers import require_ordered, require_within
from seirv_studio.common.records import Record
from seirv_studio.model.solver import require_seed
from seirv_studio.scenario.scenario import MAX_DAYS

Loss = Literal["squares", "poisson", "negative_binomial"]
Search = Literal["swarm", "evolution"]
LOSS_LABELS: dict[Loss, str] = {
    "squares": later("Squares"),
    "poisson": later("Poisson"),
    "negative_binomial": later("Negative binomial"),
}
SEARCH_LABELS: dict[Search, str] = {
    "swarm": later("Particle swarm"),
    "evolution": later("Differential evolution"),
}
REPORTING = "reporting"
MAX_UNKNOWNS = 200


@dataclass(frozen=True)
class Match(Record):
    observed: str
    series: str
    reporting: float = 1.0  # the share of the model's series that is reported

    def check(self) -> None:
        require_within(tr("The reported share"), self.reporting, 1e-6, 1)


@dataclass(frozen=True)
class Unknown(Record):
    """A variable of the scenario, or `reporting.OBSERVED`. Without bounds it keeps to its usual range."""

    name: str
    low: float | None = None
    high: float | None = None
    every: int | None = None  # days from one value to the next
    at: tuple[int | datetime.date, ...] = ()  # further days on which it takes a new value

    def check(self) -> None:
        require_ordered(self.name, self.low, self.high)
        if self.every is not None:
            require_within(
                tr("The days between the values of {name}", name=self.name), self.every, 1, MAX_DAYS
            )


@dataclass(frozen=True)
class FitResult(Record):
    estimates: Mapping[str, float]  # a stepwise parameter's later values are NAME@DAY
    fingerprint: str  # of all that the fit depended on
    stopped: bool = False


@dataclass(frozen=True)
class Ranked(Record):
    """One model's line in a comparison. It has either errors or a `problem`."""

    model: str
    unknowns: int = 0
    train_sse: float | None = None
    early_holdout_sse: float | None = None
    holdout_sse: float | None = None
    aic: float | None = None
    problem: str = ""


@dataclass(frozen=True)
class Ranking(Record):
    models: tuple[Ranked, ...]
    fingerprint: str


@dataclass(frozen=True)
class FitSetup(Record):
    matches: tuple[Match, ...] = ()
    free: tuple[Unknown, ...] = ()
    scenario: str | None = None
    first: int | datetime.date | None = None  # day 0; by default the data's first day
    days: int | None = None  # by default all that are not held out
    holdout: int = 0
    loss: Loss = "squares"
    search: Search = "swarm"
    seed: int = 1
    region_population: bool = False  # whether the region's population replaces the scenario's
    result: FitResult | None = None
    ranking: Ranking | None = None

    def check(self) -> None:
        require_unique((each.observed for each in self.matches), later("“{name}” is matched twice."))
        require_unique((each.name for each in self.free), later("{name} is listed twice."))
        require_within(tr("The number of days to fit"), 2 if self.days is None else self.days, 2, MAX_DAYS)
        require_within(tr("The number of days to hold out"), self.holdout, 0, MAX_DAYS)
        require_seed(self.seed)
