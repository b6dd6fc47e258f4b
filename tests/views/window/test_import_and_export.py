"""The two dialogs, and what the window may replace."""

import json

import pytest
from PySide6.QtWidgets import QLabel

from lexgui.corpus.scheme import Scheme
from lexgui.views.style.colours import type_colour
from lexgui.views.style.theme import theme
from tests.corpus.formats.samples import json_lines, names
from tests.corpus.formats.test_text import PARAGRAPHS, WRAPPED
from tests.views.driving import dialog, press, type_text
from tests.views.window.test_files import drop, name_file, wait_for_jobs

pytestmark = pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")


def offered(window, path, content):
    path.write_bytes(content.encode())
    drop(window, path)
    return dialog()


def choose(combo, data):
    combo.setFocus()
    press("Home", *["Down"] * combo.findData(data))


def accept(window, qtbot):
    press("Return")
    wait_for_jobs(window, qtbot)


def start_export(format, path):
    press("Ctrl+Shift+E")
    choose(dialog().format, format)
    dialog().which.setCurrentIndex(1)
    dialog().path.setText(str(path))
    return dialog()


def has_colour(widget, colour):
    image = widget.grab().toImage()
    return any(image.pixelColor(x, y).rgb() == colour.rgb() for x in range(200) for y in range(60))


def test_the_choices_change_the_preview_and_the_import_alike(window, qtbot, tmp_path):
    record = {
        "text": "这是标题，不是正文。",
        "memo": "华为在深圳开会。",
        "a": [[0, 1, "org"], [3, 4, "城市"]],
        "b": [[5, 6, "X"]],
    }
    importing = offered(window, tmp_path / "a.jsonl", json_lines(record))
    form, mapping = importing.form, importing.mapping
    assert form.text_field.currentText() == "Detect: text"
    assert "'b' looks like annotation" in importing.notes.text()
    choose(form.text_field, "memo")
    choose(form.span_field, "a")
    choose(form.ends, "inclusive")
    assert (mapping.targets["org"].currentText(), mapping.hint.isVisible()) == ("ORG", True)
    choose(mapping.targets["城市"], "LOC")
    wanted = [("华为", "ORG"), ("深圳", "LOC")]
    assert names(importing.sample.sentences[0]) == wanted
    assert has_colour(importing.sample, type_colour(theme().colours, Scheme(), "ORG"))
    accept(window, qtbot)
    assert [names(sentence.annotation) for sentence in window.session.project.scan()] == [wanted]
    assert window.shell.messages.last.endswith("Entities: 2 (ORG 1, LOC 1).")


def test_unknown_markup_is_refused_until_raw_text_is_chosen(window, tmp_path):
    importing = offered(window, tmp_path / "a.txt", "[林晓舟]PER在[青岛]LOC开会。")
    assert "looks marked up" in importing.problems.text()
    assert not importing.import_button.isEnabled()
    choose(importing.form.format, "text")
    assert importing.import_button.isEnabled()


def test_numbered_tags_are_named_in_the_dialog(window, tmp_path):
    importing = offered(window, tmp_path / "a", json_lines({"tokens": list("在北京"), "ner_tags": [0, 1, 2]}))
    assert not importing.import_button.isEnabled()
    importing.form.tag_names.setFocus()
    type_text("O, B-LOC, I-LOC")
    assert names(importing.sample.sentences[0]) == [("北京", "LOC")]


def test_opening_wrapped_text_offers_to_rejoin_it(window, qtbot, tmp_path):
    (tmp_path / "a.txt").write_text(WRAPPED, "utf-8")
    name_file("Ctrl+O", tmp_path / "a.txt")
    assert "fixed width" in dialog().notes.text()
    dialog().form.rejoin.click()
    accept(window, qtbot)
    assert [sentence.annotation.text for sentence in window.session.project.scan()] == PARAGRAPHS[
        0
    ] + PARAGRAPHS[1]


@pytest.fixture
def source(window, qtbot, tmp_path):
    (tmp_path / "texts").mkdir()
    offered(window, tmp_path / "texts" / "a.txt", " 天亮了。\r\n\r\n鸟叫了。\r\n")
    accept(window, qtbot)
    return tmp_path / "texts" / "a.txt"


def test_a_whole_document_is_exported(window, qtbot, source, tmp_path):
    choose(start_export("doccano", tmp_path / "out").unit, "document")
    assert dialog().which.currentText() == "All documents (1)"
    accept(window, qtbot)
    assert json.loads((tmp_path / "out").read_bytes())["text"] == source.read_bytes().decode()


def test_a_strangers_file_is_replaced_only_when_the_user_says_so(window, qtbot, source, tmp_path):
    (tmp_path / "other").mkdir()
    (stranger := tmp_path / "other" / "a.txt").write_text("mine")
    for replacing in (False, True):
        start_export("brat", tmp_path / "other")
        accept(window, qtbot)
        assert "a.txt" in dialog().findChild(QLabel).text()
        assert [path.read_text() for path in stranger.parent.iterdir()] == ["mine"]
        press(*["Tab", "Space"] if replacing else ["Return"])
        wait_for_jobs(window, qtbot)
    assert stranger.read_text("utf-8") == "天亮了。\n鸟叫了。\n"
    press("Return")
    start_export("brat", tmp_path / "other")
    accept(window, qtbot)
    assert window.shell.messages.last.startswith("Wrote")
    assert dialog().inherits("QMessageBox")


def test_no_export_replaces_an_imported_file_or_a_project(window, qtbot, source):
    before, project = source.read_bytes(), window.session.project.path
    for target, reason in (
        (source, "was made from"),
        (project, "names a project"),
        (f"{project}-wal", "names a project"),
    ):
        export = start_export("text", target)
        assert (reason in export.warning.text(), export.export_button.isEnabled()) == (True, False)
        press("Escape")
    start_export("brat", source.parent)
    accept(window, qtbot)
    assert "was made from" in window.shell.messages.last
    assert [path.read_bytes() for path in source.parent.iterdir()] == [before]


@pytest.mark.parametrize("is_project", [False, True])
def test_no_figure_replaces_an_imported_file_or_a_project(window, source, is_project):
    from lexgui.views.figures.saving import ask_to_save

    disguised = source.with_name("figure.svg")
    disguised.symlink_to(window.session.project.path if is_project else source)
    written = []
    ask_to_save(window.shell, "figure.svg", "*", written.append)
    dialog().setOption(dialog().Option.DontConfirmOverwrite)
    dialog().selectFile(str(disguised))
    dialog().accept()
    assert not written
    assert ("names a project" if is_project else "was made from") in window.shell.messages.last
