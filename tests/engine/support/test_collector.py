import gc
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
