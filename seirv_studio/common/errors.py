"""Errors whose messages are written for the user."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from seirv_studio.common.language import tr


class StudioError(Exception):
    """Base of the errors that carry a message for the user."""


class InputError(StudioError, ValueError):
    """Something given to us is wrong. The message names the field and the cause."""


class ComputationError(StudioError, RuntimeError):
    """A computation failed. The message names the setting to change."""


@contextmanager
def located(place: str) -> Iterator[None]:
    """Put `place` in front of the message of any of our errors raised inside."""
    try:
        yield
    except StudioError as error:
        error.args = (f"{place}: {error}",)
        raise


def shorten(text: object, length: int = 60) -> str:
    text = str(text)
    return text if len(text) <= length else text[: length - 1] + "…"


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name."""
    known = list(known)
    by_folded = {each.casefold(): each for each in known}
    nearest = difflib.get_close_matches(name[:100].casefold(), by_folded, n=1, cutoff=0.5)
    if nearest:
        return tr("Did you mean “{name}”?", name=by_folded[nearest[0]])
    if not known:
        return tr("There are none to choose from.")
    return tr("The choices are: {names}.", names=shorten(", ".join(known), 300))


def require_known(name: str, known: Iterable[str], complaint: str) -> None:
    """`complaint` is a marked text with a place for {name}."""
    known = list(known)
    if name not in known:
        raise InputError(tr(complaint, name=shorten(name)) + " " + suggestion(name, known))


def require_unique(names: Iterable[str], complaint: str) -> None:
    """`complaint` is a marked text with a place for {name}."""
    seen = set()
    for name in names:
        if name in seen:
            raise InputError(tr(complaint, name=shorten(name)))
        seen.add(name)
