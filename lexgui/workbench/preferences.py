"""What is remembered for a user, across projects."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSettings, QStandardPaths

HOME_VARIABLE = "LEXGUI_HOME"
MAX_RECENT = 10


def data_folder() -> Path:
    """Where the settings, the log and the automatic project live."""
    if chosen := os.environ.get(HOME_VARIABLE):
        return Path(chosen)
    location = QStandardPaths.StandardLocation.GenericDataLocation
    return Path(QStandardPaths.writableLocation(location), "lexgui")


class Preferences:
    """Values are kept as JSON, because an INI file forgets their types."""

    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder or data_folder()
        self._stored = QSettings(str(self.folder / "settings.ini"), QSettings.Format.IniFormat)

    def value(self, key: str, default: Any = None) -> Any:
        """The default also replaces a value that is damaged, or of another type."""
        try:
            value = json.loads(str(self._stored.value(key, "")))
        except ValueError:
            return default
        return value if default is None or isinstance(value, type(default)) else default

    def set_value(self, key: str, value: object) -> None:
        self._stored.setValue(key, json.dumps(value))
        self._stored.sync()

    @property
    def recent_projects(self) -> list[Path]:
        """The newest first."""
        return [Path(str(name)) for name in self.value("recent_projects", [])]

    def remember_project(self, path: Path) -> None:
        newest = path.resolve()
        paths = [newest, *(old for old in self.recent_projects if old != newest)]
        self.set_value("recent_projects", [str(recent) for recent in paths[:MAX_RECENT]])
