import gc
import subprocess
import sys
from contextlib import ExitStack

import pytest

from lexgui.engine import LexguiError, Pin
from lexgui.engine.support.collector import collection_paused


def test_pauses_may_end_in_any_order():
    first, second = ExitStack(), ExitStack()
    first.enter_context(collection_paused())
    second.enter_context(collection_paused())
    first.close()
    assert not gc.isenabled()
    second.close()
    assert gc.isenabled()


@pytest.mark.parametrize("enabled", [True, False])
def test_reading_a_batch_leaves_the_callers_collector_as_it_was(analyzer, enabled):
    (gc.enable if enabled else gc.disable)()
    try:
        analyzer.annotate_many(["我们在北京工作"])
        assert gc.isenabled() == enabled
        with pytest.raises(LexguiError):
            analyzer.annotate_many(["北京"], [[Pin("word", 0, 9)]])
        assert gc.isenabled() == enabled
    finally:
        gc.enable()


def test_a_cycle_that_was_set_aside_is_freed_when_all_is_collected():
    script = """
import gc, weakref
from lexgui.engine.support.collector import collect_all, shorten_collections
shorten_collections()
class Knot: pass
def knot():
    made = Knot(); made.itself = made
    return made, weakref.ref(made)
young = knot()[1]
old, old_reference = knot()
gc.collect()
del old
gc.collect()
print(young() is None, old_reference() is None)
collect_all()
print(old_reference() is None)
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == [
        "True",
        "False",
        "True",
    ]
