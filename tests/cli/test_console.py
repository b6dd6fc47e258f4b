from lexgui.cli.console import ProgressLine
from lexgui.engine.support.phrases import Phrase


def test_a_log_gets_the_start_and_the_end_of_a_stage(capsys):
    with ProgressLine() as progress:
        for done in (1, 2, 3, 4, 4):
            progress(done / 4, Phrase("Read {0}", done))
    assert capsys.readouterr().err.splitlines() == [" 25%  Read 1", "100%  Read 4"]
