import os
import stat
import subprocess
import sys

import pytest

from lexgui.engine.support.staging import Staging, partial_name

KILLED = """
import os, sys
from pathlib import Path
from lexgui.engine.support.staging import Staging
with Staging() as staging:
    getattr(staging, sys.argv[1])(Path(sys.argv[2]))
    os._exit(9)
"""


def write(path, content):
    with Staging() as staging, staging.open(path) as stream:
        stream.write(content)


def test_files_written_in_turns_each_get_their_own_content(tmp_path):
    with Staging() as staging:
        for turn in range(3):
            for name in "ab":
                with staging.open(tmp_path / name) as stream:
                    stream.write(f"{name}{turn}".encode() * 600_000)
        assert not list(tmp_path.glob("[ab]"))
    for name in "ab":
        assert (tmp_path / name).read_text() == "".join(f"{name}{turn}" * 600_000 for turn in range(3))


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot tell whether the writer lives")
@pytest.mark.parametrize(("method", "left"), [("open", 0), ("reserve", 1)])
def test_a_killed_writer_leaves_nothing_or_is_tidied_up_by_the_next(tmp_path, method, left):
    subprocess.run([sys.executable, "-c", KILLED, method, tmp_path / "out.txt"], check=False)
    assert len(list(tmp_path.iterdir())) == left
    living = partial_name(tmp_path / "busy.txt")
    living.touch()
    write(tmp_path / "next.txt", b"x")
    assert set(tmp_path.iterdir()) == {living, tmp_path / "next.txt"}


@pytest.mark.skipif(sys.platform != "linux", reason="other systems flush in other ways")
def test_the_file_is_flushed_before_the_rename_and_its_folder_after(tmp_path, monkeypatch):
    path, flushed = tmp_path / "out", []
    monkeypatch.setattr(
        os, "fsync", lambda fd: flushed.append((stat.S_ISDIR(os.fstat(fd).st_mode), path.exists()))
    )
    write(path, b"x")
    assert flushed == [(False, False), (True, True)]


@pytest.mark.skipif(sys.platform == "win32", reason="needs fcntl")
def test_macos_is_asked_to_empty_the_drives_cache(tmp_path, monkeypatch):
    import fcntl

    calls = []
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(fcntl, "F_FULLFSYNC", 51, raising=False)
    monkeypatch.setattr(fcntl, "fcntl", lambda _, command: calls.append(command))
    write(tmp_path / "out", b"x")
    assert calls == [51, 51]
