from dataclasses import replace

import conllu
import pytest
from hypothesis import given

from lexgui.corpus.io.file_errors import MalformedLine
from lexgui.engine.annotation import Dependency, Word
from tests.corpus.formats.samples import MINISTER, annotations, read_string, round_trip, tagged, written

TREE = """# sent_id = s7
# text = 我爱北京
# translit = wo ai Beijing
1\t我\t我\tPRON\tPRP\tPerson=1\t2\tnsubj\t2:nsubj\tSpaceAfter=No|Translit=wǒ
2\t爱\t爱\tVERB\t_\t_\t0\troot\t0:root\tSpaceAfter=No
2.1\t去\t_\tVERB\t_\t_\t_\t_\t2:conj\t_
3\t北京\t北京\tPROPN\tNNP\t_\t2\tobj\t2:obj\tSpaceAfter=No

"""


def test_tags_are_xpos_or_else_upos_and_heads_are_dependencies():
    [one] = read_string(TREE)
    assert tagged(one) == "我/PRP 爱/VERB 北京/NNP"
    assert one.dependencies[:2] == (Dependency((0, 1), (1, 2), "nsubj"), Dependency((1, 2), None, "root"))
    assert one.layers == {"words", "pos"}


def test_an_unedited_sentence_comes_back_unchanged_even_through_jsonl():
    assert written(round_trip(read_string(TREE), "jsonl"), "conllu") == (TREE, {})


def test_after_a_new_cut_the_other_words_keep_their_columns():
    [one] = read_string(TREE)
    cut = replace(one, words=(*one.words[:2], Word(2, 3, "北", "f"), Word(3, 4, "京", "j")))
    content, losses = written([cut], "conllu")
    [tokens] = conllu.parse(content)
    assert [token["head"] for token in tokens] == [2, 0, None, None]
    assert (tokens[0]["feats"], tokens[0]["misc"]["Translit"]) == ({"Person": "1"}, "wǒ")
    assert losses["Dependencies left out, as their words are gone"] == 1


@given(annotations(gaps=("", " ", "\u3000"), alphabet="孙家正𠮷😀，aB1/#=|"))
def test_the_conllu_package_reads_what_we_write(one):
    [tokens] = conllu.parse(written([one], "conllu")[0])
    assert tokens.metadata["text"] == one.text
    assert [(token["form"], token["xpos"]) for token in tokens] == [
        (word.text, word.pos) for word in one.words
    ]
    spaced = "".join(token["form"] + " " * ("SpaceAfter" not in token["misc"]) for token in tokens)
    assert spaced == " ".join(one.text.split())


def test_upos_and_entities_are_filled_in():
    [tokens] = conllu.parse(written([MINISTER], "conllu")[0])
    assert [(token["upos"], token["misc"]["NE"]) for token in tokens[:3]] == [
        ("NOUN", "O"),
        ("PROPN", "B-PER"),
        ("PROPN", "I-PER"),
    ]


@pytest.mark.parametrize(
    ("good", "bad"), [("\t0\troot", "\t9\troot"), ("2\t爱\t爱", "5\t爱\t爱"), ("爱\t爱", "爱")]
)
def test_a_malformed_row_is_named(good, bad):
    with pytest.raises(MalformedLine, match="line 5"):
        read_string(TREE.replace(good, bad))
