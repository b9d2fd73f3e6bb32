"""`convert`: an SBML model to a project, or a scenario to SBML."""

import argparse
from pathlib import Path

from seirv_studio.cli import terminal
from seirv_studio.common.errors import InputError, located
from seirv_studio.common.language import tr
from seirv_studio.exchange.export import require_destination
from seirv_studio.exchange.sbml import SBML_SUFFIXES, export_sbml, import_sbml
from seirv_studio.project.file import SUFFIX, load_project, save_project


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", type=Path, metavar="IN", help=tr("SBML (.xml, .sbml) or a .seirv file"))
    parser.add_argument("target", type=Path, metavar="OUT", help=tr("the file to write, of the other kind"))
    parser.add_argument("--scenario", metavar="NAME", help=tr("the scenario to export (default: the first)"))


def execute(options: argparse.Namespace) -> int:
    source, target = options.source, options.target
    if source.suffix.lower() in SBML_SUFFIXES:
        require_destination(target, [SUFFIX])
        if options.scenario is not None:
            raise InputError(tr("--scenario is for converting a project to SBML."))
        imported = import_sbml(source)
        save_project(imported.project, target)
        for note in imported.notes:
            terminal.say(terminal.wrapped(note))
    elif source.suffix.lower() == SUFFIX:
        require_destination(target, SBML_SUFFIXES)
        project = load_project(source)
        with located("--scenario"):
            name = project.scenario(options.scenario or project.names[0]).name
        export_sbml(project.resolved[name], target)
    else:
        endings = ", ".join((*SBML_SUFFIXES, SUFFIX))
        raise InputError(tr("The name {path} must end in one of: {endings}.", path=source, endings=endings))
    terminal.say(tr("Wrote {path}.", path=target))
    return 0
