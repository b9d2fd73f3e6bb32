import json
import re

import pytest

from seirv_studio import load_project, new_project, save_project
from seirv_studio.cli.main import main
from tests.sbml_tools import SIR, sbml


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "sir.xml").write_text(sbml(*SIR))
    (tmp_path / "broken.xml").write_text("<sbml")
    save_project(new_project(), "plans.seirv")


def test_a_converted_model_runs(capsys):
    assert main(["convert", "sir.xml", "sir.seirv"]) == 0
    assert "Taken as susceptible: S." in capsys.readouterr().out
    assert main(["run", "sir.seirv", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["scenarios"][0]["r0"] == pytest.approx(2.5)


def test_the_chosen_scenario_goes_there_and_back():
    name = new_project().names[-1]
    assert main(["convert", "plans.seirv", "one.SBML", "--scenario", name]) == 0
    assert main(["convert", "one.SBML", "back.seirv"]) == 0
    back, original = load_project("back.seirv").resolved[name], new_project().resolved[name]
    assert (back.model, back.parameters, back.initial) == (
        original.model,
        original.parameters,
        original.initial,
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    {
        "broken.xml out.seirv": "broken.xml: The XML is damaged at line 1",
        "missing.xml out.seirv": "no such file",
        "sir.xml out.xml": "must end in one of: .seirv",
        "sir.txt out.seirv": "must end in one of: .xml",
        "sir.xml out.seirv --scenario A": "--scenario is for",
        "plans.seirv out.xml --scenario Nope": "Unknown scenario “Nope”",
    }.items(),
)
def test_bad_input(arguments, message, capsys, tmp_path):
    assert main(["convert", *arguments.split()]) == 2
    assert message in capsys.readouterr().err
    assert not list(tmp_path.glob("out.*"))


@pytest.mark.usefixtures("qapp")
def test_a_script_can_make_the_diagram_and_the_equations(tmp_path):
    for name in ("model.svg", "model.tex"):
        assert main(["convert", "plans.seirv", name]) == 0
    drawing = (tmp_path / "model.svg").read_text(encoding="utf-8")
    assert "Vaccinated" in drawing
    fonts = re.findall(r'<text [^>]*font-family="([^"]*)"', drawing)
    assert fonts
    assert "Sans Serif" not in fonts  # an alias of Qt's, for which browsers take a serif font
    assert (tmp_path / "model.tex").read_text(encoding="utf-8").count(r"\frac{\mathrm{d}") == 5
