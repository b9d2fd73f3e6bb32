import datetime

import pytest

from seirv_studio.present.figure import Axis
from seirv_studio.present.ticks import ticks

DATES = Axis("", start_date=datetime.date(2026, 1, 15))


@pytest.mark.parametrize(
    ("axis", "low", "high", "expected"),
    [
        (Axis(""), 0, 1095, [(0, "0"), (500, "500"), (1000, "1,000")]),
        (Axis(""), 0.05, 0.35, [(0.1, "0.1"), (0.2, "0.2"), (0.3, "0.3")]),
        (Axis(""), 5, 5, []),
        (Axis("", log=True), -1, 2, [(-1, "0.1"), (0, "1"), (1, "10"), (2, "100")]),
        (
            Axis("", log=True),
            -20,
            0,
            [(-20, "10⁻²⁰"), (-15, "10⁻¹⁵"), (-10, "10⁻¹⁰"), (-5, "10⁻⁵"), (0, "10⁰")],
        ),
        (DATES, 0, 2, [(0, "2026-01-15"), (1, "2026-01-16"), (2, "2026-01-17")]),
        (DATES, 0, 70, [(17, "2026-02-01"), (45, "2026-03-01")]),
        (DATES, 0, 1095, [(351, "2027"), (716, "2028"), (1082, "2029")]),
    ],
)
def test_ticks_stand_where_their_labels_say(axis, low, high, expected):
    assert [(round(place, 9), text) for place, text in ticks(axis, low, high, 4)] == expected
