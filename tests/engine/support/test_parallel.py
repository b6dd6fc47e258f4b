import os
import signal
import subprocess
import sys

import pytest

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
