"""`new`: write a starter project."""

import argparse
import os
from pathlib import Path

from seirv_studio.cli import terminal
from seirv_studio.common.errors import InputError
from seirv_studio.common.language import Language, current_language, speaking, tr
from seirv_studio.exchange.export import require_writable
from seirv_studio.project.examples import example_titles, new_project
from seirv_studio.project.file import save_project


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "name",
        metavar="NAME",
        help=tr("an example ({examples}) or the id of a model", examples=", ".join(example_titles())),
    )
    parser.add_argument("file", type=Path, metavar="FILE", help=tr("the project file to write"))
    parser.add_argument("--force", action="store_true", help=tr("replace the file if it exists"))


def execute(options: argparse.Namespace) -> int:
    with speaking(current_language() if options.language else Language()):
        project = new_project(options.name)
    require_writable(options.file)
    if os.path.lexists(options.file) and not options.force:
        raise InputError(tr("{path} exists already. Add --force to replace it.", path=options.file))
    save_project(project, options.file)
    terminal.say(tr("Wrote {path}.", path=options.file))
    return 0
