import ctypes
import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from seirv_studio import new_project, run_batch
from seirv_studio.common.folders import cache_folder
from seirv_studio.engine import fixed_step
from seirv_studio.engine.batch import _scales
from seirv_studio.engine.compiled.kernels import kernel
from seirv_studio.engine.compiled.native import address_of
from seirv_studio.engine.simulate import simulate
from seirv_studio.engine.system import System
from seirv_studio.model.graph import OPERATIONS, Graph
from seirv_studio.model.program import Program
from tests.builders import seirv

ARITY = dict.fromkeys(("abs", "exp", "log", "sqrt", "sin", "cos", "floor"), 1) | {"if": 3}


def natively(program, x):
    """x has a row for each input and a column for each lane."""
    out = np.zeros((len(program.outputs), x.shape[1]))
    function = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p)(address_of(program, x.shape[1]))
    function(x.ctypes.data, out.ctypes.data)
    return out


def square():
    graph = Graph()
    return Program(graph, [graph.apply("*", graph.input("a"), graph.input("a"))], ["a", "b"])


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("width", [1, 16])
def test_native_code_equals_the_program(seed, width):
    random, graph = np.random.default_rng(seed), Graph()
    nodes = [*map(graph.input, "abc"), graph.number(2), graph.number(-0.3)]
    for kind in random.permutation(list(OPERATIONS) * 3).tolist():
        nodes.append(graph.apply(kind, *random.choice(nodes, ARITY.get(kind, 2)).tolist()))
    program = Program(graph, nodes, "abc")
    for _ in range(64 // width):
        x = random.choice([0, 1, -1, 2, *random.normal(0, 3, 6)], (3, width))
        expected = np.array([program(lane) for lane in x.T.tolist()], dtype=float).T
        np.testing.assert_allclose(natively(program, x), expected, rtol=1e-12)


@pytest.mark.parametrize("method", ["euler", "rk4", "adams"])
def test_compiling_a_fixed_step_changes_no_bit(method, monkeypatch):
    trigger = {"watch": "infectious", "above": 500, "until_below": 300}
    interventions = [
        {"parameter": "beta", "season": {"amplitude": 0.3, "period": 40}},
        {"parameter": "beta", "scale": 0.1, "ramp": 3, "trigger": trigger},
        {"start": 10.1, "move": {"from": "S", "to": "V", "share": 0.1}},
    ]
    scenario = seirv(days=90, solver={"method": method, "step": 0.3}, interventions=interventions)
    kernel("march")
    compiled = simulate(scenario).rows
    monkeypatch.setattr(fixed_step, "is_ready", lambda name: False)
    monkeypatch.setattr(fixed_step, "kernel", None)
    assert np.array_equal(simulate(scenario).rows, compiled)


def test_a_second_process_compiles_nothing():
    script = """
from llvmlite.binding import TargetMachine
from seirv_studio import new_project, run_batch
from seirv_studio.engine.compiled import kernels
TargetMachine.emit_object = kernels._Loader._compile = None
assert run_batch(new_project("sir"), {}, indicators=["peak_day"])["peak_day"][0] > 0
assert not kernels.kernel("lanes").stats.cache_misses
"""
    run_batch(new_project("sir"), {}, indicators=["peak_day"])
    done = subprocess.run([sys.executable, "-c", script], env=os.environ, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_damaged_code_is_compiled_again(tmp_path, monkeypatch):
    monkeypatch.setenv("SEIRV_STUDIO_CACHE", str(tmp_path))
    address_of(square())
    [path] = tmp_path.glob("*.o")
    path.write_bytes(damaged := path.read_bytes()[:-50])
    assert natively(square(), np.array([[3.0], [0]])) == 9
    assert path.read_bytes() != damaged


def test_an_unwritable_cache_has_a_stand_in(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("SEIRV_STUDIO_CACHE", str(tmp_path / "file" / "cache"))
    assert natively(square(), np.array([[3.0], [0]])) == 9
    assert list(cache_folder().glob("*.o"))


def test_threads_that_race_get_the_same_programs(monkeypatch):
    """A program that lost the race would free its machine code while that runs."""
    scenario, together = seirv(), threading.Barrier(2)
    fresh = System(scenario.model, ())

    class Slow(Program):
        def __init__(self, *arguments):
            together.wait(10)
            super().__init__(*arguments)

    for module in ("system", "batch"):
        monkeypatch.setattr(f"seirv_studio.engine.{module}.Program", Slow)
    with ThreadPoolExecutor(2) as pool:
        first, second = pool.map(lambda _: (fresh.slope, _scales(fresh)), range(2))
    assert first == second
