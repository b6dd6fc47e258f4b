"""The choice between the learned decoder and the papers' own, beside the text box."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from lexgui.engine.options import CHOICES
from lexgui.views.shell.services import Shell
from lexgui.views.translation import say, tr
from lexgui.workbench.adapting.customising import set_options
from lexgui.workbench.adapting.model_facts import idle_options


class DecoderSwitch(QComboBox):
    """Shows and sets the project's decoder, as Model › Methods does."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.setAccessibleName(tr("Decoder"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for name, title in CHOICES["decoder"].items():
            self.addItem(say(title), name)
        self.activated.connect(self._choose)
        shell.session.analyzer_changed.connect(self._show_decoder)
        shell.session.project_opened.connect(self._show_decoder)
        self._show_decoder()

    def _choose(self) -> None:
        session = self._shell.session
        with self._shell.messages.guard():
            set_options(session, replace(session.analyzer.options, decoder=self.currentData()))
        self._show_decoder()

    def _show_decoder(self) -> None:
        analyzer = self._shell.session.analyzer
        idle = idle_options(analyzer).get("decoder")
        self.setCurrentIndex(self.findData("classic" if idle else analyzer.options.decoder))
        self.setEnabled(not idle)
        self.setToolTip(
            say(idle)
            if idle
            else tr("What decides the result: learned weights, or the classic models of the papers alone")
        )
