import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from seirv_studio.common.errors import InputError
from seirv_studio.engine.simulate import simulate
from seirv_studio.model.equations import DOSES, INFECTIONS
from tests.builders import project_of, seirv

METHODS = ["rk45", "dop853", "lsoda", "radau", "bdf", "rk4", "euler", "adams"]
every_solver = pytest.mark.parametrize("method", METHODS)
both_families = pytest.mark.parametrize("method", ["rk45", "adams"])
# X is the integral of k. Every method, Euler too, is exact while k is constant.
TAP = {
    "compartments": [{"name": "X"}, {"name": "Y"}],
    "parameters": [{"name": "k", "value": 1, "signed": True}],
    "flows": [{"to": "X", "rate": "k"}],
}


def tap(method, *interventions, days=10, step=0.3, start_date=None, **model):
    scenario = {"name": "A", "model": "tap", "days": days, "initial": {"Y": 100}, "start_date": start_date}
    scenario |= {"solver": {"method": method, "step": step}, "interventions": list(interventions)}
    return simulate(project_of(scenario, models={"tap": TAP | model}).resolved["A"])


def k(**keys):
    return {"parameter": "k", **keys}


def gains(result):
    return np.diff(result.column("X"))


def close(expected):
    return pytest.approx(expected, rel=1e-6, abs=1e-6)


@every_solver
@pytest.mark.parametrize(("start", "length"), [(4, 1e-6), (4.123, 1e-6), (4.31, 0.07), (0, 1e-6)])
def test_no_window_is_stepped_over(method, start, length):
    expected = np.ones(10)
    expected[int(start)] += 5 - length
    assert gains(tap(method, k(start=start, end=start + length, value=5 / length))) == close(expected)


@both_families
def test_a_brief_fast_window_is_not_taken_for_instability(method):
    window = {"parameter": "nu", "start": 0, "end": 1e-6, "value": 1e5}
    keys = {"parameters": {"nu": 0}, "initial": {"I": 0}, "solver": {"method": method, "step": 0.5}}
    result = simulate(seirv(days=5, interventions=[window], **keys))
    assert result.column(DOSES)[-1] == close(1e6 * (1 - np.exp(-0.1)))


@both_families
def test_the_last_value_wins_and_then_scales_multiply(method):
    windows = [k(start=1, end=6, scale=2), k(start=3, end=5, value=7), k(start=2, end=4, value=3)]
    result = tap(method, *windows, k(start=4, scale=10), days=7)
    assert gains(result) == close([1, 2, 6, 6, 140, 20, 10])


def test_dates_count_from_the_start_date():
    window = k(start="2028-02-28", end="2028-03-01", value=0)
    table = k(scales=[["2028-03-02", 2], [6, 3]])
    assert gains(tap("rk45", window, table, days=7, start_date="2028-02-27")) == close([1, 0, 0, 1, 2, 2, 3])


def test_inherited_interventions_come_first():
    base = {"name": "A", "model": "tap", "days": 3, "initial": {"Y": 1}, "interventions": [k(value=2)]}
    own = {"name": "B", "based_on": "A", "interventions": [k(start=1, end=2, value=5)]}
    assert gains(simulate(project_of(base, own, models={"tap": TAP}).resolved["B"])) == close([2, 5, 2])


@every_solver
def test_ramp_and_season(method):
    step, slack = (0.002, 0.005) if method == "euler" else (0.1, 1e-5)
    ramp = tap(method, k(start=1, end=5, value=5, ramp=2), days=6, step=step)
    assert gains(ramp) == pytest.approx([1, 2, 4, 5, 5, 1], abs=slack)
    season = tap(method, k(season={"amplitude": 0.5, "peak": 2, "period": 8}), step=step)
    wave = 2 / np.pi * (np.sin(np.pi * (season.days - 2) / 4) + 1)
    assert season.column("X") == pytest.approx(season.days + wave, abs=slack)


@both_families
@pytest.mark.parametrize(
    ("intervention", "expected"),
    [
        (k(start=1, end=2, every=3, value=2), [1, 2, 1, 1, 2, 1, 1, 2]),
        (k(start=1, end=2, every=3, times=2, value=2), [1, 2, 1, 1, 2, 1, 1, 1]),
        (k(start=-7, end=-5, every=3, times=4, value=2), [2, 1, 2, 2, 1, 1, 1, 1]),
        (k(start=-1, end=1, every=4, ramp=2, value=5), [4, 1, 1, 2, 4, 1, 1, 2]),
        (k(start=0.1, end=0.8, every=0.7, value=2), [1.9, 2, 2, 2, 2, 2, 2, 2]),
        (k(values=[[2, 3], [3.5, 5], [6, 0]]), [1, 1, 3, 4, 5, 5, 0, 0]),
        (k(start=1, end=4, scales=[[-3, 9], [-1, 2], [2, 3], [6, 9]]), [1, 2, 3, 3, 1, 1, 1, 1]),
    ],
)
def test_repeats_and_tables(method, intervention, expected):
    assert gains(tap(method, intervention, days=8)) == close(expected)


def test_repeats_that_touch_never_leave_a_gap():
    result = tap("euler", k(start=0.1, end=7.4, every=7.3, value=2), days=30_000, step=50)
    assert gains(result)[1:] == close(2)


@every_solver
def test_moves(method):
    def move(start, **keys):
        return {"start": start, "move": {"from": "Y", **keys}}

    moves = [move(-1, people=50), move(0, people=10), move(1.5, share=0.5), move(4, people=1e6)]
    repeated = {"start": -1, "every": 2, "times": 3, "move": {"to": "Y", "people": 1}}
    assert tap(method, *moves, repeated, days=4).column("Y") == close([90, 91, 45.5, 46.5, 0])


@both_families
@pytest.mark.parametrize(
    ("move", "doses", "infections"),
    [
        ({"from": "S", "to": "V"}, 40, 0),
        ({"from": "S", "to": "E"}, 0, 40),
        ({"from": "S", "to": "V", "kind": "other"}, 0, 0),
        ({"from": "S", "to": "I", "kind": "infection"}, 0, 40),
        ({"from": "R", "to": "V", "kind": "vaccination"}, 0, 0),
        ({"to": "I"}, 0, 0),
    ],
)
def test_moves_are_counted_by_kind(method, move, doses, infections):
    keys = {"days": 2, "parameters": {"beta": 0, "nu": 0, "gamma": 0}, "solver": {"method": method}}
    result = simulate(seirv(**keys, interventions=[{"start": 1, "move": move | {"people": 40}}]))
    assert [result.column(DOSES)[-1], result.column(INFECTIONS)[-1]] == close([doses, infections])


@pytest.mark.parametrize("method", METHODS[:5])
def test_imported_cases_in_a_deep_trough(method):
    keys = {"parameters": {"beta": 0, "gamma": 1}, "solver": {"method": method}, "days": 60}
    result = simulate(seirv(**keys, interventions=[{"start": 40, "move": {"to": "I", "people": 5}}]))
    days = result.days
    assert result.column("I") / (100 * np.exp(-days) + (days >= 40) * 5 * np.exp(40 - days)) == pytest.approx(
        1, rel=1e-4
    )


TRIGGER = {"watch": "X", "above": 2.5, "until_below": 1}


@every_solver
def test_triggers(method):
    assert tap(method, k(value=-1, trigger=TRIGGER), days=7).column("X") == close([0, 1, 2, 2, 1, 2, 2, 1])
    emptying = {"start": -1, "move": {"from": "X", "to": "Y", "people": 2.2}, "trigger": TRIGGER}
    assert tap(method, emptying, days=7).column("X") == close([0, 1, 2, 0.8, 1.8, 0.6, 1.6, 0.4])


@both_families
def test_a_ramp_starts_when_its_trigger_does(method):
    result = tap(method, k(value=3, ramp=2, trigger=TRIGGER), days=6, step=0.05)
    assert gains(result) == pytest.approx([1, 1, 1.125, 2, 2.875, 3], abs=1e-3)


@pytest.mark.parametrize("method", [method for method in METHODS if method != "euler"])
def test_a_trigger_against_restarts_by_hand(method):
    def slope(_, y, beta):
        infections = beta * y[0] * y[2] / 1e6
        return [-infections, infections - 0.2 * y[1], 0.2 * y[1] - 0.1 * y[2]]

    time, state, on, expected = 0, [1e6 - 100, 0, 100], False, []
    while time < 120:

        def crossing(_, y, beta, level=500 if on else 2000):
            return y[2] - level

        crossing.terminal = True
        options = {"args": (0.01 if on else 0.5,), "rtol": 1e-11, "atol": 1e-9, "dense_output": True}
        piece = solve_ivp(slope, (time, 120), state, events=crossing, **options)
        time, state, on = piece.t[-1], piece.y[:, -1], not on
        expected += [piece.sol(day)[2] for day in range(len(expected), int(time) + 1)]
    trigger = {"watch": "infectious", "above": 2000, "until_below": 500}
    scenario = seirv(
        days=120,
        parameters={"beta": 0.5, "gamma": 0.1, "nu": 0, "alpha_r": 0},
        solver={"method": method, "step": 0.1},
        interventions=[{"parameter": "beta", "scale": 0.02, "trigger": trigger}],
    )
    assert simulate(scenario).column("I") == pytest.approx(expected, rel=1e-5)


@every_solver
@pytest.mark.parametrize("until_below", [2.5, 2.49])
def test_a_flickering_trigger_is_named(method, until_below):
    bystander = {"move": {"to": "Y", "people": 1}, "every": 0.1}
    culprit = k(name="Lockdown", value=-1, trigger=TRIGGER | {"until_below": until_below})
    with pytest.raises(InputError, match=r"Intervention 2 \(Lockdown\): The trigger flickers"):
        tap(method, bystander, culprit, days=365)


@every_solver
@pytest.mark.parametrize("when", ["t >= 5", "t == 5", "2 * t >= 10", "floor(t / 5) == 1"])
def test_an_event_shows_on_its_day(method, when):
    result = tap(method, events=[{"when": when, "set": {"Y": "Y + X"}}], days=6)
    assert result.column("Y") == close([100] * 5 + [105] * 2)


@both_families
def test_an_event_does_not_make_a_window_last(method):
    events = [{"when": "t >= 2", "set": {"k": "3 * k"}}]
    assert gains(tap(method, k(start=1, end=3, scale=2), events=events, days=4)) == close([1, 2, 6, 3])


@every_solver
def test_a_rate_that_reads_the_clock(method):
    flows = [{"to": "X", "rate": "if(t > 2.1, if(t <= 2.1001, 1e4, 0), 0)"}]
    assert gains(tap(method, flows=flows, days=4)) == close([0, 0, 1, 0])


@both_families
def test_takes_and_gives(method):
    result = tap(
        method, k(start=2, value=0), days=3, flows=[{"rate": "k", "takes": {"Y": 2}, "gives": {"X": 3}}]
    )
    assert result.rows[:, 1:3] == close(np.array([[0, 100], [3, 98], [6, 96], [6, 96]]))


@both_families
def test_shares_that_stop_adding_up_name_the_intervention(method):
    split = {"flows": [{"to": {"X": "k / 2", "Y": "0.5"}, "rate": "1"}]}
    with pytest.raises(InputError, match=r"^Intervention 2 \(k\), day 3: .*add up to 1.5, not 1"):
        tap(method, k(start=8, scale=3), k(start=3, scale=2), **split)


moments = st.integers(-20, 160).map(lambda quarter: quarter / 4)
effects = st.sampled_from(
    [
        {"scale": 0.3},
        {"value": 0.9, "ramp": 2.5},
        {"scale": 2, "every": 7.3},
        {"season": {"amplitude": 0.4, "period": 20}},
        {"scale": 0.1, "trigger": {"watch": "I", "above": 150, "until_below": 120}},
    ]
)
windows = st.builds(
    lambda day, keys: {"parameter": "beta", "start": day, "end": day + 6, **keys}, moments, effects
)
moves = st.builds(lambda day: {"start": day, "every": 11, "move": {"to": "I", "people": 9}}, moments)


@every_solver
@settings(derandomize=True, database=None, deadline=None, max_examples=5)
@given(interventions=st.lists(windows | moves, max_size=3), days=st.integers(1, 40))
def test_the_horizon_changes_no_bit(method, interventions, days):
    keys = {"solver": {"method": method, "step": 0.7}, "interventions": interventions}
    short, long = (simulate(seirv(days=horizon, **keys)) for horizon in (days, 55))
    assert np.array_equal(short.rows, long.rows[: days + 1])
