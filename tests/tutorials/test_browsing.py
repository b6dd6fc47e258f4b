from collections import Counter

import pytest

from lexgui.corpus.formats.pku import parse_line
from lexgui.engine.algorithms.viterbi import END, START
from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.tutorials.browsing import TaggerCounts


@pytest.mark.parametrize("tagger", [*TAGGERS, "pos"])
def test_a_sentence_shows_the_counts_that_training_takes_from_it(analyzer, tagger):
    annotation = parse_line("部长/n 孙/nr 家正/nr 在/p [南京/ns 大学/n]nt 会见/v 克林顿/nr 3/m 次/q")
    counted, taught = TaggerCounts(analyzer, tagger).counted_in(annotation), analyzer.study(annotation).counts
    for table, pairs in (
        ("emission", [(one.key, one.role) for one in counted[:-1]]),
        ("transition", [(one.previous, one.role) for one in counted]),
    ):
        rows = taught[f"{tagger}.{table}"]
        assert Counter(pairs) == {
            (key, role): times for key, row in rows.items() for role, times in row.items()
        }


@pytest.mark.parametrize("tagger", ["person", "pos"])
def test_the_commonest_tokens_are_those_of_a_plain_search(analyzer, tagger):
    counts = TaggerCounts(analyzer, tagger)
    state = counts.states[0]
    everything = sorted(
        (counts.emissions.count(key, state) for key in counts.emissions.contexts()), reverse=True
    )
    assert [one.times for one in counts.commonest(state, 5)] == pytest.approx(everything[:5])
    assert sum(counts.move(START, one).probability for one in (*counts.states, END)) == pytest.approx(1)


def test_a_token_is_found_in_either_script(analyzer):
    counts = TaggerCounts(analyzer, "person")
    assert counts.states_of(" 張 ") == counts.states_of("张") != []
    assert counts.states_of("") == counts.states_of("没有这样的词") == []
