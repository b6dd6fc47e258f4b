import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexgui.corpus.formats.source import Choices
from lexgui.corpus.io import decoding
from lexgui.corpus.transfer.reading import read_records
from tests.corpus.formats.samples import read_string, warnings_on

PARAGRAPHS = [
    [
        "今年春天来得很早，河边的柳树二月底就发了芽，比往年提前了十多天。",
        "气象台说这与冬季偏暖有关，农户应当尽早安排春耕。",
        "技术员已经下乡。",
    ],
    [
        "县里新建的图书馆下个月开放，藏书二十万册，还设有儿童阅览室。",
        "市民凭身份证就可以借书，不用再交押金了。",
    ],
]
WRAPPED = "\n".join(line for sentences in PARAGRAPHS for line in textwrap.wrap("".join(sentences), 19))


def test_hard_wrapped_text_is_noticed_and_can_be_rejoined():
    assert "--rejoin-lines" in warnings_on(WRAPPED)
    rejoined = read_string(WRAPPED, choices=Choices(rejoin_lines=True))
    assert [found.text for found in rejoined] == PARAGRAPHS[0] + PARAGRAPHS[1]


def test_a_sentence_on_each_line_is_not_taken_for_wrapped():
    assert warnings_on("\n".join(PARAGRAPHS[0] * 3)) == ""


def test_rejoined_latin_words_keep_their_space():
    text = "这款手机的完整名称是所谓的 Super\nPhone，下个月就在全国各地上市。"
    assert "Super Phone" in read_string(text, "text", choices=Choices(rejoin_lines=True))[0].text


@given(st.text("好。“” \u3000\r\n\ufeff\x1a", max_size=30), st.integers(1, 9))
def test_the_records_spell_the_file(tmp_path_factory, text, block):
    path, text = tmp_path_factory.mktemp("text") / "a.txt", "开头。" + text
    path.write_bytes(text.encode())
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(decoding, "_BLOCK_BYTES", block)
        patch.setattr(decoding, "_SAMPLE_BYTES", 8)
        records = list(read_records(path, "text", "utf-8"))
    assert "".join(record.lead + record.annotation.text + record.trail for record in records) == text


def test_an_overlong_line_is_refused_and_can_be_skipped():
    text = "前。\n" + "a" * 1_100_000 + "\n后。"
    assert "line 2: the line is longer" in warnings_on(text, skip_malformed=True)
    assert [found.text for found in read_string(text, skip_malformed=True)] == ["前。", "后。"]
