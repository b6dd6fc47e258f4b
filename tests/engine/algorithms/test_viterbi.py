"""The readable trellis and the batched chains, both against brute force."""

import math
from itertools import islice, pairwise, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexgui.engine.algorithms.linear_chain import Chains
from lexgui.engine.algorithms.viterbi import END, START, Token, Trellis

STATES = "ABC"
seeds = st.integers(0, 10_000)
batches = st.lists(st.integers(0, 4), min_size=1, max_size=4)


def tables(seed, cells):
    random = np.random.default_rng(seed)
    return random.normal(size=(cells, 3)), random.normal(size=(4, 4))


def ranked(emission, moves):
    def score(path):
        own = sum(emission[cell, state] for cell, state in enumerate(path))
        return own + sum(moves[move] for move in pairwise((-1, *path, -1)))

    return sorted(((score(path), path) for path in product(range(3), repeat=len(emission))), reverse=True)


def share(paths, first, states):
    chosen = sum(math.exp(score) for score, path in paths if path[first : first + len(states)] == states)
    return chosen / sum(math.exp(score) for score, _ in paths)


@given(seeds, st.integers(0, 4))
def test_trellis(seed, length):
    emission, moves = tables(seed, length)
    step = {
        state: dict(zip((*STATES, START), moves[:, column], strict=True))
        for column, state in enumerate((*STATES, END))
    }
    columns = [dict(zip(STATES, row, strict=True)) for row in emission]
    trellis = Trellis([Token(0, 1, "字", "字")] * length, STATES, columns, [step] * (length + 1))
    paths = ranked(emission, moves)
    assert trellis.score == pytest.approx(paths[0][0])
    assert [path for _, path in trellis.n_best(6)] == [
        tuple(STATES[one] for one in path) for _, path in paths[:6]
    ]
    assert trellis.greedy()[0] <= trellis.score + 1e-9
    for column, state in product(range(length), range(3)):
        assert trellis.posterior[column][STATES[state]] == pytest.approx(share(paths, column, (state,)))


@given(seeds, batches)
def test_chains_find_the_best_paths_in_order(seed, lengths):
    emission, moves = tables(seed, sum(lengths))
    chains = Chains(lengths)
    path, best = chains.viterbi(emission, moves)
    found = [path, *islice(chains.runners_up(path, best, moves), 5)]
    for first, last in pairwise(chains.bounds):
        distinct = dict.fromkeys(tuple(one[first:last]) for one in found)
        assert list(distinct) == [path for _, path in ranked(emission[first:last], moves)[:6]]


@given(seeds, batches)
def test_chains_give_true_posteriors(seed, lengths):
    emission, moves = tables(seed, sum(lengths))
    chains = Chains(lengths)
    marginals, expected = chains.marginals(emission, moves), np.zeros((4, 4))
    for first, last in pairwise(chains.bounds):
        paths = ranked(emission[first:last], moves)
        for cell, states in product(range(last - first), [(0,), (2, 1), (1, 1, 0)]):
            if first + cell + len(states) <= last:
                assert marginals.of_run(first + cell, states) == pytest.approx(share(paths, cell, states))
        for _, path in paths if first < last else ():
            for move in pairwise((-1, *path, -1)):
                expected[move] += share(paths, 0, path)
    assert marginals.expected == pytest.approx(expected)


def test_a_long_chain_that_is_settled_only_by_its_end():
    """Two tracks that never meet, and a best state that changes track at every cell."""
    moves = np.array([[-1e4, 0, 0], [0, -1e4, -50], [0, 0, 0]])
    emission = np.tile([0.01, 0.0], (301, 1))
    emission[0] /= 2
    assert Chains([301]).viterbi(emission, moves)[0].tolist() == [cell % 2 for cell in range(301)]
