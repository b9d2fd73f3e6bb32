import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent

from seirv_studio.exchange.sbml import import_sbml
from tests.sbml_tools import SIR, only_scenario, parameter, rule, sbml


def test_an_import_is_one_edit_that_can_be_undone(user, tmp_path):
    before = user.project
    user.paths.append(path := tmp_path / "sir.xml")
    path.write_text(sbml(*SIR, model='name="Flu"'))
    user.command("import sbml")
    user.bot.waitUntil(lambda: bool(user.asked), timeout=20_000)
    user.settle()
    assert "Taken as infectious: I." in user.asked[0]
    assert user.document.selected == user.project.baseline == "Flu"
    assert user.session.comparison.outcomes["Flu"].values["r0"] == pytest.approx(2.5)
    user.command("undo")
    assert user.project == before


def test_a_dropped_model_without_roles_shows_a_curve(user, tmp_path):
    (path := tmp_path / "line.sbml").write_text(sbml(parameter("x", -1, False), rule("rate", "x", "-1")))
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    keys = (Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    user.window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, *keys))
    user.bot.waitUntil(lambda: bool(user.asked), timeout=20_000)
    user.settle()
    assert "No roles" in user.asked[0]
    assert user.session.comparison.outcomes["m"].series(user.project.view.series)[9] == pytest.approx(-10)
    user.open("model")


def test_a_refusal_is_shown_and_changes_nothing(user, tmp_path):
    before = user.project
    user.paths.append(path := tmp_path / "broken.xml")
    path.write_text("<sbml")
    user.command("import sbml")
    user.bot.waitUntil(user.window.problem_bar.isVisible, timeout=20_000)
    assert "broken.xml" in user.window.problem_bar.text.text() and user.project is before


def test_the_selected_scenario_is_exported(user, tmp_path):
    user.document.select(user.project.names[-1])
    user.paths.append(path := tmp_path / "out.xml")
    user.command("export sbml")
    user.settle()
    back = only_scenario(import_sbml(path))
    assert (back.name, back.parameters) == (user.document.selected, user.document.scenario.parameters)
