"""What holds for every format."""

import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexgui.corpus.formats.registry import READABLE, WRITABLE
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.exporting import export
from lexgui.corpus.transfer.listing import list_files
from lexgui.corpus.transfer.reading import preview
from tests.corpus.formats.samples import MINISTER, annotations, read_string, round_trip, written

GAPS = ("", "", " ", "  ", "\u3000")
HELD = {
    "jsonl": ("text words entities layers", annotations(gaps=(*GAPS, "\n", "\u2028"), nested=True)),
    "pku": ("text words entities", annotations(nested=True)),
    "conllu": ("text words entities", annotations(gaps=GAPS)),
    "bio": ("text entities", annotations(gaps=GAPS)),
    "bmes": ("text entities", annotations(gaps=GAPS)),
    "brat": ("text entities", annotations(gaps=GAPS, nested=True)),
    "doccano": ("text entities", annotations(gaps=(*GAPS, "\r\n"), nested=True)),
    "label-studio": ("text entities", annotations(gaps=(*GAPS, "\r\n"), nested=True)),
    "roles": ("text words entities", annotations(gaps=GAPS, nested=True)),
    "cluener": ("text entities", annotations(gaps=(*GAPS, "\r\n"), nested=True)),
    "huggingface": ("text entities", annotations(gaps=GAPS)),
    "words": ("text", annotations()),
}
BOTH_WAYS = [name for name in READABLE if name in WRITABLE and name != "jieba"]
SINGLE_FILES = [name for name in BOTH_WAYS if name != "brat"]


@pytest.mark.parametrize("format", HELD)
@given(data=st.data())
def test_a_round_trip_keeps_what_the_format_holds(format, data):
    fields, strategy = HELD[format]
    sentences = data.draw(st.lists(strategy, min_size=1, max_size=3))
    again = round_trip(sentences, format)
    for field in fields.split():
        assert [getattr(one, field) for one in again] == [getattr(one, field) for one in sentences]


@pytest.mark.parametrize("format", BOTH_WAYS)
def test_every_export_is_recognised(format, tmp_path):
    export([Record(MINISTER)], format, tmp_path / "out")
    [path] = list_files(tmp_path)
    found = preview(path)
    assert (found.format, [record.annotation.text for record in found.records]) == (format, [MINISTER.text])


@pytest.mark.parametrize("format", SINGLE_FILES)
@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8-sig", "\r"), ("utf-16", "\r\n"), ("utf-16-be", "\n"), ("gbk", " \n")]
)
def test_every_format_reads_as_people_save_it(format, encoding, line_end):
    clean, _ = written([MINISTER, MINISTER], format)
    saved = ("\n" + clean).replace("\n", line_end).rstrip().encode(encoding)
    assert read_string(saved) == read_string(clean)


@pytest.mark.parametrize("format", SINGLE_FILES)
@given(data=st.data())
def test_a_damaged_file_gives_true_offsets_or_a_message(format, data):
    content, _ = written([MINISTER], format)
    start = data.draw(st.integers(0, len(content)))
    noise = data.draw(st.text('[]{}/"\t\n 019-_#:,B', max_size=3))
    with contextlib.suppress(FileError):
        for one in read_string(
            content[:start] + noise + content[start + data.draw(st.integers(0, 4)) :], format
        ):
            assert all(one.text[part.start : part.end] == part.text for part in one.words + one.entities)


@pytest.mark.parametrize(
    "text",
    [
        "今天 天气很好，我们去公园。\n第一章 开端",
        "他的成绩是 B\n我们的成绩都不太好。\n明天再考。",
        "请看 http://example.com/a 和 TCP/IP 的说明",
        "[1] 张三，李四。中文分词研究。",
        "{注意}这不是代码。",
        "北京\n上海\n广州",
        "1\n2\n3",
        "This is an English sentence.",
    ],
)
def test_raw_text_is_not_taken_for_a_corpus(text):
    assert {one.layers for one in read_string(text)} == {frozenset()}


def test_json_in_a_code_fence_is_not_taken_for_raw_text():
    with pytest.raises(FileError, match="line 1: this is not valid JSON"):
        read_string('```json\n[\n  {\n    "data": {"text": "北京"}\n  }\n]\n```\n')
