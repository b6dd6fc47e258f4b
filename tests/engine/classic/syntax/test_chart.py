from itertools import pairwise, product

import numpy as np
import pytest

from lexgui.engine.classic.syntax.chart import ChartScores, SideScores, best_tree
from tests.engine.classic.syntax.trees import projective_trees

TAG_COUNT = 3


def random_scores(seed, length):
    random = np.random.default_rng(seed)
    positions = np.repeat(np.arange(length), random.integers(1, 4 if length < 5 else 3, length))
    size = len(positions)
    left, right = (
        SideScores(
            pair=random.normal(size=(size, size)),
            tag=random.normal(size=(size, TAG_COUNT + 1, TAG_COUNT)),
            stop=random.normal(size=(size, TAG_COUNT + 1)),
        )
        for _ in range(2)
    )
    return ChartScores(
        positions=positions,
        tags=random.integers(0, TAG_COUNT, size),
        own=random.normal(size=size),
        transition=np.where(positions - positions[:, None] == 1, random.normal(size=(size, size)), -np.inf),
        root=random.normal(size=size),
        left=left,
        right=right,
    )


def score_of(scores, nodes, heads):
    total = scores.root[nodes[heads.index(None)]] + sum(scores.own[node] for node in nodes)
    total += sum(scores.transition[pair] for pair in pairwise(nodes))
    for word, head in enumerate(nodes):
        rows = ((scores.left, range(word - 1, -1, -1)), (scores.right, range(word + 1, len(nodes))))
        for side, outward in rows:
            sibling = -1
            for modifier in (nodes[other] for other in outward if heads[other] == word):
                total += side.pair[head, modifier] + side.tag[head, sibling, scores.tags[modifier]]
                sibling = scores.tags[modifier]
            total += side.stop[head, sibling]
    return total


def test_the_brute_force_lists_every_projective_tree():
    assert [len(projective_trees(length)) for length in range(1, 6)] == [1, 2, 7, 30, 143]


@pytest.mark.parametrize("length", range(1, 6))
@pytest.mark.parametrize("seed", range(8))
def test_the_chart_finds_the_best_tags_and_tree(seed, length):
    scores = random_scores(seed, length)
    taggings = product(*(np.flatnonzero(scores.positions == word) for word in range(length)))
    wanted = max(score_of(scores, nodes, heads) for nodes in taggings for heads in projective_trees(length))

    best = best_tree(scores)

    assert best.score == pytest.approx(wanted)
    assert score_of(scores, best.nodes, best.heads) == pytest.approx(wanted)


def test_a_long_tree_is_read_back_with_the_score_that_the_chart_gave_it():
    scores = random_scores(0, 40)
    best = best_tree(scores)
    assert scores.positions[best.nodes].tolist() == list(range(40))
    assert score_of(scores, best.nodes, best.heads) == pytest.approx(best.score)
