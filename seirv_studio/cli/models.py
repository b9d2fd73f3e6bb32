"""`models`: list the built-in models."""

import argparse

from seirv_studio.cli import terminal
from seirv_studio.common.language import tr
from seirv_studio.model.library import builtin_model, model_ids


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help=tr("print JSON instead of text"))


def execute(options: argparse.Namespace) -> int:
    if options.json:
        terminal.say_json({"models": [{"id": key, **builtin_model(key).to_json()} for key in model_ids()]})
    else:
        terminal.say("\n\n".join(map(_entry, model_ids())))
    return 0


def _entry(model_id: str) -> str:
    model = builtin_model(model_id)
    details = (
        tr(model.description),
        model.suits and tr("Suits: {diseases}", diseases=tr(model.suits)),
        tr("Compartments: {names}", names=", ".join(model.names)),
        tr("Parameters: {names}", names=", ".join(model.defaults)),
    )
    lines = [terminal.wrapped(text, "    ") for text in details if text]
    return "\n".join([f"{model_id}  {tr(model.label)}", *lines])
