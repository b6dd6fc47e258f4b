import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtTest import QTest

from lexgui.engine import Analyzer, Options, Pin, UserData, UserWord
from lexgui.tutorials.scene import Scene
from tests.views.driving import dialog, press, status_line


@pytest.fixture
def speak():
    before = QLocale()
    yield lambda name: QLocale.setDefault(QLocale(name))
    QLocale.setDefault(before)


def lessons_of(window):
    press("F7")
    return window.shell.panels.pages.currentWidget()


@pytest.mark.parametrize("language", ["en", "zh"])
def test_enter_leads_through_every_lesson_whatever_the_project_has_chosen(window, session, speak, language):
    speak(language)
    spoilt = session.analyzer.with_options(Options(graph="no-cover", roles=False, pool=False))
    session.set_analyzer(spoilt.with_user(UserData(words=(UserWord("研究生", 10**6),))))
    analyzer, sentence, page = session.analyzer, session.sentence, lessons_of(window)
    for number, lesson in enumerate(page.lessons):
        for index, step in enumerate(lesson.steps):
            assert page.place == (number, index) and page.stage.inspection.analysis.text == step.sentence
            unspoilt = Scene(lesson, index, Analyzer.load()).paragraphs(language)
            assert page.text.toPlainText().endswith("\n".join(unspoilt))
            assert page.figure().width > 100
            press("Return")
    assert window.inspect.card.isVisible()
    assert (session.analyzer, session.sentence, session.project.count()) == (analyzer, sentence, 0)


def test_an_exercise_is_marked_and_stores_nothing(window):
    page = lessons_of(window)
    press(*["Ctrl+PgDown"] * 4)
    assert "Your turn" in page.goal.text()
    canvas = page.stage.view.canvas
    word = next(spot for spot in canvas.drawing.spots(0, 2000) if spot.pin == Pin("word", 3, 5))
    QTest.mouseClick(
        canvas.view.viewport(), Qt.MouseButton.LeftButton, pos=canvas.to_pixel(word.box.center())
    )
    press("Return")
    assert page.goal.text().startswith("✓") and window.session.project.count() == 0


def test_a_teachers_folder_and_the_place_in_it_are_remembered(open_window, tmp_path):
    good = (
        "title.en: Mine\n[step]\nsentence: 中国\nen: One\n[step]\nen: <b>{words}</b>\nclaim: {words} = 美国"
    )
    (tmp_path / "good.lesson").write_text(good, encoding="utf-8")
    (tmp_path / "bad.lesson").write_text("title.en: Bad\n[step]\nview: nothing", encoding="utf-8")
    window = open_window()
    lessons_of(window).use_folder(tmp_path)
    assert window.shell.messages.last.startswith("bad.lesson, line 3")
    dialog().accept()
    press("Ctrl+PgDown")
    window.close()
    text = lessons_of(open_window()).text.toPlainText()
    assert "<b>中国</b>" in text and "good.lesson, line 7" in text


def test_the_status_line_does_not_speak_of_the_hidden_strip(window):
    before = status_line(window)
    lessons_of(window)
    window.status_bar.describe(before)
    assert "Shift+F7" in status_line(window)
    press("Shift+F7")
    assert status_line(window) == before


def test_pages_left_open_behind_the_analysis_do_not_make_the_window_taller(window):
    press("F8", "Shift+F7")
    with_one_page = window.minimumSizeHint().height()
    press("F7", "F9", "Shift+F7")
    assert window.minimumSizeHint().height() == with_one_page
