"""Opening the window. Whatever is imported here delays it."""

import argparse
from pathlib import Path

from seirv_studio.cli import terminal
from seirv_studio.common import desktop
from seirv_studio.common.language import tr
from seirv_studio.common.qt_libraries import require_qt_libraries


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("project", nargs="?", type=Path, metavar="PROJECT", help=tr("a .seirv file to open"))


def execute(options: argparse.Namespace) -> int:
    if not desktop.has_display():
        from seirv_studio.cli.run import compare_file, print_comparison

        terminal.warn(tr("There is no display, so the window cannot open. Printing the comparison instead."))
        print_comparison(compare_file(options.project))
        return 0
    require_qt_libraries(window=True)
    from seirv_studio.gui.application import run_window

    return run_window(options.project, options.language)
