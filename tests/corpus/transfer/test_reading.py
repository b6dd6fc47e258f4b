import pickle

import pytest

from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.transfer.reading import ReadReport, preview, read_records


def test_a_folder_keeps_its_documents_and_paragraphs_in_natural_order(tmp_path):
    (tmp_path / "part").mkdir()
    (tmp_path / "part" / "10.txt").write_text("第十章结束了。", "gbk")
    (tmp_path / "part" / "2.txt").write_text("\u3000\u3000天亮了。鸟叫了。\n\n他起床。", "utf-16")
    (tmp_path / ".DS_Store").write_bytes(bytes(100))
    fractions = []
    records = read_records(tmp_path, progress=lambda fraction, stage: fractions.append(fraction))
    assert [(one.text, document, paragraph) for one, document, paragraph, *_ in records] == [
        ("天亮了。", "part/2.txt", 0),
        ("鸟叫了。", "part/2.txt", 0),
        ("他起床。", "part/2.txt", 1),
        ("第十章结束了。", "part/10.txt", 0),
    ]
    assert 0 < fractions[0] < fractions[-1] == 1


def test_files_of_one_name_stay_two_documents(tmp_path):
    paths = [tmp_path / folder / "a.txt" for folder in ("first", "second")]
    for path in paths:
        path.parent.mkdir()
        path.write_text("好。", "utf-8")
    assert len({record.document for record in read_records(paths)}) == 2


def test_a_preview_shows_encoding_format_and_problems(tmp_path):
    (tmp_path / "a").write_text("我/r 爱/v 北京/ns\n坏行\n" * 50, "gbk")
    found = pickle.loads(pickle.dumps(preview(tmp_path / "a", limit=3)))
    assert (found.encoding, found.format, len(found.records)) == ("gb18030", "pku", 3)
    assert [problem.line for problem in found.problems[:2]] == [2, 4]


def test_skipped_lines_are_counted_and_the_first_are_listed(tmp_path):
    (tmp_path / "a").write_text("我/r 爱/v 北京/ns\n坏行\n" * 50, "utf-8")
    report = ReadReport()
    assert len(list(read_records(tmp_path / "a", skip_malformed=True, report=report))) == report.skipped == 50
    assert "line 2" in str(report.phrases()[0])
    assert len(report.phrases()) == 11


def test_a_missing_file_and_an_empty_folder_are_named(tmp_path):
    with pytest.raises(FileError, match="gone: there is no such file"):
        list(read_records(tmp_path / "gone"))
    with pytest.raises(FileError, match="holds no files"):
        list(read_records(tmp_path))


def test_an_empty_file_is_reported(tmp_path):
    (tmp_path / "a.txt").write_text("\n", "utf-8")
    report = ReadReport()
    assert not list(read_records(tmp_path / "a.txt", report=report))
    assert str(*report.phrases()).endswith("a.txt holds no sentences")


def test_a_stray_nul_does_not_make_ascii_unreadable(tmp_path):
    (tmp_path / "a").write_bytes(b"a\0b\n")
    assert [one.text for one, *_ in read_records(tmp_path / "a")] == ["a\0b"]
