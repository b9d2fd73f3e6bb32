"""The choice of solver. It lives beside the model because a model may suggest one."""

from dataclasses import dataclass
from typing import Literal

from seirv_studio.common.language import later, tr
from seirv_studio.common.numbers import format_number, require_within
from seirv_studio.common.records import Record

Method = Literal["rk45", "dop853", "lsoda", "radau", "bdf", "rk4", "euler", "adams", "gillespie", "tau_leap"]
METHOD_LABELS: dict[Method, str] = {
    "rk45": later("RK45 (adaptive)"),
    "dop853": later("DOP853 (adaptive)"),
    "lsoda": later("LSODA (adaptive)"),
    "radau": later("Radau (adaptive, stiff)"),
    "bdf": later("BDF (adaptive, stiff)"),
    "rk4": later("RK4 (fixed step)"),
    "euler": later("Euler (fixed step)"),
    "adams": later("Adams (fixed step)"),
    "gillespie": later("Gillespie (random, exact)"),
    "tau_leap": later("Tau-leaping (random)"),
}
MAX_RUNS = 1_000_000
STEP_LIMITS = (1e-4, 100.0)  # days
TOLERANCE_LIMITS = (1e-13, 1e-3)


def require_seed(seed: int) -> None:
    require_within(tr("The seed"), seed, 0, 2**53)


@dataclass(frozen=True)
class Solver(Record):
    method: Method = "rk45"
    step: float = 0.25  # days
    tolerance: float = 1e-8  # relative, for each step of an adaptive method
    runs: int = 100
    seed: int = 1

    def check(self) -> None:
        require_within(tr("The solver's step"), self.step, *STEP_LIMITS)
        require_within(tr("The solver's tolerance"), self.tolerance, *TOLERANCE_LIMITS)
        require_within(tr("The number of runs"), self.runs, 1, MAX_RUNS)
        require_seed(self.seed)

    @property
    def is_stochastic(self) -> bool:
        return self.method in ("gillespie", "tau_leap")

    @property
    def is_fixed_step(self) -> bool:
        return self.method in ("euler", "rk4", "adams")

    @property
    def has_step(self) -> bool:
        return self.is_fixed_step or self.method == "tau_leap"

    def to_json(self) -> dict[str, object]:
        # Defaults are written too, so that a saved project does not depend on a later release's.
        setting = (
            {"step": self.step}
            if self.has_step
            else {}
            if self.is_stochastic
            else {"tolerance": self.tolerance}
        )
        setting |= {"runs": self.runs, "seed": self.seed} if self.is_stochastic else {}
        return {"method": self.method, **setting, **super().to_json()}

    def describe(self) -> str:
        label = tr(METHOD_LABELS[self.method])
        if self.is_stochastic:
            label = tr(
                "{method}, runs: {runs}, seed {seed}",
                method=label,
                runs=format_number(self.runs),
                seed=self.seed,
            )
        if self.method == "gillespie":
            return label
        if self.has_step:
            return tr("{method}, step {step} d", method=label, step=format_number(self.step))
        return tr("{method}, tolerance {tolerance}", method=label, tolerance=format_number(self.tolerance))
