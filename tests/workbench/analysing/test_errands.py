import gc
import threading

from PySide6.QtCore import QObject

from lexgui.workbench.analysing.errands import Errands


def test_garbage_is_never_destroyed_on_the_errands_thread_and_the_thread_ends(qtbot):
    destroyed_on, owner, threads = [], QObject(), threading.active_count()

    class Garbage:
        def __del__(self):
            destroyed_on.append(threading.current_thread())

    def work():
        for _ in range(20_000):
            garbage = Garbage()
            garbage.circle = garbage

    errands = Errands(owner)
    errands.run(work, lambda future: future.result())
    qtbot.waitUntil(lambda: not errands.busy)
    assert gc.isenabled()
    gc.collect()
    assert set(destroyed_on) == {threading.main_thread()}
    assert threading.active_count() <= threads
