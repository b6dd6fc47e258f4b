"""Whole jobs of work, from the first key to the exported file."""

from PySide6.QtGui import QGuiApplication

from lexgui.corpus.transfer.reading import read_records
from lexgui.engine import Analyzer, train
from tests.views.driving import JOB_PATIENCE, press, stored, type_text

TEN = [f"{name}{deed}。" for name in ("老师", "学生") for deed in ("看书", "写字", "唱歌", "跑步", "喝茶")]


def export_by_keys(window, qtbot, path):
    press("Ctrl+Shift+E")
    type_text(str(path))
    press("Return")
    qtbot.waitUntil(lambda: bool(window.shell.messages.last), timeout=JOB_PATIENCE)
    return [record.annotation for record in read_records(path)]


def test_type_correct_export_and_train(window, qtbot, tmp_path):
    type_text("我们喜欢蓝莓酱。")
    assert window.session.inspection.analysis.text == "我们喜欢蓝莓酱。"
    press("Return", ".", *["Shift+Right"] * 3, "M", "T")
    type_text("idiom")
    press("Return", "Return")
    corrected = stored(window)
    assert corrected.words[0][2:] == ("我们喜欢", "i")

    exported = export_by_keys(window, qtbot, tmp_path / "checked.txt")
    assert "Sentences: 1." in window.shell.messages.last
    assert Analyzer(train(exported)).analyze("我们喜欢蓝莓酱。").words == corrected.words


def test_ten_sentences_are_corrected_and_exported_by_keyboard_alone(window, qtbot, tmp_path):
    # The model would soon make these words itself, and M would then merge them further.
    window.shell.commands["learning"].trigger()
    QGuiApplication.clipboard().setText("\n".join([*TEN, "这一句不检查。"]))
    press("Ctrl+V")
    for _ in TEN:
        press(".", "Shift+Right", "Shift+Right", "M", "T")
        type_text("nz")
        press("Return", "Return")
    assert window.inspect.sentence_list.count.text() == "10 of 11 checked"

    exported = export_by_keys(window, qtbot, tmp_path / "ten.txt")
    assert [sentence.text for sentence in exported] == TEN
    assert [sentence.words[0][2:] for sentence in exported] == [(text[:3], "nz") for text in TEN]
