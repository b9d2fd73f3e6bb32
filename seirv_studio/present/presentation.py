"""All that is shown of a study."""

from dataclasses import dataclass, field

from seirv_studio.present.figure import Figure
from seirv_studio.present.findings import Findings
from seirv_studio.present.table import Table


@dataclass(frozen=True, eq=False)
class Presentation:
    figure: Figure = field(default_factory=Figure)
    findings: Findings = field(default_factory=lambda: Findings(""))
    tables: tuple[Table, ...] = ()
    result: object = None  # what it was made from; None while the study is under way
