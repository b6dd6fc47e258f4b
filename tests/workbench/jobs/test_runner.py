import pytest

from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.jobs.runner import Jobs
from tests.workbench.jobs import job_functions

PATIENCE = 60_000


@pytest.fixture
def jobs(qapp):
    running = Jobs()
    yield running
    running.stop_all()


def test_results_arrive_in_order_and_then_the_end(jobs, qtbot):
    job, heard = jobs.start(Phrase("Counting"), job_functions.count, 4), []
    job.produced.connect(heard.append)
    job.finished.connect(heard.append)
    qtbot.waitUntil(lambda: not job.running, timeout=PATIENCE)
    assert heard == [0, 1, 2, 3, "done"]


@pytest.mark.parametrize(("how", "said"), [("refuse", "Mend this"), ("bug", "KeyError"), ("vanish", "early")])
def test_every_failure_is_put_into_words(jobs, qtbot, how, said):
    with qtbot.waitSignal(jobs.failed, timeout=PATIENCE) as failure:
        jobs.start(Phrase("Failing"), job_functions.fail, how)
    assert said in str(failure.args[0])


def test_a_job_that_never_looks_up_can_still_be_cancelled(jobs, qtbot):
    job = jobs.start(Phrase("Running away"), job_functions.run_away)
    job.produced.connect(job.cancel)
    qtbot.waitSignal(job.cancelled, timeout=PATIENCE).wait()
    assert jobs.running == []
