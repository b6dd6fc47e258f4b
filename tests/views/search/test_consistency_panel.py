import pytest

from tests.corpus.project.samples import contents, spelt, tagged
from tests.views.search.keyboard import column, fill, press, tab_to, write


@pytest.fixture
def panel(window, session):
    fill(session, *[tagged("不/d 是/v")] * 3, tagged("不是/c"), *[tagged("工作/v")] * 2, tagged("工作/vn"))
    press("Alt+C")
    return window.shell.panels.pages.currentWidget()


def concordance_page(qtbot, window):
    page = window.shell.panels.pages.currentWidget()
    qtbot.waitUntil(lambda: not page.concordance.searching)
    return page


def test_the_report_lists_the_most_frequent_first_and_leads_to_the_concordance(qtbot, window, panel):
    assert column(panel.table, 0) == ["不是", "工作"]
    assert column(panel.readings, 0) == ["不 | 是", "不是"]
    press("Down", "Return")
    assert column(concordance_page(qtbot, window).table, 2) == ["工作/v", "工作/v", "工作/vn"]
    press("Alt+C")
    assert (window.shell.panels.pages.currentWidget(), panel.table.row) == (panel, 1)


def test_a_rare_reading_is_made_like_the_commonest(qtbot, window, session, panel):
    press("Down", "Right", "Down", "Return")
    search = concordance_page(qtbot, window)
    assert (column(search.table, 2), column(search.table, 4)) == (["工作/vn"], ["工作/v"])
    tab_to(search.bar.apply)
    press("Return")
    assert [spelt(found) for found in contents(session.project).values()][-3:] == ["工作/v"] * 3

    press("Alt+C")
    assert "have changed" in panel.summary.text()
    tab_to(panel.again, "Shift+Backtab")
    press("Space")
    assert column(panel.table, 0) == ["不是"]


def test_the_report_is_filtered_by_text_and_by_kind(panel):
    tab_to(panel.field, "Shift+Backtab")
    write("工")
    assert column(panel.table, 0) == ["工作"]
    press("Shift+Backtab", "Down")
    assert column(panel.table, 0) == column(panel.readings, 0) == []
