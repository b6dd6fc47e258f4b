from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from lexgui.corpus.adapting.rounds import Point, Rounds, write_rounds
from lexgui.corpus.formats.pku import parse_line
from lexgui.corpus.record import Record
from lexgui.engine import train
from lexgui.views.figures.export import save_figure
from tests.views.driving import JOB_PATIENCE, dialog, focused, press, show_imported, status_line, type_text

PAIRS = [(who, what) for who in ("他", "我", "老师", "学生") for what in ("书", "报纸", "电影", "小说", "信")]


def click(button):
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def wait_for_jobs(qtbot, session):
    qtbot.waitUntil(lambda: not session.jobs.running, timeout=JOB_PATIENCE)


@pytest.fixture
def small_model(session, tmp_path):
    """Training on top of it is quick, and it has much to learn."""
    path = tmp_path / "small.lexmodel"
    train([parse_line("看了/v 书/n 。/w 他/r")]).save(path)
    session.set_learning(False)
    session.use_model(path)
    return path


@pytest.fixture
def checked(session, small_model):
    sentences = [parse_line(f"{who}/r 看/v 了/u {what}/n 。/w") for who, what in PAIRS]
    return session.project.add([Record(replace(one, status="checked")) for one in sentences], imported=True)


def open_retraining(output):
    press("Ctrl+Shift+R")
    asking = dialog()
    asking.output.setFocus()
    asking.output.selectAll()
    type_text(str(output))
    return asking


def test_enter_teaches_and_the_switch_turns_it_off(window, session):
    show_imported(window, "今天/t 蓝瘦香菇/a")
    press("Return")
    session.learner.finish()
    assert "蓝瘦香菇" in session.analyzer.model.lexicon
    window.shell.commands["learning"].trigger()
    assert "蓝瘦香菇" not in session.analyzer.model.lexicon
    assert not session.project.settings.learning


def test_the_switch_follows_the_project(window, session, tmp_path):
    window.shell.commands["learning"].trigger()
    session.open_project(tmp_path / "other.lexgui", create=True)
    assert window.shell.commands["learning"].isChecked()


def test_retrain_read_the_fixed_sentences_and_switch(window, session, checked, small_model, qtbot, tmp_path):
    output = tmp_path / "new.lexmodel"
    open_retraining(output)
    press("Return")
    qtbot.waitUntil(output.exists, timeout=JOB_PATIENCE)
    page = window.shell.panels.pages.currentWidget()
    assert session.project.settings.model_path == small_model
    assert not list(tmp_path.glob(".*partial*"))

    page.cases.table.setFocus()
    press("Return")
    assert session.sentence.id in checked
    assert window.inspect.strip.hasFocus()
    for index, canvas in enumerate(page.charts.canvases):
        page.charts.setCurrentIndex(index)
        focused()
        point = canvas.to_pixel(canvas.drawing.places[0].box.center())
        QTest.mouseClick(canvas.view.viewport(), Qt.MouseButton.LeftButton, pos=point)
        assert page.cases.rows
        press("Down", "Right")
        save_figure(page.charts.figure(), tmp_path / "figure.svg")
        assert "<text" in (tmp_path / "figure.svg").read_text(encoding="utf-8")

    click(page.use[1])
    assert (session.project.settings.model_path, page.use[1].isEnabled()) == (output, False)
    click(page.use[0])
    assert session.project.settings.model_path == small_model


def test_a_treebank_trains_a_parser_and_the_tree_is_drawn(window, session, small_model, qtbot, tmp_path):
    treebank, output = tmp_path / "trees.conllu", tmp_path / "parser.lexmodel"
    row = "{}\t{}\t_\t_\t{}\t_\t{}\t{}\t_\tSpaceAfter=No\n".format
    trees = (
        row(1, who, "PN", 2, "nsubj") + row(2, "看", "VV", 0, "root") + row(3, what, "NN", 2, "obj")
        for who, what in PAIRS
    )
    treebank.write_text("\n".join(trees), encoding="utf-8")
    asking = open_retraining(output)
    assert not asking.start_button.isEnabled()
    asking.data.add_files([treebank])
    press("Return")
    qtbot.waitUntil(asking.replace_tags.hasFocus, timeout=JOB_PATIENCE)
    assert "another tag set" in asking.warning.text()
    press("Down")
    click(asking.start_button)
    qtbot.waitUntil(output.exists, timeout=JOB_PATIENCE)
    click(window.shell.panels.pages.currentWidget().use[1])
    session.show_text("老师看书")
    assert [one.relation for one in session.passage.annotation.dependencies] == ["nsubj", "root", "obj"]
    tabs = window.shell.panels.views["tree"].parentWidget().parentWidget()
    assert tabs.tabText(tabs.indexOf(window.shell.panels.views["tree"])) == "Tree"


def test_a_cancelled_training_changes_nothing(window, session, checked, small_model, qtbot, tmp_path):
    output = tmp_path / "old.lexmodel"
    output.write_text("precious")
    asking = open_retraining(output)
    assert asking.start_button.text() == "Replace"
    press("Return", "Escape")
    wait_for_jobs(qtbot, session)
    assert (output.read_text(), session.project.settings.model_path) == ("precious", small_model)
    assert not list(tmp_path.glob(".*partial*"))
    assert "cancelled" in status_line(window)


@pytest.mark.parametrize(
    ("name", "message"),
    [("small.lexmodel", "small.lexmodel"), ("nowhere/new.lexmodel", "nowhere"), ("a.lexgui", "project")],
)
def test_a_wrong_output_is_refused_in_the_dialog(window, checked, tmp_path, name, message):
    asking = open_retraining(tmp_path / name)
    press("Return")
    assert dialog() is asking
    assert message in asking.warning.text()
    assert not window.session.jobs.running


def test_compare_on_a_gold_file_after_a_bad_model(window, session, small_model, qtbot, tmp_path):
    gold, bad = tmp_path / "gold.txt", tmp_path / "bad.lexmodel"
    gold.write_text("他/r 看/v 了/u 书/n 。/w\n", encoding="utf-8")
    bad.write_text("no model")
    window.shell.commands["compare_models"].trigger()
    asking = dialog()
    asking.data.add_files([gold])
    asking.models[1].choose(bad)
    click(asking.start_button)
    qtbot.waitUntil(asking.start_button.isEnabled, timeout=JOB_PATIENCE)
    assert "bad.lexmodel" in asking.warning.text()

    asking.models[1].choose(small_model)
    click(asking.start_button)
    qtbot.waitUntil(lambda: window.shell.panels.pages.currentIndex() == 1, timeout=JOB_PATIENCE)
    page = window.shell.panels.pages.currentWidget()
    page.cases.change.setFocus()
    press("End", "Tab", "Return")
    assert (session.sentence.annotation.text, session.project.count()) == ("他看了书。", 0)
    session.open_project(tmp_path / "other.lexgui", create=True)
    assert page.retrain.isVisible()


def test_the_background_s_curve_is_drawn_by_type_and_by_layer(window, session, tmp_path):
    window.shell.commands["learning_curve"].trigger()
    page = window.shell.panels.show("learning_curve")
    assert not page.canvas.drawing.places
    curve = [
        Point(20, 4, {"words": 0.9, "entities": 0.4}, {"DRUG": 0.4}, []),
        Point(30, 7, {"words": 0.9, "entities": 0.6}, {"DRUG": 0.7, "<b>": 0.25}, ["entities"]),
    ]
    write_rounds(session.project, Rounds(session.analyzer.model.fingerprint, curve=curve), {}, {})
    session.set_analyzer(session.learner.begin_again())
    notes = [spot.note for spot in page.canvas.drawing.places]
    assert notes == [
        "Entity DRUG: F 40.0 after 20 sentences",
        "Entity DRUG: F 70.0 after 30 sentences",
        "Entity <b>: F 25.0 after 30 sentences",
    ]
    assert page.summary.text().endswith("in use for: Entities")
    page.by_type.setFocus()
    press("Up")
    assert page.canvas.drawing.places[0].note == "Words: F 90.0 after 20 sentences"
    save_figure(page.figure(), tmp_path / "curve.svg")
