"""Results that follow the project, and are never out of date."""

from collections.abc import Callable

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent

from seirv_studio.common.errors import InputError, StudioError
from seirv_studio.common.language import tr
from seirv_studio.common.progress import Progress
from seirv_studio.gui.session import Session
from seirv_studio.gui.widgets.basics import Item
from seirv_studio.gui.widgets.study_view import StudyView
from seirv_studio.gui.worker import Job
from seirv_studio.present.figure import Figure
from seirv_studio.present.presentation import Presentation

Work = Callable[[Progress], Presentation]
Request = tuple[object, Work]  # all that the results depend on, and the work, for the worker's thread


class LiveStudy(StudyView):
    """Computes while it can be seen. `request` may raise InputError, whose message is then shown."""

    def __init__(self, name: str, session: Session, request: Callable[[], Request], *controls: Item) -> None:
        super().__init__(name, session, *controls)
        self._worker, self._request = session.worker(name), request
        self._key: object = None
        session.document.changed.connect(self.follow)

    def compute(self) -> None:
        self._key = None
        self.follow()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        QTimer.singleShot(0, self, self.follow)

    def follow(self) -> None:
        if not self.isVisible():
            return
        try:
            key, work = self._request()
        except InputError as error:
            self._key = None
            self._worker.drop()
            self._show_error(error)
            return
        if key != self._key:
            self._key = key
            self.present(Presentation(Figure(message=tr("Computing…"))))
            self._worker.replace(
                Job(
                    tr("Computing…"), work, self.present, self.present, self._show_error, self._show_cancelled
                )
            )

    def _show_error(self, error: StudioError) -> None:
        self.present(Presentation(Figure(message=str(error))))

    def _show_cancelled(self) -> None:
        self.present(Presentation(Figure(message=tr("Cancelled. Press F5 to compute it."))))
