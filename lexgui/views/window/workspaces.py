"""Annotate and Inspect, of which one is in front. They share the session, and so the selection."""

from __future__ import annotations

from contextlib import suppress
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QToolButton, QWidget

from lexgui.corpus.project import ProjectError
from lexgui.views.annotate.workspace import AnnotateWorkspace
from lexgui.views.shell.keys import all_keys
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.views.window.inspect import InspectWorkspace

_SETTING = "workspace"
# These pages work on the corpus, and open under the document with this share of its height.
# Any other belongs to Inspect.
_UNDER_THE_DOCUMENT = {
    "search": 0.5,
    "consistency": 0.5,
    "team": 0.7,
    "evaluation": 0.6,
    "learning_curve": 0.6,
}


class Workspaces(QStackedWidget):
    """A project remembers which one it was left in."""

    def __init__(self, shell: Shell, inspect: InspectWorkspace, annotate: AnnotateWorkspace) -> None:
        super().__init__()
        self._shell, self._inspect, self._annotate = shell, inspect, annotate
        self.addWidget(inspect.widget)
        self.addWidget(annotate.widget)
        self._corner = QWidget()
        self.buttons = {True: QToolButton(), False: QToolButton()}
        row = QHBoxLayout(self._corner)
        row.setContentsMargins(0, 1, 8, 1)
        row.setSpacing(2)
        for annotating, text in ((True, tr("Annotate")), (False, tr("Inspect"))):
            button = self.buttons[annotating]
            button.setText(text)
            button.setCheckable(True)
            button.setAutoExclusive(True)
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.clicked.connect(partial(self.choose, annotating))
            row.addWidget(button)
        shell.frame.menuBar().setCornerWidget(self._corner)
        panels = shell.panels
        # Not earlier, or the views that the page covers would be brought up to date for nothing.
        panels.opened.connect(self._make_way)
        panels.pages.currentChanged.connect(self._follow_pages)
        panels.text_focus_requested.connect(self._focus_text)
        panels.inspecting_requested.connect(partial(self.choose, False))
        shell.session.project_opened.connect(self.restore)

    @property
    def annotating(self) -> bool:
        """Whether Annotate is in front."""
        return self.currentWidget() is self._annotate.widget

    def add_commands(self) -> None:
        """Add the switch, and those for words and tags, to the View menu."""
        add, card = partial(self._shell.commands.add, "view"), self._annotate.card
        switch = add(
            tr("Annotate or Inspect"),
            lambda: self.choose(not self.annotating),
            "F12",
            name="workspace",
            strip_key="I",
        )
        for button in self.buttons.values():
            button.setToolTip(all_keys(switch))
        add(tr("Word cuts in the document"), card.words.click, "Alt+W")
        add(tr("Tags in the document"), card.tags.click, "Alt+G")
        self._shell.commands.menus["view"].addSeparator()

    def restore(self) -> None:
        """Go to the project's last workspace. One that has none stays with the present one."""
        session = self._shell.session
        stored = session.project.settings.get(_SETTING)
        self._bring(self.annotating if stored is None else stored == "annotate")
        if stored is None and self.annotating:
            self._remember()
        if not (self.annotating or session.project.count()):
            self._inspect.text_box.setFocus()

    def choose(self, annotating: bool) -> None:
        """Bring one to the front."""
        if annotating != self.annotating:
            self._bring(annotating)
            self._remember()

    def _remember(self) -> None:
        with suppress(ProjectError):
            name = "annotate" if self.annotating else "inspect"
            self._shell.session.project.settings.set(_SETTING, name, durable=False)

    def _bring(self, annotating: bool) -> None:
        pages = self._shell.panels.pages
        if annotating and pages.name_in_front() not in _UNDER_THE_DOCUMENT:
            pages.setCurrentIndex(0)
        self.setCurrentWidget((self._annotate if annotating else self._inspect).widget)
        self.buttons[annotating].setChecked(True)
        self._shell.chooser.dismiss()
        self._follow_pages()
        self._focus_text()
        self._shell.panels.switched.emit()

    def _make_way(self, name: str) -> None:
        if name not in _UNDER_THE_DOCUMENT:
            self.choose(annotating=False)

    def _follow_pages(self) -> None:
        pages, middle = self._shell.panels.pages, self._annotate.middle
        if not (self.annotating and pages.name_in_front() in _UNDER_THE_DOCUMENT):
            self._inspect.take_pages()
            pages.setTabVisible(0, True)
        elif middle.indexOf(pages) < 0:
            pages.setTabVisible(0, False)
            middle.addWidget(pages)
            pages.show()
            share = _UNDER_THE_DOCUMENT[pages.name_in_front() or ""]
            middle.setSizes([round(middle.height() * part) for part in (1 - share, share)])

    def _focus_text(self) -> None:
        if self.annotating:
            self._annotate.view.setFocus()
        elif not self._inspect.card.isHidden():
            self._inspect.strip.setFocus()
