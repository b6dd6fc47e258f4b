from collections import Counter

import pytest
from hypothesis import given

from lexgui.corpus.team.agreement import Agreement, Tally, alpha
from tests.corpus.project.samples import rival_annotations, tagged


def agreement_of(mine, theirs):
    agreement = Agreement()
    agreement.add({0: mine, 1: theirs})
    return agreement


def test_kappa_of_a_two_by_two_table():
    # Observed agreement is 0.7, and chance gives 0.5 * 0.6 + 0.5 * 0.4.
    table = Counter({(True, True): 20, (True, False): 5, (False, True): 10, (False, False): 15})
    assert Tally(decisions=table).kappa == pytest.approx(0.4)


def test_figures_that_can_be_counted_by_eye():
    mine = tagged("中国/ns 人民/n 好/a 啊/y", ("中国", "LOC"))
    theirs = tagged("中国人/n 民/n 好/d 啊/y", ("中国", "LOC"), ("民", "PER"))
    agreement = agreement_of(mine, theirs)
    assert (agreement.pooled["words"].f, agreement.pooled["pos"].f) == (0.5, 0.25)
    # Three of five gaps agree, and each side cuts at three.
    assert agreement.pooled["words"].kappa == pytest.approx((0.6 - 0.52) / 0.48)
    assert agreement.pooled["entities"].f == pytest.approx(2 / 3)
    assert {kind: tally.f for kind, tally in agreement.by_type.items()} == {"LOC": 1, "PER": 0}


def test_a_layer_that_one_side_lacks_has_no_figure():
    agreement = agreement_of(tagged("中国/ns", ("中国", "LOC")), tagged("中国", layers=frozenset({"words"})))
    assert (agreement.pooled["words"].f, agreement.pooled["pos"].f, agreement.pooled["entities"].f) == (
        1,
        None,
        None,
    )
    assert agreement.pooled["words"].kappa is None


@given(rival_annotations)
def test_agreement_is_symmetric_and_full_with_oneself(pair):
    forth, back, alone = agreement_of(*pair), agreement_of(*pair[::-1]), agreement_of(pair[0], pair[0])
    for layer in ("words", "pos", "entities"):
        one, other, own = (agreement.pooled[layer] for agreement in (forth, back, alone))
        assert (one.f, one.kappa) == (other.f, other.kappa)
        assert {own.f, own.kappa} <= {1, None}


def test_alpha_equals_krippendorffs_worked_example_with_missing_data():
    # "Computing Krippendorff's Alpha-Reliability" (2011), part C: four observers, twelve units, 0.743.
    observers = ["123321412...", "1233224125.3", ".3332342251.", "12332441251."]
    units = Counter(tuple(value for value in unit if value != ".") for unit in zip(*observers, strict=True))
    assert alpha(units) == pytest.approx(0.743, abs=0.0005)


def test_three_annotators_give_three_pairs_and_a_table_of_confused_types():
    agreement = Agreement()
    kinds = [[("中国", "LOC")], [("中国", "ORG")], [("中国", "LOC"), ("队", "ORG")]]
    agreement.add({number: tagged("中国/ns 队/n", *own) for number, own in enumerate(kinds)})
    assert {pair: own["entities"].f for pair, own in agreement.pairs.items()} == {
        (0, 1): 0,
        (0, 2): 2 / 3,
        (1, 2): 0,
    }
    assert agreement.confusion == {("LOC", "LOC"): 1, ("LOC", "ORG"): 2, ("", "ORG"): 2}
    assert agreement.is_too_small
