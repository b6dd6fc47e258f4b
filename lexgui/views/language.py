"""Which language the interface speaks, and loading its translations.

Widgets read their strings once, when they are made, so the language is set before the window is.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from lexgui.engine.support.bundled import resource_path

ENGLISH = "en"
SETTING = "language"
LANGUAGE_VARIABLE = "LEXGUI_LANGUAGE"

_installed: list[QTranslator] = []


def available() -> list[str]:
    """The source's own language, then one for each compiled translation."""
    catalogues = resource_path("translations").glob("lexgui_*.qm")
    return [ENGLISH, *sorted(path.stem.removeprefix("lexgui_") for path in catalogues)]


def best_match(preferred: Iterable[str], offered: Sequence[str]) -> str:
    """The first preferred language that is on offer, if need be in another region's form."""
    for locale in map(QLocale, preferred):
        alike = [code for code in offered if QLocale(code).language() == locale.language()]
        if alike:
            return max(alike, key=lambda code: QLocale(code).script() == locale.script())
    return ENGLISH


def resolve(choice: str) -> str:
    """The user's choice, or where there is none on offer, the system's language."""
    offered = available()
    if choice in offered:
        return choice
    stated = os.environ.get(LANGUAGE_VARIABLE)
    return best_match([stated] if stated else QLocale.system().uiLanguages(), offered)


def own_translator(code: str) -> QTranslator:
    return _translator(resource_path("translations", f"lexgui_{code}.qm"))


def set_language(choice: str = "") -> None:
    """Replaces any language set before. Lessons follow the default locale."""
    code = resolve(choice)
    QLocale.setDefault(QLocale(code))
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    if code != ENGLISH:
        qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        _installed.extend((_translator(Path(qt_folder, f"qtbase_{code}.qm")), own_translator(code)))
        for translator in _installed:
            QCoreApplication.installTranslator(translator)


def _translator(path: Path) -> QTranslator:
    """Empty if the file is missing or damaged, which leaves the strings English."""
    translator = QTranslator()
    translator.load(str(path))
    return translator
