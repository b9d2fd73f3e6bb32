"""Days as people name them, and on the scale of `CaseSeries.ordinals`."""

import datetime

from seirv_studio.data.cases import Region


def ordinal(moment: int | datetime.date) -> int:
    return moment.toordinal() if isinstance(moment, datetime.date) else moment


def moment_of(region: Region, day: int) -> int | datetime.date:
    return datetime.date.fromordinal(day) if region.is_dated else day
