"""Saying what to install before Qt is loaded: it aborts the process where a library is missing."""

import shlex

from seirv_studio.common import desktop
from seirv_studio.common.errors import StudioError
from seirv_studio.common.language import tr


def require_qt_libraries(*, window: bool) -> None:
    """For a real window, or for drawing off screen."""
    if not (packages := desktop.missing_packages(window=window)):
        return
    if command := desktop.install_command(packages):
        raise StudioError(
            tr(
                "This system lacks libraries that Qt needs. Install them as root with: {command}",
                command=shlex.join(command),
            )
        )
    raise StudioError(
        tr("This system lacks libraries that Qt needs. Install these: {names}.", names=", ".join(packages))
    )
