import itertools

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from seirv_studio import load_project, model_ids, save_project
from seirv_studio.gui.pictures import picture_bytes
from seirv_studio.gui.plot.diagram import diagram_picture, measure
from seirv_studio.model.library import builtin_model
from seirv_studio.model.problems import Part
from seirv_studio.present.diagram.diagram import diagram_of


@pytest.fixture
def page(user):
    return user.open("model")


def join(user, page, start, name):
    start = page.editor.place_of(start) if isinstance(start, str) else start
    end = page.editor.place_of(name)
    user.drag(page.editor.viewport(), start, (start + end) / 2, end)


def on_flow(page, flow):
    path = next(arrow.path for arrow in page.board.diagram.arrows if arrow.flow == flow)
    return page.editor.mapFromScene(path[24].real, path[24].imag)


def write(user, page, key, text):
    """Types a formula, and takes up the offer to make each new name a parameter."""
    entry = page.form.editors[key].entry
    user.type_into(entry, text + " ")
    while offers := [each for name, each in page.form.editors.items() if name.startswith("new ")]:
        user.click(offers[0].control)


def test_mild_and_severe_drawn_with_mouse_and_keys_gives_its_reference_numbers(user, page, tmp_path):
    first, form = user.project, page.form
    page.commands["empty"].trigger()
    user.pick("solver", "euler", form)
    user.enter("step", "1", form)
    for name, role, x, y in (
        ("S", "susceptible", 90, 150),
        ("L", "infectious", 350, 60),
        ("H", "infectious", 350, 240),
        ("R", "", 700, 60),
        ("D", "dead", 700, 240),
    ):
        user.bot.mouseDClick(page.editor.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(x, y))
        user.type_into(QApplication.focusWidget(), name)
        user.pick("role", role, form)
        if role == "infectious":
            user.enter("initial", "1", form)
    for source, target, branch, share in (("S", "L", "H", "15"), ("H", "R", "D", "35")):
        join(user, page, source, target)
        join(user, page, on_flow(page, len(page.board.model.flows) - 1), branch)
        user.enter(next(key for key in form.editors if key.startswith("value p")), share, form)
    user.enter("value gamma", "0,045", form)
    join(user, page, "L", "R")
    write(user, page, "rate", "gamma * L")
    user.click(page.editor.viewport(), pos=on_flow(page, 0))
    write(user, page, "rate", "S * (1 - (1 - beta*k_mild)^L * (1 - beta*k_severe)^H)")
    user.enter("value beta", "0.0002", form)
    user.settle()
    assert not page.board.problems
    assert page.number.text().startswith("R0 = 4.445")

    page.commands["use"].trigger()
    user.enter("days", "300")
    user.settle()
    assert user.session.comparison.values["My model"]["deaths"] == pytest.approx(52.094, abs=5e-4)
    save_project(user.project, tmp_path / "a.seirv")
    assert load_project(tmp_path / "a.seirv") == user.project
    user.document.history.setIndex(0)
    assert user.project == first


def test_a_built_in_model_is_only_copied(user, page):
    assert not page.form.editors["value beta"].control.isEnabled()
    page.commands["edit copy"].trigger()
    assert page.board.model.flows == builtin_model("seirv").flows
    assert page.form.editors["value beta"].control.isEnabled()


def test_scenarios_follow_a_rename_even_through_a_broken_draft(user, page):
    page.commands["edit copy"].trigger()
    page.commands["use"].trigger()
    user.enter("parameter gamma", "7")
    user.open("model")
    page.board.select(Part("flow", 1))
    user.enter("rate", "sigma * E + oops ", page.form)
    user.settle()
    assert "last working version" in user.finding
    page.problems.itemClicked.emit(page.problems.item(0))
    assert page.form.editors["rate"].entry.selectionStart() == 12
    page.board.select(Part("parameter", 2))
    user.enter("name", "γ", page.form)
    page.board.select(Part("flow", 1))
    user.enter("rate", "sigma * E ", page.form)
    assert not user.project.drafts
    assert user.document.scenario.model.flows[2].rate == "γ * I"
    assert user.document.scenario.parameters["γ"] == 1 / 7


def test_moving_copying_and_deleting(user, page):
    page.commands["edit copy"].trigger()
    before, start = page.board.diagram.positions, page.editor.place_of("V")
    user.drag(page.editor.viewport(), start, start + QPoint(60, 0), start + QPoint(230, 10))
    assert page.board.diagram.positions["V"][0] > before["V"][0] + 150
    assert page.board.diagram.positions["S"] == before["S"]
    page.board.select(Part("compartment", 1), Part("compartment", 2))
    for key in (Qt.Key.Key_C, Qt.Key.Key_V):
        user.bot.keyClick(page.editor, key, Qt.KeyboardModifier.ControlModifier)
    QApplication.clipboard().clear()
    assert page.board.model.flows[-1].rate == "sigma * E_2"
    page.board.select(Part("compartment", 4))
    user.bot.keyClick(page.editor, Qt.Key.Key_Delete)
    assert not {"nu", "alpha_v"} & set(page.board.model.defaults)


def test_a_name_is_completed(user, page):
    page.commands["edit copy"].trigger()
    page.board.select(Part("flow", 1))
    entry = page.form.editors["rate"].entry
    entry.setFocus()
    entry.selectAll()
    user.bot.keyClicks(entry, "2*sig")
    popup = QApplication.activePopupWidget()
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Return):
        user.bot.keyClick(popup, key)
    assert entry.text() == "2*sigma"


def test_a_model_file_goes_to_another_project(user, page, tmp_path):
    page.commands["edit copy"].trigger()
    drawn = page.board.model
    user.paths += [tmp_path / "m.seirvmodel"] * 2
    page.commands["save"].trigger()
    user.settle()
    user.command("undo")
    page.commands["open"].trigger()
    assert page.board.is_editable
    assert page.board.model == drawn
    page.commands["latex"].trigger()
    assert r"\frac{\beta \, S \, I}{N}" in QApplication.clipboard().text()
    QApplication.clipboard().clear()


@pytest.mark.parametrize("model_id", model_ids())
def test_nothing_overlaps_in_a_built_in_diagram(qapp, model_id):
    diagram = diagram_of(builtin_model(model_id), measure)
    labels = [arrow.label for arrow in diagram.arrows if arrow.label]
    boxes = [*diagram.boxes.values(), *labels]
    assert not any(first.overlaps(second) for first, second in itertools.combinations(boxes, 2))
    assert not any(box.holds(arrow.path, -1).any() for box in boxes for arrow in diagram.arrows)
    assert b"<text" in picture_bytes(diagram_picture(diagram.model), ".svg")
