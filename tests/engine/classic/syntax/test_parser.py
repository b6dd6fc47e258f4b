import pickle
from itertools import product

import pytest

from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.classic.syntax.counting import is_tree, read_tree
from lexgui.engine.classic.syntax.parser import SYNTAX_WEIGHT, Parse, Parser, candidate_tags
from lexgui.engine.classic.syntax.pieces import LONGEST_PIECE
from lexgui.engine.classic.tags.tagger import Tagger
from tests.engine.classic.syntax.treebank import SENTENCES, annotation_of, tables_of
from tests.engine.classic.syntax.trees import has_crossing, projective_trees

TABLES = tables_of(SENTENCES * 5)
PARSER = Parser(TABLES)


def trellis_of(words, form="family", pinned=None, tables=TABLES):
    tokens = [Token(index, index + 1, word, word) for index, word in enumerate(words)]
    return Tagger(tables.__getitem__, form).trellis(tokens, pinned)


def explained_score(trellis, tags, heads):
    parse = Parse(tags, heads, ("dep",) * len(tags))
    terms = [term for index in range(len(tags)) for term in PARSER.explain(trellis, parse, index)[:-1]]
    return trellis.path_score(tags) + SYNTAX_WEIGHT * sum(term.value for term in terms)


@pytest.mark.parametrize("sentence", SENTENCES)
def test_a_training_sentence_gets_its_own_tree(sentence):
    gold = annotation_of(sentence)
    parse = PARSER.parse(trellis_of([word.text for word in gold.words]))
    assert parse.tags == tuple(word.pos for word in gold.words)
    assert (list(parse.heads), list(parse.relations)) == read_tree(gold)


@pytest.mark.parametrize("form", ["hmm", "family-printed", "family"])
@pytest.mark.parametrize("text", ["研究", "学习 需要 研究", "熊猫 研究 , 学习", "的 需要 竹子 。"])
def test_no_tagged_tree_has_better_terms_than_the_parse(text, form):
    trellis = trellis_of(text.split(), form)
    length = len(trellis.tokens)
    taggings = product(*(candidate_tags(trellis, column) for column in range(length)))
    wanted = max(explained_score(trellis, *choice) for choice in product(taggings, projective_trees(length)))
    parse = PARSER.parse(trellis)
    assert explained_score(trellis, parse.tags, parse.heads) == pytest.approx(wanted)


def test_syntax_mends_a_tag_that_depends_on_a_distant_word():
    middle = "很/RB/4/advmod 快/RB/4/advmod"
    tables = tables_of(
        [f"要/MD/4/aux {middle} 发展/VV/0/root"] * 10 + [f"这/DT/4/det {middle} 发展/NN/0/root"] * 12
    )
    trellis = trellis_of(["要", "很", "快", "发展"], tables=tables)
    assert trellis.path[-1] == "NN"
    assert Parser(tables).parse(trellis).tags[-1] == "VV"


@pytest.mark.parametrize("tag", ["NN", "a tag of the user's"])
def test_a_pinned_tag_is_kept(tag):
    parse = PARSER.parse(trellis_of(["他们", "研究", "历史", "。"], pinned={1: tag}))
    assert parse.tags[1] == tag
    assert is_tree(parse.heads)


@pytest.mark.parametrize("words", [["研究"], ["。"], ["他们", "研究", "历史", "。"]])
def test_long_input_is_one_projective_tree_with_one_root(words):
    words = words * (2 * LONGEST_PIECE // len(words) + 1)
    parse = PARSER.parse(trellis_of(words))
    assert len(parse.tags) == len(words)
    assert is_tree(parse.heads)
    assert not has_crossing(parse.heads)
    assert parse.relations.count("root") == 1


def test_no_words_give_an_empty_parse():
    assert PARSER.parse(trellis_of([])) == Parse((), (), ())


def test_a_parser_without_counts_leaves_the_tags_alone():
    trellis = trellis_of(["学习", "需要", "研究"])
    assert Parser({}).parse(trellis).tags == trellis.path


def test_terms_quote_their_counts_and_say_when_they_backed_off():
    trellis = trellis_of(["他们", "研究", "竹子", "。"])
    parse = PARSER.parse(trellis)
    seen, unseen = (PARSER.explain(trellis, parse, index)[1] for index in (0, 2))
    assert str(seen.label) == "Word 他们 as a modifier left of 研究/VV"
    assert str(seen.working).startswith("5 of 5 ")
    assert (seen.origin, unseen.origin) == ("count", "back-off")


def test_a_used_parser_can_be_sent_to_another_process():
    trellis = trellis_of(["学习", "需要", "研究"])
    parse = PARSER.parse(trellis)
    assert pickle.loads(pickle.dumps(PARSER)).parse(trellis) == parse
