"""What the workspaces share: the document, its results and the workers."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from seirv_studio.analysis.outcome import Outcome
from seirv_studio.common.errors import InputError
from seirv_studio.common.language import tr
from seirv_studio.common.progress import Progress
from seirv_studio.gui.document import Document, Edit
from seirv_studio.gui.worker import Job, Worker, gui_first
from seirv_studio.project.comparison import Comparison, compare
from seirv_studio.project.project import Project
from seirv_studio.scenario.resolve import ResolvedScenario

_STREAM_AFTER_MS = 700  # a quicker run replaces the old curves at once; a slower one clears them and streams


def _compare(project: Project, known: dict[ResolvedScenario, Outcome], progress: Progress) -> Comparison:
    """On the worker's thread."""
    comparison = compare(project, progress, known)
    for outcome in comparison.outcomes.values():
        progress.check()
        outcome.series("rt")  # slow for large models, so the GUI thread finds it ready
    return comparison


class Session(QObject):
    results_changed = Signal()
    jobs_changed = Signal()
    problem = Signal(str)  # for the user, where there is no field to show it beside
    notice = Signal(str)

    def __init__(self, project: Project, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = Document(project, self)
        self.comparison = Comparison(project)  # may lag behind the document while a run is under way
        self.was_cancelled = False
        self._requested: Project | None = None
        self._workers: dict[str, Worker] = {}
        self._when_computed: list[Callable[[], None]] = []
        self._patience = QTimer(self, singleShot=True, interval=_STREAM_AFTER_MS)
        self._patience.timeout.connect(lambda: self._show(self._known_part()))
        self.document.replaced.connect(self._forget)
        self.document.changed.connect(self._follow_document)

    def worker(self, purpose: str) -> Worker:
        """Each purpose has its own thread, so that a long job does not hold up the curves."""
        if purpose not in self._workers:
            worker = self._workers[purpose] = Worker(self)
            worker.changed.connect(self.jobs_changed)
            worker.changed.connect(self._call_when_computed, Qt.ConnectionType.QueuedConnection)
            worker.failed.connect(self.problem)
        return self._workers[purpose]

    @property
    def jobs(self) -> list[Job]:
        return [job for worker in self._workers.values() for job in worker.jobs if job.text]

    def is_settled(self) -> bool:
        """Whether nothing is running and the results are those of the document."""
        return (
            not self.jobs and self._requested is not None and self.comparison.project is self.document.project
        )

    def try_edit(self, text: str, change: Edit, select: str | None = None) -> bool:
        """Like `Document.edit`, but shows the user why an edit is refused."""
        try:
            self.document.edit(text, change, select)
        except InputError as error:
            self.problem.emit(str(error))
            return False
        return True

    def known_outcomes(self) -> dict[ResolvedScenario, Outcome]:
        return {each.scenario: each for each in self.comparison.outcomes.values() if each.values}

    def _known_part(self) -> Comparison:
        project, known = self.document.project, self.known_outcomes()
        return Comparison(
            project, {name: known[each] for name, each in project.resolved.items() if each in known}
        )

    def run(self) -> None:
        """Compute whatever the document's scenarios still lack."""
        project = self._requested = self.document.project
        self.was_cancelled = False
        if (ready := self._known_part()).is_complete:
            self.worker("compare").drop()
            self._show(ready)
            return
        if self.comparison.outcomes:
            self._patience.start()

        def stream(comparison: Comparison) -> None:
            if not self._patience.isActive():
                self._show(comparison)

        work = partial(_compare, project, self.known_outcomes())
        self.worker("compare").replace(
            Job(tr("Computing…"), work, self._show, stream, cancelled=self._show_cancelled)
        )

    def after_run(self, callback: Callable[[], None]) -> None:
        """Call now or, while the results lag behind the document, when the run has ended."""
        self._when_computed.append(callback)
        self._call_when_computed()

    def _call_when_computed(self) -> None:
        while self._when_computed and not any(self.worker(purpose).jobs for purpose in ("compare", "chart")):
            self._when_computed.pop(0)()

    def cancel(self) -> None:
        for worker in list(self._workers.values()):
            worker.cancel()

    def close(self) -> None:
        self._patience.stop()
        for worker in self._workers.values():
            worker.close()

    def _forget(self) -> None:
        self._requested = None
        self._when_computed.clear()
        self._show(Comparison(self.document.project))

    def _follow_document(self) -> None:
        if self.document.project is not self._requested:
            self.run()

    def _show(self, comparison: Comparison) -> None:
        self.comparison = comparison
        self._patience.stop()
        with gui_first():
            self.results_changed.emit()

    def _show_cancelled(self) -> None:
        self.was_cancelled = True
        self._show(self._known_part())
