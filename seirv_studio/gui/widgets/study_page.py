"""A study that follows the project: a form on the left, and on the right results that are never out of
date.
"""

from collections.abc import Callable

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent

from seirv_studio.common.errors import InputError, StudioError
from seirv_studio.common.language import tr
from seirv_studio.common.progress import Progress
from seirv_studio.gui.pictures import Picture
from seirv_studio.gui.session import Session
from seirv_studio.gui.widgets.basics import Item
from seirv_studio.gui.widgets.fields import Field
from seirv_studio.gui.widgets.form import Form
from seirv_studio.gui.widgets.study_view import StudyView
from seirv_studio.gui.widgets.workspace import Workspace
from seirv_studio.gui.worker import Job
from seirv_studio.present.figure import Figure
from seirv_studio.present.presentation import Presentation
from seirv_studio.present.table import Table

Work = Callable[[Progress], Presentation]


class StudyPage(Workspace):
    def __init__(self, name: str, session: Session, *controls: Item) -> None:
        super().__init__(session)
        self._worker = session.worker(name)
        self._key: object = None
        self.form = Form(tr("Set-up"), self.document, self.fields)
        self.view = StudyView(name, session, *controls)
        self.arrange(name, self.form, self.view)
        self.document.changed.connect(self._follow)

    def fields(self) -> list[Field]:
        raise NotImplementedError

    def request(self) -> tuple[object, Work]:
        """All that the results depend on, and the work, for the worker's thread. May raise InputError."""
        raise NotImplementedError

    def picture(self) -> Picture:
        if self.view.shown.result is None:
            raise InputError(tr("The study has no result yet. Export the plot when it has finished."))
        return self.view.plot.picture()

    def tables(self) -> list[Table]:
        return self.view.ordered_tables()

    def compute(self) -> None:
        self._key = None
        self._follow()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        QTimer.singleShot(0, self, self._follow)

    def _follow(self) -> None:
        if not self.isVisible():
            return
        try:
            key, work = self.request()
        except InputError as error:
            self._key = None
            self._worker.drop()
            self._show_error(error)
            return
        if key != self._key:
            self._key = key
            self.view.present(Presentation(Figure(message=tr("Computing…"))))
            self._worker.replace(
                Job(
                    tr("Computing…"),
                    work,
                    self.view.present,
                    self.view.present,
                    self._show_error,
                    self._show_cancelled,
                )
            )

    def _show_error(self, error: StudioError) -> None:
        self.view.present(Presentation(Figure(message=str(error))))

    def _show_cancelled(self) -> None:
        self.view.present(Presentation(Figure(message=tr("Cancelled. Press F5 to compute it."))))
