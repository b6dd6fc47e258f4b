import csv

import openpyxl
import pytest

from lexgui.corpus.record import Record
from lexgui.corpus.transfer.exporting import export
from lexgui.engine.annotation import Annotation, Entity

RISKY = ["=1+1", "+86", "-3", "@SUM(A1)", " =A1", "\t=A1", "#N/A"]


def records():
    return [
        Record(Annotation(text + "京=2", (), (Entity(len(text), len(text) + 1, "京", text),)), text)
        for text in RISKY
    ]


def test_no_csv_cell_starts_a_formula_and_the_report_says_so(tmp_path):
    report = export(records(), "entities-csv", tmp_path / "a.csv")
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream))
    assert [row["before"].removeprefix("'") for row in rows] == RISKY
    assert not [cell for row in rows for cell in row.values() if cell.lstrip()[0] in "=+-@"]
    assert "apostrophe: 25" in str(report.phrases()[-1])


@pytest.mark.parametrize("data_only", [False, True])
def test_excel_cells_are_strings_with_the_very_text(tmp_path, data_only):
    export(
        [*records(), Record(Annotation("\x07京", (), (Entity(1, 2, "京", "LOC"),)))],
        "entities-xlsx",
        tmp_path / "a.xlsx",
    )
    _, *rows, last = openpyxl.load_workbook(tmp_path / "a.xlsx", data_only=data_only).active.rows
    assert [[cell.value for cell in row[:5]] for row in rows] == [
        [text, text, text, "京", "=2"] for text in RISKY
    ]
    assert {cell.data_type for row in rows for cell in row[:5]} == {"s"}
    assert [cell.value for cell in last[3:7:2]] == ["京", 1]
