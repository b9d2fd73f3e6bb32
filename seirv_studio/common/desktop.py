"""What the system offers Qt: a display, shared libraries and a font.

run.py loads this before anything is installed, so it imports only the standard library.
"""

import ctypes
import os
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple


class _Package(NamedTuple):
    """The package that holds a library, under each manager's name for it."""

    apt: str
    pacman: str


_INSTALL = {
    "apt-get": ["install", "-y", "--no-install-recommends"],
    "dnf": ["install", "-y"],
    "pacman": ["-S", "--needed", "--noconfirm"],
    "zypper": ["--non-interactive", "install"],
}

# The NEEDED entries (readelf -d) of PySide6's QtCore, QtGui, QtDBus, QtWidgets, QtSvg and
# libqoffscreen, without the C runtime and what the wheel brings along.
_ALWAYS = {
    "libstdc++.so.6": _Package("libstdc++6", "gcc-libs"),
    "libz.so.1": _Package("zlib1g", "zlib"),
    "libzstd.so.1": _Package("libzstd1", "zstd"),
    "libglib-2.0.so.0": _Package("libglib2.0-0", "glib2"),
    "libgthread-2.0.so.0": _Package("libglib2.0-0", "glib2"),
    "libdbus-1.so.3": _Package("libdbus-1-3", "dbus"),
    "libEGL.so.1": _Package("libegl1", "libglvnd"),
    "libGL.so.1": _Package("libgl1", "libglvnd"),
    "libX11.so.6": _Package("libx11-6", "libx11"),
    "libxkbcommon.so.0": _Package("libxkbcommon0", "libxkbcommon"),
    "libfreetype.so.6": _Package("libfreetype6", "freetype2"),
    "libfontconfig.so.1": _Package("libfontconfig1", "fontconfig"),
}
# What libqxcb and libqwayland need on top of those.
_BY_PLUGIN = {
    "xcb": {
        "libX11-xcb.so.1": _Package("libx11-xcb1", "libx11"),
        "libxkbcommon-x11.so.0": _Package("libxkbcommon-x11-0", "libxkbcommon-x11"),
        "libxcb.so.1": _Package("libxcb1", "libxcb"),
        "libxcb-cursor.so.0": _Package("libxcb-cursor0", "xcb-util-cursor"),
        "libxcb-icccm.so.4": _Package("libxcb-icccm4", "xcb-util-wm"),
        "libxcb-image.so.0": _Package("libxcb-image0", "xcb-util-image"),
        "libxcb-keysyms.so.1": _Package("libxcb-keysyms1", "xcb-util-keysyms"),
        "libxcb-randr.so.0": _Package("libxcb-randr0", "libxcb"),
        "libxcb-render.so.0": _Package("libxcb-render0", "libxcb"),
        "libxcb-render-util.so.0": _Package("libxcb-render-util0", "xcb-util-renderutil"),
        "libxcb-shape.so.0": _Package("libxcb-shape0", "libxcb"),
        "libxcb-shm.so.0": _Package("libxcb-shm0", "libxcb"),
        "libxcb-sync.so.1": _Package("libxcb-sync1", "libxcb"),
        "libxcb-util.so.1": _Package("libxcb-util1", "xcb-util"),
        "libxcb-xfixes.so.0": _Package("libxcb-xfixes0", "libxcb"),
        "libxcb-xkb.so.1": _Package("libxcb-xkb1", "libxcb"),
    },
    "wayland": {
        "libwayland-client.so.0": _Package("libwayland-client0", "wayland"),
        "libwayland-cursor.so.0": _Package("libwayland-cursor0", "wayland"),
    },
}
_FONT = {
    "apt-get": "fonts-dejavu-core",
    "dnf": "dejavu-sans-fonts",
    "pacman": "ttf-dejavu",
    "zypper": "dejavu-fonts",
}


def has_display() -> bool:
    """Whether a window can be opened. A Qt platform chosen by the user is taken on trust."""
    if sys.platform in ("darwin", "win32"):
        return True
    return any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))


def missing_packages(window: bool) -> list[str]:
    """The system packages Qt lacks on this Linux, for a real window or for drawing off screen.

    Without a known package manager, the libraries' own names are given.
    """
    if sys.platform != "linux":
        return []
    needed = _ALWAYS | (_BY_PLUGIN.get(_window_plugin(), {}) if window else {})
    absent = [library for library in needed if not _loads(library)]
    manager = _package_manager()
    names = [_package_name(library, needed[library], manager) for library in absent]
    # Other systems (NixOS, Guix) keep their fonts where we do not look.
    if manager and not _has_font():
        names.append(_FONT[manager])
    return list(dict.fromkeys(names))


def install_command(packages: Sequence[str]) -> list[str]:
    """The command with which root installs `packages`; empty without a known package manager.

    Show it with `shlex.join`: names for dnf and zypper contain brackets.
    """
    manager = _package_manager()
    return [manager, *_INSTALL[manager], *packages] if manager and packages else []


def _package_manager() -> str | None:
    return next((name for name in _INSTALL if shutil.which(name)), None)


def _package_name(library: str, package: _Package, manager: str | None) -> str:
    if manager == "apt-get":
        return package.apt
    if manager == "pacman":
        return package.pacman
    # Package names differ among RPM systems, but all of them install by library name.
    return f"{library}()(64bit)" if manager else library


def _window_plugin() -> str:
    """The platform plugin that Qt tries first."""
    chosen = os.environ.get("QT_QPA_PLATFORM", "").split(";")[0].split(":")[0].lower()
    if chosen:
        return chosen.split("-")[0]  # wayland-egl is wayland
    return "wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb"


def _loads(library: str) -> bool:
    # Only the loader knows every search path, and Qt is about to load the same files anyway.
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _font_folders() -> list[str]:
    home = os.path.expanduser("~")  # noqa: PTH111 - Path.home() raises for a user without a home
    data = os.environ.get("XDG_DATA_HOME") or f"{home}/.local/share"
    return ["/usr/share/fonts", "/usr/local/share/fonts", f"{data}/fonts", f"{home}/.fonts"]


def _has_font() -> bool:
    return any(
        Path(name).suffix.lower() in (".ttf", ".otf", ".ttc")
        for folder in _font_folders()
        for _, _, names in os.walk(folder)
        for name in names
    )
