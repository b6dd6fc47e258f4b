from functools import partial

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from lexgui.corpus.scheme import read_scheme
from lexgui.views.scheme.label_table import KEY, NAME
from tests.views.annotating import drag_over, drawn, marked, open_documents
from tests.views.driving import JOB_PATIENCE, dialog, entities, focused, press, stored, type_text


@pytest.fixture
def opened(open_window, tmp_path):
    return partial(open_documents, open_window, tmp_path)


def push(button):
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def edit_scheme(window):
    push(window.annotate.scheme_panel.edit_button)
    return dialog().editor


def go_to_cell(table, name, column=NAME):
    row = next(row for row in range(table.rowCount()) if table.item(row, NAME).text() == name)
    table.setFocus()
    table.setCurrentCell(row, column)
    return table.item(row, column)


def retype(table, name, text, column=NAME):
    go_to_cell(table, name, column)
    press("F2", "Ctrl+A")
    type_text(text)
    press("Return")


def pick(path):
    type_text(str(path))
    press("Return")


@pytest.fixture
def marked_up(opened):
    window = opened(off=["NUM", "TIME", "PER", "LOC", "ORG"])
    for text, key in (("阿莫西林", "1"), ("皮疹", "2")):
        drag_over(window, text)
        press(key)
    press("Return", "Up")
    return window


@pytest.mark.parametrize(
    ("name", "after"),
    [
        ("Drug Name", [("阿莫西林", "Drug Name"), ("皮疹", "SYMPTOM")]),
        ("SYMPTOM", [("阿莫西林", "SYMPTOM"), ("皮疹", "SYMPTOM")]),
        (None, [("皮疹", "SYMPTOM")]),
    ],
)
def test_renaming_merging_or_deleting_a_type_changes_its_uses_in_one_step(marked_up, name, after):
    window, before, scheme = marked_up, entities(marked_up), marked_up.session.scheme
    editor = edit_scheme(window)
    if name:
        retype(editor.types, "DRUG", name)
    else:
        go_to_cell(editor.types, "DRUG")
        push(editor.delete)
    assert "DRUG" in editor.remark.text()
    dialog().accept()
    assert entities(window) == after
    assert "DRUG" not in {kind for _, kind in [*marked(window), *drawn(window)]}
    assert "DRUG" not in {pin.value for pin in stored(window).pins}
    assert window.session.project.settings.scheme.own_types == tuple(dict.fromkeys(kind for _, kind in after))
    press("Ctrl+Z")
    assert (entities(window), window.session.scheme) == (before, scheme)


def test_a_type_that_is_turned_off_is_no_longer_suggested(opened):
    window = opened()
    assert ("林晓舟", "PER") in drawn(window)
    go_to_cell(edit_scheme(window).types, "PER")
    press("Space")
    dialog().accept()
    assert "PER" not in {kind for _, kind in [*drawn(window), *entities(window)]}
    assert not window.shell.commands["PER"].isVisible()


def test_a_key_of_the_scheme_takes_precedence_and_two_types_cannot_share_one(opened):
    window = opened()
    editor = edit_scheme(window)
    retype(editor.types, "SYMPTOM", "1", KEY)
    dialog().accept()
    assert "DRUG and SYMPTOM" in editor.remark.text()
    retype(editor.types, "SYMPTOM", "s", KEY)
    assert "Split" in editor.remark.text()
    dialog().accept()
    drag_over(window, "皮疹")
    press("S")
    assert ("皮疹", "SYMPTOM") in entities(window)


def test_an_imported_type_can_be_applied_elsewhere_and_a_twin_is_offered_for_merging(opened):
    lines = '{"text": "教育部批准了布洛芬", "label": [[0, 3, "org"], [6, 9, "Drug Name"]]}\n'
    window = opened({"a.jsonl": lines + '{"text": "改用氯雷他定", "label": []}\n'})
    panel = window.annotate.scheme_panel
    if "org" in window.session.scheme.own_types:
        assert "org → ORG" in panel.twin.text()
        push(panel.merge_button)
    assert ("教育部", "ORG") in marked(window)
    assert not panel.twin.isVisible()
    press("Down")
    drag_over(window, "氯雷他定")
    press(window.session.scheme.type("Drug Name").key)
    assert entities(window) == [("氯雷他定", "Drug Name")]


def test_a_new_project_asks_for_scheme_layers_and_text_on_one_page(window, tmp_path, qtbot):
    (tmp_path / "note.txt").write_text("改用氯雷他定。", encoding="utf-8")
    press("Ctrl+N")
    page = dialog()
    type_text(str(tmp_path / "notes"))
    push(page.files)
    pick(tmp_path / "note.txt")
    page.activateWindow()
    page.editor.layers["words"].click()
    retype(page.editor.types, "", "DRUG")
    for letter in "TEST":
        type_text(letter)
    press("Return")
    push(page.editor.save)
    pick(tmp_path / "shared.toml")
    page.accept()
    qtbot.waitUntil(lambda: dialog() is not None)
    dialog().accept()
    qtbot.waitUntil(lambda: bool(window.session.sentence.id), timeout=JOB_PATIENCE)
    scheme = window.session.scheme
    assert window.session.project.path.name == "notes.lexgui"
    assert (scheme.layers, scheme.own_types) == ({"entities"}, ("DRUG", "TEST"))
    assert read_scheme(tmp_path / "shared.toml") == scheme
    assert focused() is window.annotate.view
