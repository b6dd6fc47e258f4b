import pytest

from lexgui.tutorials.sandbox import KINDS, Count, Sandbox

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


@pytest.mark.parametrize("text", [SENTENCE, "老师表扬了米小圈"])
def test_a_model_with_the_count_at_the_tipping_point_flips_and_one_just_short_of_it_holds(analyzer, text):
    sandbox = Sandbox(analyzer.analyze(text), "person")
    cells = [(column, role) for column, scores in enumerate(sandbox.trellis.emission) for role in scores]
    counts = dict.fromkeys(sandbox.count_behind(kind, *cell) for cell in cells for kind in KINDS)
    tipping = {count: value for count in counts if (value := sandbox.tipping_point(count)) is not None}

    def holds(count, value):
        """By the batch decoder of a whole model, which shares no table with the sandbox's trellis."""
        return sandbox.analysis_with(count, value).tagging("person").sequences[0] == "".join(
            sandbox.trellis.path
        )

    assert tipping
    for count, value in tipping.items():
        real = sandbox.real(count)
        nearer = value + (1 if value < real else -1)
        assert value != round(real)
        assert not holds(count, value)
        assert nearer == round(real) or holds(count, nearer)


def test_a_count_that_bears_on_no_cell_has_no_tipping_point(sandbox):
    assert sandbox.tipping_point(Count("transition", "U", "C")) is None
