"""How closely the curves follow a slider, and the window's longest pause during each kind of job.

python run.py benchmark window
"""

import os
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
os.environ["SEIRV_STUDIO_HOME"] = tempfile.mkdtemp()

import numpy as np
from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer

from seirv_studio import Solver, new_project
from seirv_studio.analysis.sweep import Sweep, SweepAxis
from seirv_studio.engine.compiled.kernels import NAMES, is_ready
from seirv_studio.gui.application import start
from seirv_studio.model.ages import Ages
from seirv_studio.project import edits

application, window = start(None)
session, document = window.session, window.session.document


def run_until(condition):
    """In a real event loop. Returns its longest pause in ms."""
    loop, timer, ticks = QEventLoop(), QTimer(interval=2), [time.perf_counter()]
    timer.timeout.connect(
        lambda: (ticks.append(time.perf_counter()), len(ticks) > 3 and condition() and loop.quit())
    )
    timer.start()
    loop.exec()
    timer.stop()
    return 1000 * np.diff(ticks).max()


class Painted(QObject):
    """Ends a loop just after the plot has been painted with the document's present numbers."""

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint and session.comparison.project is document.project:
            QTimer.singleShot(0, self.loop.quit)
        return False


def slider_times(moves=150):
    slider, watcher, times = window.compare.form.editors["parameter beta"].slider, Painted(), []
    window.compare.plot_pane.plot.viewport().installEventFilter(watcher)
    slider.setSliderDown(True)
    for move in range(moves):
        watcher.loop, started = QEventLoop(), time.perf_counter()
        slider.setValue(60 + 4 * (move % 50))
        watcher.loop.exec()
        times.append(1000 * (time.perf_counter() - started))
    window.compare.plot_pane.plot.viewport().removeEventFilter(watcher)
    slider.setSliderDown(False)
    return np.percentile(times, [50, 95])


def pause_during(project, workspace="compare"):
    window.workspaces.open(workspace)
    run_until(session.is_settled)
    document.open(project)
    return run_until(session.is_settled)


def main():
    print(f"Qt platform: {application.platformName()}")
    run_until(lambda: window.isVisible())
    pauses = {"Starting, and loading or compiling the solvers": run_until(lambda: all(map(is_ready, NAMES)))}
    example = new_project()
    eighteen = Ages([str(age) for age in range(18)], [55_000] * 18, 1 + 5 * np.eye(18))
    split = {
        f"“{name}” in 18 age groups": edits.change(
            each := new_project(name), each.names[0], days=730, ages=eighteen
        )
        for name in ("strategies", "planning")
    }
    for label, project in {"The example": example, **split}.items():
        pause_during(project)
        median, high = slider_times()
        print(f"{label}: slider to repainted plot, median {median:.0f} ms, 95th percentile {high:.0f} ms")
    base = example.names[0]
    sweep = Sweep((SweepAxis("nu", 0, 0.03, 400), SweepAxis("beta", 0.1, 1, 400)))
    pauses["Radau over 30 years"] = pause_during(
        edits.change(example, base, days=10_950, solver=Solver("radau"))
    )
    pauses["Four ensembles of 1,000 runs"] = pause_during(
        edits.change(example, base, solver=Solver("tau_leap", runs=1000))
    )
    pauses["A sweep of 160,000 points"] = pause_during(example.replace(studies={"sweep": sweep}), "explore")
    for label, pause in pauses.items():
        print(f"{label}: longest pause {pause:.0f} ms")
    window.shut_down()


main()
