"""Make the manual's pictures from the running program: `python tools/screenshots.py`."""

import os
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
IMAGES = ROOT / "docs" / "images"
sys.path.insert(0, str(ROOT))
os.environ["SEIRV_STUDIO_HOME"] = tempfile.mkdtemp()
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtTest import QTest  # noqa: E402

from seirv_studio.gui.application import start  # noqa: E402

application, window = start(None)
window.resize(1366, 740)


def take(name: str) -> None:
    QTest.qWait(300)
    while not window.session.is_settled():
        application.processEvents()
    QTest.qWait(300)
    window.grab().save(str(IMAGES / f"{name}.png"))


take("compare")
window.shut_down()
