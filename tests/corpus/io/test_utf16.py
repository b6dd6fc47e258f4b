from hypothesis import given
from hypothesis import strategies as st

from lexgui.corpus.io.utf16 import from_utf16, to_utf16


@given(st.text("a北𠮷😀"))
def test_offsets_agree_with_the_encoded_length(text):
    for offset in range(len(text) + 1):
        units = len(text[:offset].encode("utf-16-le")) // 2
        assert (to_utf16(text, offset), from_utf16(text, units)) == (units, offset)


def test_the_middle_of_a_character_falls_to_its_start():
    assert from_utf16("a𠮷", 2) == 1
