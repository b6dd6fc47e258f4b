import pytest

from lexgui.tutorials.sandbox import Count, Sandbox

SENTENCE = "记者陈晓岚报道"


@pytest.fixture
def sandbox(analyzer):
    return Sandbox(analyzer.analyze(SENTENCE), "person")


@pytest.mark.parametrize("count", [Count("emission", "陈", "B"), Count("transition", "B", "C")])
@pytest.mark.parametrize("value", [0, 7, 500_000])
def test_the_quick_trellis_is_that_of_a_model_with_the_count_changed(analyzer, sandbox, count, value):
    before = sandbox.real(count)
    changed = sandbox.analysis_with(count, value)
    assert Sandbox(changed, "person").real(count) == pytest.approx(value, abs=0.01)
    assert changed.tagging("person").trellis.score == pytest.approx(sandbox.trellis_with(count, value).score)
    assert sandbox.trellis_with(count, value).best != sandbox.trellis.best
    again = Sandbox(analyzer.analyze(SENTENCE), "person")
    assert (again.real(count), again.trellis.best) == (before, sandbox.trellis.best)


def test_no_emission_becomes_more_than_certain(sandbox):
    assert -0.01 < sandbox.term(Count("emission", "陈", "B"), 90_000_000).value <= 1e-6


def test_the_path_flips_at_a_tipping_point_and_holds_just_before_it(sandbox):
    trellis, found = sandbox.trellis, 0
    for column, scores in enumerate(trellis.emission):
        for count in (
            sandbox.count_behind(kind, column, role) for role in scores for kind in ("emission", "transition")
        ):
            if (value := sandbox.tipping_point(count)) is not None:
                found += 1
                nearer = value + (1 if value < sandbox.real(count) else -1)
                assert sandbox.trellis_with(count, value).path != trellis.path
                assert sandbox.trellis_with(count, nearer).path == trellis.path
    assert found


def test_a_count_that_bears_on_no_cell_has_no_tipping_point(sandbox):
    assert sandbox.tipping_point(Count("transition", "U", "C")) is None
