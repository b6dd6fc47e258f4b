import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexgui.corpus.formats.sentence_splitting import LONGEST_SENTENCE, split_sentences


def sentences(paragraph):
    return [paragraph[start:end] for start, end in split_sentences(paragraph)]


@pytest.mark.parametrize(
    "marked",
    [
        "你好。|真的吗？！|再见",
        "他说：“走吧。快点。”|我们就走了。",
        "他写了《谁是最可爱的人？》一文。|很好。",
        "“好！”，他说。",
        "他喊了一声“站住！”就追了上去。",
        "那句“天下没有免费的午餐。”被他写在墙上。|大家都看见了。",
        "“走吧。”他说。|“好。”|“快点！”|天黑了。",
        "她問「為什麼？」然後走了。",
        "价格是3.5元，见http://a.cn/b?c=1。|好吗?|好.|行",
        "他说：“没有结尾。|下一句。",
    ],
)
def test_sentences_end_at_stops_outside_short_quotations(marked):
    assert sentences(marked.replace("|", "")) == marked.split("|")


@pytest.mark.parametrize("unit", ["啊", "很长，", "“", "。", "("])
def test_a_line_without_stops_is_cut_within_the_limit(unit):
    pieces = sentences(unit * 20_000)
    assert "".join(pieces) == unit * 20_000
    assert max(map(len, pieces)) <= LONGEST_SENTENCE


@given(st.text('好。！“”" \u3000a.?，'))
def test_only_white_space_is_left_out(paragraph):
    pieces = sentences(paragraph)
    assert all(piece and piece == piece.strip() for piece in pieces)
    assert "".join("".join(pieces).split()) == "".join(paragraph.split())
