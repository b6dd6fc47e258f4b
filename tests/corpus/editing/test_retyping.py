import pytest
from hypothesis import given

from lexgui.corpus.editing.retyping import retype
from lexgui.engine.annotation import Dependency
from lexgui.engine.errors import LexguiError
from lexgui.engine.pins import Pin
from tests.corpus.project.samples import annotations, spelt, tagged, texts

SENTENCE = tagged(
    "他/r 在/p 北京/ns 大学/n 读书/v", ("北京大学", "ORG"), ("北京", "LOC"), pins=(Pin("tag", 6, 8, "v"),)
)


@pytest.mark.parametrize(
    ("text", "words", "entities"),
    [
        ("他在南京大学读书", "他/r 在/p 南京/ns 大学/n 读书/v", ["南京大学", "南京"]),
        ("他在京北大学读书", "他/r 在/p 京北/ns 大学/n 读书/v", ["京北大学", "京北"]),
        ("他也在北京大学读书", "他/r 也 在/p 北京/ns 大学/n 读书/v", ["北京大学", "北京"]),
        ("他在大学读书", "他/r 在/p 大学/n 读书/v", ["大学"]),
        ("她在北京大𠮷学读书。", "她/r 在/p 北京/ns 大𠮷学/n 读书/v 。", ["北京大𠮷学", "北京"]),
    ],
)
def test_the_annotation_follows_its_characters(text, words, entities):
    mended = retype(SENTENCE, text)
    assert spelt(mended) == words
    assert [entity.text for entity in mended.entities] == entities
    assert [text[pin.start : pin.end] for pin in mended.pins] == ["读书"]


@given(annotations, texts)
def test_the_words_always_cover_the_new_text(annotation, text):
    mended = retype(annotation, text)
    assert "".join(word.text for word in mended.words) == "".join(text.split())
    assert all(text[item.start : item.end] == item.text != "" for item in mended.words + mended.entities)


def test_a_tree_is_kept_while_the_words_pair_up():
    tree = (Dependency((0, 1), (1, 3), "nsubj"), Dependency((1, 3), None, "root"))
    sentence = tagged("他/r 读书/v", dependencies=tree)
    assert retype(sentence, "他读了书").dependencies[0] == Dependency((0, 1), (1, 4), "nsubj")
    assert retype(sentence, "读书").dependencies == ()


def test_a_sentence_cannot_be_mended_away():
    with pytest.raises(LexguiError, match="cannot be empty"):
        retype(SENTENCE, " \u3000")
