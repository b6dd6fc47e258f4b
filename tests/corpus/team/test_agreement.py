from collections import Counter

import pytest
from hypothesis import given

from lexgui.corpus.team.agreement import Agreement, Tally
from tests.corpus.project.samples import rival_annotations, tagged


def agreement_of(mine, theirs):
    agreement = Agreement()
    agreement.add(mine, theirs)
    return agreement


def test_kappa_of_a_two_by_two_table():
    # Observed agreement is 0.7, and chance gives 0.5 * 0.6 + 0.5 * 0.4.
    table = Counter({(True, True): 20, (True, False): 5, (False, True): 10, (False, False): 15})
    assert Tally(decisions=table).kappa == pytest.approx(0.4)


def test_figures_that_can_be_counted_by_eye():
    mine = tagged("中国/ns 人民/n 好/a 啊/y", ("中国", "LOC"))
    theirs = tagged("中国人/n 民/n 好/d 啊/y", ("中国", "LOC"), ("民", "PER"))
    agreement = agreement_of(mine, theirs)
    assert (agreement.words.f, agreement.tags.f) == (0.5, 0.25)
    # Three of five gaps agree, and each side cuts at three.
    assert agreement.words.kappa == pytest.approx((0.6 - 0.52) / 0.48)
    assert agreement.entities.f == pytest.approx(2 / 3)
    assert {kind: tally.f for kind, tally in agreement.by_type.items()} == {"LOC": 1, "PER": 0}


def test_a_layer_that_one_side_lacks_has_no_figure():
    agreement = agreement_of(tagged("中国/ns", ("中国", "LOC")), tagged("中国", layers=frozenset({"words"})))
    assert (agreement.words.f, agreement.tags.f, agreement.entities.f) == (1, None, None)
    assert agreement.words.kappa is None


@given(rival_annotations)
def test_agreement_is_symmetric_and_full_with_oneself(pair):
    forth, back, alone = agreement_of(*pair), agreement_of(*pair[::-1]), agreement_of(pair[0], pair[0])
    for layer in ("words", "tags", "entities"):
        one, other, own = (getattr(agreement, layer) for agreement in (forth, back, alone))
        assert (one.f, one.kappa) == (other.f, other.kappa)
        assert {own.f, own.kappa} <= {1, None}
