import pytest

from lexgui.engine.annotation import Annotation
from lexgui.workbench.corpus_wide import concordance
from tests.corpus.project.samples import LABEL, contents, spelt, tagged
from tests.views.search.keyboard import click, column, fill, press, tab_to, write

BEFORE, MATCH, AFTER, BECOMES = 1, 2, 3, 4


@pytest.fixture
def ids(session):
    return fill(
        session,
        tagged("他/r 研究/v 区块/n 链/n 。/w"),
        tagged("区块/n 链/Ng 很/d 新/a", ("区块链", "ORG")),
        tagged("<b>&</b>/x 小区/n 块/q 链条/n"),
    )


@pytest.fixture
def search(window, qtbot):
    def search_for(text, kind=0):
        press("Ctrl+F")
        panel = window.shell.panels.pages.currentWidget()
        write(text)
        press("Shift+Backtab", "Home", *["Down"] * kind, "Tab", "Return")
        qtbot.waitUntil(lambda: not panel.concordance.searching)
        return panel

    return search_for


def propose(panel, action, value):
    tab_to(panel.bar.action)
    press(*["Down"] * action, "Tab")
    write(value)


def test_the_concordance_shows_each_hit_in_context_and_leads_to_its_sentence(window, session, ids, search):
    table = search("区块链").table
    assert column(table, BEFORE) == ["他 研究", "", "<b>&</b>"]
    assert column(table, MATCH) == ["区块/n 链/n", "区块/n 链/Ng ORG", "小区/n 块/q 链条/n"]
    assert column(table, AFTER) == ["。", "很 新", ""]

    press("Down", "Return")
    assert (session.sentence.id, session.inspection.selection.end) == (ids[1], 3)
    assert window.inspect.strip.hasFocus()
    visited = []
    for key in ("F3", "F3", "Shift+F3"):
        press(key)
        visited.append(session.sentence.id)
    assert visited == [ids[2], ids[0], ids[2]]


def test_a_correction_is_previewed_made_at_the_ticked_hits_and_undone_in_one_step(
    qtbot, session, ids, search
):
    before = contents(session.project)
    panel = search("区块链")
    press("End", "Space")
    propose(panel, 1, "nz")
    qtbot.waitUntil(lambda: column(panel.table, BECOMES) == ["区块链/nz", "区块链/nz ORG", ""])
    assert contents(session.project) == before

    press("Return")
    assert [spelt(found) for found in contents(session.project).values()] == [
        "他/r 研究/v 区块链/nz 。/w",
        "区块链/nz 很/d 新/a",
        spelt(before[ids[2]]),
    ]
    assert column(panel.table, BECOMES) == ["no change", "no change", ""]
    press("Ctrl+Z")
    assert contents(session.project) == before
    assert column(panel.table, MATCH)[0] == "区块/n 链/n"


def test_a_large_correction_is_worked_out_in_the_background(qtbot, session, ids, search, monkeypatch):
    monkeypatch.setattr(concordance, "FEW_CHARACTERS", 0)
    panel = search("区块", kind=1)
    propose(panel, 3, "TECH")
    press("Return")
    assert not panel.bar.apply.isEnabled()
    qtbot.waitUntil(lambda: not panel.concordance.session.locked, timeout=60_000)
    assert [len(found.entities) for found in contents(session.project).values()] == [1, 2, 0]


def test_ticking_by_mouse_and_all_at_once(ids, search):
    panel = search("链")
    click(panel.table, 1, 0)
    assert panel.bar.apply.text() == "Apply to 2 ticked"
    press("Ctrl+A", "Space")
    assert panel.concordance.ticked_count == 3
    press("Shift+Backtab", "Space")
    assert panel.concordance.ticked_count == 0


def test_a_label_that_no_format_could_hold_is_not_applied(session, ids, search):
    panel = search("区块链")
    propose(panel, 1, "a b")
    press("Return")
    assert "no spaces" in panel.bar.meaning.text()
    assert session.project.undo_label() is None


def test_sorting_keeps_the_ticks_with_their_hits(ids, search):
    panel = search("链")
    press("Space")
    tab_to(panel.order, "Shift+Backtab")
    press("End")
    assert column(panel.table, AFTER) == ["。", "很 新", ""]
    press("Home", "Down")
    assert [hit.sentence_id for hit in panel.concordance.hits] == [ids[1], ids[2], ids[0]]
    assert [panel.concordance.is_ticked(row) for row in range(3)] == [True, True, False]


def test_the_search_starts_from_the_selection(qtbot, window, session, ids):
    session.go_to(ids[0], (1, 3))
    press("Ctrl+F")
    qtbot.waitUntil(lambda: column(window.shell.panels.pages.currentWidget().table, MATCH) == ["研究/v"])


def test_a_bad_expression_is_explained_in_place(window, ids, search):
    panel = search("(区", kind=4)
    assert "not a regular expression" in panel.table.placeholder
    assert window.shell.messages.last == ""


def test_escape_stops_a_search_and_keeps_its_hits(window, session, monkeypatch):
    monkeypatch.setattr("lexgui.corpus.search.search._SLICE_SECONDS", -1)
    fill(session, *[Annotation("好。")] * 300)
    press("Ctrl+F")
    panel = window.shell.panels.pages.currentWidget()
    write("好")
    press("Return", "Esc")
    assert not panel.concordance.searching
    assert 0 < len(panel.concordance.hits) < 300
    assert panel.summary.text().startswith("Stopped")


def test_too_many_hits_are_cut_short_and_said_to_be(ids, search, monkeypatch):
    monkeypatch.setattr(concordance, "MOST_HITS", 2)
    assert search("链").summary.text().startswith("These are the first 2 hits")


def test_hits_outlast_neither_their_text_nor_their_project(session, ids, search, tmp_path):
    panel = search("链")
    session.remove([ids[1]], LABEL)
    press("Down")
    assert column(panel.table, MATCH)[1] == "no longer there"
    session.open_project(tmp_path / "other.lexgui", create=True)
    assert column(panel.table, MATCH) == []
