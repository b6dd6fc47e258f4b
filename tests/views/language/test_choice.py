import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QDialogButtonBox

from lexgui.cli.main import main
from lexgui.views import language
from lexgui.views.translation import tr
from lexgui.views.window.application import open_window as launch
from tests.views.driving import dialog, press


@pytest.mark.parametrize(
    ("preferred", "expected"),
    [
        (["zh-Hans-CN", "en-US"], "zh_CN"),
        (["en-GB", "zh-CN"], "en"),
        (["de-DE", "zh-SG"], "zh_CN"),
        (["zh-TW"], "zh_CN"),
        (["de-DE"], "en"),
        (["C"], "en"),
        ([], "en"),
    ],
)
def test_the_first_of_the_systems_languages_on_offer_is_taken(preferred, expected):
    assert language.best_match(preferred, ["en", "zh_CN"]) == expected


def test_a_translation_in_the_readers_own_script_is_preferred():
    assert language.best_match(["zh-HK"], ["en", "zh_CN", "zh_TW"]) == "zh_TW"


def test_a_choice_beats_the_system_unless_it_is_not_on_offer(monkeypatch):
    monkeypatch.delenv(language.LANGUAGE_VARIABLE)
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("zh_CN"))
    assert [language.resolve(choice) for choice in ("", "en", "tlh")] == ["zh_CN", "en", "zh_CN"]


def test_qts_own_strings_and_the_locale_follow_and_come_back():
    def spoken():
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        return tr("&File"), buttons.buttons()[0].text()[:2], QLocale().language().name

    language.set_language("zh_CN")
    assert spoken() == ("文件(&F)", "取消", "Chinese")
    language.set_language("en")
    assert spoken() == ("&File", "Ca", "English")


def test_the_menus_choice_is_announced_in_both_languages_and_holds_at_the_next_launch(
    window, qapp, monkeypatch
):
    assert window.shell.commands["language_system"].isChecked()
    window.shell.commands["language_en"].trigger()
    assert dialog() is None
    window.shell.commands["language_zh_CN"].trigger()
    assert "下次启动" in dialog().text()
    assert "next time you start" in dialog().text()
    press("Return")
    window.close()

    monkeypatch.setenv("LEXGUI_HOME", str(window.session.preferences.folder))
    again = launch(qapp)
    try:
        again.install_plugins()
        assert again.shell.commands.menus["file"].title() == "文件(&F)"
        assert again.shell.commands["language_zh_CN"].isChecked()
    finally:
        again.close()
        again.deleteLater()


def test_figures_from_the_command_line_follow_the_language(tmp_path, monkeypatch):
    monkeypatch.setenv(language.LANGUAGE_VARIABLE, "zh")
    assert main(["render", "中国人民", "--view", "graphs", "-o", str(tmp_path / "graphs.svg")]) == 0
    assert "全切分词图" in (tmp_path / "graphs.svg").read_text(encoding="utf-8")
