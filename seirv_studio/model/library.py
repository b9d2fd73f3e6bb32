"""The built-in models: one JSON file each."""

import json
from functools import cache

from seirv_studio.common.errors import require_known
from seirv_studio.common.folders import RESOURCES
from seirv_studio.common.language import later
from seirv_studio.model.definition import Model

UNKNOWN_MODEL = later("Unknown model “{name}”.")


@cache
def model_ids() -> tuple[str, ...]:
    """The ids of the built-in models."""
    return tuple(sorted(path.stem for path in (RESOURCES / "models").glob("*.json")))


@cache
def builtin_model(model_id: str) -> Model:
    """The built-in model with this id."""
    require_known(model_id, model_ids(), UNKNOWN_MODEL)
    return Model.from_json(json.loads((RESOURCES / "models" / f"{model_id}.json").read_bytes()))
