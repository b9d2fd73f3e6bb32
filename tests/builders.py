"""Small projects for tests."""

from seirv_studio.analysis.outcome import run_scenario
from seirv_studio.project.file import project_from_json


def project_of(*scenarios, **keys):
    return project_from_json({"format": 1, "scenarios": list(scenarios), **keys})


def seirv(**keys):
    return project_of({"name": "A", "model": "seirv", **keys}).resolved["A"]


def outcome_of(**keys):
    return run_scenario(seirv(**keys))
