"""What a workspace shows while it has nothing in it."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QPushButton, QWidget

from seirv_studio.gui.widgets.basics import STRETCH, Text, column, row


def first_step(title: str, purpose: str, actions: list[QAction]) -> QWidget:
    heading, text = Text(title, bold=True), Text(purpose, wrap=True)
    font = heading.font()
    font.setPointSizeF(1.5 * font.pointSizeF())
    heading.setFont(font)
    text.setFixedWidth(560)
    buttons = [QPushButton(action.text()) for action in actions]
    for button, action in zip(buttons, actions, strict=True):
        button.clicked.connect(action.trigger)
    for label in (heading, text):
        label.setAlignment(Qt.AlignmentFlag.AlignCenter)
    widget = QWidget()
    widget.setLayout(
        column(
            STRETCH,
            heading,
            row(STRETCH, text, STRETCH),
            row(STRETCH, *buttons, STRETCH),
            STRETCH,
            STRETCH,
            spacing=16,
        )
    )
    return widget
