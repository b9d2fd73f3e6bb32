"""What to forecast, how far ahead and by which method."""

from dataclasses import dataclass

from seirv_studio.common.errors import require_known
from seirv_studio.common.language import later, tr
from seirv_studio.common.numbers import require_within
from seirv_studio.common.records import Record

MAX_DAYS = 28
DEFAULT_METHOD, BASELINE = "damped_growth", "last_week"
METHODS = {
    DEFAULT_METHOD: later("Damped growth"),
    "holt_winters": later("Holt-Winters"),
    BASELINE: later("Repeat last week"),
}


@dataclass(frozen=True)
class ForecastSettings(Record):
    measure: str = "cases"
    days: int = 14
    method: str = DEFAULT_METHOD

    def check(self) -> None:
        require_within(tr("The number of days to forecast"), self.days, 1, MAX_DAYS)
        require_known(self.method, METHODS, later("There is no forecasting method “{name}”."))
