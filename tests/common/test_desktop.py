import re
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from types import SimpleNamespace

import pytest

from seirv_studio.common import desktop

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="looks at Linux libraries")


@pytest.fixture
def system(monkeypatch, tmp_path):
    """A Debian with every library, one font and no display, for a test to change."""
    system = SimpleNamespace(platform="linux", manager="apt-get", absent=set(), font=tmp_path / "a" / "b.TTF")
    system.font.parent.mkdir()
    system.font.touch()
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(desktop, "sys", system)
    monkeypatch.setattr(desktop, "shutil", SimpleNamespace(which=lambda name: name == system.manager))
    monkeypatch.setattr(desktop, "_loads", lambda library: library not in system.absent)
    monkeypatch.setattr(desktop, "_font_folders", lambda: [str(tmp_path / "none"), str(tmp_path)])
    return system


@pytest.mark.parametrize("name", ["DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"])
def test_linux_has_a_display_once_a_variable_names_one(system, monkeypatch, name):
    monkeypatch.setenv(name, "")
    assert not desktop.has_display()
    monkeypatch.setenv(name, "something")
    assert desktop.has_display()


@pytest.mark.parametrize("platform", ["darwin", "win32"])
def test_other_systems_have_a_display_and_lack_nothing(system, platform):
    system.platform, system.absent = platform, {"libEGL.so.1"}
    assert desktop.has_display()
    assert desktop.missing_packages(window=True) == []


@pytest.mark.parametrize(
    ("manager", "expected"),
    [
        ("apt-get", ["libegl1", "libgl1", "fonts-dejavu-core"]),
        ("pacman", ["libglvnd", "ttf-dejavu"]),
        ("dnf", ["libEGL.so.1()(64bit)", "libGL.so.1()(64bit)", "dejavu-sans-fonts"]),
        ("zypper", ["libEGL.so.1()(64bit)", "libGL.so.1()(64bit)", "dejavu-fonts"]),
    ],
)
def test_packages_are_named_for_the_manager(system, manager, expected):
    system.manager = manager
    assert desktop.missing_packages(window=True) == []
    system.absent = {"libEGL.so.1", "libGL.so.1"}
    system.font.unlink()
    assert desktop.missing_packages(window=False) == expected
    command = desktop.install_command(expected)
    assert (command[0], command[-len(expected) :]) == (manager, expected)
    assert desktop.install_command([]) == []


def test_without_a_known_manager_the_library_is_named(system):
    system.manager, system.absent = None, {"libEGL.so.1"}
    assert desktop.missing_packages(window=False) == ["libEGL.so.1"]
    assert desktop.install_command(["libEGL.so.1"]) == []


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({"DISPLAY": ":0"}, ["libxcb-cursor0"]),
        ({"DISPLAY": ":0", "WAYLAND_DISPLAY": "wayland-0"}, ["libwayland-cursor0"]),
        ({"WAYLAND_DISPLAY": "wayland-0", "QT_QPA_PLATFORM": "xcb"}, ["libxcb-cursor0"]),
        ({"QT_QPA_PLATFORM": "wayland-egl;xcb"}, ["libwayland-cursor0"]),
        ({"DISPLAY": ":0", "QT_QPA_PLATFORM": "offscreen"}, []),
    ],
)
def test_only_the_plugin_in_use_counts(system, monkeypatch, variables, expected):
    system.absent = {"libxcb-cursor.so.0", "libwayland-cursor.so.0"}
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert desktop.missing_packages(window=True) == expected
    assert desktop.missing_packages(window=False) == []


@linux_only
def test_the_loader_is_asked():
    assert desktop._loads("libstdc++.so.6")
    assert not desktop._loads("libseirv-absent.so.0")


@linux_only
@pytest.mark.skipif(not shutil.which("readelf"), reason="needs binutils")
@pytest.mark.parametrize("plugin", ["offscreen", "xcb"])
def test_every_library_that_qt_links_is_listed(plugin):
    qt = Path(find_spec("PySide6").origin).parent / "Qt"
    files = [
        qt / f"plugins/platforms/libq{plugin}.so",
        qt / "lib/libQt6Svg.so.6",
        qt / "lib/libQt6Widgets.so.6",
    ]
    linked = set()
    for file in files:
        for name in re.findall(
            r"NEEDED.*\[(.+)\]", subprocess.check_output(["readelf", "-d", file], text=True)
        ):
            if not (qt / "lib" / name).exists():
                linked.add(name)
            elif qt / "lib" / name not in files:
                files.append(qt / "lib" / name)
    linked = {name for name in linked if not re.match(r"ld-|lib(c|m|dl|rt|pthread|gcc_s)\.so", name)}
    assert "libEGL.so.1" in linked
    assert linked <= {*desktop._ALWAYS, *desktop._BY_PLUGIN.get(plugin, {})}


def test_it_imports_with_nothing_installed():
    root = Path(__file__).parents[2]
    subprocess.run([sys.executable, "-S", "-c", "import seirv_studio.common.desktop"], cwd=root, check=True)
