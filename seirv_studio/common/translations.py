"""Choosing a language, and reading its Qt translation file. That needs no Qt, so commands can use it too."""

import configparser
import locale
import os
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

from seirv_studio.common.folders import RESOURCES, settings_file
from seirv_studio.common.language import Language

# Each in its own words.
LANGUAGE_NAMES = {"en": "English", "uk": "Українська", "ru": "Русский"}
_EAST_SLAVIC = Language(decimal_mark=",", group_mark="\u00a0", date_pattern="%d.%m.%Y")


def translation_file(code: str) -> Path:
    return RESOURCES / "translations" / f"seirv_studio_{code}.ts"


def read_translations(path: Path) -> dict[str, list[str]]:
    """The finished translations by their English text. One with a count has three plural forms."""
    from xml.etree import ElementTree

    found = {}
    for message in ElementTree.parse(path).iter("message"):
        if (translation := message.find("translation")) is not None and "type" not in translation.attrib:
            found[message.findtext("source", "")] = [
                each.text or "" for each in list(translation) or [translation]
            ]
    return found


def plural_form(count: int) -> int:
    """Ukrainian and Russian have one for 1, 21, 31…, one for 2 to 4, 22 to 24…, and one for the rest."""
    if 11 <= count % 100 <= 14:
        return 2
    return 0 if count % 10 == 1 else 1 if 2 <= count % 10 <= 4 else 2


@cache
def language_of(code: str) -> Language:
    if code == "en":
        return Language()
    texts = read_translations(translation_file(code))

    def lookup(text: str, count: int | None) -> str:
        forms = texts.get(text, [""])
        return forms[0 if count is None or len(forms) == 1 else plural_form(count)]

    return replace(_EAST_SLAVIC, code=code, lookup=lookup)


def _chosen_in_the_menu() -> str:
    stored = configparser.ConfigParser(interpolation=None, strict=False)
    with suppress(configparser.Error, UnicodeError):
        stored.read(settings_file(), encoding="utf-8")
    return stored.get("General", "language", fallback="")


def _system_languages() -> list[str]:
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if names := os.environ.get(variable):
            return names.split(":")
    with suppress(ValueError):
        return [locale.getlocale()[0] or ""]  # on Windows, such as Ukrainian_Ukraine
    return []


def preferred_language(system: Iterable[str] | None = None) -> str:
    """SEIRV_STUDIO_LANGUAGE, the menu's choice, or the first of the system's languages that we have."""
    wishes = (
        os.environ.get("SEIRV_STUDIO_LANGUAGE", ""),
        _chosen_in_the_menu(),
        *(system or _system_languages()),
    )
    return next((code for wish in wishes if (code := wish[:2].lower()) in LANGUAGE_NAMES), "en")
