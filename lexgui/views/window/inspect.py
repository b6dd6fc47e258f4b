"""The Inspect workspace: one sentence on the edit strip, and every stage that led to it."""

from __future__ import annotations

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from lexgui.views.editing.sentence_card import SentenceCard
from lexgui.views.editing.text_box import TextBox
from lexgui.views.inspector.panel import InspectorPanel
from lexgui.views.shell.keys import all_keys
from lexgui.views.shell.services import Shell
from lexgui.views.style.icons import icon
from lexgui.views.style.splitter import GUTTER, splitter
from lexgui.views.style.theme import theme
from lexgui.views.translation import tr
from lexgui.views.trellis.decoder_switch import DecoderSwitch
from lexgui.views.window.analysis_page import AnalysisPage
from lexgui.views.window.sentence_list import SentenceList
from lexgui.workbench.editing.foresight import Foresight


class InspectWorkspace(QObject):
    """Lays out ``widget``, and gives the shell's panels their places in it."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.frame)
        self._shell, session, panels = shell, shell.session, shell.panels
        self._without_editing = self._without_sentences = False
        self.text_box = TextBox(session)
        self.check_button = QPushButton(icon("check", "on_accent"), tr("Check and next"))
        self.check_button.setProperty("role", "primary")
        self.check_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.decoder_switch = DecoderSwitch(shell)
        self.card = SentenceCard(session)
        self.strip = self.card.strip
        self.sentence_list = SentenceList(session)
        self.analysis_page = AnalysisPage(session.inspection)
        self.foresight = Foresight(session, self.sentence_list.model, self.analysis_page.widget.isVisible)
        inspector = InspectorPanel(session.inspection)
        panels.views.update(strip=self.strip, inspector=inspector, **self.analysis_page.views)
        panels.pages.addTab(self.analysis_page.widget, tr("Analysis"))
        panels.side.addTab(inspector, tr("Inspector"))
        self.widget = splitter(
            Qt.Orientation.Horizontal,
            (self.sentence_list, 215, 0),
            (self._make_middle(), 900, 1),
            (panels.side, 275, 0),
        )
        self.widget.setChildrenCollapsible(False)
        self.widget.setContentsMargins(GUTTER, 2, GUTTER, 0)
        self.splitters = {
            "across": self.widget,
            "down": self.analysis_page.down,
            "lower": self.analysis_page.lower,
        }
        shell.commands.surfaces.append(self.strip)
        self.sentence_list.table.chosen.connect(panels.focus_text)
        panels.opening.connect(self._uncover)
        panels.pages.currentChanged.connect(lambda _: self.strip.set_room(self._room_for_strip))
        panels.room_requested.connect(self._make_room)
        theme().changed.connect(self.arrange)
        self.widget.installEventFilter(self)

    def add_buttons(self) -> None:
        """For when the commands that the buttons stand for have been added."""
        commands = self._shell.commands
        self.card.add_buttons(commands.named)
        self.check_button.clicked.connect(commands["check"].trigger)
        self.check_button.setToolTip(all_keys(commands["check"]))
        self.sentence_list.import_button.clicked.connect(commands["import"].trigger)

    def arrange(self) -> None:
        """Show the parts that the user wants and the page in front leaves room for."""
        editing, sentences = not self._without_editing, not self._without_sentences
        # Large type needs the room that the sentence list takes.
        listed = sentences and self._is_wanted("show_list") and not theme().presentation
        for part, shown in (
            (self.card, editing),
            (self.check_button, editing),
            (self._shell.panels.side, editing and self._is_wanted("show_inspector")),
            (self.text_box, sentences),
            (self.decoder_switch, sentences),
            (self.sentence_list, listed),
        ):
            part.setVisible(shown)
        self.strip.set_room(self._room_for_strip)

    def take_pages(self) -> None:
        """Bring the pages back from the other workspace."""
        pages = self._shell.panels.pages
        if self._column.indexOf(pages) < 0:
            self._column.addWidget(pages, 1)
            pages.show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.strip.set_room(self._room_for_strip)
        return False

    def _room_for_strip(self) -> float:
        """Half the height; nearly all of it when the views below have been turned off."""
        is_empty = not (self._is_wanted("show_graphs") or self._is_wanted("show_trellis"))
        alone = is_empty and self._shell.panels.pages.currentIndex() == 0
        above = self.text_box.sizeHint().height() + 90 * theme().scale
        return self.widget.height() - above if alone else self.widget.height() * 0.45

    def _is_wanted(self, switch: str) -> bool:
        action = self._shell.commands.named.get(switch)
        return action is None or action.isChecked()

    def _make_middle(self) -> QWidget:
        entry = QHBoxLayout()
        entry.addWidget(self.text_box, 1)
        entry.addWidget(self.decoder_switch)
        entry.addWidget(self.check_button)
        middle = QWidget()
        self._column = column = QVBoxLayout(middle)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(GUTTER)
        column.addLayout(entry)
        column.addWidget(self.card)
        column.addWidget(self._shell.panels.pages, 1)
        return middle

    def _uncover(self, area: str) -> None:
        if area == "side" and not self._is_wanted("show_inspector"):
            self._shell.commands["show_inspector"].trigger()

    def _make_room(self, without_editing: bool, without_sentences: bool) -> None:
        self._without_editing, self._without_sentences = without_editing, without_sentences
        self.arrange()
        for name in ("edit", "sentence"):
            self._shell.commands.menus[name].menuAction().setEnabled(not without_editing)
