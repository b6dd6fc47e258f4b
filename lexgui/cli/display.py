"""Starting Qt. Where it would abort for want of a display or a library, say what is missing."""

from __future__ import annotations

import ctypes
import os
import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

# Debian's and Ubuntu's packages, for the libraries whose names do not give them away.
_PACKAGES = {"libglib-2.0.so.0": "libglib2.0-0", "libgthread-2.0.so.0": "libglib2.0-0"}
_X11_LIBRARIES = (
    "libxcb-cursor.so.0",
    "libxcb-icccm.so.4",
    "libxcb-image.so.0",
    "libxcb-keysyms.so.1",
    "libxcb-randr.so.0",
    "libxcb-render-util.so.0",
    "libxcb-shape.so.0",
    "libxcb-xkb.so.1",
    "libxkbcommon-x11.so.0",
)


def start_application() -> QApplication:
    if sys.platform == "linux":
        check_display()
    try:
        from PySide6.QtCore import QLibraryInfo, QtMsgType, qInstallMessageHandler
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        if library := re.search(r"(lib[\w.+-]+\.so\.\d+): cannot open", str(error)):
            raise _missing([library[1]]) from error
        raise
    if isinstance(running := QApplication.instance(), QApplication):
        return running

    _choose_input_method(Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath)))

    def exit_if_fatal(kind: QtMsgType, _context: object, message: str) -> None:
        if kind == QtMsgType.QtFatalMsg:
            print("lexgui:", _no_display(), file=sys.stderr, flush=True)
            os._exit(1)
        if "xcb-cursor" not in message:
            print(message, file=sys.stderr)

    qInstallMessageHandler(exit_if_fatal)
    application = QApplication(["lexgui"])
    qInstallMessageHandler(None)
    return application


def check_display() -> None:
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    if platform not in ("", "xcb") or (not platform and os.environ.get("WAYLAND_DISPLAY")):
        return
    if not os.environ.get("DISPLAY"):
        raise LexguiError(_no_display())
    if missing := [name for name in _X11_LIBRARIES if not _can_load(name)]:
        raise _missing(missing)


def package_of(library: str) -> str:
    name, _, version = library.lower().partition(".so.")
    return _PACKAGES.get(library, f"{name}{'-' if name[-1].isdigit() else ''}{version}")


def _choose_input_method(plugins: Path) -> None:
    """Qt's wheels have no plugin for fcitx, so no Chinese could be typed. It also answers as ibus."""
    if os.environ.get("QT_IM_MODULE", "").startswith("fcitx") and not any(plugins.glob("*/*fcitx*")):
        os.environ["QT_IM_MODULE"] = "ibus"


def _can_load(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _missing(libraries: list[str]) -> LexguiError:
    return LexguiError(
        Phrase(
            "The window needs {0}. On Debian or Ubuntu: sudo apt install {1}",
            ", ".join(libraries),
            " ".join(map(package_of, libraries)),
        )
    )


def _no_display() -> Phrase:
    return Phrase(
        "There is no display to open the window on. Run lexgui on a desktop or with ssh -X; "
        "the commands in lexgui --help need none"
    )
