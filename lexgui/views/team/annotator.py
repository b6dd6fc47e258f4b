"""Whose name the edits bear."""

from __future__ import annotations

import getpass
from contextlib import suppress

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLineEdit, QPushButton, QToolBar

from lexgui.corpus.project import ProjectError
from lexgui.corpus.team.handing_out import RECIPIENT
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import tr

_SETTING = "annotator"


class AnnotatorBar(QToolBar):
    """Asks once, after the first edit. It is no dialog, which would swallow the keys of someone at work.

    The name is ``given`` at launch, or else the hand-out's, the answer, the project's, or the login name.
    """

    def __init__(self, shell: Shell, given: str = "") -> None:
        super().__init__(tr("Your name"), shell.frame, movable=False)
        self._shell, self._session, self._given = shell, shell.session, given
        self.field = QLineEdit(maxLength=60)
        self.field.setAccessibleName(tr("Your name"))
        self.field.setFixedWidth(220)
        done = QPushButton(tr("OK"))
        question = plain_label(tr("Your name, for each sentence's history and for your team:"))
        question.setContentsMargins(8, 0, 6, 0)
        for widget in (question, self.field, done):
            self.addWidget(widget)
        shell.frame.addToolBar(Qt.ToolBarArea.BottomToolBarArea, self)
        self.toggleViewAction().setVisible(False)
        self.hide()
        for signal in (self.field.returnPressed, done.clicked):
            signal.connect(lambda: shell.commands.run(self._take))
        shell.session.project_opened.connect(self._sign)
        shell.session.stepped.connect(self._ask_once)
        QTimer.singleShot(
            0, self, lambda: shell.commands.add("team", tr("Your name…"), self._ask, name="annotator")
        )
        self._sign()

    def _sign(self) -> None:
        settings = self._session.project.settings
        chosen = self._given or settings.get(RECIPIENT) or self._session.preferences.value(_SETTING, "")
        # A full disk must not keep anyone from reading.
        with suppress(ProjectError):
            settings.annotator = chosen or settings.annotator or _login_name()

    def _ask_once(self) -> None:
        preferences, settings = self._session.preferences, self._session.project.settings
        if self._given or preferences.value(_SETTING) is not None or settings.annotator != _login_name():
            return
        preferences.set_value(_SETTING, "")
        self.field.setText(settings.annotator)
        self.show()

    def _ask(self) -> None:
        self.field.setText(self._session.project.settings.annotator)
        self.show()
        self.field.setFocus()
        self.field.selectAll()

    def _take(self) -> None:
        if name := " ".join(self.field.text().split()):
            self._session.preferences.set_value(_SETTING, name)
            self._session.project.settings.annotator, self._given = name, ""
        self.hide()
        self._shell.panels.focus_text()


def _login_name() -> str:
    with suppress(OSError, KeyError, ImportError):
        return getpass.getuser()
    return ""
