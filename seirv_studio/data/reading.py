"""From a file's bytes to regions."""

from dataclasses import dataclass

from seirv_studio.data.cases import Dataset
from seirv_studio.data.options import ImportOptions


@dataclass(frozen=True, eq=False)
class Reading:
    """How far recognition got. There is either a `dataset` or a `problem`."""

    options: ImportOptions  # with every guess filled in; None where a setting does not apply or is open
    sheets: tuple[str, ...]
    headings: tuple[str, ...]  # unique; the dates or regions across the top are not keys of `options.columns`
    sample: tuple[tuple[str, ...], ...]  # the first rows under the headings
    dataset: Dataset | None = None
    problem: str = ""  # what is missing or has to be asked, such as the order of day and month
