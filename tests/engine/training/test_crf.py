from itertools import pairwise, product

import numpy as np
import pytest

from lexgui.engine.algorithms.linear_chain import Chains
from lexgui.engine.learned.weights import Weights
from lexgui.engine.training.crf import FitOptions, Sample, fit, gradient

LABELS = 3


def log_probability(lengths, gold, emission, transitions):
    """By the definition: every labelling of every sentence is listed."""
    total, first = 0.0, 0
    for length in lengths:

        def score(path, first=first):
            moves = sum(transitions[move] for move in pairwise([LABELS, *path, LABELS]))
            return moves + sum(emission[cell, label] for cell, label in enumerate(path, first))

        rivals = [score(path) for path in product(range(LABELS), repeat=length)]
        total += score(gold[first : first + length]) - np.logaddexp.reduce(rivals)
        first += length
    return total


def numerical_slopes(function, table, step=1e-5):
    slopes = np.zeros_like(table)
    for index in np.ndindex(table.shape):
        kept = table[index]
        table[index] = kept + step
        above = function()
        table[index] = kept - step
        slopes[index] = (above - function()) / (2 * step)
        table[index] = kept
    return slopes


@pytest.mark.parametrize("lengths", [[1], [5], [2, 4, 1, 3]])
def test_the_gradient_is_the_slope_of_the_log_probability(lengths):
    random = np.random.default_rng(len(lengths))
    gold = random.integers(LABELS, size=sum(lengths))
    emission, transitions = random.normal(size=(len(gold), LABELS)), random.normal(size=(LABELS + 1,) * 2)
    found = gradient(Chains(lengths), gold, emission, transitions)
    for slopes, table in zip(found, (emission, transitions), strict=True):
        wanted = numerical_slopes(lambda: log_probability(lengths, gold, emission, transitions), table)
        assert slopes == pytest.approx(wanted, abs=1e-5)


def untrained():
    nothing = np.zeros(0, np.uint32), np.zeros((0, LABELS), np.int8)
    return Weights(("a", "b", "c"), ("char",), *nothing, np.zeros((LABELS + 1,) * 2, np.float32), 1.0)


def decoded(weights, keys):
    return Chains([keys.shape[1]]).viterbi(weights.scores(keys), weights.transitions)[0].tolist()


def test_fitting_learns_an_order_that_only_the_transitions_can_tell():
    same, gold = np.full((1, 6), 7, np.uint32), [2, 0, 1, 2, 0, 1]
    weights = fit([Sample(same, np.array(gold))] * 60, untrained(), FitOptions(), lambda done: None)
    assert decoded(weights, same) == gold


def test_fitting_learns_labels_that_only_the_features_can_tell():
    golds = np.random.default_rng(0).integers(LABELS, size=(60, 6))
    samples = [Sample(gold[None].astype(np.uint32) + 10, gold) for gold in golds]
    weights = fit(samples, untrained(), FitOptions(), lambda done: None)
    assert decoded(weights, np.array([[12, 12, 10, 11, 10]], np.uint32)) == [2, 2, 0, 1, 0]


def test_another_corpus_teaches_new_features_without_overruling_our_conventions():
    def sample(key, label, corpus):
        return Sample(np.array([[key]], np.uint32), np.array([label]), corpus)

    def label_of(key, theirs):
        samples = [sample(1, 0, 0)] * 300 + [sample(1, 1, theirs)] * 450 + [sample(2, 2, theirs)] * 450
        weights = fit(samples, untrained(), FitOptions(dropout=0), lambda done: None)
        return decoded(weights, np.array([[key]], np.uint32))[0]

    assert label_of(1, theirs=0) == 1
    assert (label_of(1, theirs=1), label_of(2, theirs=1)) == (0, 2)
