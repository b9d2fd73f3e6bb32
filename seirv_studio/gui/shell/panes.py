"""Moving the keyboard's focus from pane to pane, past the many fields in each."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTextBrowser, QWidget


def _pane_of(widget: QWidget) -> QWidget | None:
    while (parent := widget.parentWidget()) is not None:
        if isinstance(parent, QSplitter):
            return widget
        widget = parent
    return None


def focus_pane(window: QWidget, step: int) -> None:
    """Go to the first control of the pane that is `step` places on. A text would show no focus."""
    firsts: dict[QWidget, QWidget] = {}
    widget = window.nextInFocusChain()
    while widget is not None and widget is not window:
        is_stop = widget.focusPolicy() & Qt.FocusPolicy.TabFocus and widget.isVisible() and widget.isEnabled()
        if is_stop and not isinstance(widget, QTextBrowser) and (pane := _pane_of(widget)) is not None:
            firsts.setdefault(pane, widget)
        widget = widget.nextInFocusChain()
    if panes := list(firsts):
        focused = window.focusWidget()
        current = _pane_of(focused) if focused else None
        place = panes.index(current) + step if current in firsts else 0
        firsts[panes[place % len(panes)]].setFocus(Qt.FocusReason.TabFocusReason)
