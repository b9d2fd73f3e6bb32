"""Getting the compiled loops without holding anything up.

numba holds Python's lock for long stretches and cannot be stopped, so the first compilation runs in another
process. A background thread then loads the result.
"""

import atexit
import hashlib
import importlib.metadata
import os
import platform
import shutil
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any

from seirv_studio.common.folders import cache_folder
from seirv_studio.common.progress import SILENT, Progress

NAMES = ("lanes", "march", "jump")
_ENGINE = Path(__file__).resolve().parent.parent
_SOURCES = ("stepping.py", "lanes.py", "jumping.py", "compiled/build.py")


def _folder() -> Path:
    """numba notices a change only to the file of the outermost function, so the folder's name covers all."""
    stamps = [(str(_ENGINE / name), (_ENGINE / name).stat().st_mtime_ns) for name in _SOURCES]
    key = repr((stamps, importlib.metadata.version("numba"), sys.version, platform.node()))
    return cache_folder() / f"loops-{hashlib.sha256(key.encode()).hexdigest()[:16]}"


class _Loader:
    def __init__(self) -> None:
        self.loaded: dict[str, Any] = {}  # a loop, or the error that loading it raised
        self._wanted: list[str] = []
        self._changed = threading.Condition()
        self._thread: threading.Thread | None = None
        self.compiler: subprocess.Popen[bytes] | None = None
        self._closing = False
        atexit.register(self._close)

    def want(self, name: str, *, first: bool) -> None:
        with self._changed:
            if name not in self.loaded:
                self._wanted.insert(0 if first else len(self._wanted), name)
                if self._thread is None:
                    self._thread = threading.Thread(
                        target=self._work, name="loading compiled loops", daemon=True
                    )
                    self._thread.start()

    def wait(self, name: str, progress: Progress) -> None:
        while name not in self.loaded:
            progress.check()
            with self._changed:
                self._changed.wait(0.03)

    def _work(self) -> None:
        while True:
            with self._changed:
                self._changed.notify_all()
                self._wanted = [name for name in self._wanted if name not in self.loaded]
                if not self._wanted or self._closing:
                    self._thread = None
                    return
                name = self._wanted[0]
            try:
                self.loaded[name] = self._load(name)
            except Exception as error:
                self.loaded[name] = error

    def _load(self, name: str) -> Any:
        folder = _folder()
        if not (folder / name).exists():
            self._compile(name, folder)
        if self._closing:
            return None
        from seirv_studio.engine.compiled.build import build

        try:
            return build(name, str(folder))
        except Exception:  # a damaged or unwritable cache
            shutil.rmtree(folder, ignore_errors=True)
            return build(name, "")

    def _compile(self, name: str, folder: Path) -> None:
        """If this fails, loading compiles the loop in this process."""
        command = [sys.executable, "-m", "seirv_studio.engine.compiled.build", name, str(folder)]
        quiet: Any = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        with suppress(OSError):
            with self._changed:
                if self._closing:
                    return
                flags = getattr(subprocess, "CREATE_NO_WINDOW", 0)
                self.compiler = subprocess.Popen(
                    command, cwd=_ENGINE.parent.parent, creationflags=flags, **quiet
                )
            if hasattr(os, "setpriority"):
                os.setpriority(os.PRIO_PROCESS, self.compiler.pid, 5)
            if self.compiler.wait() == 0:
                (folder / name).touch()

    def _close(self) -> None:
        with self._changed:
            self._closing, thread = True, self._thread
            if self.compiler:
                self.compiler.kill()
        if thread:
            thread.join()


_loader = _Loader()


def preload() -> None:
    """Start getting every loop, and return at once."""
    for name in NAMES:
        _loader.want(name, first=False)


def is_compiling() -> bool:
    return _loader.compiler is not None and _loader.compiler.returncode is None


def is_ready(name: str) -> bool:
    return callable(_loader.loaded.get(name))


def kernel(name: str, progress: Progress = SILENT) -> Any:
    """The compiled loop. Waiting for it can be cancelled."""
    _loader.want(name, first=True)
    _loader.wait(name, progress)
    if isinstance(loaded := _loader.loaded[name], Exception):
        raise loaded
    return loaded
