import pytest
from PySide6.QtCore import Qt

from lexgui.engine import Options, Pin
from lexgui.views.style.theme import theme
from lexgui.workbench.analysing.inspection import Selection
from tests.views.driving import JOB_PATIENCE, dialog, press, show_imported, stored, type_text, words

TEXT = "这只猫看电视"


def ask(window, reading):
    press("F4")
    type_text(reading)
    press("Return")
    return window.shell.panels.pages.currentWidget()


def choose(qtbot, page, kind):
    qtbot.waitUntil(lambda: page.remedies.remedies is not None, timeout=JOB_PATIENCE)
    page.remedies.list.setFocus()
    page.remedies.list.setCurrentRow([remedy.kind for remedy in page.remedies.remedies].index(kind))


def open_bar(qtbot, chart, source):
    row = chart.row_box([bar.source for bar in chart.bars].index(source))
    qtbot.mouseClick(chart.viewport(), Qt.MouseButton.LeftButton, pos=row.center())


def preferred_words(page):
    return [word.text for word in page.answer.finding.preferred.words]


def test_a_typed_reading_gets_a_sentence_and_bars_that_open(window, session, qtbot):
    session.add_text(TEXT)
    page = ask(window, "猫看/n")
    chart, finding = page.account.chart, page.answer.finding
    assert "猫看/n" in page.table.model().index(0, 1).data()
    assert page.account.toPlainText().splitlines()[0] == f"{finding.reason}."
    assert chart.isVisible()
    assert sum(chart.item.opts["x1"]) == pytest.approx(finding.difference, abs=1e-3)
    picture = chart.grab().toImage()
    middle = chart.row_box(0).center().y()
    assert theme().colours.accent in [picture.pixelColor(x, middle) for x in range(picture.width())]
    first, second = (str(bar.causes[0].term.label) for bar in chart.bars[:2])
    closed = page.account.toPlainText()
    open_bar(qtbot, chart, chart.bars[0].source)
    assert f"\t{first}" in page.account.toPlainText()
    press("Down")
    assert f"\t{second}" in page.account.toPlainText()
    press("Space")
    assert page.account.toPlainText() == closed


def test_a_reading_that_never_competed_has_no_bars(window, session):
    session.add_text(TEXT)
    ask(window, "猫看/n")
    session.set_analyzer(session.analyzer.with_options(Options(decoder="classic")))
    page = ask(window, "猫看/n")
    assert "not in the lexicon" in page.account.toPlainText()
    assert not page.account.chart.isVisible()


def test_each_disputed_stretch_has_its_own_answer(window, session):
    session.add_text(TEXT + "，不看报纸")
    page = ask(window, "猫看 报纸/v")
    assert "猫看" in page.account.toPlainText()
    page.table.setFocus()
    press("Down")
    assert page.account.toPlainText().startswith("“报纸/n” beat “报纸/v” in the tags layer")


def test_a_reading_that_is_not_in_the_text_is_named(window, session):
    session.add_text(TEXT)
    page = ask(window, "<b>狗</b>")
    assert page.answer is None
    assert page.problem.isVisible()
    assert "狗" in page.problem.text()


def test_a_correction_is_the_default_and_the_page_follows_it(window, session, qtbot):
    session.add_text(TEXT)
    session.correct([Pin("word", 2, 4)])
    window.inspect.strip.setFocus()
    press("W")
    page = window.shell.panels.pages.currentWidget()
    assert (page.source.value, page.answer.question.held) == ("corrected", ())
    assert "猫看" in preferred_words(page)
    press("Ctrl+Z")
    qtbot.waitUntil(lambda: page.answer is None)


def test_a_selected_candidate_is_asked_about_and_put_on_a_name_list(window, session, qtbot):
    session.add_text("我们见到了霍夫曼")
    session.inspection.select(Selection("entity", 5, 8, "ORG"))
    press("F4")
    page = window.shell.panels.pages.currentWidget()
    choose(qtbot, page, "add_name")
    page.remedies.apply_button.click()
    assert session.project.settings.user_data.names == {"ORG": ("霍夫曼",)}
    assert (5, 8, "霍夫曼", "ORG") in session.inspection.analysis.entities


def test_a_corpus_without_numbers_marked_does_not_dispute_them(window, session):
    text = "他在1998年买了300本书"
    show_imported(
        window, " ".join(f"{word.text}/{word.pos}" for word in session.analyzer.annotate(text).words)
    )
    press("F4")
    assert "already gives" in window.shell.panels.pages.currentWidget().hint.text()


def test_the_palette_opens_the_page(window):
    press("Ctrl+Shift+P")
    type_text("why not")
    press("Return")
    assert window.shell.panels.pages.tabText(window.shell.panels.pages.currentIndex()) == "Why not?"


def test_a_word_is_tried_previewed_and_applied(window, session, qtbot):
    session.set_learning(False)
    show_imported(window, "那/r 只/q 猫/n 看/v 报纸/n")
    window.shell.commands["check"].trigger()
    (asked,) = session.add_text(TEXT)
    page = ask(window, "猫看/n")
    choose(qtbot, page, "add_word")
    assert "off" in page.remedies.note.text()
    press("Return")
    preview = window.shell.panels.pages.currentWidget()
    assert "Checked ones broken: 1" in preview.summary.text()
    assert session.analyzer.user.words == ()
    preview.table.setFocus()
    assert stored(window).text == "那只猫看报纸"
    preview.apply_button.click()
    assert session.sentence.id == asked
    assert "猫看" in words(window).split()
    qtbot.waitUntil(lambda: "already gives" in page.hint.text())


def learn_span(qtbot, window, session):
    (taught,) = session.add_text(TEXT)
    page = ask(window, "猫看/n")
    choose(qtbot, page, "learn")
    page.remedies.apply_button.click()
    session.learner.finish()
    return taught, page


def test_learning_a_span_leaves_the_sentence_unchecked_and_undo_takes_it_back(window, session, qtbot):
    learn_span(qtbot, window, session)
    assert (stored(window).status, session.learner.count) == ("edited", 1)
    assert "猫看" in [word.text for word in session.analyzer.analyze(TEXT).words]
    press("Ctrl+Z")
    assert (stored(window).status, session.learner.count) == ("machine", 0)
    assert "猫看" not in [word.text for word in session.analyzer.analyze(TEXT).words]


def test_a_learnt_span_outlives_other_edits_and_is_learnt_again_when_its_update_is_gone(
    window, session, qtbot
):
    learn_span(qtbot, window, session)
    session.correct([Pin("tag", 4, 6, "vn")])
    session.learner.finish()
    assert session.learner.count == 1
    session.project.updates.clear()
    session.set_learning(False)
    session.set_learning(True)
    qtbot.waitUntil(lambda: session.learner.count == 1, timeout=JOB_PATIENCE)
    assert "猫看" in [word.text for word in session.analyzer.analyze(TEXT).words]


def test_learnt_weight_leads_to_the_sentence_that_taught_it(window, session, qtbot):
    session.add_text("他们明年再来。")
    window.shell.commands["check"].trigger()
    taught, _ = learn_span(qtbot, window, session)
    session.add_text("那只猫看电视")
    window.inspect.strip.setFocus()
    page = ask(window, "猫 看")
    open_bar(qtbot, page.account.chart, "corrections")
    assert page.account.teachers.isVisible()
    qtbot.mouseClick(page.account.teachers, Qt.MouseButton.LeftButton)
    teachers = window.shell.panels.pages.currentWidget()
    assert teachers.table.model().index(0, 1).data() == TEXT
    teachers.table.setFocus()
    press("Home", "Return")
    assert session.sentence.id == taught


def test_a_sentence_edited_since_the_preview_is_not_overwritten(window, session, qtbot):
    session.add_text(TEXT)
    choose(qtbot, ask(window, "猫看/n"), "learn")
    press("Return")
    session.correct([Pin("tag", 4, 6, "vn")])
    window.shell.panels.pages.currentWidget().apply_button.click()
    assert "edited since" in dialog().text()
    assert stored(window).status == "edited"


def test_a_large_preview_runs_in_a_job_that_can_be_cancelled(window, session, qtbot):
    session.add_text(f"{TEXT}\n" * 40)
    session.refresher.stop()
    choose(qtbot, ask(window, "猫看/n"), "add_word")
    press("Return")
    preview = window.shell.panels.pages.currentWidget()
    assert preview.work.busy
    preview.run_button.click()
    assert (preview.work.busy, preview.impact) == (False, None)
    preview.run_button.click()
    qtbot.waitUntil(lambda: preview.impact is not None, timeout=JOB_PATIENCE)
    assert "Other sentences that change: 39" in preview.summary.text()
