import os
import signal
import subprocess
import sys
from types import SimpleNamespace

import pytest

from lexgui.engine import LexguiError
from lexgui.engine.support import parallel

ENDLESS_WORK = """
import os, signal, time
from lexgui.engine.support.parallel import map_batches

def work(shared, batch):
    os.write(1, b"working\\n")
    while True:
        time.sleep(0.01)

if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        list(map_batches(work, None, range(9), jobs=2))
    except KeyboardInterrupt:
        print("stopped")
"""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no process groups to signal")
def test_ctrl_c_does_not_wait_for_the_batches_under_way(tmp_path):
    script = tmp_path / "endless.py"
    script.write_text(ENDLESS_WORK)
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, script], start_new_session=True, **pipes) as process:
        try:
            assert [process.stdout.readline() for _ in range(2)] == [b"working\n"] * 2
            os.killpg(process.pid, signal.SIGINT)
            assert process.communicate(timeout=60) == (b"stopped\n", b"")
        finally:
            process.kill()


def die(shared, batch):
    os._exit(9)


def test_a_killed_worker_is_a_message():
    with pytest.raises(LexguiError, match=r"worker process ended.*fewer jobs"):
        list(parallel.map_batches(die, None, range(4), jobs=2))


def test_windows_gets_no_more_workers_than_it_can_wait_for(monkeypatch):
    def pool(workers, *_):
        raise InterruptedError(workers)

    monkeypatch.setattr(parallel, "ProcessPoolExecutor", pool)
    monkeypatch.setattr(parallel, "sys", SimpleNamespace(platform="win32", modules={}))
    with pytest.raises(InterruptedError, match=r"^61$"):
        list(parallel.map_batches(die, None, range(4), jobs=128))
