from tests.views.driving import press


def test_closing_a_page_under_the_document_leaves_inspect_on_the_analysis(window):
    window.session.add_text("部长孙家正在工作。")
    pages = window.shell.panels.pages
    press("Ctrl+Shift+K", "Shift+F7")
    assert pages.currentIndex() == 0
    press("F12", "Ctrl+F")
    window.shell.panels.hide("search")
    press("F12")
    assert pages.currentIndex() == 0 and pages.isTabVisible(0)
