from itertools import combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexgui.engine.classic.word_graph.full import graph_from_words
from lexgui.engine.classic.word_graph.no_cover import NoCoverGraph, no_cover_words
from lexgui.engine.classic.word_graph.rough import shortest_paths

texts = st.text("甲乙丙", min_size=1, max_size=9)
lexicons = st.sets(st.text("甲乙丙", min_size=2, max_size=4), max_size=12)


def segmentations(text, words):
    for count in range(len(text)):
        for cuts in combinations(range(1, len(text)), count):
            spans = tuple(pairwise((0, *cuts, len(text))))
            if all(end - start == 1 or text[start:end] in words for start, end in spans):
                yield spans


def has_cover(text, words, spans):
    return any(text[first[0] : last[1]] in words for first, last in combinations(spans, 2))


@pytest.mark.parametrize(
    ("text", "words", "full", "no_cover"),
    [
        ("中国人民", "中国 中国人 国人 人民", 6, 2),
        ("中国人民万岁", "中国 中国人 国人 人民 万岁", 12, 2),
        ("结合成分子时", "结合 合成 成分 分子 子时", 13, 4),
        ("甲乙丙丁戊己庚", "甲乙 乙丙 丙丁戊 戊己 己庚", 13, 4),
    ],
)
def test_the_papers_path_counts(text, words, full, no_cover):
    graph = graph_from_words(text, words.split())
    assert (graph.path_count, NoCoverGraph(graph).path_count) == (full, no_cover)


@given(texts, lexicons)
def test_both_graphs_equal_brute_force(text, words):
    everything = list(segmentations(text, words))
    wanted = {spans for spans in everything if not has_cover(text, words, spans)}
    graph = graph_from_words(text, words)
    no_cover = NoCoverGraph(graph)
    assert graph.path_count == len(everything)
    assert sorted(no_cover.paths()) == sorted(wanted)
    assert no_cover.path_count == len(wanted)
    assert {spans for spans in everything if no_cover.holds(list(spans))} == wanted
    assert set(no_cover_words(graph)) == no_cover.edges == {span for spans in wanted for span in spans}
    assert set(no_cover.dropped) == set(graph.edges) - no_cover.edges


@given(texts, lexicons)
def test_shortest_paths_equal_brute_force(text, words):
    score = {word: -1 - sum(map(ord, word)) % 17 / 7 for word in (*words, *text)}
    totals = [sum(score[text[start:end]] for start, end in spans) for spans in segmentations(text, words)]
    paths = shortest_paths(graph_from_words(text, words), score, 5)
    assert [path.score for path in paths] == pytest.approx(sorted(totals, reverse=True)[:5])
    assert len({path.spans for path in paths}) == len(paths)


def test_maximum_matching_and_ambiguities():
    graph = graph_from_words("研究生命起源", ["研究", "研究生", "生命", "起源"])
    assert graph.forward_match == ((0, 3), (3, 4), (4, 6))
    assert graph.backward_match == ((0, 2), (2, 4), (4, 6))
    assert graph.overlaps == ((0, 4),)
    assert set(graph.covers) == {(0, 2), (0, 3), (2, 4), (4, 6)}


def test_counts_stay_exact_beyond_floating_point():
    before, count = 1, 1
    for _ in range(299):
        before, count = count, before + count
    assert graph_from_words("哈" * 300, ["哈哈"]).path_count == count
