"""The choice of solver. It lives beside the model because a model may suggest one."""

from dataclasses import dataclass
from typing import Literal

from seirv_studio.common.language import later, tr
from seirv_studio.common.numbers import format_number, require_within
from seirv_studio.common.records import Record

Method = Literal["rk45", "dop853", "lsoda", "radau", "bdf", "rk4", "euler", "adams"]
METHOD_LABELS: dict[Method, str] = {
    "rk45": later("RK45 (adaptive)"),
    "dop853": later("DOP853 (adaptive)"),
    "lsoda": later("LSODA (adaptive)"),
    "radau": later("Radau (adaptive, stiff)"),
    "bdf": later("BDF (adaptive, stiff)"),
    "rk4": later("RK4 (fixed step)"),
    "euler": later("Euler (fixed step)"),
    "adams": later("Adams (fixed step)"),
}
FIXED_STEP = ("euler", "rk4", "adams")
STEP_LIMITS = (1e-4, 100.0)  # days
TOLERANCE_LIMITS = (1e-13, 1e-3)


@dataclass(frozen=True)
class Solver(Record):
    method: Method = "rk45"
    step: float = 0.25  # days
    tolerance: float = 1e-8  # relative, for each step of an adaptive method

    def check(self) -> None:
        require_within(tr("The solver's step"), self.step, *STEP_LIMITS)
        require_within(tr("The solver's tolerance"), self.tolerance, *TOLERANCE_LIMITS)

    @property
    def has_step(self) -> bool:
        return self.method in FIXED_STEP

    def to_json(self) -> dict[str, object]:
        # Defaults are written too, so that a saved project does not depend on a later release's.
        setting = {"step": self.step} if self.has_step else {"tolerance": self.tolerance}
        return {"method": self.method, **setting, **super().to_json()}

    def describe(self) -> str:
        label = tr(METHOD_LABELS[self.method])
        if self.has_step:
            return tr("{method}, step {step} d", method=label, step=format_number(self.step))
        return tr("{method}, tolerance {tolerance}", method=label, tolerance=format_number(self.tolerance))
