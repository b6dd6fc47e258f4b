from hypothesis import given
from hypothesis import strategies as st

from lexgui.engine.classic.syntax.pieces import cut_into_pieces


def pieces_of(text, longest):
    return [text[piece.start : piece.stop] for piece in cut_into_pieces(text, longest)]


@given(st.text("字，。", max_size=60), st.integers(1, 9))
def test_pieces_are_bounded_and_cover_the_words_in_order(text, longest):
    pieces = pieces_of(text, longest)
    assert "".join(pieces) == text
    assert all(0 < len(piece) <= longest for piece in pieces)


def test_a_full_stop_is_preferred_to_a_comma_and_a_comma_to_nothing():
    assert pieces_of("甲。乙，丙丁戊己庚辛", 5) == ["甲。", "乙，", "丙丁戊己庚", "辛"]


def test_what_fits_is_not_cut():
    assert pieces_of("甲，乙。丙", 5) == ["甲，乙。丙"]
