"""The File menu: projects, import and export."""

from __future__ import annotations

import errno
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from lexgui.corpus.project import SUFFIX, Project, is_project
from lexgui.corpus.scheme import Scheme
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.views.dialogs.files import choose_file, choose_files, choose_folder, choose_save_path
from lexgui.views.shell.dialog import confirm
from lexgui.views.shell.services import Shell
from lexgui.views.translation import say, tr
from lexgui.views.window.safety_commands import SafetyCommands
from lexgui.workbench import opening
from lexgui.workbench.backing_up import save_copy
from lexgui.workbench.transfers import ExportOrder, Transfers

if TYPE_CHECKING:
    from lexgui.corpus.transfer.project_import import ImportReport


class FileCommands(QObject):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.frame)
        self._shell, self._session = shell, shell.session
        self._transfers = Transfers(self._session)
        add, menu = partial(shell.commands.add, "file"), shell.commands.menus["file"]
        add(tr("New project…"), self._choose_new, "Ctrl+N", name="new")
        add(tr("Open…"), self._choose_to_open, "Ctrl+O", name="open")
        self._recent = menu.addMenu(tr("Recent projects"))
        add(tr("Save project as…"), self._choose_copy, "Ctrl+Shift+S", name="save_as")
        self.safety = SafetyCommands(shell, self._open_project)
        shell.commands.add_strip_key(
            "Ctrl+S", lambda: shell.messages.notify(tr("Every edit is saved as you make it"))
        )
        menu.addSeparator()
        add(tr("Import files…"), self._choose_files, "Ctrl+I", name="import")
        add(tr("Import a folder…"), self._choose_folder, name="import_folder")
        add(tr("Export…"), self._offer_export, "Ctrl+Shift+E", name="export")
        menu.addSeparator()
        self._transfers.imported.connect(self._report_import)
        self._transfers.exported.connect(self._report_export)
        self._transfers.would_replace.connect(self._ask_to_replace)
        self._session.project_opened.connect(self._name_project)
        self._name_project()

    def open_path(self, path: Path) -> None:
        """A project; or a corpus file or folder, which gets a project of its own."""
        if not path.exists():
            raise OSError(errno.ENOENT, "", str(path))
        if is_project(path):
            self._open_project(path)
            return
        order = self._transfers.obvious_order(path)
        own = opening.project_for(path, self._session.preferences.folder)
        self._open_project(own, create=True)
        if self._session.project.count():
            if self._transfers.changed_since_import(path):
                self._shell.messages.notify(
                    tr("{0} has changed since you began. Import it to add its new text", path.name)
                )
        elif order:
            self._transfers.start_import(order)
        else:
            self.offer_import([path])

    def take_dropped(self, paths: Sequence[Path]) -> None:
        if len(paths) == 1 and is_project(paths[0]):
            self._open_project(paths[0])
        else:
            self.offer_import(paths)

    def add_text(self, text: str) -> None:
        self._transfers.add_text(text)

    def offer_import(self, paths: Sequence[Path]) -> None:
        from lexgui.views.dialogs.importing import ImportDialog

        start = partial(self._shell.commands.run, self._transfers.start_import)
        project = self._session.project
        ImportDialog(
            self._shell.frame, paths, self._title_of(project.path), project.settings.scheme, start
        ).open()

    def _offer_export(self) -> None:
        from lexgui.views.dialogs.exporting import ExportDialog

        if not self._session.project.count():
            self._session.keep()
        ExportDialog(self._shell, partial(self._shell.commands.run, self._transfers.start_export)).open()

    def ask_to_stop_jobs(self) -> bool:
        """Whether work is running that quitting would throw away. If so, the user is asked."""
        titles = [job.title for job in self._session.jobs.running if job.worth_waiting_for]
        if titles:
            question = tr("Still running: {0}. Quitting cancels it; your edits are saved.", titles[0])
            confirm(self._shell.frame, "lexgui", question, tr("Quit"), self._shell.frame.close)
        return bool(titles)

    def quit(self) -> None:
        if not self.ask_to_stop_jobs():
            self._shell.frame.close()

    def _choose_new(self) -> None:
        from lexgui.views.scheme.new_project import NewProjectDialog

        NewProjectDialog(self._shell, partial(self._shell.commands.run, self._create)).open()

    def _choose_to_open(self) -> None:
        choose_file(self._shell, tr("Open a project or a text"), tr("All files (*)"), self.open_path)

    def _choose_copy(self) -> None:
        name = self._session.project.path.name
        choose_save_path(self._shell, tr("Save project as"), self._filter(), self._move_to, name)

    def _choose_files(self) -> None:
        choose_files(self._shell, tr("Import files"), tr("All files (*)"), self.offer_import)

    def _choose_folder(self) -> None:
        choose_folder(self._shell, tr("Import a folder"), lambda folder: self.offer_import([folder]))

    def _create(self, path: Path, scheme: Scheme, sources: Sequence[Path]) -> None:
        with Project.open(path, create=True) as project:
            project.settings.scheme = scheme
            project.settings.set("workspace", "annotate")
        self._open_project(path)
        if sources:
            self.offer_import(sources)

    def _move_to(self, path: Path) -> None:
        if path.resolve() == self._session.project.path:
            return
        if path.exists():
            raise LexguiError(Phrase("{0} exists, and may hold work. Open it, or choose another name", path))
        save_copy(self._session, path, partial(self._shell.commands.run, self._open_project, path))

    def _open_project(self, path: Path, create: bool = False) -> None:
        self._session.open_project(path, create=create)
        self._shell.panels.focus_text()
        self._shell.messages.show_problems(self._session.problems)

    def _report_import(self, report: ImportReport) -> None:
        if self._session.sentence.id in report.ids:
            self._shell.panels.focus_text()
        if report.warnings or not report.ids:
            self._shell.messages.show_report(tr("Import"), report.phrases())
        else:
            self._shell.messages.notify(say(report.summary()))

    def _ask_to_replace(self, order: ExportOrder, paths: list[Path]) -> None:
        from lexgui.views.dialogs.exporting import ask_to_replace

        start = partial(self._shell.commands.run, self._transfers.start_export, order._replace(force=True))
        ask_to_replace(self._shell.frame, paths, start)

    def _report_export(self, phrases: list[Phrase]) -> None:
        self._shell.messages.show_report(tr("Export"), phrases)

    def _name_project(self) -> None:
        current = self._session.project.path
        self._shell.frame.setWindowTitle(f"{self._title_of(current)} — lexgui")
        self._recent.clear()
        for path in self._session.preferences.recent_projects:
            if path != current and path.is_file():
                at_home = path.is_relative_to(self._session.preferences.folder.resolve())
                text = self._title_of(path) if at_home else f"{path.stem}  ({path.parent})"
                self._shell.commands.add(
                    self._recent, text.replace("&", "&&"), partial(self._open_project, path)
                )
        self._recent.setEnabled(not self._recent.isEmpty())

    def _title_of(self, path: Path) -> str:
        return (
            tr("Scratch project") if opening.is_scratch(path, self._session.preferences.folder) else path.stem
        )

    def _filter(self) -> str:
        return tr("lexgui projects (*{0})", SUFFIX)
