from lexgui.corpus.record import Record
from lexgui.corpus.transfer.exporting import export
from tests.corpus.formats.samples import MINISTER


def test_the_dictionary_has_no_vetoes_and_the_matrix_has_hanlps_roles(tmp_path, analyzer):
    export([Record(MINISTER)] * 2, "hanlp", tmp_path, analyzer.model)
    entries = (tmp_path / "nr.txt").read_text("utf-8").splitlines()
    assert {"始##始 S 2", "孙 B 2", "部长 K 2"} <= set(entries)
    assert not any("A" in entry.split()[1::2] for entry in entries)
    header, *rows = (line.split(",") for line in (tmp_path / "nr.tr.txt").read_text("utf-8").splitlines())
    assert header == [" ", *"ABCDEFGKLMSUVXZ"]
    assert rows[header.index("K") - 1][header.index("B")] == "2"
