import pytest

from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.exporting import export
from lexgui.corpus.transfer.reading import read_records
from tests.corpus.formats.samples import MINISTER, names


def read_pair(folder, text, marks, **options):
    (folder / "a.txt").write_bytes(text.encode())
    (folder / "a.ann").write_bytes(marks.encode())
    return [(one.text, names(one)) for one, *_ in read_records(folder, **options)]


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("start", [4, 5])
def test_offsets_hold_whether_or_not_they_counted_carriage_returns(tmp_path, line_end, start):
    marks = f"T1\tLOC {start} {start + 2}\t北京\nR1\tIn Arg1:T1 Arg2:T1\n#1\tAnnotatorNotes T1\tok\n"
    assert read_pair(tmp_path, f"𠮷好{line_end}在北京", marks) == [
        ("𠮷好", []),
        ("在北京", [("北京", "LOC")]),
    ]


def test_fragments_join_across_a_line_break_and_otherwise_stay_apart(tmp_path):
    found = read_pair(tmp_path, "北京\n大学和学院", "T1\tORG 0 2;3 5\t北京 大学\nT2\tX 0 1;6 8\t北 学院\n")
    assert found == [("北京\n大学和学院", [("北京\n大学", "ORG"), ("北", "X"), ("学院", "X")])]


def test_wrong_offsets_are_named_and_can_be_skipped(tmp_path):
    with pytest.raises(FileError, match=r"a\.ann, line 1: the offsets"):
        read_pair(tmp_path, "在北京", "T1\tLOC 0 2\t上海")
    assert read_pair(tmp_path, "在北京", "T1\tLOC 0 2\t上海", skip_malformed=True) == [("在北京", [])]


def test_yeddas_file_of_that_name_is_read_as_such(tmp_path):
    assert read_pair(tmp_path, "在北京", "在[@北京#Location*]") == [("在北京", [("北京", "Location")])]


def test_document_names_become_safe_and_distinct_file_names(tmp_path):
    export([Record(MINISTER, name) for name in ("../a.txt", "A", "", "../a.txt")], "brat", tmp_path / "out")
    assert sorted(path.name for path in tmp_path.glob("*/*.ann")) == ["A.2.ann", "a.ann", "document.ann"]
    assert [record.annotation.entities for record in read_records(tmp_path)] == [MINISTER.entities] * 4


def test_a_file_name_gives_one_pair(tmp_path):
    export([Record(MINISTER, "a"), Record(MINISTER, "b")], "brat", tmp_path / "all.ann")
    assert sorted(path.name for path in tmp_path.iterdir()) == [".lexgui-export", "all.ann", "all.txt"]
    assert [record.annotation.entities for record in read_records(tmp_path / "all.ann")] == [
        MINISTER.entities
    ] * 2


def test_offsets_hold_though_lines_have_gained_trailing_spaces(tmp_path):
    assert read_pair(tmp_path, "好  \n在北京  \n", "T1\tLOC 3 5\t北京\n")[1] == ("在北京", [("北京", "LOC")])
