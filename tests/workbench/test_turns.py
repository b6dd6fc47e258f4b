import time

import pytest
from PySide6.QtCore import QObject, QTimer

from lexgui.workbench.turns import Turns


@pytest.fixture
def turns(qapp):
    owner = QObject()
    yield Turns(owner)
    owner.deleteLater()


def slowly(log, *names):
    try:
        for name in names:
            time.sleep(0.012)
            log.append(name)
            yield
    finally:
        log.append("end")


def test_other_events_get_a_turn_between_the_steps(turns, qtbot):
    log = []
    ticks = QTimer(interval=0)
    ticks.timeout.connect(lambda: log.append("tick"))
    ticks.start()
    turns.start(slowly(log, "a", "b"))
    assert log == []
    qtbot.waitUntil(lambda: not turns.busy)
    ticks.stop()
    assert "tick" in log[log.index("a") : log.index("b")]


def test_finishing_takes_all_that_is_left_and_stopping_nothing(turns, qapp):
    log = []
    turns.start(slowly(log, "a", "b", "c"))
    qapp.processEvents()
    turns.stop()
    turns.start(slowly(log, "d", "e"))
    turns.finish()
    assert log == ["a", "end", "d", "e", "end"] and not turns.busy


@pytest.mark.parametrize("act", ["stop", "start", "finish"])
def test_a_step_may_act_on_its_own_work(turns, qtbot, act):
    log = []

    def work():
        turns.start(slowly(log, "other")) if act == "start" else getattr(turns, act)()
        yield
        log.append("rest")

    turns.start(work())
    qtbot.waitUntil(lambda: not turns.busy)
    assert log == {"stop": [], "start": ["other", "end"], "finish": ["rest"]}[act]


def test_work_that_fails_is_over(turns):
    turns.start(1 / number for number in (1, 0, 1))
    with pytest.raises(ZeroDivisionError):
        turns.finish()
    assert not turns.busy
