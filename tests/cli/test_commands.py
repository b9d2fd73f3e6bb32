import json
import os
import struct
import subprocess
import sys
from pathlib import Path

import pytest

from seirv_studio import Project, Scenario, Solver, __version__, load_project, save_project
from seirv_studio.cli.main import main
from seirv_studio.common import desktop

ROOT = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")
    monkeypatch.setenv("PYTHONPATH", str(ROOT))


def python(*arguments, stdout=subprocess.PIPE):
    return subprocess.run([sys.executable, *arguments], stdout=stdout, stderr=subprocess.PIPE, timeout=120)


def small_project(name="Щеплення", **changes):
    save_project(Project((Scenario(name, "seirv", days=60, **changes),)), "p.seirv")
    return "p.seirv"


def test_json_gives_the_published_numbers(capsys):
    assert main(["run", "--json", "--out", "a.csv"]) == 0
    document = json.loads(capsys.readouterr().out)
    base, *strategies = document["scenarios"]
    assert [round(each["r_control"], 3) for each in strategies] == [3.590, 1.735, 0.757]
    assert base["critical_vaccination_rate"] == pytest.approx(3.9 / 365)
    assert set(base["reasons"]) == {key for key, value in base.items() if value is None} >= {"deaths"}
    assert "Only Aggressive" in document["findings"][0]
    assert len(Path("a.csv").read_text().splitlines()) == 1 + 4 * 1096


def test_without_a_display_the_comparison_is_printed(capsys, monkeypatch):
    monkeypatch.setattr(desktop, "has_display", lambda: False)
    assert main([]) == 0
    out, err = capsys.readouterr()
    assert "no display" in err
    assert "3.590" in out
    assert max(map(len, out.splitlines())) <= 100


def test_missing_libraries_are_named(capsys, monkeypatch):
    monkeypatch.setattr(desktop, "has_display", lambda: True)
    monkeypatch.setattr(desktop, "missing_packages", lambda window: ["libegl1"])
    assert main([]) == main(["run", "--out", "a.png"]) == 1
    assert capsys.readouterr().err.count("libegl1") == 2


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("rnu", "Did you mean “run”"),
        ("run absent.seirv", "absent.seirv: There is no such file"),
        ("run absent.seirv --out a.doc", ".xlsx"),
        ("run absent.seirv --out nowhere/a.csv", "folder does not exist"),
        ("run --out a.png --size big", "2400x1500"),
        ("run --out a.png --size 0x500", "width"),
        ("run --jsno", "--jsno"),
        ("new strategys a.seirv", "Did you mean “strategies”"),
        ("new seirv .", "is a folder"),
    ],
)
def test_bad_input_exits_with_2(arguments, message, capsys):
    assert main(arguments.split()) == 2
    out, err = capsys.readouterr()
    assert message in err
    assert not out


def test_failed_computation_exits_with_1_and_writes_nothing(capsys):
    path = small_project(solver=Solver("euler", step=20))
    assert main(["run", path, "--json", "--out", "a.csv"]) == 1
    out, err = capsys.readouterr()
    assert "step" in err
    assert not out
    assert not Path("a.csv").exists()


def test_new_replaces_a_file_only_when_forced():
    assert main(["new", "strategies", "a.seirv"]) == 0
    assert main(["new", "seirv", "a.seirv"]) == 2
    assert len(load_project("a.seirv").names) == 4
    assert main(["new", "seirv", "a.seirv", "--force"]) == 0
    assert len(load_project("a.seirv").names) == 1


def test_models(capsys):
    assert main(["models"]) == 0
    assert "S, E, I, R, V" in capsys.readouterr().out
    assert main(["models", "--json"]) == 0
    assert "seirv" in [each["id"] for each in json.loads(capsys.readouterr().out)["models"]]


def test_version():
    assert python("-m", "seirv_studio", "--version").stdout.decode().split() == ["seirv-studio", __version__]


def test_ctrl_c_is_clean(capsys, monkeypatch):
    def interrupt(project):
        raise KeyboardInterrupt

    monkeypatch.setattr("seirv_studio.api.compare", interrupt)
    assert main(["run"]) == 130
    assert capsys.readouterr().err == "Stopped.\n"


def test_ascii_console_and_control_characters(monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    done = python("-m", "seirv_studio", "run", small_project("Щеплення\x1b[2J"))
    assert (done.returncode, done.stderr) == (0, b"")
    assert b"4.900" in done.stdout
    assert b"\x1b" not in done.stdout


def test_closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    done = python("-m", "seirv_studio", "models", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


def test_nothing_heavy_is_loaded_before_the_window(monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    script = """
import sys, types
def run_window(path, language):
    print(path, *{"numpy", "scipy", "openpyxl"} & set(sys.modules))
    return 7
sys.modules["seirv_studio.gui.application"] = types.SimpleNamespace(run_window=run_window)
from seirv_studio.cli.main import main
sys.exit(main(["a.seirv"]))
"""
    done = python("-c", script)
    assert (done.returncode, done.stdout.strip()) == (7, b"a.seirv")


def test_picture_has_the_chosen_size_without_a_display(monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    done = python("-m", "seirv_studio", "run", small_project(), "--out", "a.png", "--size", "800x500")
    assert done.returncode == 0, done.stderr
    assert struct.unpack(">II", Path("a.png").read_bytes()[16:24]) == (800, 500)
