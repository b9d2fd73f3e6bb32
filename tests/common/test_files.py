import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from seirv_studio.common.errors import InputError
from seirv_studio.common.files import write_atomically


@pytest.fixture
def path(tmp_path):
    (tmp_path / "plan").write_bytes(b"old")
    return tmp_path / "plan"


@pytest.mark.parametrize(
    ("owner", "step"), [(Path, "open"), (os, "fsync"), (Path, "chmod"), (Path, "replace")]
)
def test_a_failure_at_any_step_leaves_only_the_old_file(owner, step, path, monkeypatch):
    def fail(*args, **kwargs):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(owner, step, fail)
        with pytest.raises(InputError, match="cannot be written: No space"):
            write_atomically(path, b"new")
    assert [each.read_bytes() for each in path.parent.iterdir()] == [b"old"]


def test_dying_during_a_save_leaves_the_old_file(path):
    script = (
        "import os, sys; from seirv_studio.common.files import write_atomically;"
        "os.fsync = lambda _: os._exit(9); write_atomically(sys.argv[1], b'new')"
    )
    assert subprocess.run([sys.executable, "-c", script, path], cwd=Path(__file__).parents[2]).returncode == 9
    assert path.read_bytes() == b"old"


def test_a_read_only_file_is_not_replaced(path, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *args: False)  # root may write anything
    with pytest.raises(InputError, match="read-only"):
        write_atomically(path, b"new")
    assert path.read_bytes() == b"old"


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX links and permissions")
def test_links_and_permissions_survive(path):
    path.chmod(0o640)
    (link := path.with_name("link")).symlink_to(path)
    write_atomically(link, b"new")
    assert (link.is_symlink(), path.read_bytes(), path.stat().st_mode & 0o777) == (True, b"new", 0o640)
