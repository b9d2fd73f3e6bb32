"""A whole table, read in small pieces into arrays."""

import itertools
from array import array
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from seirv_studio.common.errors import shorten
from seirv_studio.common.language import tr
from seirv_studio.common.progress import Progress
from seirv_studio.data.cell_numbers import NumberReader
from seirv_studio.data.options import Unsettled
from seirv_studio.data.recognition import Head

SHEET = ""  # the key of the sheets' names among the labels; no heading is empty
_PIECE_CELLS = 8000


@dataclass(frozen=True, eq=False)
class Labels:
    texts: list[str]  # each once
    codes: NDArray[np.int32]  # for each row, a place in `texts`

    def at(self, row: int) -> str:
        return self.texts[int(self.codes[row])]


@dataclass(frozen=True, eq=False)
class Columns:
    height: int
    labels: dict[str, Labels]
    numbers: dict[str, NDArray[np.float64]]  # NaN where missing
    unreadable: dict[str, tuple[int, str]]  # how many cells are not numbers, and one of them

    def combinations(self, headings: Sequence[str]) -> NDArray[np.int64]:
        """For each row, a number that it shares with the rows that have the same labels."""
        key, size = np.zeros(self.height, dtype=np.int64), 1
        for heading in headings:
            if size > 1 << 31:
                key, size = np.unique(key, return_inverse=True)[1], self.height
            labels = self.labels[heading]
            key, size = key * len(labels.texts) + labels.codes, size * len(labels.texts)
        return key

    def variety(self, headings: Sequence[str]) -> int:
        return int(np.count_nonzero(np.diff(np.sort(self.combinations(headings))))) + 1


def read_columns(
    heads: Sequence[Head], labels: Collection[str], numbers: Collection[str], decimal: str, progress: Progress
) -> Columns:
    """The sheets of `heads` follow each other."""
    known = {each: defaultdict[str, int](itertools.count().__next__) for each in (*labels, SHEET)}
    codes = {each: array("i") for each in known}
    readers = {each: NumberReader(decimal) for each in numbers}
    values = {each: array("d") for each in numbers}
    for done, head in enumerate(heads):
        width, taken = len(head.headings), head.header_row
        rows = itertools.islice(head.sheet.rows(), taken, None)
        while piece := list(itertools.islice(rows, max(_PIECE_CELLS // width, 60))):
            if set(map(len, piece)) != {width}:
                for number, row in enumerate(piece, taken + 1):
                    if "".join(row[width:]).strip():
                        raise Unsettled(_too_long(number, row), "separator")
                    row[:] = (row + [""] * width)[:width]
            taken += len(piece)
            progress.report((done + head.sheet.share_read(taken)) / len(heads))
            piece = list(filter(any, piece))
            cells = dict(zip(head.headings, zip(*piece, strict=True), strict=False))
            cells[SHEET], blank = (head.sheet.name,) * len(piece), ("",) * len(piece)
            for heading, places in known.items():
                codes[heading].extend(map(places.__getitem__, cells.get(heading, blank)))
            for heading, reader in readers.items():
                values[heading].frombytes(reader.read(cells.get(heading, blank)).tobytes())
    arrays, unreadable = {each: np.frombuffer(values[each]) for each in values}, {}
    for heading, column in arrays.items():
        if (wrong := np.abs(column) > 1e18).any():
            unreadable[heading] = int(wrong.sum()), readers[heading].unreadable or str(column[wrong][0])
            column[wrong] = np.nan
    tidied = {each: _tidied(list(known[each]), codes[each]) for each in known}
    return Columns(len(codes[SHEET]), tidied, arrays, unreadable)


def _too_long(number: int, row: list[str]) -> str:
    return tr(
        "Row {number} has more cells than there are headings: {cells}. Check the separator and the quotes.",
        number=number,
        cells=shorten(" | ".join(row)),
    )


def _tidied(texts: list[str], codes: "array[int]") -> Labels:
    """Labels that differ only in case or spacing are one."""
    first: dict[str, tuple[int, str]] = {}
    spaced = (" ".join(text.split()) for text in texts)
    places = [first.setdefault(text.casefold(), (len(first), text))[0] for text in spaced]
    return Labels(
        [text for _, text in first.values()], np.array(places, np.int32)[np.frombuffer(codes, np.int32)]
    )
