"""The built-in models: one JSON file each."""

import json
from functools import cache
from typing import Any

from seirv_studio.common.errors import require_known
from seirv_studio.common.folders import RESOURCES
from seirv_studio.common.language import later
from seirv_studio.model.definition import Model

UNKNOWN_MODEL = later("Unknown model “{name}”.")


@cache
def _files() -> dict[str, Any]:
    return {path.stem: json.loads(path.read_bytes()) for path in (RESOURCES / "models").glob("*.json")}


def _complexity(model_id: str) -> tuple[int, str]:
    file = _files()[model_id]
    return sum(len(file.get(key, ())) for key in ("compartments", "parameters", "flows")), model_id


@cache
def model_ids() -> tuple[str, ...]:
    """The ids of the built-in models, from simple to complex."""
    return tuple(sorted(_files(), key=_complexity))


@cache
def builtin_model(model_id: str) -> Model:
    """The built-in model with this id."""
    require_known(model_id, model_ids(), UNKNOWN_MODEL)
    return Model.from_json(_files()[model_id])
