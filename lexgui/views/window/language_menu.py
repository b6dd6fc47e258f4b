"""The plug-in that puts the choice of language in the View menu."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QLocale
from PySide6.QtGui import QActionGroup

from lexgui.engine.support.phrases import Phrase
from lexgui.views import language
from lexgui.views.shell.dialog import show_message
from lexgui.views.shell.services import Shell
from lexgui.views.translation import CONTEXT, say, tr


def install(shell: Shell) -> None:
    menu, group = shell.commands.menus["view"].addMenu(tr("Language")), QActionGroup(shell.frame)
    titles = {"": tr("As the system"), **{code: _native_name(code) for code in language.available()}}
    chosen = shell.session.preferences.value(language.SETTING, "")
    for code, title in titles.items():
        choose = partial(_choose, shell, code)
        action = shell.commands.add(menu, title, choose, name=f"language_{code or 'system'}")
        action.setCheckable(True)
        group.addAction(action)
        action.setChecked(code in ("", chosen))


def _native_name(code: str) -> str:
    """Qt would call plain English "American English"."""
    return "English" if code == language.ENGLISH else QLocale(code).nativeLanguageName()


def _choose(shell: Shell, choice: str) -> None:
    shell.session.preferences.set_value(language.SETTING, choice)
    code = language.resolve(choice)
    if QLocale(code) != QLocale():
        # In both languages: whoever changes it may be unable to read the one on the screen.
        notice = Phrase("The language changes the next time you start lexgui.")
        translator = language.own_translator(code)
        coming = notice.render(lambda template: translator.translate(CONTEXT, template) or template)
        show_message(shell.frame, tr("Language"), f"{coming}\n{say(notice)}")
