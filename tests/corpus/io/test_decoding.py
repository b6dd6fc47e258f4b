import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexgui.corpus.io import decoding
from lexgui.corpus.io.decoding import TextFile, read_text
from lexgui.corpus.io.file_errors import EncodingError, FileError, MalformedLine


@pytest.fixture
def saved(tmp_path):
    def save(content, name="a.txt"):
        (tmp_path / name).write_bytes(content)
        return tmp_path / name

    return save


def lines_of(path, **options):
    with TextFile(path, **options) as source:
        return [line for _, line in source.lines()]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "gb18030", "big5"]
)
@pytest.mark.parametrize("text", ["部長孫家正在臺北工作。", "今天天氣很好\n我們去公園", "中文 abc\n"])
def test_the_usual_encodings_are_detected(saved, encoding, text):
    assert read_text(saved(text.encode(encoding))) == text


@pytest.mark.parametrize("text", ["学习", "联通", "小说", "位置", "十一", "北京", "鲁迅"])
def test_short_gbk_does_not_pass_for_utf8_or_big5(saved, text):
    assert read_text(saved(text.encode("gbk"))) == text


@pytest.mark.parametrize("text", ["café", "3×4", "привет", "a\0b 中文", "", "a long line with a \0 in it"])
def test_utf8_that_is_not_plain_chinese_stays_utf8(saved, text):
    assert read_text(saved(text.encode())) == text


def test_the_choice_waits_for_the_first_telling_byte(saved):
    text = "plain\n" * 50_000 + "部长在北京工作"
    assert read_text(saved(text.encode("gbk"))) == text


@pytest.mark.parametrize(
    ("text", "encoding"), [("Zürich", "cp1252"), ("こんにちは、みなさん", "shift_jis"), ("的", "big5")]
)
def test_a_doubtful_file_is_read_rightly_or_refused_never_misread(saved, text, encoding):
    path = saved(text.encode(encoding))
    assert read_text(path, encoding) == text
    try:
        assert read_text(path) == text
    except EncodingError as error:
        assert "--encoding" in str(error)


def test_a_mark_outranks_the_named_encoding_and_gbk_is_widened(saved):
    assert read_text(saved("北京".encode("utf-8-sig")), "gbk") == "北京"
    assert read_text(saved("𠮷".encode("gb18030") + b"\x80"), "GB2312") == "𠮷€"
    assert read_text(saved("北京\n".encode("utf-16-be")), "utf-16") == "北京\n"


@pytest.mark.parametrize("name", ["klingon", "base64"])
def test_an_unknown_encoding_is_named(saved, name):
    with pytest.raises(EncodingError, match=name):
        read_text(saved(b"text"), name)


def test_bad_bytes_are_a_malformed_line(saved):
    path = saved("第一行很好。\n第二".encode() + b"\xff" + "行\n第三行".encode())
    with pytest.raises(MalformedLine, match=r"line 2: .*--encoding"):
        lines_of(path)
    assert lines_of(path, on_malformed=lambda problem: None) == ["第一行很好。", "第三行"]


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (b"%PDF-1.7\n", "PDF"),
        (b"PK\x03\x04\0\0word/document.xml", "Word"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "Word"),
        (b"\x1f\x8b\x08\0", "archive"),
        (bytes(range(256)) * 8, "does not read as text"),
    ],
    ids=["pdf", "docx", "doc", "gzip", "binary"],
)
def test_other_kinds_of_file_are_named(saved, content, kind):
    with pytest.raises(FileError, match=kind):
        read_text(saved(content))


def test_a_line_may_reach_the_limit_but_not_pass_it(saved):
    assert lines_of(saved(b"a" * 1_000_000)) == ["a" * 1_000_000]
    path = saved(b"first\n" + b"a" * 5_000_000 + b"\nlast")
    with TextFile(path) as source, pytest.raises(MalformedLine, match=r"line 2: .*1,000,000"):
        list(source.lines())
    assert source.bytes_read < 1_100_000
    assert lines_of(path, on_malformed=lambda problem: None) == ["first", "last"]


@given(text=st.text("北𠮷a \r\n\u2028", max_size=40), block=st.integers(1, 7))
def test_lines_do_not_depend_on_where_blocks_end(tmp_path, monkeypatch, text, block):
    monkeypatch.setattr(decoding, "_BLOCK_BYTES", block)
    (tmp_path / "a").write_bytes(text.encode("utf-16"))
    expected = re.split("\r\r\n|\r\n|\r|\n", text)
    assert lines_of(tmp_path / "a") == (expected if expected[-1] else expected[:-1])
