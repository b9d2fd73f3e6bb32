"""What each indicator is called, and how it is shown and explained."""

from dataclasses import dataclass
from typing import Literal

from seirv_studio.common.language import later

Style = Literal["ratio", "count", "day", "days", "rate", "share", "number"]


@dataclass(frozen=True)
class Indicator:
    key: str
    label: str
    style: Style
    help: str


@dataclass(frozen=True)
class Missing:
    """Stands where an indicator does not apply."""

    reason: str


Value = float | Missing

INDICATORS = {
    indicator.key: indicator
    for indicator in (
        Indicator(
            "r0",
            later("Basic R0"),
            "ratio",
            later(
                "How many people one case infects when nobody is immune, with no "
                "vaccination or interventions."
            ),
        ),
        Indicator(
            "r_control",
            later("Long-run R"),
            "ratio",
            later(
                "How many people one case infects once vaccination has built up all the immunity it can. "
                "Below 1, vaccination keeps the infection out. A first wave can still come before that."
            ),
        ),
        Indicator(
            "critical_vaccination_rate",
            later("Critical rate"),
            "rate",
            later("The vaccination rate at which long-run R is 1. Faster vaccination ends transmission."),
        ),
        Indicator(
            "peak_infectious",
            later("Peak infectious"),
            "count",
            later("The most people who are infectious on one day."),
        ),
        Indicator(
            "peak_day", later("Peak day"), "day", later("The day on which the most people are infectious.")
        ),
        Indicator(
            "total_infections",
            later("Total infections"),
            "count",
            later(
                "Infections over the whole run. "
                "A person can count more than once; those infected at the start do not count."
            ),
        ),
        Indicator(
            "infections_averted",
            later("Infections averted"),
            "count",
            later("How many fewer infections there are than in the baseline. A negative number means more."),
        ),
        Indicator(
            "total_doses",
            later("Total doses"),
            "count",
            later("Vaccinations over the whole run, repeat ones included."),
        ),
        Indicator(
            "doses_per_infection_averted",
            later("Doses per infection averted"),
            "number",
            later("The doses given beyond the baseline's, divided by the infections averted."),
        ),
        Indicator("deaths", later("Deaths"), "count", later("Deaths from the disease over the whole run.")),
        Indicator(
            "elimination_day",
            later("Elimination day"),
            "day",
            later("The first day on which fewer than one person is infected."),
        ),
    )
}
