import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.atoms.keys import word_key
from lexgui.engine.classic.atoms.scanner import find_atoms


@pytest.mark.parametrize(
    ("atom", "kind"),
    [
        ("48,600.50", "number"),
        ("３．１４", "number"),
        ("7.5%", "number"),
        ("138-0013-8000", "number"),
        ("010-62750000", "number"),
        ("2026-03-01", "time"),
        ("14:30", "time"),
        ("B2B", "latin"),
        ("ＭＰ３", "latin"),
        ("C++", "latin"),
        ("https://example.org/a?b=1", "url"),
        ("li.ming@example.org", "email"),
        ("👨‍👩‍👧", "emoji"),
        ("👍🏽", "emoji"),
        ("🇨🇳", "emoji"),
    ],
)
def test_an_atom_is_found_whole_and_stays_one_word(analyzer, atom, kind):
    text = f"请看{atom}，谢谢"
    assert [(text[start:end], found) for start, end, found in find_atoms(text)] == [(atom, kind)]
    assert atom in [word.text for word in analyzer.analyze(text).words]


def test_a_chinese_comma_divides_two_numbers():
    assert [atom[:2] for atom in find_atoms("100，200")] == [(0, 3), (4, 7)]


@pytest.mark.parametrize(
    ("word", "key"),
    [
        ("1998年", "<TM>年"),
        ("三十一日", "<TM>日"),
        ("百分之五十", "<NM>%"),
        ("三点一四", "<NM>"),
        ("十分", "十分"),
    ],
)
def test_open_classes_share_a_key(word, key):
    assert word_key(word) == key


def test_width_and_script_are_folded():
    assert fold("我們的ＣＰＵ") == "我们的CPU"


@given(st.text())
def test_the_normalised_text_is_as_long_as_the_text(text):
    assert len(fold(text)) == len(text)
