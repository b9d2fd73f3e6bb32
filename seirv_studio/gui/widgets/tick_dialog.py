"""Asking for some of a few names."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QDialog, QListWidget, QListWidgetItem

from seirv_studio.gui.widgets.basics import Text, column
from seirv_studio.gui.widgets.text_dialog import dialog_buttons


def ask_ticks(explanation: str, names: Sequence[str], ticked: Collection[str]) -> list[str] | None:
    dialog, view = QDialog(QApplication.activeWindow()), QListWidget()
    dialog.setWindowTitle("SEIR-V Studio")
    view.setAccessibleName(explanation)
    items = [QListWidgetItem(name, view) for name in names]
    for item in items:
        item.setCheckState(Qt.CheckState.Checked if item.text() in ticked else Qt.CheckState.Unchecked)
    view.setCurrentRow(0)
    dialog.setLayout(
        column(
            Text(explanation, wrap=True), view, dialog_buttons(dialog, dialog.accept), margin=10, grow=view
        )
    )
    accepted = dialog.exec()
    dialog.deleteLater()
    return (
        [name for name, item in zip(names, items, strict=True) if item.checkState() == Qt.CheckState.Checked]
        if accepted
        else None
    )
