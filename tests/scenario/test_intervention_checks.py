import pytest

from seirv_studio.common.errors import InputError
from tests.builders import project_of

MODEL = {
    "compartments": [{"name": "X"}],
    "parameters": [{"name": "cover", "value": 0.4, "max": 1}],
    "flows": [{"to": "X", "rate": "cover"}],
}


def resolved(*interventions, days=365):
    scenario = {"name": "A", "model": "m", "days": days, "initial": {"X": 1}}
    own = [{"parameter": "cover", **each} for each in interventions]
    return project_of(scenario | {"interventions": own}, models={"m": MODEL}).resolved["A"]


TABLE = {"scales": [[0, 1], [10, 2], [20, 1]]}
WINTER = {"season": {"amplitude": 0.9}}
WEEKLY = {"start": 0, "end": 5, "every": 7, "scale": 2}


@pytest.mark.parametrize(
    ("interventions", "message"),
    [
        ([{"name": "Late", "start": 9, "end": 3, "scale": 1}], "Late.*must end after it starts"),
        ([{"parameter": "covre", "scale": 1}], r"Intervention 1 \(covre\).*Did you mean “cover”"),
        ([{"scale": 1}, {"start": 4, "value": 2}], r": Intervention 2 \(cover\), from day 4: .*above 1"),
        ([{"scale": -1}], "Intervention 1.*cannot be negative"),
        ([{"end": 9, "scale": 2}, {"start": 8, "scale": 2}], "Intervention 1.*Intervention 2.*day 8.*1.6"),
        ([TABLE, {"start": 19, "end": 30, "scale": 2}], "Intervention 1.*Intervention 2.*day 19"),
        ([WINTER, {"start": 300, "end": 400, "scale": 2}], "Intervention 1.*Intervention 2"),
        ([WEEKLY, {"start": 75, "end": 78, "scale": 2}], "day 77"),
        ([{"scale": 3}, {"scale": 0.5, "trigger": {"watch": "X", "above": 2, "until_below": 1}}], "1.2"),
        ([{"start": "2027-01-01", "scale": 1}], "Intervention 1.*needs a start date"),
        ([{"start": 1, "end": 1 + 1e-13, "scale": 1}], "length"),
        ([{"start": -1e300, "scale": 1}], "The day"),
        ([{"values": [None] * 40_001}], "number of rows"),
        ([{}] * 501, "number of interventions"),
        ([{"end": 0.05, "every": 0.1, "scale": 1}] * 30, "Intervention 28.*Repeat less often"),
    ],
)
def test_the_culprit_is_named(interventions, message):
    with pytest.raises(InputError, match=message):
        resolved(*interventions)


@pytest.mark.parametrize(
    "interventions",
    [
        [TABLE, {"start": 20, "end": 30, "scale": 2}],
        [WINTER, {"start": 150, "end": 210, "scale": 2}],
        [WEEKLY, {"start": 5, "end": 7, "every": 7, "scale": 2}],
        [{"end": 5, "ramp": 10, "scale": 3}],
        [{"scale": 3}, {"scale": 0.5}],
        [{"value": 0.1}, {"scale": 3}, {"scale": 1 / 0.3}],
    ],
)
def test_extremes_that_never_meet_are_allowed(interventions):
    assert len(resolved(*interventions).interventions) == len(interventions)
