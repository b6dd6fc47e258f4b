from itertools import combinations, pairwise

import pytest

from lexgui.corpus.formats.pku import parse_line
from lexgui.corpus.record import Record
from lexgui.engine import Pin
from lexgui.views.editing.strip_layout import StripLayout
from lexgui.views.style.theme import theme
from lexgui.workbench.analysing.passages import LONGEST_WHOLE
from tests.views.driving import press, selected_text, show_imported, status_line, stored

NESTED = "[[[北京/ns 市/n]ns 大学/n]nt 图书馆/n]nt 在/p 𠮷田/nr 👨‍👩‍👧/w 旁边/verylongtagname "


@pytest.mark.parametrize("width", [300, float("inf")])
def test_nothing_overlaps_and_all_lies_within_the_strip(qapp, width):
    layout = StripLayout(parse_line(NESTED * 5), line_width=width)
    boxes = [part for word in layout.words for part in (word.box, word.tag_box)]
    boxes += [bracket.box for bracket in layout.brackets]
    assert not any(first.intersects(second) for first, second in combinations(boxes, 2))
    assert all(0 <= box.top() < box.bottom() <= layout.height and box.right() <= width for box in boxes)
    assert [len(word.glyphs) for word in layout.words[5:7]] == [2, 1]


def test_the_strip_draws_ink_where_its_words_are(window):
    picture = window.inspect.strip.viewport().grab().toImage()
    box = window.inspect.strip.places.words[0].box.toRect()
    pixels = {
        picture.pixel(x, y) for x in range(box.left(), box.right()) for y in range(box.top(), box.bottom())
    }
    assert theme().colours.text.rgb() in pixels


def test_a_long_sentence_scrolls_to_the_selection_or_wraps(window):
    show_imported(window, "我们/r 学习/v " * 30)
    strip = window.inspect.strip
    press("End")
    assert strip.horizontalScrollBar().value() > 0
    assert strip.viewport().rect().contains(strip.selection_box().toRect())
    press("Alt+Z")
    assert strip.horizontalScrollBar().maximum() == 0
    assert strip.viewport().rect().contains(strip.selection_box().toRect())


def test_a_very_long_sentence_is_corrected_a_passage_at_a_time(window):
    session = window.session
    ids = session.project.add([Record(parse_line("我们/r 学/v " * 7000))], imported=True)
    session.go_to(ids[0], (15_000, 15_002))
    window.inspect.strip.setFocus()
    assert len(session.inspection.analysis.text) <= LONGEST_WHOLE
    assert selected_text(window) == "我们"
    press("M")
    whole = stored(window)
    assert [word[:3] for word in whole.words if len(word.text) == 3] == [(15_000, 15_003, "我们学")]
    assert all(left.end == right.start for left, right in pairwise(whole.words))
    reached = session.offset + len(session.passage.annotation.text)
    press("End", "Right")
    assert session.offset == reached
    assert "of 21,000" in window.inspect.card.details.text()


@pytest.mark.parametrize("text", ["", " ", "<b>&amp;", "👨‍👩‍👧 𠮷", "a\x00b\tc", "。"])
def test_no_key_fails_on_odd_text(window, text):
    window.session.show_text(text)
    window.inspect.strip.setFocus()
    press("Right", ".", "Shift+Right", *"SMP[}DUF,", "Shift+M", "Delete", "End", "Shift+Up", "Return")
    shown = window.session.passage.annotation
    assert "".join("".join(word.text for word in shown.words).split()) == "".join(text.split())


def test_the_view_menu_marks_where_the_classic_decoder_differs(window, monkeypatch):
    session = window.session
    other = session.analyzer.analyze(session.passage.annotation.text, [Pin("word", 0, 6)])
    monkeypatch.setitem(vars(session.inspection.analysis), "_classic", other)
    assert window.inspect.strip.marks.classic == []
    window.shell.commands["compare"].trigger()
    press("F6", "Home")
    assert f"the classic decoder reads {other.words[0].text}" in status_line(window)


def test_a_wrapped_strip_takes_the_room_that_hidden_views_leave(window):
    window.session.show_text("他们在北京大学的图书馆里认真学习，" * 7)
    strip = window.inspect.strip
    press("F6", "Alt+Z")
    assert len(strip.places.lines) > 4
    assert strip.verticalScrollBar().maximum() > 0
    press("F11", "Shift+F11")
    assert strip.verticalScrollBar().maximum() == 0
