from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from lexgui.corpus.editing.repinning import carry_out
from lexgui.engine import Annotation, Entity, Word
from lexgui.workbench.editing.differences import differences

TEXT = "甲乙丙丁戊己庚辛"


@st.composite
def readings(draw):
    cuts = [0, *sorted(draw(st.sets(st.integers(1, len(TEXT) - 1)))), len(TEXT)]
    spans = list(pairwise(cuts))
    words = tuple(Word(*span, TEXT[slice(*span)], draw(st.sampled_from("nv"))) for span in spans)
    types = (draw(st.sampled_from(["", "PER", "LOC"])) for _ in words)
    entities = tuple(Entity(*word[:3], kind) for word, kind in zip(words, types, strict=True) if kind)
    return Annotation(TEXT, words, entities)


@given(readings(), readings())
def test_the_pins_of_all_differences_turn_one_reading_into_the_other(ours, theirs):
    for pin in [pin for found in differences(ours, theirs) for pin in found.pins()]:
        ours = carry_out(ours, pin)
    assert (ours.words, ours.entities) == (theirs.words, theirs.entities)
    assert differences(ours, theirs) == []
