"""Backups, the offer to recover a damaged project, and the warning about an unsafe folder."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QDialogButtonBox

from lexgui.corpus.io.atomic_writing import unused_name
from lexgui.corpus.project import SUFFIX
from lexgui.corpus.project.database import can_write
from lexgui.corpus.recovery.backups import Backup
from lexgui.corpus.recovery.places import place_warning
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.views.dialogs.restoring import RestoreDialog
from lexgui.views.shell.dialog import Dialog
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import tr
from lexgui.workbench.backing_up import BackingUp
from lexgui.workbench.jobs import safety_tasks

_WARNED = "warned_places"
_OFFER = "recovery offer"


class SafetyCommands(QObject):
    def __init__(self, shell: Shell, open_project: Callable[[Path], None]) -> None:
        super().__init__(shell.frame)
        self._shell, self._session, self._open_project = shell, shell.session, open_project
        self.backing_up = BackingUp(shell.session)
        shell.commands.add("file", tr("Restore from backup…"), self._offer_backups, name="restore")
        shell.messages.offer_recovery = self._offer_recovery

    def watch(self) -> None:
        """From now on, back up each project that is opened, and warn if it lies in an unsafe place."""
        self.backing_up.start()
        self._session.project_opened.connect(self._warn_of_place)
        self._warn_of_place()

    def _warn_of_place(self) -> None:
        """A box the first time, and later a remark."""
        path, preferences = self._session.project.path, self._session.preferences
        if warning := place_warning(path):
            warned = preferences.value(_WARNED, [])
            if str(path) in warned:
                self._shell.messages.notify(warning)
            else:
                preferences.set_value(_WARNED, [*warned, str(path)])
                self._shell.messages.show_error(warning)

    def _offer_backups(self, wanted: Path | None = None) -> None:
        backups = self.backing_up.backups.all()
        if not backups:
            raise LexguiError(Phrase("There is no backup yet. One is made every few minutes while you work"))
        restore = partial(self._shell.commands.run, self._restore)
        RestoreDialog(self._shell.frame, backups, wanted or self._session.project.path, restore).open()

    def _offer_recovery(self, path: Path) -> None:
        if any(offer.isVisible() for offer in self._shell.frame.findChildren(Dialog, _OFFER)):
            return
        dialog = Dialog(self._shell.frame, tr("Damaged project"))
        dialog.setObjectName(_OFFER)
        text = plain_label(
            tr(
                "{0} is damaged, or is not a lexgui project.\n\nRecovery copies all that can be read "
                "into a new project, and says what could not be. The damaged file is left alone.",
                str(path),
            )
        )
        text.setWordWrap(True)
        text.setMinimumWidth(460)
        dialog.column.addWidget(text)
        dialog.add_buttons(tr("Recover"), tr("Cancel"))
        buttons, run = dialog.findChildren(QDialogButtonBox)[0], self._shell.commands.run
        if any(backup.origin == path for backup in self.backing_up.backups.all()):
            instead = buttons.addButton(tr("Restore from backup…"), QDialogButtonBox.ButtonRole.RejectRole)
            instead.clicked.connect(lambda: run(self._offer_backups, path))
        dialog.accepted.connect(
            lambda: run(
                self._make, Phrase("Recovering"), safety_tasks.recover, path, self._beside(path, "recovered")
            )
        )
        dialog.open()

    def _restore(self, backup: Backup) -> None:
        self._make(
            Phrase("Restoring"), safety_tasks.copy, backup.path, self._beside(backup.origin, "restored")
        )

    def _beside(self, path: Path, word: str) -> Path:
        name = f"{path.stem}-{word}{SUFFIX}"
        beside = unused_name(path.with_name(name))
        return beside if can_write(beside) else unused_name(self._session.preferences.folder / name)

    def _make(self, title: Phrase, task: Callable[..., object], source: Path, target: Path) -> None:
        def show(report: list[Phrase]) -> None:
            self._open_project(target)
            self._shell.messages.show_report("lexgui", [*report, Phrase("Wrote {0}", str(target))])

        self._session.jobs.start(title, task, source, target).finished.connect(
            partial(self._shell.commands.run, show)
        )
