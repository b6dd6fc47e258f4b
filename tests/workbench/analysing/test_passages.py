from hypothesis import given, settings
from hypothesis import strategies as st

from lexgui.corpus.editing.retyping import retype
from lexgui.corpus.formats.pku import parse_line
from lexgui.engine.annotation import Annotation, Word
from lexgui.workbench.analysing.passages import LONGEST_WHOLE, cut, passage_at, splice

PIECES = st.sampled_from(["我/r ", "学习/v ", "[北京/ns 大学/n]nt ", "孙/nr 家正/nr 说/v "])
LONG = st.lists(PIECES, min_size=3, max_size=9).map(lambda pieces: parse_line("".join(pieces) * 210))


@settings(max_examples=6)
@given(LONG)
def test_passages_tile_the_sentence_and_go_back_unchanged(whole):
    position, words, entities = 0, 0, 0
    while position < len(whole.text):
        start, end = passage_at(whole, position)
        assert start == position < end <= start + LONGEST_WHOLE
        assert passage_at(whole, end - 1) == (start, end)
        passage = cut(whole, start, end)
        assert splice(whole, start, end, passage) == whole
        position, words, entities = end, words + len(passage.words), entities + len(passage.entities)
    assert (words, entities) == (len(whole.words), len(whole.entities))


@settings(max_examples=6)
@given(LONG)
def test_retyping_a_passage_moves_all_that_follows(whole):
    start, end = passage_at(whole, 0)
    passage = cut(whole, start, end)
    retyped = splice(whole, start, end, retype(passage, "啊" + passage.text))
    assert retyped.text == "啊" + whole.text
    assert all(retyped.text[item.start : item.end] == item.text for item in retyped.words + retyped.entities)
    assert len(retyped.entities) == len(whole.entities)


def test_one_endless_word_is_still_shown_in_passages():
    whole = Annotation("a" * 5000, (Word(0, 5000, "a" * 5000, "nx"),))
    start, end = passage_at(whole, 2500)
    assert cut(whole, start, end).words == (Word(0, end - start, "a" * (end - start), "nx"),)
    assert end - start <= LONGEST_WHOLE
