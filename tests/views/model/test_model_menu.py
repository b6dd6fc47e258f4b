from dataclasses import fields

import pytest
from PySide6.QtWidgets import QComboBox, QFileDialog, QLineEdit

from lexgui.corpus.formats.pku import parse_line
from lexgui.engine import Model, Options, UserWord, train
from lexgui.engine.classic.entities.knowledge import LISTS, bundled_entries
from lexgui.workbench.adapting.customising import EntryList
from tests.views.driving import dialog, press, status_line, type_text, words


def pick_file(path):
    chooser = dialog()
    assert isinstance(chooser, QFileDialog)
    chooser.findChild(QLineEdit, "fileNameEdit").setText(str(path))
    chooser.accept()


def enter(text):
    type_text(text)
    press("Return")


@pytest.fixture
def methods(window):
    press("Ctrl+,")
    return window.shell.panels.side.currentWidget()


@pytest.fixture
def dictionary(window):
    window.session.add_text("这只猫看电视")
    press("Ctrl+Shift+D")
    return window.shell.panels.pages.currentWidget()


def test_every_option_changes_by_key_is_stored_and_is_reset(methods, session):
    assert set(methods.controls) == {field.name for field in fields(Options)}
    for name, control in methods.controls.items():
        control.setFocus()
        press("Space" if isinstance(getattr(Options(), name), bool) else "Down")
        assert getattr(session.inspection.analysis.options, name) != getattr(Options(), name)
    assert session.project.settings.options == session.analyzer.options
    methods.reset.click()
    assert session.project.settings.options == session.analyzer.options == Options()
    assert methods.controls["pool"].isChecked()


def test_an_option_without_effect_says_so(methods):
    assert "learned decoder" in methods.warnings["tagger"].text()
    assert "no parser" in methods.warnings["syntax"].text()
    press("Down")
    assert not methods.warnings["tagger"].isVisible()


def test_options_and_words_keep_what_was_learnt(window, session, methods):
    session.add_text("这只猫看电视")
    window.shell.commands["check"].trigger()
    session.learner.finish()
    taught = session.analyzer.model
    assert taught is not Model.load()
    methods.controls["pool"].click()
    press("Ctrl+Shift+D")
    enter("猫看")
    assert session.analyzer.model is taught
    assert session.analyzer.user.words


def test_a_word_is_added_edited_removed_and_restored_at_once(window, session, dictionary):
    enter("猫看")
    assert "猫看" in words(window).split()
    dictionary.table.setFocus()
    press("Return", "Tab", "Tab")
    enter("nz")
    assert session.project.settings.user_data.words == (UserWord("猫看", None, "nz"),)
    dictionary.table.setFocus()
    press("Delete")
    assert "猫看" not in words(window).split()
    dictionary.back_button.click()
    assert session.project.settings.user_data.words == (UserWord("猫看", None, "nz"),)


def test_dictionary_changes_and_edits_share_one_undo_stack_that_outlasts_a_restart(
    window, dictionary, open_window
):
    enter("猫看")
    press("Ctrl+Z")
    assert window.session.analyzer.user.words == ()
    assert dictionary.table.model().rowCount() == 0
    press("Ctrl+Shift+Z")
    assert "猫看" in words(window).split()
    window.close()
    window = open_window()
    window.inspect.strip.setFocus()
    press("Ctrl+Z")
    assert window.session.project.settings.user_data.words == window.session.analyzer.user.words == ()


def test_a_bad_count_is_named_and_the_typing_stays(session, dictionary):
    type_text("猫看")
    press("Tab")
    enter("1.5")
    assert "1.5" in dictionary.problem.text()
    assert (dictionary.word.text(), session.analyzer.user.words) == ("猫看", ())


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gb18030"])
def test_a_dictionary_is_imported_in_any_encoding(session, dictionary, tmp_path, encoding):
    path = tmp_path / "words.txt"
    path.write_text("机器学习 5 n\r\nNew York ns\r\n卡尔·马克思 nr\r\nＴ恤衫\r\n机器学习 9 n", encoding)
    dictionary.import_button.click()
    pick_file(path)
    assert session.project.settings.user_data.words == (
        ("机器学习", 9, "n"),
        ("New York", None, "ns"),
        ("卡尔·马克思", None, "nr"),
        ("Ｔ恤衫", None, ""),
    )


def test_an_unclear_encoding_is_asked_for(session, dictionary, tmp_path):
    path = tmp_path / "words.txt"
    path.write_text("鼹鼢", "gb18030")
    dictionary.import_button.click()
    pick_file(path)
    dialog().findChild(QComboBox).setCurrentText("GB18030")
    dialog().accept()
    assert session.analyzer.user.words == (UserWord("鼹鼢"),)


def test_a_malformed_dictionary_changes_nothing(window, session, dictionary, tmp_path):
    path = tmp_path / "words.txt"
    path.write_text("机器学习 5 n\n云计算 1.5 n\n", "utf-8")
    dictionary.import_button.click()
    pick_file(path)
    assert "line 2" in window.shell.messages.last
    assert session.analyzer.user.words == ()


def test_lists_are_filtered_and_extended_and_only_own_entries_go(window, session):
    press("Ctrl+Shift+K")
    page = window.shell.panels.pages.currentWidget()
    for name in LISTS:
        page.choice.choose(EntryList(name))
        assert page.table.model().rowCount() == len(bundled_entries(name))
    page.choice.choose(EntryList("places"))
    press("Tab")
    enter("猫看屯")
    assert "猫看屯" in session.analyzer.stages.knowledge["places"]
    page.table.setFocus()
    press("Down", "Delete")
    assert "your own" in page.problem.text()
    page.filter.setFocus()
    enter("貓看")
    assert page.table.model().rowCount() == 1
    press("Delete")
    assert session.project.settings.user_data.knowledge == {}


def test_a_name_list_is_merged_into_the_counts(window, session, tmp_path):
    path = tmp_path / "names.txt"
    path.write_text("王猫看\n李猫看\n", "utf-8")
    page = window.shell.panels.show("lists")
    page.choice.choose(EntryList("PER"))
    page.import_button.click()
    pick_file(path)
    assert session.project.settings.user_data.names == {"PER": ("王猫看", "李猫看")}
    assert session.analyzer.stages.model.table("names").row("王猫看")


def test_a_model_file_is_used_described_and_left(window, session, tmp_path):
    path = tmp_path / "own.lexmodel"
    train([parse_line("猫/n 看/v 电视/n")] * 3, jobs=1).save(path)
    window.shell.commands["use_model"].trigger()
    pick_file(path)
    assert "own.lexmodel" in status_line(window)
    window.shell.commands["about_model"].trigger()
    assert "3 sentences" in window.shell.messages.last
    path.unlink()
    window.shell.commands["about_model"].trigger()
    assert "meanwhile" in window.shell.messages.last
    window.shell.commands["bundled_model"].trigger()
    assert session.project.settings.model_path is None


def test_a_damaged_model_is_named_and_changes_nothing(window, session, tmp_path):
    path, before = tmp_path / "bad.lexmodel", session.analyzer
    path.write_bytes(b"PK\3\4 cut short")
    window.shell.commands["use_model"].trigger()
    pick_file(path)
    assert "bad.lexmodel" in window.shell.messages.last
    assert (session.analyzer, session.project.settings.model_path) == (before, None)
