"""A tour of the window in Chinese, looking for strings that bypass ``tr``.

It follows the menus and the offered panels, so a new command or page joins the tour by itself.
"""

import re
from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication, QComboBox, QDialog, QLabel, QTabBar

from lexgui.corpus.record import Record
from lexgui.engine import train
from lexgui.engine.options import Options
from lexgui.views import language
from lexgui.views.canvas import labels
from lexgui.views.shell import keys
from lexgui.workbench.analysing.inspection import Selection
from tests.corpus.project.samples import make_project, tagged
from tests.views.driving import JOB_PATIENCE, dialog, press, type_text
from tests.views.language.reading import readable
from tests.views.search.keyboard import fill

# Tags and roles are short or in capitals, so English is three letters with a small one after the first.
_WORD = re.compile(r"[A-Za-z][a-z]{2,}")
_PATH_OR_OPTION = re.compile(r"(?:[A-Z]:)?(?:[/\\][\w.-]+){2,}|[\w*-]*\.[a-z]+\b|--[a-z-]+", re.ASCII)
_KEYS = "Ctrl Shift Alt Enter Return Delete Del Backspace Tab Esc Home End Left Right Page Down"
# OrgSw is the paper's symbol in a template.
_NAMES = "lexgui jieba brat doccano Label Studio Lines Han Graphviz Cohen Big English Language Org"
_FORMAT_NAMES = "Hugging Face tokens ner tags Excel Web Anno Boson"
_FORMAT_NAMES = "Excel Hugging Face tokens ner tags Boson Web Anno Word"
_ALLOWED = {*_FORMAT_NAMES.split(), "exp", *_KEYS.split(), *_NAMES.split(), *_FORMAT_NAMES.split()}
_LEAVES_THE_WINDOW = ("退出", "打开设置和日志文件夹", "使用手册", "许可与致谢")
SENTENCES = (
    tagged("记者/n 王/nr 小明/nr 在/p 北京/ns 工作/v", ("王小明", "PER"), ("北京", "LOC")),
    tagged("他/r 的/u 工作/vn 不是/v 研究/v"),
    tagged("这/r 不/d 是/v 工作/v"),
)


class Tour:
    def __init__(self, window, qtbot, painted):
        self.window, self._qtbot, self._painted = window, qtbot, painted
        self.seen = set()

    def look(self):
        QApplication.processEvents()
        self.seen.update(readable(self.window), (("painted", text) for text in self._painted))

    def wait_for_jobs(self):
        self._qtbot.waitUntil(lambda: not self.window.session.jobs.running, timeout=JOB_PATIENCE)

    def look_and_close_dialogs(self):
        self.look()
        for shown in self.window.findChildren(QDialog):
            shown.reject()
        self.window.shell.chooser.dismiss()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def look_behind_tabs_and_choices(self, page):
        self.look()
        for control in (*page.findChildren(QTabBar), *page.findChildren(QComboBox)):
            first = control.currentIndex()
            if control.isVisible():
                for index in range(min(control.count(), 8)):
                    control.setCurrentIndex(index)
                    self.look()
                control.setCurrentIndex(first)

    def english(self):
        return {
            (kind, text)
            for kind, text in self.seen
            if set(_WORD.findall(_PATH_OR_OPTION.sub("", text))) - _ALLOWED
        }


@pytest.fixture
def tour(open_window, qtbot, monkeypatch):
    painted, lay_out = set(), labels.visible_text
    monkeypatch.setattr(labels, "visible_text", lambda text: painted.add(text) or lay_out(text))
    labels.label.cache_clear()
    labels.elided.cache_clear()
    language.set_language("zh_CN")
    window = open_window()
    window.resize(1280, 720)
    tour = Tour(window, qtbot, painted)
    tour.look()
    fill(window.session, *SENTENCES)
    return tour


def test_the_tour_notices_a_string_that_bypasses_translation(tour):
    QLabel("已核对", tour.window).setAccessibleName("Forgotten name")
    tour.window.shell.commands.menus["help"].addAction("Forgotten command")
    labels.label("Forgotten caption", 12)
    tour.look()
    assert {text for _, text in tour.english()} == {
        f"Forgotten {what}" for what in ("name", "command", "caption")
    }


def test_every_command_and_its_dialog(tour):
    window = tour.window
    first = window.session.sentence.id
    for _, action in list(keys.menu_actions(window.menuBar())):
        # Themes, languages and the like are exclusive choices that would outlast the test.
        if action.actionGroup() or action.isCheckable() or action.text() in _LEAVES_THE_WINDOW:
            continue
        if window.session.sentence.id != first:
            window.session.go_to(first)
        window.session.inspection.select(Selection("word", 0, 2))
        action.trigger()
        tour.look_and_close_dialogs()
        window.session.jobs.stop_all()
        if action.text().startswith("删除本句"):
            window.session.undo()
    dialogs = {"ExportDialog", "ShortcutSheet", "QFileDialog", "RetrainDialog", "CompareDialog"}
    assert dialogs <= {kind for kind, _ in tour.seen}
    assert tour.english() == set()


def test_every_page_and_panel(tour):
    window = tour.window
    tour.look_behind_tabs_and_choices(window.shell.panels.pages.currentWidget())
    for name in (*window.shell.panels.pages.offered, *window.shell.panels.side.offered):
        tour.look_behind_tabs_and_choices(window.shell.panels.show(name))
        window.shell.panels.hide(name)
    assert ("painted", "全切分词图") in tour.seen
    assert tour.english() == set()


def test_the_explanations_under_both_decoders(tour):
    session = tour.window.session
    for decoder in ("learned", "classic"):
        session.set_analyzer(session.analyzer.with_options(Options(decoder=decoder)), expire=False)
        session.show_text("克林顿和王小明于1998年访问了上海华联超市股份有限公司。")
        for name in ("graphs", "trellis"):
            drawing = tour.window.shell.panels.views[name].canvas.drawing
            for spot in list(drawing.spots(0, drawing.width))[::15]:
                session.inspection.select(spot.selection)
                tour.look()
        for verdict in session.inspection.analysis.verdicts[:8]:
            session.inspection.select(Selection("entity", verdict.start, verdict.end, verdict.type))
            tour.look()
    assert tour.english() == set()


def test_pages_and_dialogs_that_need_files_or_results(tour, tmp_path, qtbot):
    window, corpus = tour.window, tmp_path / "语料.txt"
    corpus.write_text("中国/ns 人民/n\n[北京/ns 大学/n\n天/n 晴/a\n", encoding="utf-8")
    window.files.offer_import([corpus])
    tour.look_and_close_dialogs()

    window.inspect.strip.setFocus()
    press("Ctrl+F")
    type_text("工作")
    press("Return")
    qtbot.waitUntil(lambda: not window.shell.panels.pages.currentWidget().concordance.searching)
    tour.look()
    press("Alt+C")
    tour.wait_for_jobs()
    tour.look()

    theirs = make_project(tmp_path / "对方.lexgui", tagged("记者/n 王小明/nr 在/v 北京/ns 工作/v"))
    press("Ctrl+Shift+T")
    qtbot.waitUntil(lambda: QApplication.activeWindow() not in (None, window))
    type_text(str(theirs))
    press("Return")
    window.activateWindow()
    tour.wait_for_jobs()
    tour.look()
    assert any("参与比较 1 句" in text for _, text in tour.seen)
    assert tour.english() == set()


def test_why_not_with_its_remedies_and_their_preview(tour, qtbot):
    window, session = tour.window, tour.window.session
    session.add_text("这只猫高高兴兴地看了3小时电视")
    press("F4")
    page = window.shell.panels.pages.currentWidget()
    for reading in ("高高兴兴/n", "3/n", "[猫高]ORG", "猫高/n", "看了/v"):
        page.reading.setFocus()
        page.reading.selectAll()
        type_text(reading)
        press("Return")
        assert page.answer
        tour.look()
    tour.wait_for_jobs()
    qtbot.waitUntil(lambda: page.remedies.remedies is not None, timeout=JOB_PATIENCE)
    page.remedies.list.setFocus()
    press("Return")
    tour.wait_for_jobs()
    tour.look()
    assert window.shell.panels.pages.currentWidget().summary.text()
    tour.look_behind_tabs_and_choices(window.shell.panels.show("why_not"))
    assert tour.english() == set()


def test_retraining_and_its_evaluation(tour, tmp_path, qtbot):
    window, session = tour.window, tour.window.session
    base, output = tmp_path / "旧.lexmodel", tmp_path / "新.lexmodel"
    train(SENTENCES).save(base)
    session.set_learning(False)
    session.use_model(base)
    sentences = [tagged(f"{who}/r 看/v {what}/n") for who in "你我他她" for what in "书报戏信花"]
    session.project.add([Record(replace(one, status="checked")) for one in sentences], imported=True)
    press("Ctrl+Shift+R")
    dialog().output.setFocus()
    dialog().output.selectAll()
    type_text(str(output))
    press("Return")
    qtbot.waitUntil(output.exists, timeout=JOB_PATIENCE)
    tour.wait_for_jobs()
    tour.look_behind_tabs_and_choices(window.shell.panels.pages.currentWidget())
    assert ("painted", "训练句数") in tour.seen
    session.use_model(output)
    window.shell.commands["about_model"].trigger()
    tour.look_and_close_dialogs()
    assert tour.english() == set()


def test_every_step_of_every_lesson(tour):
    page = tour.window.shell.panels.show("lessons")
    for number, lesson in enumerate(page.lessons):
        for step in range(len(lesson.steps)):
            page.go_to(number, step)
            tour.look()
    assert tour.english() == set()
