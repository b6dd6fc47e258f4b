"""The worked examples of Zhang, Liu, Zhang and Cheng (2002)."""

from itertools import accumulate, pairwise

import pytest

from lexgui.engine import Analyzer, Annotation, Entity, Options, UserData, Word, train
from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.classic.atoms.keys import word_key
from lexgui.engine.classic.role_training import derive_roles
from lexgui.engine.classic.roles.patterns import find_names, split_glued

MUSEUM = "馆内陈列周恩来和邓颖超生前使用过的物品"
BENGBU = "本报蚌埠1月1日电记者黄振中、白剑峰报道"


def tokens(cut):
    words = cut.split("/")
    return [
        Token(*span, word, word_key(word))
        for span, word in zip(pairwise([0, *accumulate(map(len, words))]), words, strict=True)
    ]


def test_a_glued_token_is_split_before_patterns_are_matched():
    rough = tokens("馆/内/陈列/周/恩/来/和/邓/颖/超生/前/使用/过/的/物品")
    assert (
        "".join(piece.role for piece in split_glued("person", rough, "AAKBCDMBCVAAAAA")) == "AAKBCDMBCDLAAAAA"
    )
    assert find_names("person", rough, "AAKBCDMBCVAAAAA") == ((4, 7, "BCD"), (8, 11, "BCD"))


@pytest.mark.parametrize(
    ("cut", "roles", "name"),
    [
        ("有关/天/培/的", "UCDL", (1, 4)),
        ("王国/维", "XD", (0, 3)),
        ("高峰", "Y", (0, 2)),
        ("张/朝阳", "BZ", (0, 3)),
        ("老/李", "FB", (1, 2)),
    ],
)
def test_patterns(cut, roles, name):
    assert [match[:2] for match in find_names("person", tokens(cut), roles)] == [name]


@pytest.mark.parametrize(
    ("cut", "roles", "persons"),
    [
        ("馆/内/陈列/周/恩/来/和/邓/颖/超生/前/使用/过/的/物品", "AAKBCDMBCDLAAAAA", ["周恩来", "邓颖超"]),
        ("本报/蚌埠/1月/1日/电/记者/黄/振/中/、/白/剑/峰/报道", "AAAAAKBCDMBCDL", ["黄振中", "白剑峰"]),
    ],
)
def test_the_bundled_model_tags_the_papers_tokens_and_finds_the_names(either, cut, roles, persons):
    path = either.stages.role_taggers["person"].trellis(tokens(cut)).path
    assert "".join(piece.role for piece in split_glued("person", tokens(cut), path)) == roles
    entities = either.analyze(cut.replace("/", "")).entities
    assert [entity.text for entity in entities if entity.type == "PER"] == persons


@pytest.mark.parametrize(
    ("text", "readings"), [("部长孙家正在工作", {"孙家正", "孙家"}), ("我们看见了方林山", {"方林山", "林山"})]
)
def test_both_readings_are_on_show(analyzer, text, readings):
    assert {verdict.text for verdict in analyzer.analyze(text).verdicts} >= readings


def test_the_batched_tagger_agrees_with_the_trellis_on_show(analyzer):
    for tagging in analyzer.with_options(Options(role_sequences=5)).analyze(MUSEUM + "。" + BENGBU).taggings:
        best = tagging.trellis.n_best(len(tagging.sequences))
        assert list(tagging.sequences) == ["".join(path) for _, path in best]


def test_training_roles_are_laid_on_the_rough_tokens(analyzer):
    pairs = derive_roles(analyzer.model, analyzer.annotate(MUSEUM))["person"]
    assert ("周", "B") in pairs
    assert any(role == "V" for _, role in pairs)


def test_a_users_name_list_is_merged_into_the_counts(either):
    text, user = "昨天咕噜啦也来了", UserData(names={"PER": ("咕噜啦",)})
    assert "咕噜啦" not in [entity.text for entity in either.analyze(text).entities]
    assert ("咕噜啦", "PER") in [entity[2:] for entity in either.with_user(user).analyze(text).entities]


def test_a_word_never_seen_glued_to_a_name_takes_the_role_from_its_characters(classic):
    tagging = classic.analyze("现任主席为何鲁丽。").tagging("person")
    assert [token.text for token in tagging.tokens][2:5] == ["为何", "鲁", "丽"]
    assert tagging.sequences[0][2:5] == "UCD"


@pytest.mark.parametrize(("name", "cut", "roles"), [("老刘", "老/刘", "FB"), ("肖氏", "肖/氏", "BG")])
def test_an_affix_that_the_corpus_counts_into_the_name_is_trained_as_f_or_g(name, cut, roles):
    words = (Word(0, 1, "问", "v"), Word(1, 3, name, "nr"), Word(3, 4, "吧", "y"))
    layers = frozenset(("words", "pos", "entities"))
    sentence = Annotation(f"问{name}吧", words, (Entity(1, 3, name, "PER"),), layers)
    tagging = Analyzer(train([sentence] * 9)).analyze(sentence.text).tagging("person")
    assert "/".join(token.text for token in tagging.tokens) == f"问/{cut}/吧"
    assert tagging.sequences[0] == f"K{roles}L"
