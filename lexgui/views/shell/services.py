"""All that a panel may ask of its surroundings."""

from __future__ import annotations

from PySide6.QtWidgets import QMainWindow

from lexgui.views.shell.chooser import Chooser
from lexgui.views.shell.commands import Commands
from lexgui.views.shell.messages import Messages
from lexgui.views.shell.panels import Panels
from lexgui.workbench.session import Session


class Shell:
    """The model, and four small services. ``frame`` is only a parent for dialogs.

    Any bare ``QMainWindow`` will do as the frame, so a panel is tested without the real window.
    """

    def __init__(self, session: Session, frame: QMainWindow) -> None:
        self.session, self.frame = session, frame
        self.messages = Messages(frame)
        self.commands = Commands(frame, session, self.messages)
        self.panels = Panels(frame)
        self.chooser = Chooser(frame)
        session.noticed.connect(self.messages.notify)
        session.jobs.failed.connect(self.messages.show_error)
