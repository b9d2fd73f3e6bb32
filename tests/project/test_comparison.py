import pytest

from seirv_studio.common.progress import Progress
from seirv_studio.project.comparison import compare
from tests.builders import project_of

BASE = {"name": "A", "model": "seirv", "days": 200, "parameters": {"nu": 0.001}}


def against_base(**keys):
    return compare(project_of(BASE, {"name": "B", "based_on": "A", **keys}))


def test_infections_averted_and_extra_doses():
    base, own = against_base(parameters={"nu": 0.02}).values.values()
    averted = base["total_infections"] - own["total_infections"]
    assert own["infections_averted"] == averted > 0
    assert own["doses_per_infection_averted"] == (own["total_doses"] - base["total_doses"]) / averted


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"days": 100}, "different period"),
        ({"population": 5000}, "different population"),
        ({"solver": {"method": "dop853"}}, "averts no infections"),
    ],
)
def test_no_effect_is_claimed_where_there_is_none_to_measure(keys, reason):
    assert reason in against_base(**keys).values["B"]["doses_per_infection_averted"].reason


def test_one_failure_leaves_the_other_results():
    comparison = against_base(solver={"method": "euler", "step": 20})
    assert list(comparison.outcomes) == ["A"]
    assert "Scenario “B”" in str(comparison.failures["B"])
    assert comparison.is_complete


def test_results_stream_and_known_ones_are_reused():
    first, seen = compare(project_of(BASE)).outcomes["A"], []
    project = project_of(BASE, {"name": "B", "based_on": "A", "solver": {"method": "rk4"}})
    compare(project, Progress(on_partial=lambda build: seen.append(build())), {first.scenario: first})
    assert all(each.outcomes["A"] is first for each in seen)
    assert [seen[0].is_complete, seen[-1].is_complete] == [False, True]
