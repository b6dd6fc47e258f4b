import zipfile

import docx
import openpyxl
import pytest

from lexgui.corpus.formats.source import Choices
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.transfer.reading import ReadReport, read_records
from tests.corpus.formats.samples import names

FIRST, SECOND = '他说："好，走吧"。', "第一行。\n第二行。"
QUOTED = '"他说：""好，走吧""。"', '"第一行。\n第二行。"'


def read(path, content=None, encoding="utf-8", **choices):
    if content is not None:
        path.write_bytes(content.encode(encoding))
    report = ReadReport()
    records = list(read_records(path, report=report, choices=Choices(**choices)))
    return [(record.annotation.text, record.fields) for record in records], " ".join(
        map(str, report.phrases())
    )


@pytest.mark.parametrize(("delimiter", "encoding"), [(",", "utf-8-sig"), (";", "gbk"), ("\t", "utf-16")])
@pytest.mark.parametrize("above", ["", "三月的记录\r\n\r\n", "三月的记录{0}{0}\r\n{0}{0}\r\n"])
@pytest.mark.parametrize("name", ["a.csv", "a.txt"])
def test_a_title_empty_rows_and_excels_encodings_change_nothing(tmp_path, delimiter, encoding, above, name):
    rows = [("号码", "主诉", "科室"), ("007", QUOTED[0], "内科"), ("", "", ""), ("008", QUOTED[1], "")]
    content = above.format(delimiter) + "".join(delimiter.join(row) + "\r\n" for row in rows)
    found, warnings = read(tmp_path / name, content, encoding)
    assert found == [(FIRST, {"号码": "007", "科室": "内科"}), (SECOND, {"号码": "008", "科室": ""})]
    assert ("三月的记录" in warnings) == bool(above)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.txt", "体育\t主队今天赢了比赛。\n财经\t股市今天上涨了。"),
        ("a.txt", "主队今天赢了比赛。\t0\n股市今天上涨了。\t1"),
        ("a.txt", "1,主队今天赢了比赛。\n0,股市今天上涨了。"),
        ("a.txt", "label|review\n1|主队今天赢了比赛。\n0|股市今天上涨了。"),
        ("a.csv", ",foo\n0,主队今天赢了比赛。\n1,股市今天上涨了。"),
        ("a.csv", "text\n主队今天赢了比赛。\n股市今天上涨了。"),
        ("a.csv", "微博\n主队今天赢了比赛。\n股市今天上涨了。"),
        ("a.csv", '"主队今天赢了比赛。"\n"股市今天上涨了。"'),
        ("a.csv", "姓名,留言\n张三,主队今天赢了比赛。\n李四,股市今天上涨了。"),
        ("a.txt", "姓名,留言\n张三,主队今天赢了比赛。\n李四,股市今天上涨了。"),
        ("a.csv", "张三,主队今天赢了比赛。\n李四,股市今天上涨了。"),
        ("a.csv", "sep=;\nid;text\n1;主队今天赢了比赛。\n2;股市今天上涨了。"),
        ("a.csv", "id, text\n1, 主队今天赢了比赛。\n2, 股市今天上涨了。"),
        ("a.csv", "id,grade,text\n1,B,主队今天赢了比赛。\n2,O,股市今天上涨了。"),
    ],
)
def test_the_text_column_is_found_with_or_without_a_header(tmp_path, name, content):
    found, _ = read(tmp_path / name, content, in_sentences=True)
    assert [text for text, _ in found] == ["主队今天赢了比赛。", "股市今天上涨了。"]


def test_a_second_column_of_text_is_named_and_can_be_chosen(tmp_path):
    content = "问,答\n你今天去哪里了呢？,我去了北京。\n"
    assert "'答' holds text too" in read(tmp_path / "a.csv", content)[1]
    assert read(tmp_path / "a.csv", text_field="答") == ([("我去了北京。", {"问": "你今天去哪里了呢？"})], "")


def test_quotes_in_unquoted_tsv_are_text(tmp_path):
    content = 'id\ttext\n1\t"好"，他说。\n2\t"没有结尾。\n3\t第三句。\n'
    assert [text for text, _ in read(tmp_path / "a.tsv", content)[0]] == [
        '"好"，他说。',
        '"没有结尾。',
        "第三句。",
    ]


@pytest.mark.parametrize(("row", "reason"), [("2,好,吧", "3 cells"), ('2,"好', "not closed")])
def test_a_broken_row_is_named(tmp_path, row, reason):
    with pytest.raises(FileError, match=f"line 3: .*{reason}"):
        read(tmp_path / "a.csv", f"id,text\n1,你好。\n{row}\n4,再见。\n")


def workbook(path, *sheets):
    book = openpyxl.Workbook()
    for index, rows in enumerate(sheets):
        sheet = book.create_sheet(f"表{index}")
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def test_a_workbook_gives_its_fullest_sheet(tmp_path):
    rows = [["三月的记录"], [], [None, "id", "内容"], [None, 7, FIRST], [], [None, 8, SECOND]]
    found, warnings = read(workbook(tmp_path / "a.xlsx", [["封面"]], rows))
    assert found == [(FIRST, {"id": "7"}), (SECOND, {"id": "8"})]
    assert "Only the sheet 表1 was read" in warnings


def test_a_sheet_may_hold_a_token_on_each_row(tmp_path):
    rows = [["字", "标签"], ["北", "B-LOC"], ["京", "I-LOC"], [], ["好", "O"], ["，", "O"]]
    records = read_records(workbook(tmp_path / "a.xlsx", rows))
    assert [(found.text, names(found)) for found, *_ in records] == [
        ("北京", [("北京", "LOC")]),
        ("好，", []),
    ]


def test_a_word_file_gives_its_paragraphs_with_those_of_tables_and_tracked_insertions(tmp_path):
    document = docx.Document()
    paragraph = document.add_paragraph("天亮了。鸟")
    inserted = paragraph._p.makeelement(docx.oxml.ns.qn("w:ins"), {})
    inserted.append(paragraph.add_run("叫了。")._r)
    paragraph._p.append(inserted)
    document.add_table(1, 1).cell(0, 0).text = "格子里的话。"
    document.save(tmp_path / "a.docx")
    found = [(record.annotation.text, record.paragraph) for record in read_records(tmp_path / "a.docx")]
    assert found == [("天亮了。", 0), ("鸟叫了。", 0), ("格子里的话。", 1)]


@pytest.mark.parametrize("part", ["word/document.xml", "xl/workbook.xml"])
def test_a_zip_bomb_and_a_damaged_file_are_refused(tmp_path, part):
    for content, reason in ((b" " * 20_000_000, "unpacks to 20 MB. The limit"), (b"<a>", "damaged")):
        with zipfile.ZipFile(tmp_path / "a", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(part, content)
        with pytest.raises(FileError, match=reason):
            read(tmp_path / "a")


def test_a_blank_after_each_comma_does_not_move_the_offsets(tmp_path):
    (tmp_path / "a.csv").write_text('id, text, spans\n1, "在北京开会。", "[[1, 3, ""LOC""]]"\n', "utf-8")
    assert [names(found) for found, *_ in read_records(tmp_path / "a.csv")] == [[("北京", "LOC")]]


def test_words_with_unknown_labels_are_no_table_of_texts(tmp_path):
    with pytest.raises(FileError, match="looks marked up"):
        read(tmp_path / "a.tsv", "林晓舟\tNAME\n在\tPREP\n青岛\tPLACE\n")
