import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from lexgui.engine.pins import Pin
from tests.views.driving import (
    dialog,
    entities,
    focused,
    press,
    selected_text,
    show_imported,
    status_line,
    stored,
    type_text,
    words,
)

GOLD = "他/r 在/p [北京/ns 大学/n]nt 研究生命/n 起源/n"


@pytest.fixture
def gold(window):
    show_imported(window, GOLD, "今天/t 下雨/v")
    return window


def test_arrows_move_by_word_and_shift_extends(gold):
    press("Right", "Right", "Right")
    assert selected_text(gold) == "北京"
    press("Shift+Right", "Shift+Right", "Shift+Left")
    assert selected_text(gold) == "北京大学"
    press("Shift+Left", "Shift+Left")
    assert selected_text(gold) == "在北京"
    press("End", ".", "Shift+Left")
    assert selected_text(gold) == "命起"


def test_split_and_merge(gold):
    press("End", "Left", "2")
    assert words(gold) == "他 在 北京 大学 研究 生命 起源"
    assert all(word.pos for word in stored(gold).words)
    press("Home", "M")
    assert words(gold).startswith("他在 北京")
    press("S")
    assert words(gold).startswith("他 在 北京")
    press("End", "Shift+M")
    assert words(gold).endswith("研究 生命起源")


def test_a_command_that_does_not_apply_gives_a_hint_and_changes_nothing(gold):
    for keys, hint in ((["S"], "Select a word"), (["Home", "S"], "one character"), (["Delete"], "no entity")):
        press(*keys)
        assert hint in status_line(gold)
    assert gold.session.project.undo_label() is None


def test_a_tag_is_chosen_by_name_or_by_meaning(gold):
    press("End", "T")
    type_text("v")
    press("Return")
    assert stored(gold).words[-1].pos == "v"
    press("T")
    type_text("idiom")
    press("Return")
    assert stored(gold).words[-1].pos == "i"
    press("T", "Escape")
    assert focused() is gold.inspect.strip
    assert stored(gold).words[-1].pos == "i"


def test_letter_keys_reach_the_strip_past_an_input_method(gold):
    assert not gold.inspect.strip.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    press("Home", "T")
    assert not focused().testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)


def test_entities_are_added_retyped_resized_and_removed(gold):
    press("End", "P")
    assert ("起源", "PER") in entities(gold)
    press("E")
    type_text("org")
    press("Return", "[")
    assert entities(gold)[-1] == ("研究生命起源", "ORG")
    press("}")
    assert entities(gold)[-1] == ("研究生命", "ORG")
    press("}")
    assert entities(gold)[-1] == ("研究生", "ORG")
    press("Delete")
    assert entities(gold) == [("北京大学", "ORG"), ("北京", "LOC")]


def test_shift_up_climbs_through_nested_entities(gold):
    press("Home", "Right", "Right", "Shift+Up")
    assert gold.session.inspection.selection.label == "LOC"
    press("Shift+Up", "Delete")
    assert entities(gold) == [("北京", "LOC")]


def test_an_entity_marked_inside_another_keeps_the_outer_one(window):
    window.session.add_text("红星机械厂开工")
    window.inspect.strip.setFocus()
    press(".", *["Shift+Right"] * 4, "O", "Escape", ".", "Shift+Right", "L")
    assert {("红星机械厂", "ORG"), ("红星", "LOC")} <= set(entities(window))


def test_own_tags_and_types_are_added_from_the_type_ahead(window):
    window.session.add_text("阿司匹林")
    window.inspect.strip.setFocus()
    press(".", *["Shift+Right"] * 3, "M")
    for key, name in (("T", "ndrug"), ("E", "DRUG")):
        press(key)
        type_text(name)
        press("Return")
        type_text("a medicine")
        press("Return")
    assert stored(window).words[0].pos == "ndrug"
    assert ("阿司匹林", "DRUG") in entities(window)
    assert window.session.project.settings.scheme.type("DRUG").description == "a medicine"
    assert "a medicine" in status_line(window)


def test_a_pin_is_marked_as_a_change_and_can_be_lifted(window):
    window.session.add_text("我们今天去学校")
    window.inspect.strip.setFocus()
    before = stored(window).words
    press("Home", "M")
    assert stored(window).words[0] in window.inspect.strip.marks.changed_words
    assert stored(window).status == "edited"
    press("U")
    assert (stored(window).words, stored(window).pins) == (before, ())


def test_the_next_best_reading_is_taken_as_offered(window):
    window.session.add_text("结合成分子时")
    window.inspect.strip.setFocus()
    before = stored(window)
    press("Home", "N")
    offered = window.shell.chooser.offered[0].name
    press("Return")
    gained = set(stored(window).words) - set(before.words)
    assert (stored(window).words, stored(window).entities) != (before.words, before.entities)
    assert all(f"{word.text}/{word.pos}" in offered for word in gained)


def test_the_model_disputes_an_import_and_its_reading_can_be_taken(window):
    show_imported(window, "我/n 们今/n 天/n")
    assert window.inspect.strip.marks.disputes
    press("D")
    assert "the model reads" in status_line(window)
    press("N", "Return")
    assert words(window) == " ".join(word.text for word in window.session.analyzer.analyze("我们今天").words)


def test_undo_goes_back_to_the_sentence_that_it_changes(gold):
    first = gold.session.sentence.id
    press("Home", "M", "Return", "Home", "M")
    assert words(gold) == "今天下雨"
    press("Ctrl+Z", "Ctrl+Z")
    assert (gold.session.sentence.id, stored(gold).status) == (first, "edited")
    press("Ctrl+Z")
    assert words(gold).startswith("他 在")
    assert not gold.shell.commands["undo"].isEnabled()
    press("Ctrl+Y", "Ctrl+Shift+Z")
    assert (words(gold)[:2], stored(gold).status) == ("他在", "checked")


def test_flag_note_check_and_uncheck(gold):
    press("F", "C")
    type_text("<b>ask</b>")
    press("Return")
    assert (stored(gold).status, stored(gold).note) == ("flagged", "<b>ask</b>")
    assert "<b>ask</b>" in gold.inspect.card.details.text()
    press("Return", "Up")
    assert stored(gold).status == "checked"
    assert gold.inspect.sentence_list.count.text() == "1 of 2 checked"
    press("Shift+Return")
    assert stored(gold).status == "machine"


def test_a_typo_is_corrected_and_the_annotation_stays(gold):
    press("Home", "F2")
    type_text("她们")
    press("Return")
    assert words(gold) == "她们 在 北京 大学 研究生命 起源"
    assert entities(gold) == [("北京大学", "ORG"), ("北京", "LOC")]


def test_history_restores_the_first_version(gold):
    press("Home", "M", "M", "H")
    assert dialog().steps.topLevelItemCount() == 3
    press("End", "Return")
    assert words(gold).startswith("他 在 北京")


def test_a_removed_sentence_comes_back_with_undo(gold):
    press("Ctrl+Shift+Delete")
    assert (words(gold), gold.inspect.sentence_list.model.rowCount()) == ("今天 下雨", 1)
    press("Ctrl+Z")
    assert (words(gold)[:1], gold.inspect.sentence_list.model.rowCount()) == ("他", 2)
    gold.shell.commands["remove_document"].trigger()
    assert gold.inspect.card.status.text() == "Example"


def test_modifier_shortcuts_work_outside_the_strip(gold):
    gold.inspect.sentence_list.table.setFocus()
    press("Alt+Right", "Ctrl+J")
    assert words(gold).startswith("他在 ")
    press("Ctrl+Return")
    assert words(gold) == "今天 下雨"


def test_pins_from_the_other_views_are_corrections_even_on_an_import(gold):
    gold.session.inspection.pin_requested.emit(Pin("join", 1, 1))
    assert words(gold).startswith("他在 ")


def test_the_sentence_is_copied_as_words_and_tags(gold):
    press("Down", "Ctrl+C")
    assert QGuiApplication.clipboard().text() == "今天/t 下雨/v"
