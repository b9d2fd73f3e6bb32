"""The status bar, and the bar that shows a problem."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QStatusBar, QWidget

from seirv_studio.common.language import tr
from seirv_studio.engine.compiled.kernels import is_compiling
from seirv_studio.gui.session import Session
from seirv_studio.gui.widgets.basics import Text, row, small_button

_NOTICE_MS = 15_000


class StatusBar(QStatusBar):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.task = Text()
        self.progress = QProgressBar(maximum=1000, textVisible=False)
        self.progress.setFixedSize(160, 12)
        self.progress.setAccessibleName(tr("Progress"))
        self.cancel = small_button(tr("Cancel"))
        self.cancel.clicked.connect(session.cancel)
        self.setFixedHeight(self.cancel.sizeHint().height() + 6)
        for widget in (self.task, self.progress, self.cancel):
            self.addPermanentWidget(widget)
        # Jobs change several times in one edit; the bar follows once.
        self._timer = QTimer(self, singleShot=True, interval=50)
        self._timer.timeout.connect(self._refresh)
        session.jobs_changed.connect(lambda: self._timer.isActive() or self._timer.start())
        session.notice.connect(lambda text: self.showMessage(text, _NOTICE_MS))
        self._refresh()

    def _refresh(self) -> None:
        jobs = self._session.jobs
        for widget in (self.task, self.progress, self.cancel):
            widget.setVisible(bool(jobs))
        if jobs:
            self.task.setText(
                tr("Preparing the solvers, on the first start only…")
                if is_compiling() and not jobs[-1].fraction
                else jobs[-1].text
            )
            self.progress.setValue(round(1000 * jobs[-1].fraction))


class ProblemBar(QWidget):
    """Stays until it is dismissed or the next edit succeeds."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.text = Text(tone="error", bold=True, wrap=True)
        dismiss = small_button(tr("Dismiss"))
        self.setLayout(row(self.text, dismiss, margin=6, grow=self.text))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.hide()
        dismiss.clicked.connect(self.hide)
        session.document.changed.connect(self.hide)
        session.problem.connect(self._show)

    def _show(self, message: str) -> None:
        self.text.setText(message)
        self.show()
