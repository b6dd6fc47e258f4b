"""Where the manual's pages are, and how their Markdown becomes a page to read."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QLocale
from PySide6.QtGui import QTextBlock, QTextDocument

from lexgui.engine.support.bundled import resource_path


def manual_folder() -> Path:
    """The folder of ``README.md`` and ``docs/``: inside the package when installed, else the checkout."""
    root = resource_path().parent
    return root / "manual" if (root / "manual").is_dir() else root


def in_own_language(page: Path) -> Path:
    """The page's translation, ``NAME.zh-CN.md``, if it has one in the interface's language."""
    translated = page.with_suffix(f".{QLocale().name().replace('_', '-')}.md")
    return translated if translated.exists() else page


def contents() -> list[Path]:
    """The front page, then the pages in the order in which its table of the manual names them."""
    front = manual_folder() / "README.md"
    table = front.read_text(encoding="utf-8").partition("\n## Manual")[2]
    linked = dict.fromkeys(re.findall(r"\]\(([\w/-]+\.md)[#)]", table))
    return [in_own_language(page) for page in (front, *(manual_folder() / name for name in linked))]


def title_of(page: Path) -> str:
    """The page's first line, which is its heading."""
    with page.open(encoding="utf-8") as lines:
        return lines.readline().lstrip("# ").strip()


def blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    """Each paragraph, heading and table cell, in order."""
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()


def anchor_of(heading: str) -> str:
    """The name that links to a heading use, as on GitHub."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
