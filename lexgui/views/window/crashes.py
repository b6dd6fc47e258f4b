"""An exception that nobody expected is logged and shown, and the program goes on."""

from __future__ import annotations

import logging
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from logging.handlers import RotatingFileHandler
from types import TracebackType

from PySide6.QtCore import QTimer

from lexgui.engine.errors import LexguiError
from lexgui.views.shell.dialog import show_message
from lexgui.views.shell.services import Shell
from lexgui.views.translation import say, tr

LOG_NAME = "lexgui.log"
_LOG_BYTES = 1 << 20
# A fault in drawing comes again with every repaint, and its dialog would cause the next.
_MOST_DIALOGS_PER_FAULT = 3


@contextmanager
def reporting_exceptions(shell: Shell) -> Iterator[None]:
    path, log = shell.session.preferences.folder / LOG_NAME, logging.getLogger("lexgui")
    handlers: list[logging.Handler] = [logging.StreamHandler()] if sys.stderr else []
    with suppress(OSError):
        handlers.append(RotatingFileHandler(path, maxBytes=_LOG_BYTES, backupCount=1, encoding="utf-8"))
    for handler in handlers:
        handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
        log.addHandler(handler)
    shown: list[str] = []

    def report(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        details = "".join(traceback.format_exception(kind, error, trace))
        if shown.count(details) >= _MOST_DIALOGS_PER_FAULT:
            if isinstance(error, LexguiError):
                shell.messages.notify(say(error.phrase))
            return
        shown.append(details)
        # Later, because the exception may have come in the middle of painting.
        if isinstance(error, LexguiError):
            QTimer.singleShot(0, shell.frame, lambda: shell.messages.show_error(error))
            return
        log.error("Unexpected exception\n%s", details)
        text = tr(
            "Something went wrong in lexgui ({0}).\n\nYour edits are saved, and you can go on. "
            "The details are in {1}",
            traceback.format_exception_only(kind, error)[-1].strip()[:300],
            str(path),
        )
        QTimer.singleShot(0, shell.frame, lambda: show_message(shell.frame, "lexgui", text, True, details))

    previous, sys.excepthook = sys.excepthook, report
    try:
        yield
    finally:
        sys.excepthook = previous
        for handler in handlers:
            log.removeHandler(handler)
            handler.close()
