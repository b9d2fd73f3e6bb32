"""Studies of the scenarios."""

from seirv_studio.common.language import tr
from seirv_studio.gui.explore.plan_page import PlanPage
from seirv_studio.gui.explore.sensitivity_page import SensitivityPage
from seirv_studio.gui.explore.sweep_page import SweepPage
from seirv_studio.gui.explore.uncertainty_page import UncertaintyPage
from seirv_studio.gui.session import Session
from seirv_studio.gui.widgets.workspace import Workspace, WorkspaceTabs


def make(session: Session) -> Workspace:
    return WorkspaceTabs(
        session,
        {
            "sweep": (tr("Sweep"), SweepPage),
            "uncertainty": (tr("Uncertainty"), UncertaintyPage),
            "sensitivity": (tr("Sensitivity"), SensitivityPage),
            "plan": (tr("Best plan"), PlanPage),
        },
    )
