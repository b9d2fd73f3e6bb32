"""The open project. Every edit goes through here and can be undone; views only mirror it."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal, SignalInstance
from PySide6.QtGui import QUndoCommand, QUndoStack

from seirv_studio.common.language import tr
from seirv_studio.gui.worker import gui_first
from seirv_studio.project.project import Project
from seirv_studio.scenario.resolve import ResolvedScenario

Edit = Callable[[Project], Project]
State = tuple[Project, str]  # with the name of the selected scenario


def _first_shown(project: Project) -> str:
    return next((each.name for each in project.scenarios if each.visible), project.names[0])


class _Change(QUndoCommand):
    """Projects are frozen and share their parts, so keeping both states costs little."""

    def __init__(
        self, text: str, show: Callable[[State], None], before: State, after: State, gesture: int
    ) -> None:
        super().__init__(text.replace("\n", " ").replace("&", "&&"))
        self._show, self._before, self._after, self._gesture = show, before, after, gesture

    def copied_for(self, show: Callable[[State], None]) -> "_Change":
        return _Change(self.text().replace("&&", "&"), show, self._before, self._after, -1)

    def id(self) -> int:
        return self._gesture

    def mergeWith(self, other: QUndoCommand) -> bool:
        assert isinstance(other, _Change)
        self._after = other._after
        self.setObsolete(self._after[0] == self._before[0])
        vars(other).clear()  # PySide never frees a merged command, and with it would keep two projects
        return True

    def undo(self) -> None:
        self._show(self._before)

    def redo(self) -> None:
        self._show(self._after)


class Document(QObject):
    changed = Signal()  # the project or the selection
    replaced = Signal()  # another project was opened; comes before `changed`
    file_changed = Signal()
    drag_ended = Signal()

    def __init__(self, project: Project, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.project, self.selected = project, _first_shown(project)
        self.path: Path | None = None
        self.dragging = False
        self.is_announcing = False  # views are following a change, and must make no edit meanwhile
        self._saved: Project | None = project
        self._gestures = 0

    @property
    def scenario(self) -> ResolvedScenario:
        return self.project.resolved[self.selected]

    @property
    def modified(self) -> bool:
        """Looking at another plot is not work that could be lost."""
        saved = self._saved
        return saved is None or any(
            getattr(saved, name) != getattr(self.project, name)
            for name in saved.__dataclass_fields__
            if name != "view"
        )

    @property
    def name(self) -> str:
        return self.path.stem if self.path else self.project.title or tr("Untitled")

    def open(self, project: Project, path: Path | None = None, *, modified: bool = False) -> None:
        self.history.clear()
        self.project, self.selected, self.path = project, _first_shown(project), path
        self._saved = None if modified else project
        self._announce_replaced()

    def _announce_replaced(self) -> None:
        self._announce(self.replaced, self.changed, self.file_changed)

    def _announce(self, *signals: SignalInstance) -> None:
        was_announcing, self.is_announcing = self.is_announcing, True
        try:
            with gui_first():
                for signal in signals:
                    signal.emit()
        finally:
            self.is_announcing = was_announcing

    def take_over(self, other: "Document") -> None:
        """Become what `other` is, with all that can be undone and redone."""
        self.blockSignals(True)
        self.history.clear()
        for place in range(other.history.count()):
            if isinstance(change := other.history.command(place), _Change):
                self.history.push(change.copied_for(self._show))
        self.history.setIndex(other.history.index())
        self.project, self.selected, self.path, self._saved = (
            other.project,
            other.selected,
            other.path,
            other._saved,
        )
        self.blockSignals(False)
        self._announce_replaced()

    def mark_saved(self, path: Path) -> None:
        self.path, self._saved = path, self.project
        self.file_changed.emit()

    def edit(self, text: str, change: Edit, select: str | None = None) -> None:
        """`text` follows "Undo" in the menu. An InputError from `change` leaves everything as it was."""
        project = change(self.project)
        if project != self.project:
            place = min(self.project.names.index(self.selected), len(project.names) - 1)
            selected = next(
                name
                for name in (select or "", self.selected, project.names[place])
                if name in project.resolved
            )
            gesture = self._gestures if self.dragging else -1
            self.history.push(
                _Change(text, self._show, (self.project, self.selected), (project, selected), gesture)
            )

    def change_view(self, **changes: object) -> None:
        self.edit(tr("change of plot"), lambda project: project.replace(view=project.view.replace(**changes)))

    def select(self, name: str) -> None:
        if name != self.selected:
            self._show((self.project, name))

    def set_dragging(self, dragging: bool) -> None:
        """The edits made during one drag are one step to undo."""
        ended, self.dragging = self.dragging and not dragging, dragging
        self._gestures += 1
        if ended:
            self.drag_ended.emit()

    def _show(self, state: State) -> None:
        self.project, self.selected = state
        self._announce(self.changed)
