"""Making lexgui known to the user's desktop: a menu entry, and projects that open with a double click."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QFile, QSize, QStandardPaths
from PySide6.QtGui import QImageReader

from lexgui.corpus.project import SUFFIX
from lexgui.engine.support.bundled import resource_path

WINDOW_PROGRAM = "lexgui-window"
_PROJECT_CLASS = "lexgui.Project"
_ICON_PIXELS = 256


def can_register() -> bool:
    """On macOS the application's bundle does this itself."""
    return sys.platform != "darwin"


def launch_command() -> list[str]:
    """What starts this installation's window, with no console."""
    frozen = getattr(sys, "frozen", False)
    folder = Path(sys.executable).parent if frozen else Path(sysconfig.get_path("scripts"))
    program = shutil.which(WINDOW_PROGRAM, path=folder)
    return [program] if program else [sys.executable, "-m", "lexgui"]


def register(home: Path) -> None:
    """For this user alone, so that no administrator is needed. ``home`` is lexgui's own folder."""
    if sys.platform == "win32":
        _register_with_windows(launch_command(), home)
    else:
        _register_with_freedesktop(launch_command())


def write_icon(path: Path) -> None:
    """The application's icon, in the image format that the suffix names."""
    reader = QImageReader(str(resource_path("icons", "lexgui.svg")))
    reader.setScaledSize(QSize(_ICON_PIXELS, _ICON_PIXELS))
    if not reader.read().save(str(path)):
        raise OSError(0, "", str(path))


def _register_with_freedesktop(command: Sequence[str]) -> None:
    data = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    entry = resource_path("desktop", "lexgui.desktop").read_text(encoding="utf-8")
    entry = entry.replace(f"Exec={WINDOW_PROGRAM}", "Exec=" + " ".join(map(_quoted_for_entry, command)))
    files = {
        "applications/lexgui.desktop": entry.encode(),
        "mime/packages/lexgui.xml": resource_path("desktop", "lexgui.xml").read_bytes(),
        "icons/hicolor/scalable/apps/lexgui.svg": resource_path("icons", "lexgui.svg").read_bytes(),
    }
    for name, content in files.items():
        (data / name).parent.mkdir(parents=True, exist_ok=True)
        (data / name).write_bytes(content)
    for tool, folder in (("update-mime-database", "mime"), ("update-desktop-database", "applications")):
        if shutil.which(tool):
            subprocess.run([tool, data / folder], capture_output=True, check=False)


def _quoted_for_entry(argument: str) -> str:
    """A desktop entry escapes twice: once as an argument, and again as a string."""
    escaped = re.sub(r'(["`$\\])', r"\\\1", argument)
    return '"' + escaped.replace("\\", "\\\\").replace("%", "%%") + '"'


if sys.platform == "win32":

    def _register_with_windows(command: Sequence[str], home: Path) -> None:
        import winreg

        icon = home / "lexgui.ico"
        write_icon(icon)
        values = {
            SUFFIX: _PROJECT_CLASS,
            _PROJECT_CLASS: "lexgui",
            rf"{_PROJECT_CLASS}\DefaultIcon": str(icon),
            rf"{_PROJECT_CLASS}\shell\open\command": f'{subprocess.list2cmdline(command)} "%1"',
        }
        for key, value in values.items():
            winreg.SetValue(winreg.HKEY_CURRENT_USER, rf"Software\Classes\{key}", winreg.REG_SZ, value)
        # Qt's shortcuts take no arguments.
        if len(command) == 1:
            menu = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.ApplicationsLocation)
            QFile.link(command[0], str(Path(menu, "lexgui.lnk")))
