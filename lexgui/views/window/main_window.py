"""The main window: the layout, and the services that commands and plug-ins build on."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from pathlib import Path
from typing import Literal

from PySide6.QtCore import QByteArray, QCoreApplication, QEvent, Qt, Signal
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QHBoxLayout, QMainWindow, QMenu, QPushButton, QVBoxLayout, QWidget

from lexgui.corpus.io.file_errors import describe_os_error
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.views.dialogs.messages import show_message
from lexgui.views.editing.chooser import Chooser
from lexgui.views.editing.commands import EditingCommands
from lexgui.views.editing.sentence_card import SentenceCard
from lexgui.views.editing.text_box import TextBox
from lexgui.views.inspector.panel import InspectorPanel
from lexgui.views.style.icons import icon
from lexgui.views.translation import say, tr
from lexgui.views.window import keys
from lexgui.views.window.analysis_page import GUTTER, AnalysisPage, splitter
from lexgui.views.window.file_commands import FileCommands
from lexgui.views.window.panel_tabs import PanelTabs
from lexgui.views.window.plugins import PLUGINS
from lexgui.views.window.sentence_list import SentenceList
from lexgui.views.window.status_bar import StatusBar
from lexgui.views.window.view_commands import ViewCommands
from lexgui.workbench.editing.editor import Refusal
from lexgui.workbench.session import Session

_LAYOUT_DEPTH = 12
_SLOW_TO_STORE = 20_000
_FIRST_SIZE = (1440, 900)


class MainWindow(QMainWindow):
    context_menu_opening = Signal(QMenu)
    closed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.commands: dict[str, QAction] = {}
        self.last_message = ""
        self.setAcceptDrops(True)
        self.status_bar = StatusBar(session.jobs)
        self.setStatusBar(self.status_bar)
        self._build_views()
        self.chooser = Chooser(self)
        self.menus = {
            name: self.menuBar().addMenu(title)
            for name, title in (
                ("file", tr("&File")),
                ("edit", tr("&Edit")),
                ("sentence", tr("&Sentence")),
                ("model", tr("&Model")),
                ("view", tr("&View")),
                ("learn", tr("&Learn")),
                ("help", tr("&Help")),
            )
        }
        self.files = FileCommands(self)
        self.editing = EditingCommands(self)
        self._viewing = ViewCommands(self)
        self.card.add_buttons(self.commands)
        session.noticed.connect(self._notice)
        session.jobs.failed.connect(self.show_error)
        self._restore_layout()
        (self.strip if session.sentence.id else self.text_box).setFocus()

    def install_plugins(self) -> None:
        """Left until the first analysis is on the screen."""
        for name in PLUGINS:
            import_module(name).install(self)
        self.menus["file"].addSeparator()
        self.add_action("file", tr("Quit"), self.files.quit, "Ctrl+Q", name="quit").setMenuRole(
            QAction.MenuRole.QuitRole
        )
        for menu in self.menus.values():
            menu.menuAction().setVisible(not menu.isEmpty())

    def add_action(
        self,
        menu: str | QMenu,
        text: str,
        slot: Callable[..., object],
        shortcut: str = "",
        *,
        name: str = "",
        strip_key: str = "",
        checked: bool | None = None,
    ) -> QAction:
        """``slot`` takes the new state if ``checked`` is given, and otherwise nothing."""
        menu = self.menus[menu] if isinstance(menu, str) else menu
        action = menu.addAction(text)
        action.setMenuRole(QAction.MenuRole.NoRole)
        action.setShortcuts(_with_keypad(shortcut))
        if checked is None:
            action.triggered.connect(lambda: self.run(slot))
        else:
            action.setCheckable(True)
            action.setChecked(checked)
            action.triggered.connect(lambda state: self.run(slot, state))
        if strip_key:
            action.setProperty(keys.STRIP_KEY, strip_key)
            self.add_strip_key(strip_key, action.trigger)
        if name:
            self.commands[name] = action
        return action

    def add_strip_key(self, key: str, slot: Callable[[], object]) -> None:
        shortcut = QShortcut(self.strip)
        shortcut.setKeys(_with_keypad(key))
        shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
        # A key held a moment too long must not check sentences that nobody has read.
        shortcut.setAutoRepeat(not key.endswith("Return"))
        shortcut.activated.connect(lambda: self.run(slot))

    def add_panel(
        self, name: str, title: str, factory: Callable[[], QWidget], area: Literal["page", "side"] = "page"
    ) -> None:
        (self.pages if area == "page" else self.side).offered[name] = (title, factory)

    def show_panel(self, name: str) -> QWidget:
        tabs = self.pages if name in self.pages.offered else self.side
        if tabs is self.side and not self.commands["show_inspector"].isChecked():
            self.commands["show_inspector"].trigger()
        return tabs.open_panel(name)

    def hide_panel(self, name: str) -> None:
        self.pages.close_panel(name)
        self.side.close_panel(name)

    def notify(self, text: str) -> None:
        self.status_bar.notify(text)

    def show_error(self, problem: Phrase | Exception) -> None:
        if isinstance(problem, LexguiError):
            problem = problem.phrase
        elif isinstance(problem, OSError):
            problem = describe_os_error(problem)
        self.last_message = say(problem) if isinstance(problem, Phrase) else str(problem)
        show_message(self, "lexgui", self.last_message, warning=True)

    def show_report(self, title: str, phrases: Iterable[Phrase]) -> None:
        self.last_message = "\n".join(map(say, phrases))
        show_message(self, title, self.last_message)

    def show_problems(self) -> None:
        """What went wrong while the project was opened."""
        while self.session.problems:
            self.show_error(self.session.problems.pop(0))

    @contextmanager
    def guard(self) -> Iterator[None]:
        """Failures that the user can mend become messages."""
        try:
            yield
        except Refusal as refusal:
            self._notice(refusal.phrase)
        except (LexguiError, OSError) as error:
            self.show_error(error)

    def run(self, slot: Callable[..., object], *arguments: object) -> None:
        with self.guard(), ExitStack() as afterwards:
            if len(self.session.sentence.annotation.text) > _SLOW_TO_STORE:
                QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
                afterwards.callback(QApplication.restoreOverrideCursor)
            slot(*arguments)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.UpdateRequest:
            # A label's new size climbs the layouts one level at a time, and each would paint all again.
            for _ in range(_LAYOUT_DEPTH):
                QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        return super().event(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if event.mimeData().hasUrls() or event.mimeData().hasText():
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        data = event.mimeData()
        if paths := [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]:
            self.run(self.files.take_dropped, paths)
        else:
            self.run(self.files.add_text, data.text())
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def closeEvent(self, event: QCloseEvent) -> None:
        if event.spontaneous() and self.files.ask_to_stop_jobs():
            event.ignore()
            return
        if self.session.is_open:
            self.text_box.save()
            states = {name: part.saveState() for name, part in self._splitters.items()}
            states["window"] = self.saveGeometry()
            self.session.settings.set_value(
                "layout", {name: bytes(state.data()).hex() for name, state in states.items()}
            )
            self.session.close()
            self.closed.emit()
        super().closeEvent(event)

    def _build_views(self) -> None:
        session = self.session
        self.text_box = TextBox(session)
        self.check_button = QPushButton(icon("check", "on_accent"), tr("Check and next"))
        self.check_button.setProperty("role", "primary")
        self.check_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.card = SentenceCard(session)
        self.strip = self.card.strip
        self.sentence_list = SentenceList(session)
        self.analysis_page = AnalysisPage(session.inspection)
        self.views = {
            "strip": self.strip,
            **self.analysis_page.views,
            "inspector": InspectorPanel(session.inspection),
        }
        self.pages = PanelTabs(self.analysis_page.widget, tr("Analysis"))
        self.side = PanelTabs(self.views["inspector"], tr("Inspector"))
        entry = QHBoxLayout()
        entry.addWidget(self.text_box, 1)
        entry.addWidget(self.check_button)
        middle = QWidget()
        column = QVBoxLayout(middle)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(GUTTER)
        column.addLayout(entry)
        column.addWidget(self.card)
        column.addWidget(self.pages, 1)
        across = splitter(
            Qt.Orientation.Horizontal, (self.sentence_list, 215, 0), (middle, 900, 1), (self.side, 275, 0)
        )
        across.setChildrenCollapsible(False)
        across.setContentsMargins(GUTTER, 2, GUTTER, 0)
        self.setCentralWidget(across)
        self._splitters = {
            "across": across,
            "down": self.analysis_page.widget,
            "lower": self.analysis_page.lower,
        }

    def _restore_layout(self) -> None:
        stored = self.session.settings.value("layout", {})
        states = {name: QByteArray.fromHex(str(state).encode()) for name, state in stored.items()}
        if not self.restoreGeometry(states.get("window", QByteArray())):
            room = self.screen().availableSize()
            self.resize(min(_FIRST_SIZE[0], room.width()), min(_FIRST_SIZE[1], room.height() - 30))
        for name, part in self._splitters.items():
            part.restoreState(states.get(name, QByteArray()))

    def _notice(self, phrase: Phrase) -> None:
        self.notify(say(phrase))


def _with_keypad(key: str) -> list[QKeySequence]:
    """The keypad's Enter is another key than Return."""
    return [QKeySequence(each) for each in dict.fromkeys([key, re.sub("Return$", "Enter", key)]) if each]
