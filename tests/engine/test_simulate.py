import numpy as np
import pytest

from seirv_studio.common.errors import ComputationError
from seirv_studio.common.progress import Cancelled, Progress
from seirv_studio.engine import adaptive
from seirv_studio.engine.simulate import simulate
from seirv_studio.model.infection import infection_of
from seirv_studio.model.solver import METHOD_LABELS
from tests.builders import project_of, seirv

SI = {
    "compartments": [{"name": "S", "role": "susceptible"}, {"name": "I", "role": "infectious"}],
    "flows": [{"from": "S", "to": "I", "rate": "0.1 * S * I / N", "kind": "infection"}],
}


def logistic_error(method, step):
    """The largest error on any day, as a share of the population."""
    scenario = {"name": "A", "model": "si", "population": 1000, "initial": {"I": 10}, "days": 100}
    project = project_of(scenario | {"solver": {"method": method, "step": step}}, models={"si": SI})
    result = simulate(project.resolved["A"])
    return np.abs(result.column("I") / 1000 - 1 / (1 + 99 * np.exp(-0.1 * result.days))).max()


@pytest.mark.parametrize(("method", "order"), [("euler", 1), ("rk4", 4), ("adams", 4)])
@pytest.mark.parametrize("step", [0.25, 0.3])
def test_order_of_convergence(method, order, step):
    assert np.log2(logistic_error(method, step) / logistic_error(method, step / 2)) == pytest.approx(
        order, abs=0.15
    )


@pytest.mark.parametrize("step", [0.7, 1 / 3, 1.5, 3])
@pytest.mark.parametrize(
    ("method", "order", "factor"), [("euler", 1, 0.5), ("rk4", 4, 0.01), ("adams", 4, 0.05)]
)
def test_days_between_steps_are_as_accurate_as_the_method(method, order, factor, step):
    assert logistic_error(method, step) < factor * (0.1 * step) ** order


@pytest.mark.parametrize("method", METHOD_LABELS)
def test_people_are_conserved(method):
    result = simulate(seirv(days=150, solver={"method": method, "step": 0.7}))
    assert sum(result.column(name) for name in "SEIRV") == pytest.approx(1e6, rel=1e-11)


@pytest.mark.parametrize("method", ["rk45", "lsoda", "adams"])
def test_the_horizon_does_not_change_the_numbers(method):
    short, long = (simulate(seirv(days=days, solver={"method": method})) for days in (50, 120))
    assert short.rows == pytest.approx(long.rows[:51], rel=1e-13)


@pytest.mark.parametrize("method", METHOD_LABELS)
def test_no_infection_comes_from_nothing(method):
    result = simulate(seirv(days=100, initial={"I": 0}, solver={"method": method}))
    assert result.column("I").max() < 1e-12


@pytest.mark.parametrize(("method", "step"), [("euler", 10), ("rk4", 20), ("adams", 10)])
def test_a_coarse_step_is_refused(method, step):
    with pytest.raises(ComputationError, match=f"step of {step} d is too coarse"):
        simulate(seirv(solver={"method": method, "step": step}))


def test_an_unstable_step_is_refused_though_nothing_goes_negative():
    # S and V start almost in balance, and each step multiplies the difference by -1.1.
    scenario = seirv(
        days=60,
        initial={"V": 499_999},
        parameters={"nu": 1.05, "alpha_v": 1.05},
        solver={"method": "euler", "step": 1},
    )
    with pytest.raises(ComputationError, match=r"unstable.*make the step smaller"):
        simulate(scenario)


def test_a_stiff_run_names_the_methods_that_solve_it(monkeypatch):
    monkeypatch.setattr(adaptive, "_STEP_ALLOWANCE", 1500)  # give up sooner
    stiff = {"days": 20, "parameters": {"sigma": 1e7, "nu": 0}, "population": 1e12}
    with pytest.raises(ComputationError, match="LSODA or Radau"):
        simulate(seirv(**stiff))
    for method in ("lsoda", "radau"):
        infectious = simulate(seirv(**stiff, solver={"method": method})).column("I")
        assert infectious[-1] == pytest.approx(100 * np.exp(20 * (0.35 - 1 / 14)), rel=1e-5)


@pytest.mark.parametrize("method", METHOD_LABELS)
def test_an_absurd_rate_fails_with_advice(method, monkeypatch):
    monkeypatch.setattr(adaptive, "_STEP_ALLOWANCE", 0)
    with pytest.raises(ComputationError, match=r"method|step|too large"):
        simulate(seirv(days=5, parameters={"beta": 1e300}, solver={"method": method}))


@pytest.mark.parametrize("method", ["rk45", "rk4"])
def test_partial_results_are_the_start_of_the_final_one(method):
    partials, fractions = [], []
    progress = Progress(fractions.append, on_partial=lambda build: partials.append(build()))
    result = simulate(
        seirv(
            days=600,
            parameters={"beta": 1.5, "gamma": 0.5, "alpha_r": 0},
            solver={"method": method, "step": 0.005},
        ),
        progress,
    )
    assert partials
    assert fractions == sorted(fractions)
    assert fractions[-1] == 1
    for partial in partials:
        assert len(partial.rows) <= partial.scenario.days
        assert np.array_equal(partial.rows, result.rows[: len(partial.rows)])


@pytest.mark.parametrize("method", METHOD_LABELS)
def test_cancel_stops_a_run(method):
    answers = iter([False, False, True])
    with pytest.raises(Cancelled):
        simulate(seirv(days=30_000, solver={"method": method}), Progress(is_cancelled=lambda: next(answers)))


@pytest.mark.parametrize("method", ["lsoda", "radau", "bdf"])
def test_rounding_does_not_seed_a_strain_that_never_arrives(method):
    result = simulate(
        seirv(model="seirv_variants", days=10_000, parameters={"seed": 0}, solver={"method": method})
    )
    first, second = infection_of(result.scenario.model).strains
    assert result.sum_of(first)[-1] > 1000
    assert not result.sum_of(second).any()
