import pytest

from lexgui.engine import Pin
from lexgui.workbench.analysing.inspection import Selection
from tests.views.driving import JOB_PATIENCE, dialog, press, show_imported, stored, type_text, words

TEXT = "这只猫看电视"


def ask(window, reading):
    press("F4")
    type_text(reading)
    press("Return")
    return window.shell.panels.pages.currentWidget()


def choose(page, kind):
    row = [remedy.kind for remedy in page.answer.remedies].index(kind)
    page.remedies.table.setFocus()
    page.remedies.table.go_to(row)
    return row


def preferred_words(page):
    return [word.text for word in page.answer.finding.preferred.words]


@pytest.mark.parametrize("decoder_keys", [(), ("Ctrl+,", "Down")])
def test_a_typed_reading_gets_its_stage_and_terms_that_add_up(window, session, decoder_keys):
    session.add_text(TEXT)
    press(*decoder_keys)
    page = ask(window, "猫看/n")
    (section,) = page.terms.explanation.sections
    sizes = [abs(term.value) for term in section.terms]
    assert "✕ Lexicon" in page.finding.trail.text()
    assert "猫看/n" in page.finding.table.model().index(0, 1).data()
    assert sizes == sorted(sizes, reverse=True)
    assert sum(term.value for term in section.terms) == pytest.approx(section.total, abs=1e-3)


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
    assert (page.source.value, page.answer.own.pins) == ("corrected", ())
    assert "猫看" in preferred_words(page)
    press("Ctrl+Z")
    qtbot.waitUntil(lambda: page.answer is None)


def test_a_selected_candidate_is_asked_about(window, session):
    session.add_text(TEXT)
    session.inspection.select(Selection("entity", 2, 4, "LOC"))
    press("F4")
    page = window.shell.panels.pages.currentWidget()
    assert (2, 4, "猫看", "LOC") in page.answer.finding.preferred.entities
    choose(page, "extend_list")
    page.remedies.apply_button.click()
    assert session.project.settings.user_data.knowledge == {"places": ("猫看",)}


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
    row = choose(page, "add_word")
    assert "off" in page.remedies.note.text()
    qtbot.waitUntil(lambda: len(page.remedies.outcomes) > row, timeout=JOB_PATIENCE)
    assert page.remedies.outcomes[row] == "mends"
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


def test_learning_checks_the_preferred_reading_and_undo_takes_it_back(window, session):
    session.add_text(TEXT)
    session.correct([Pin("tag", 4, 6, "vn")])
    page = window.shell.panels.show("why_not")
    page.reading.setFocus()
    type_text("猫看/n")
    press("Return")
    choose(page, "learn")
    page.remedies.apply_button.click()
    assert stored(window).status == "checked"
    assert {(2, 4, "猫看", "n"), (4, 6, "电视", "vn")} <= set(stored(window).words)
    assert session.project.updates.get(session.sentence.id)
    press("Ctrl+Z")
    assert (stored(window).status, session.learner.count) == ("edited", 0)


def test_a_sentence_edited_since_the_preview_is_not_overwritten(window, session):
    session.add_text(TEXT)
    choose(ask(window, "猫看/n"), "learn")
    press("Return")
    session.correct([Pin("tag", 4, 6, "vn")])
    window.shell.panels.pages.currentWidget().apply_button.click()
    assert "edited since" in dialog().text()
    assert stored(window).status == "edited"


def test_a_large_preview_runs_in_a_job_that_can_be_cancelled(window, session, qtbot):
    session.add_text(f"{TEXT}\n" * 40)
    session.refresher.stop()
    choose(ask(window, "猫看/n"), "add_word")
    press("Return")
    preview = window.shell.panels.pages.currentWidget()
    assert preview.work.busy
    preview.run_button.click()
    assert (preview.work.busy, preview.impact) == (False, None)
    preview.run_button.click()
    qtbot.waitUntil(lambda: preview.impact is not None, timeout=JOB_PATIENCE)
    assert "Other sentences that change: 39" in preview.summary.text()
