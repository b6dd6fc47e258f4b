"""A window of its own for the manual, so that it can lie beside the work."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QHBoxLayout, QLineEdit, QListWidget, QVBoxLayout, QWidget

from lexgui.views.manual import pages
from lexgui.views.manual.page_view import PageView
from lexgui.views.style.widgets import tool_button
from lexgui.views.translation import tr

_CONTENTS_WIDTH = 190
_SIZE = (1080, 680)


class ManualReader(QDialog):
    """The list of pages, a search field, and the page on show."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self._pages = pages.contents()
        self._trail: list[tuple[Path, int]] = []
        self.contents = QListWidget()
        self.contents.setAccessibleName(tr("Contents"))
        self.contents.setFixedWidth(_CONTENTS_WIDTH)
        self.contents.setSpacing(2)
        self.contents.setWordWrap(True)
        self.contents.addItems([pages.title_of(page) for page in self._pages])
        self.contents.currentRowChanged.connect(self._choose)
        self.view = PageView()
        self.view.anchorClicked.connect(self.follow)
        self.search = QLineEdit(placeholderText=tr("Search the manual"))
        self.search.setAccessibleName(tr("Search the manual"))
        self.search.returnPressed.connect(self._find_next)
        back = tool_button("left", tr("Back"))
        back.clicked.connect(self._go_back)
        QShortcut(QKeySequence("Alt+Left"), self, self._go_back)
        QShortcut(QKeySequence.StandardKey.Find, self, self.search.setFocus)
        top, side, row = QHBoxLayout(), QVBoxLayout(), QHBoxLayout(self)
        top.addWidget(back)
        top.addWidget(self.search)
        side.addLayout(top)
        side.addWidget(self.contents)
        row.addLayout(side)
        row.addWidget(self.view, 1)
        self.resize(*_SIZE)

    def open_page(self, name: str) -> None:
        """Come to the front, showing the page with this path in the repository."""
        self.show()
        self.raise_()
        self.activateWindow()
        self._go(pages.in_own_language(pages.manual_folder() / name))
        self.view.setFocus(Qt.FocusReason.OtherFocusReason)

    def follow(self, link: QUrl) -> None:
        """Pages of the manual open here, and web addresses in the browser."""
        if not link.isRelative():
            QDesktopServices.openUrl(link)
        elif self.view.page:
            page = (self.view.page.parent / link.path()).resolve() if link.path() else self.view.page
            if page.is_file():
                self._go(page)
                self.view.scroll_to_heading(link.fragment())

    def _choose(self, row: int) -> None:
        if row >= 0 and self._pages[row] != self.view.page:
            self._go(self._pages[row])

    def _go(self, page: Path) -> None:
        if self.view.page:
            self._trail.append((self.view.page, self.view.verticalScrollBar().value()))
        self._show(page)

    def _go_back(self) -> None:
        if self._trail:
            page, position = self._trail.pop()
            self._show(page)
            self.view.verticalScrollBar().setValue(position)

    def _show(self, page: Path) -> None:
        self.view.load(page)
        self.contents.setCurrentRow(self._pages.index(page) if page in self._pages else -1)

    def _find_next(self) -> None:
        """Further down this page, or else in the next page that has the text."""
        wanted = self.search.text()
        if not wanted or self.view.find(wanted):
            return
        first = self.contents.currentRow() + 1
        for page in self._pages[first:] + self._pages[:first]:
            if wanted.casefold() in page.read_text(encoding="utf-8").casefold():
                self._go(page)
                if self.view.find(wanted):
                    return
        self.search.selectAll()
