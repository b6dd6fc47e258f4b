import pytest

from lexgui.corpus.formats.word_lists import parse_user_word, read_knowledge, read_list, read_user_dictionary
from lexgui.corpus.io.file_errors import FileError
from lexgui.engine.classic.entities.knowledge import LISTS
from lexgui.engine.options import UserWord


@pytest.mark.parametrize(
    ("line", "entry"),
    [
        ("云计算", ("云计算", None, "")),
        ("云计算 5", ("云计算", 5, "")),
        ("云计算 nz", ("云计算", None, "nz")),
        ("云计算\u30005\u3000Ng ", ("云计算", 5, "Ng")),
        ("云计算 nz 5", ("云计算", 5, "nz")),
        ("云计算\t5\tTERM", ("云计算", 5, "TERM")),
        ("迈克尔·乔丹 3 nr", ("迈克尔·乔丹", 3, "nr")),
        ("ＡＩ芯片 n", ("ＡＩ芯片", None, "n")),
        ("Edu Trust认证 2000", ("Edu Trust认证", 2000, "")),
        ("New York ns", ("New York", None, "ns")),
        ("machine learning", ("machine learning", None, "")),
        ("华为 Mate", ("华为 Mate", None, "")),
        ("iPhone 15 Pro", ("iPhone 15 Pro", None, "")),
        ("iPhone 15\tnz", ("iPhone 15", None, "nz")),
        ("12306", ("12306", None, "")),
    ],
)
def test_count_and_tag_are_read_from_the_right(line, entry):
    assert parse_user_word(line) == UserWord(*entry)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gbk", "big5"])
def test_the_first_entry_survives_any_encoding(tmp_path, encoding):
    (tmp_path / "dict").write_bytes("雲計算 5 n\r\n\r\n# 注\r\n大數據".encode(encoding))
    assert read_user_dictionary(tmp_path / "dict") == (UserWord("雲計算", 5, "n"), UserWord("大數據"))


def test_the_texts_encoding_is_only_a_hint_for_the_dictionary(tmp_path):
    (tmp_path / "dict").write_text("云计算", "utf-8")
    assert read_user_dictionary(tmp_path / "dict", "gbk") == (UserWord("云计算"),)


def test_a_broken_count_is_named(tmp_path):
    (tmp_path / "dict").write_text("云计算\n大数据 -3 n", "utf-8")
    with pytest.raises(FileError, match="line 2: the count -3"):
        read_user_dictionary(tmp_path / "dict")


def test_knowledge_files_must_be_named_for_a_list(tmp_path):
    name = next(iter(LISTS))
    (tmp_path / f"{name}.txt").write_text("欧阳\n司马\n", "gbk")
    assert read_knowledge(tmp_path) == {name: ("欧阳", "司马")}
    (tmp_path / "other.txt").touch()
    with pytest.raises(FileError, match=f"other.txt is not a knowledge list.*{name}"):
        read_knowledge(tmp_path)


@pytest.mark.parametrize(
    ("line", "entry"),
    [
        ("云计算,5,n", ("云计算", 5, "n")),
        ('"New York";"10";"ns"', ("New York", 10, "ns")),
        ("云计算,,n", ("云计算", None, "n")),
        ("云计算,5", ("云计算", 5, "")),
        ("台中,,", ("台中", None, "")),
        ("云计算 1,000", ("云计算", 1000, "")),
        ("你好,世界", ("你好,世界", None, "")),
    ],
)
def test_a_row_from_a_spreadsheet_is_an_entry(line, entry):
    assert parse_user_word(line) == entry


def test_a_comment_may_start_with_any_kind_of_space(tmp_path):
    path = tmp_path / "list.txt"
    path.write_text("#\n# 姓\n#\u3000姓\n#\xa0姓\n#话题\n", encoding="utf-8")
    assert read_list(path) == ("#话题",)
