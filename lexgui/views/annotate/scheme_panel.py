"""The scheme beside the document: each type with its key and count. A click marks the selection."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import QFrame, QHeaderView, QPushButton, QTreeWidget, QTreeWidgetItem, QVBoxLayout

from lexgui.corpus.editing.relabelling import Relabelling
from lexgui.views.descriptions import layer_names, meaning_text
from lexgui.views.shell.services import Shell
from lexgui.views.style.colours import type_colour
from lexgui.views.style.theme import theme
from lexgui.views.style.widgets import card_header, plain_label, plain_tooltip
from lexgui.views.translation import tr
from lexgui.workbench.annotating.document import OpenDocument
from lexgui.workbench.annotating.scheming import adopt_types, change_scheme
from lexgui.workbench.editing.choices import entity_meanings

# Counting reads the whole document, so it waits for a pause in the work.
_PAUSE_MILLISECONDS = 400
_NAME, _COUNT = 1, 2


class SchemePanel(QFrame):
    """``type_chosen`` carries the name of the type that was clicked."""

    type_chosen = Signal(str)

    def __init__(self, shell: Shell, document: OpenDocument) -> None:
        super().__init__()
        self._shell, self._session, self._document = shell, shell.session, document
        self.setProperty("role", "card")
        self.setMinimumWidth(190)
        self.edit_button = QPushButton(tr("Edit…"))
        self.types = types = QTreeWidget(columnCount=3)
        types.setAccessibleName(tr("Entity types"))
        types.setRootIsDecorated(False)
        types.setHeaderHidden(True)
        types.setSelectionMode(QTreeWidget.SelectionMode.NoSelection)
        types.setStyleSheet("QTreeView::item { padding: 4px 3px; }")
        types.header().setStretchLastSection(False)
        types.header().setMinimumSectionSize(24)
        types.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        types.header().setSectionResizeMode(_NAME, QHeaderView.ResizeMode.Stretch)
        types.itemClicked.connect(lambda item: self.type_chosen.emit(item.data(0, Qt.ItemDataRole.UserRole)))
        self.twin, self.merge_button = plain_label(role="warning"), QPushButton()
        self.merge_button.clicked.connect(partial(shell.commands.run, self._merge))
        self.layers, keys = plain_label(role="muted"), plain_label(_keys(), "muted")
        footer = QVBoxLayout()
        footer.setContentsMargins(10, 6, 10, 8)
        for widget in (self.twin, self.merge_button, keys, self.layers):
            footer.addWidget(widget)
        for text in (self.twin, keys, self.layers):
            text.setWordWrap(True)
        for control in (types, self.edit_button, self.merge_button):
            control.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        title = plain_label(tr("Scheme"), "heading")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(1, 1, 1, 1)
        layout.setSpacing(0)
        layout.addWidget(card_header(title, self.edit_button, stretching=title))
        layout.addWidget(types, 1)
        layout.addLayout(footer)
        self._twins: dict[str, str] = {}
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(partial(shell.commands.run, self._count))
        document.replaced.connect(lambda: self._pause.start(0))
        for signal in (self._session.stepped, self._session.refreshed):
            signal.connect(lambda _: self._pause.start(_PAUSE_MILLISECONDS))
        for signal in (self._session.scheme_changed, self._session.project_opened, theme().changed):
            signal.connect(self._fill)
        self._session.project_closing.connect(self._pause.stop)
        self._fill()

    def _fill(self) -> None:
        if not self._session.is_open:
            return
        scheme, colours, meanings = self._session.scheme, theme().colours, entity_meanings(self._session)
        self.types.clear()
        for label in scheme.active_types if "entities" in scheme.layers else ():
            meaning = meaning_text(meanings[label.name])
            item = QTreeWidgetItem(self.types, [label.key, f"{label.name}  {meaning}".strip(), ""])
            item.setData(0, Qt.ItemDataRole.UserRole, label.name)
            swatch = QPixmap(11, 11)
            swatch.fill(type_colour(colours, scheme, label.name))
            item.setIcon(_NAME, QIcon(swatch))
            item.setToolTip(_NAME, plain_tooltip(item.text(_NAME)))
            item.setToolTip(_COUNT, tr("In this document, suggestions included"))
            item.setForeground(_COUNT, colours.muted)
            item.setTextAlignment(_COUNT, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.layers.setText(tr("Enter vouches for: {0}", layer_names(scheme.layers)))
        self._twins = {name: meant for name in scheme.own_types if (meant := scheme.likely_meant(name))}
        pairs = ", ".join(f"{name} → {meant}" for name, meant in self._twins.items())
        self.twin.setText(tr("These may be one type: {0}", pairs))
        self.merge_button.setText(tr("Merge them"))
        for widget in (self.twin, self.merge_button):
            widget.setVisible(bool(self._twins))
        self._pause.start(0)

    def _count(self) -> None:
        if not (self._document.active and self._session.is_open):
            return
        counts = self._document.type_counts()
        adopt_types(self._session, counts)
        for item in map(self.types.topLevelItem, range(self.types.topLevelItemCount())):
            if item:
                count = counts.get(item.data(0, Qt.ItemDataRole.UserRole))
                item.setText(_COUNT, f"{count:,}" if count else "")

    def _merge(self) -> None:
        relabelling = Relabelling(self._twins)
        change_scheme(self._session, relabelling.of_scheme(self._session.scheme), relabelling)


def _keys() -> str:
    return "\n".join(
        [
            tr("Select text, then press its type's key"),
            tr("A accepts a suggestion, X rejects it"),
            tr("Space goes to the next suggestion"),
            tr("R marks the other occurrences"),
        ]
    )
