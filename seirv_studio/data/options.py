"""Where data comes from, and what the user has said about how to read it."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from seirv_studio.common.errors import InputError, require_known
from seirv_studio.common.language import later
from seirv_studio.common.records import Record, empty

Layout = Literal["long", "dates_across", "regions_across", "sheet_per_region", "populations"]
LAYOUT_LABELS: dict[Layout, str] = {
    "long": later("A row for each date"),
    "dates_across": later("Dates across the top"),
    "regions_across": later("Regions across the top"),
    "sheet_per_region": later("A sheet for each region"),
    "populations": later("Populations only"),
}
# What a column of counts can be.
COUNT_ROLES = {
    "cases": later("Cases so far"),
    "new_cases": later("New cases"),
    "deaths": later("Deaths so far"),
    "new_deaths": later("New deaths"),
    "recovered": later("Recovered so far"),
    "new_recovered": later("Newly recovered"),
    "active": later("Currently ill"),
    "hospital": later("In hospital"),
    "doses": later("Doses so far"),
    "new_doses": later("New doses"),
    "other": later("Another series"),
}
COLUMN_ROLES = {
    "ignore": later("Not used"),
    "date": later("Date, week or day"),
    "region": later("Region"),
    "subregion": later("Part of the region"),
    "group": later("Group, such as age"),
    "measure": later("Name of the series"),
    "code": later("Code or other name"),
    "population": later("Population"),
    "latitude": later("Latitude"),
    "longitude": later("Longitude"),
    **COUNT_ROLES,
}


@dataclass(frozen=True)
class ImportOptions(Record):
    """What is None, or not listed, is recognised from the file."""

    encoding: str | None = None  # a Python codec's name
    separator: str | None = None
    decimal: Literal[".", ","] | None = None
    sheet: str | None = None
    header_row: int | None = None  # counts from 1; 0 where there are no headings
    layout: Layout | None = None
    date_order: Literal["dmy", "mdy"] | None = None
    columns: Mapping[str, str] = empty()  # a key of COLUMN_ROLES by heading
    counts: str | None = None  # a key of COUNT_ROLES: what the cells are, where dates or regions go across
    start_date: datetime.date | None = None  # of day 0, where the file has day numbers
    region_name: str | None = None  # where the file names no region

    def check(self) -> None:
        for role in self.columns.values():
            require_known(role, COLUMN_ROLES, later("A column cannot be “{name}”."))
        if self.counts is not None:
            require_known(self.counts, COUNT_ROLES, later("The numbers cannot be “{name}”."))


class Unsettled(InputError):
    """Recognition needs the user to give `setting`, a field of `ImportOptions`."""

    def __init__(self, problem: str, setting: str) -> None:
        super().__init__(problem)
        self.setting = setting


@dataclass(frozen=True)
class Source(Record):
    kind: Literal["file", "address", "clipboard"]
    location: str  # a path, a web address, or a name for what was pasted
    options: ImportOptions = field(default_factory=ImportOptions)
