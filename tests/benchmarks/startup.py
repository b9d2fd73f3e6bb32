"""Start-up time and memory of the window, against a bare pyqtgraph window.

python run.py benchmark startup [STARTS]
"""

# The children run this file too, so everything only the parent needs is imported late.
import os
import sys
import time

RATIO_TARGET = 1.5
MEGABYTES_TARGET = 400
TIMEOUT_SECONDS = 120


def peak_megabytes():
    import psutil

    memory = psutil.Process().memory_info()
    if sys.platform == "win32":
        return memory.peak_wset / 1e6
    # Elsewhere psutil knows only the present size; the kernel keeps the peak.
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return max(peak, memory.rss) / 1e6


def child(kind):
    """Open one window, then print when it was painted, when it was complete, and the peak memory."""
    from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer
    from PySide6.QtWidgets import QApplication

    painted = []

    class FirstPaint(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.Paint and watched.isWidgetType() and watched.window() is window:
                app.removeEventFilter(self)
                # The timer fires once the whole window has been painted.
                QTimer.singleShot(0, lambda: painted.append(time.time()))
            return False

    if kind == "bare":
        import pyqtgraph

        app = QApplication([])
        window = pyqtgraph.PlotWidget()
        window.show()
    else:
        from seirv_studio.gui.application import start

        app, window = start(None)

    def wait_until(condition):
        loop, timer = QEventLoop(), QTimer()
        timer.timeout.connect(lambda: loop.quit() if condition() else None)
        timer.start(5)
        loop.exec()
        timer.stop()

    watcher = FirstPaint()
    app.installEventFilter(watcher)  # a window covered by its children gets no paint event itself
    window.update()  # in case it was painted before the watcher was there
    wait_until(lambda: painted)
    complete = painted[0]
    if kind != "bare":
        wait_until(window.session.is_settled)
        app.processEvents()
        complete = time.time()
    print(painted[0], complete, peak_megabytes(), flush=True)
    window.close()


def measure(kind):
    """Seconds to the first paint, seconds to the finished plot, and megabytes, for one new process."""
    import subprocess
    import tempfile

    with tempfile.TemporaryDirectory() as home:
        started = time.time()
        output = subprocess.check_output(
            [sys.executable, __file__, "--child", kind],
            env=os.environ | {"SEIRV_STUDIO_HOME": home},
            timeout=TIMEOUT_SECONDS,
        )
    painted, complete, megabytes = map(float, output.split()[-3:])
    return painted - started, complete - started, megabytes


def main():
    import argparse
    import compileall
    from pathlib import Path
    from statistics import median

    parser = argparse.ArgumentParser(description="Start-up time and memory of the window.")
    parser.add_argument("starts", type=int, nargs="?", default=7, help="starts of each window (default 7)")
    starts = parser.parse_args().starts
    if starts < 1:
        parser.error("starts must be at least 1")

    root = str(Path(__file__).resolve().parents[2])
    compileall.compile_dir(Path(root, "seirv_studio"), quiet=2)  # as installing does, and did for the peer
    sys.path.insert(0, root)
    os.environ["PYTHONPATH"] = root
    from seirv_studio.common.desktop import has_display

    if not has_display():
        os.environ["QT_QPA_PLATFORM"] = "offscreen"

    # Alternating spreads the machine's load over both; the first pair only warms the caches.
    pairs = [(measure("bare"), measure("studio")) for _ in range(starts + 1)][1:]
    rows = []
    for runs in zip(*pairs, strict=True):
        painted, complete, megabytes = zip(*runs, strict=True)
        rows.append((median(painted), median(complete), max(megabytes)))
    bare, studio = rows
    ratio = studio[0] / bare[0]

    print(f"Median of {starts} starts, Qt platform: {os.environ.get('QT_QPA_PLATFORM') or 'native'}")
    print(f"{'':16}{'first paint':>13}{'example drawn':>15}{'peak memory':>13}")
    print(f"{'bare pyqtgraph':16}{bare[0]:>11.2f} s{'-':>15}{bare[2]:>10.0f} MB")
    print(f"{'SEIR-V Studio':16}{studio[0]:>11.2f} s{studio[1]:>13.2f} s{studio[2]:>10.0f} MB")
    print(f"First paint: {ratio:.2f} times the bare window (target: at most {RATIO_TARGET})")
    print(f"Peak memory: {studio[2]:.0f} MB (target: under {MEGABYTES_TARGET})")
    return 0 if ratio <= RATIO_TARGET and studio[2] < MEGABYTES_TARGET else 1


if __name__ == "__main__":
    sys.exit(child(sys.argv[2]) if sys.argv[1:2] == ["--child"] else main())
