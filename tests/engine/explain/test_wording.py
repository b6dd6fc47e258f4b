import re
from typing import get_args

import pytest

from lexgui.engine import Pin
from lexgui.engine.explain.layers import learned_layers
from lexgui.engine.explain.wording.bonuses import describe_bonus
from lexgui.engine.explain.wording.features import WORDINGS, describe
from lexgui.engine.learned import templates
from lexgui.engine.learned.columns import parts_of
from lexgui.engine.learned.layer import Reason, ReasonKind
from tools import translations

TEXTS = [
    "部长孙家正在苏州瑞禾有限公司 工作了20年。",
    "哈哈哈，克林顿1月3日在北京大学看看𠮷野家😀",
    "腾讯",
    "他看《长城》（电影）",
]
CHINESE = translations.read(translations.FOLDER / "lexgui_zh_CN.ts")


def assert_worded(phrase):
    """Words in English; and in Chinese no English but tags, which are short."""
    assert len(re.findall("[a-z]{2,}", str(phrase))) >= 2, phrase
    chinese = phrase.render(CHINESE.__getitem__)
    assert not re.search("[a-z]{4}|[=∅*_]", chinese), chinese


def test_every_column_of_every_template_has_a_clause():
    columns = {
        name
        for own in (*templates.TEMPLATES.values(), *templates.FORMAT_1_TEMPLATES.values())
        for template in own
        for name, _ in parts_of(template)
    }
    assert columns - WORDINGS.keys() == set()


@pytest.mark.parametrize("text", TEXTS)
def test_every_feature_reads_as_a_sentence_in_both_languages(analyzer, text):
    taught = analyzer.with_updates(
        [analyzer.study(analyzer.annotate(TEXTS[1], [Pin("entity", 4, 7, "VIP")]))]
    )
    layers = learned_layers(taught.analyze(text)).values()
    assert len(layers) == 4
    for layer in layers:
        assert len(layer.templates) == len(layer.keys)
        for cell in range(len(layer.texts)):
            for template in layer.templates:
                assert_worded(describe(layer, template, cell))


@pytest.mark.parametrize("kind", get_args(ReasonKind))
def test_every_bonus_reads_as_a_sentence_in_both_languages(analyzer, kind):
    assert_worded(describe_bonus(analyzer.analyze("腾讯"), Reason(kind, "腾讯"))[1])
