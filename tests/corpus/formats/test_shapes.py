"""Generated corpora in other people's shapes: read back with no flags, and damaged."""

import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexgui.corpus.formats.source import Choices
from lexgui.corpus.io.file_errors import FileError
from lexgui.engine.annotation import Annotation, Word
from tests.corpus.formats.samples import annotations, json_lines, read_string, sentence
from tests.corpus.formats.shapes import SHAPES

# A corpus must show its shape somewhere, so each starts with an ordinary sentence.
OPENING = sentence("欧阳岚/n 明天/t 也/d 要/v 去/v 新河/n 开会/v 。/w", (0, 3, "PER"), (8, 10, "LOC"))
LAYERS = {
    "entities": lambda found: found.entities,
    "words": lambda found: found.words,
    "cuts": lambda found: [word.text for word in found.words],
}


def finished(found):
    stop = Word(len(found.text), len(found.text) + 1, "。", "w")
    return Annotation(found.text + "。", (*found.words, stop), found.entities)


CORPORA = st.lists(annotations("孙家正在北京𠮷😀１", tags=("n", "v", "Vg")).map(finished), max_size=3)


@pytest.mark.parametrize("shape", SHAPES)
@settings(max_examples=25)
@given(corpus=CORPORA)
def test_a_corpus_survives_being_written_in_the_shape(shape, corpus):
    (held, write), corpus = SHAPES[shape], [OPENING, *corpus, OPENING]
    again = read_string(write(corpus))
    assert [found.text for found in again] == [given.text for given in corpus]
    for layer in held.split():
        assert list(map(LAYERS[layer], again)) == list(map(LAYERS[layer], corpus))


@pytest.mark.parametrize("shape", SHAPES)
def test_a_damaged_file_gives_true_offsets_or_a_message(shape):
    content = SHAPES[shape][1]([OPENING] * 3)
    noises = (
        st.binary(max_size=3)
        if isinstance(content, bytes)
        else st.text('[]{}()/|"\t\n 019-_#:,*@B\0', max_size=3)
    )

    @given(st.integers(0, len(content)), st.sampled_from([0, 1, 2, 9, len(content)]), noises)
    def damage(start, length, noise):
        with contextlib.suppress(FileError):
            damaged = content[:start] + noise + content[start + length :]
            for found in read_string(damaged, choices=Choices(in_sentences=True)):
                assert all(
                    part.text == found.text[part.start : part.end] != ""
                    for part in found.words + found.entities
                )

    damage()


KEYS = st.sampled_from(
    [
        "text",
        "label",
        "entities",
        "start",
        "end",
        "type",
        "tokens",
        "ner_tags",
        "data",
        "document",
        "paragraph",
        "result",
        "value",
        "annotations",
        "北",
        "x",
    ]
)
VALUES = st.recursive(
    st.sampled_from([None, True, -1, 0, 1, 2, 2.5, 10**30, "", " ", "北", "北京大学", "O", "B-LOC"]),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(KEYS, inner, max_size=4),
    max_leaves=12,
)


@pytest.mark.parametrize("format", ["json", "label-studio", "jsonl"])
@given(first=st.dictionaries(KEYS, VALUES, max_size=3), second=VALUES, has_text=st.booleans())
def test_any_json_gives_true_offsets_or_a_message(format, first, second, has_text):
    content = json_lines(first | ({"text": "北京大学"} if has_text else {}), second)
    with contextlib.suppress(FileError):
        for found in read_string(content, format, skip_malformed=True, choices=Choices(in_sentences=True)):
            assert all(
                part.text == found.text[part.start : part.end] != "" for part in found.words + found.entities
            )
