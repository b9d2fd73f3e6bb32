import csv
import json

import numpy as np
import pytest

from seirv_studio import InputError, Project, Scenario, Solver, new_project, run_batch, save_project
from seirv_studio.cli.main import main


@pytest.fixture
def file(tmp_path):
    save_project(new_project(), tmp_path / "p.seirv")
    return str(tmp_path / "p.seirv")


def rows_of(path):
    return list(csv.DictReader(path.read_text().splitlines()))


def test_a_row_for_each_point(file, tmp_path):
    out = tmp_path / "s.csv"
    assert (
        main(
            [
                "sweep",
                file,
                "--vary",
                "nu=0:0.02:3",
                "--vary",
                "gamma=1/14:0.2:2",
                "--indicator",
                "r_control",
                "--out",
                str(out),
            ]
        )
        == 0
    )
    rows = rows_of(out)
    assert (list(rows[0]), len(rows)) == (["nu", "gamma", "r_control"], 6)
    for row in rows:
        assert float(row["r_control"]) == pytest.approx(
            0.35 / float(row["gamma"]) / (1 + 365 * float(row["nu"]))
        )


def test_all_indicators_by_default(file, tmp_path):
    assert (
        main(
            [
                "sweep",
                file,
                "--scenario",
                "Slow",
                "--vary",
                "initial.I=100:200:2",
                "--out",
                str(tmp_path / "s.csv"),
            ]
        )
        == 0
    )
    row = rows_of(tmp_path / "s.csv")[0]
    assert float(row["infections_averted"]) == pytest.approx(411_594.5, rel=1e-4)
    assert row["deaths"] == ""


@pytest.mark.parametrize(
    ("vary", "words"),
    [
        ("nuu=0:1:2", "“nu”"),
        ("nu=-1:1:2", "negative"),
        ("nu=1:0:2", "lower"),
        ("nu=0:1", "LOW:HIGH:COUNT"),
        ("nu=0:1:1e9", "points"),
    ],
)
def test_a_bad_range_is_named(file, tmp_path, capsys, vary, words):
    assert main(["sweep", file, "--vary", vary, "--out", str(tmp_path / "s.csv")]) == 2
    assert words in capsys.readouterr().err


def test_csv_has_the_median_of_all_runs(tmp_path, capsys):
    scenario = Scenario(
        "A", "sir", population=300, days=20, initial={"I": 5}, solver=Solver("gillespie", runs=11)
    )
    save_project(Project((scenario,)), file := tmp_path / "p.seirv")
    main(["run", str(file), "--out", str(tmp_path / "all.csv"), "--all-runs"])
    capsys.readouterr()
    main(["run", str(file), "--out", str(tmp_path / "median.csv"), "--json"])
    runs = np.array([float(row["I"]) for row in rows_of(tmp_path / "all.csv")]).reshape(11, 21)
    assert rows_of(tmp_path / "all.csv")[-1]["run"] == "11"
    assert [float(row["I"]) for row in rows_of(tmp_path / "median.csv")] == np.median(runs, axis=0).tolist()
    (found,) = json.loads(capsys.readouterr().out)["scenarios"]
    assert found["intervals"]["peak_infectious"] == pytest.approx(
        np.quantile(runs.max(axis=1), [0.025, 0.975])
    )


def test_the_public_batch_function():
    found = run_batch(new_project(), {"beta": [0.35, 0.7]}, indicators=["r0"], series=["I"])
    assert found["r0"] == pytest.approx([4.9, 9.8])
    assert found["I"].shape == (2, 1096)
    with pytest.raises(InputError, match="same length"):
        run_batch(new_project(), {"beta": [1], "nu": [0, 1]}, indicators=["r0"])
