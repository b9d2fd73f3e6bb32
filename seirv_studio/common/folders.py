"""Where the shipped resources and the user's settings are."""

import os
from pathlib import Path

RESOURCES = Path(__file__).resolve().parent.parent / "resources"


def state_folder() -> Path:
    """Settings, recovery files and logs. SEIRV_STUDIO_HOME moves it."""
    if home := os.environ.get("SEIRV_STUDIO_HOME"):
        return Path(home)
    import platformdirs

    return platformdirs.user_state_path("seirv-studio", appauthor=False)
