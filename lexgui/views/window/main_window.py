"""The main window: the layout, and what concerns the window as a whole."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path

from PySide6.QtCore import QByteArray, QCoreApplication, QEvent, Qt, Signal
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow

from lexgui.views.annotate.workspace import AnnotateWorkspace
from lexgui.views.editing.commands import EditingCommands
from lexgui.views.editing.typing_commands import add_typing_commands
from lexgui.views.shell.progress import ProgressDialog
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.views.window.file_commands import FileCommands
from lexgui.views.window.inspect import InspectWorkspace
from lexgui.views.window.plugins import PLUGINS
from lexgui.views.window.status_bar import StatusBar
from lexgui.views.window.view_commands import ViewCommands
from lexgui.views.window.workspaces import Workspaces
from lexgui.workbench.session import Session

_LAYOUT_DEPTH = 12
_FIRST_SIZE = (1440, 900)


class MainWindow(QMainWindow):
    """Puts the parts together. None of them knows it: each is handed ``shell``."""

    closed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.shell = shell = Shell(session, self)
        self.setAcceptDrops(True)
        self.status_bar = StatusBar(shell)
        self.setStatusBar(self.status_bar)
        self.inspect = inspect = InspectWorkspace(shell)
        sentences = inspect.sentence_list.model
        self.annotate = annotate = AnnotateWorkspace(shell, sentences)
        self.workspaces = Workspaces(shell, inspect, annotate)
        self.setCentralWidget(self.workspaces)
        self.files = FileCommands(shell)
        self.editing = EditingCommands(shell, inspect.strip, annotate.view, sentences)
        add_typing_commands(shell, inspect.text_box, self.files.add_text)
        self.workspaces.add_commands()
        self._viewing = ViewCommands(shell, inspect)
        inspect.add_buttons()
        annotate.add_buttons()
        annotate.scheme_panel.type_chosen.connect(self.editing.mark)
        session.locked_by.connect(lambda job: ProgressDialog(self, job).open())
        self._splitters = {**inspect.splitters, "annotate": annotate.widget}
        self._restore_layout()
        self.workspaces.restore()

    def install_plugins(self) -> None:
        """Left until the first analysis is on the screen."""
        commands = self.shell.commands
        for name in PLUGINS:
            import_module(name).install(self.shell)
        commands.menus["file"].addSeparator()
        quitting = commands.add("file", tr("Quit"), self.files.quit, "Ctrl+Q", name="quit")
        quitting.setMenuRole(QAction.MenuRole.QuitRole)
        for menu in commands.menus.values():
            menu.menuAction().setVisible(not menu.isEmpty())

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
            self.shell.commands.run(self.files.take_dropped, paths)
        else:
            self.shell.commands.run(self.files.add_text, data.text())
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def closeEvent(self, event: QCloseEvent) -> None:
        if event.spontaneous() and self.files.ask_to_stop_jobs():
            event.ignore()
            return
        if self.session.is_open:
            self.inspect.text_box.save()
            states = {name: part.saveState() for name, part in self._splitters.items()}
            states["window"] = self.saveGeometry()
            self.session.preferences.set_value(
                "layout", {name: bytes(state.data()).hex() for name, state in states.items()}
            )
            self.session.close()
            self.closed.emit()
        super().closeEvent(event)

    def _restore_layout(self) -> None:
        stored = self.session.preferences.value("layout", {})
        states = {name: QByteArray.fromHex(str(state).encode()) for name, state in stored.items()}
        if not self.restoreGeometry(states.get("window", QByteArray())):
            room = self.screen().availableSize()
            self.resize(min(_FIRST_SIZE[0], room.width()), min(_FIRST_SIZE[1], room.height() - 30))
        for name, part in self._splitters.items():
            part.restoreState(states.get(name, QByteArray()))
