"""What the window expects of a workspace."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from seirv_studio.gui.pictures import Picture
from seirv_studio.gui.session import Session


class Workspace(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.document = session, session.document

    def picture(self) -> Picture:
        """What "Export plot" saves. Raises InputError where there is nothing."""
        raise NotImplementedError


def splitter(name: str, orientation: Qt.Orientation, *panes: tuple[QWidget, int, bool]) -> QSplitter:
    """Each pane comes with its size and whether it grows. The window remembers the sizes by `name`."""
    result = QSplitter(orientation)
    result.setObjectName(name)
    result.setChildrenCollapsible(False)
    for place, (widget, _, grows) in enumerate(panes):
        result.addWidget(widget)
        result.setStretchFactor(place, int(grows))
    result.setSizes([size for _, size, _ in panes])
    return result
