"""Studies of one scenario."""

from seirv_studio.gui.explore.sweep_page import SweepPage
from seirv_studio.gui.session import Session
from seirv_studio.gui.widgets.workspace import Workspace


def make(session: Session) -> Workspace:
    return SweepPage(session)
