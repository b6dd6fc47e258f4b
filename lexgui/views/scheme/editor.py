"""All of a scheme on one page: layers, overlap, entity types and tags."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QPushButton, QTabWidget, QVBoxLayout, QWidget

from lexgui.corpus.editing.relabelling import Relabelling
from lexgui.corpus.scheme import Label, Scheme, SchemeError, read_scheme, write_scheme
from lexgui.corpus.scheme.labels import check_labels
from lexgui.corpus.scheme.scheme import BUILT_IN
from lexgui.corpus.transfer.project_export import window_guard
from lexgui.engine.annotation import LAYERS
from lexgui.engine.pins import Overlap
from lexgui.engine.support.phrases import Phrase
from lexgui.views.descriptions import layer_name
from lexgui.views.dialogs.files import choose_file, choose_save_path
from lexgui.views.scheme.label_table import LabelTable
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import plain_label
from lexgui.views.tables.controls import Choice, row_of
from lexgui.views.translation import say, tr


class SchemeEditor(QWidget):
    """It starts from ``scheme``. Only if that is ``in_use`` does renaming a label concern any sentence."""

    def __init__(self, shell: Shell, scheme: Scheme, in_use: bool) -> None:
        super().__init__()
        self._shell, self._former, self._in_use = shell, scheme, in_use
        self._renamed = scheme.renamed
        self.layers = {layer: QCheckBox(layer_name(layer)) for layer in LAYERS}
        self.overlap: Choice[Overlap] = Choice(
            tr("How entities may overlap"),
            {
                "none": tr("Entities do not overlap"),
                "nested": tr("Entities may nest"),
                "any": tr("Entities may nest, cross or share a span"),
            },
        )
        self.types, self.tags = LabelTable(tr("Entity types"), self._new_type), LabelTable(tr("Tags"))
        self.tabs = QTabWidget(documentMode=True)
        for table in (self.types, self.tags):
            self.tabs.addTab(table, table.accessibleName())
        self.delete, self.load, self.save = (
            QPushButton(text, autoDefault=False) for text in (tr("Delete"), tr("Load…"), tr("Save as…"))
        )
        self.remark = plain_label(role="warning")
        self.remark.setWordWrap(True)
        gap, hint = QWidget(), plain_label(tr("Type a new label into the last row"), "muted")
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        question = plain_label(tr("The project annotates:"))
        column.addLayout(row_of(question, *self.layers.values(), gap, self.overlap, stretching=gap))
        column.addWidget(self.tabs, 1)
        column.addLayout(row_of(self.delete, hint, self.load, self.save, stretching=hint))
        column.addWidget(self.remark)
        self._show(scheme)
        self._connect()

    def result(self) -> tuple[Scheme, Relabelling]:
        """The scheme as edited, and what becomes of the labels in use. Raises :class:`SchemeError`."""
        layers = frozenset(layer for layer, box in self.layers.items() if box.isChecked())
        if not layers:
            raise SchemeError(Phrase("Choose at least one layer"))
        types, tags = {label.name: label for label in self.types.labels()}, self.tags.labels()
        # A built-in type that is renamed or deleted stays in the scheme, turned off.
        types = {label.name: label._replace(on=False) for label in BUILT_IN} | types
        check_labels(list(types.values()), tags)
        scheme = Scheme(tuple(types.values()), tuple(tags), layers, self.overlap.value, self._renamed)
        relabelling = Relabelling(self.types.renamed(), self.tags.renamed())
        return relabelling.remembered_in(scheme), relabelling

    def checked_result(self) -> tuple[Scheme, Relabelling] | None:
        """``None`` if the scheme has a fault, which ``remark`` then names."""
        # Taking the focus from a cell that is being edited stores its text.
        self.tabs.tabBar().setFocus()
        try:
            return self.result()
        except SchemeError as error:
            self.remark.setText(say(error.phrase))
            return None

    def _connect(self) -> None:
        words, tags = self.layers["words"], self.layers["pos"]
        tags.toggled.connect(lambda on: words.setChecked(on or words.isChecked()))
        words.toggled.connect(lambda on: tags.setChecked(on and tags.isChecked()))
        self.delete.clicked.connect(lambda: (self.types, self.tags)[self.tabs.currentIndex()].delete_row())
        kinds = tr("Schemes (*.toml)") + ";;" + tr("All files (*)")
        self.load.clicked.connect(lambda: choose_file(self._shell, tr("Load a scheme"), kinds, self._load))
        self.save.clicked.connect(
            lambda: choose_save_path(self._shell, tr("Save the scheme"), kinds, self._save, "scheme.toml")
        )
        for table in (self.types, self.tags):
            table.edited.connect(self._foretell)

    def _show(self, scheme: Scheme) -> None:
        former, self._renamed = self._former, scheme.renamed
        for layer, box in self.layers.items():
            box.setChecked(layer in scheme.layers)
        self.overlap.choose(scheme.overlap)
        # Even in a new project the model gives the built-in types, so renaming one must be noted.
        self.types.show_labels(scheme.types, lambda name: former.type(name) is not None)
        self.tags.show_labels(scheme.tags, lambda name: any(tag.name == name for tag in former.tags))

    def _new_type(self, name: str) -> Label:
        return replace(Scheme(), types=tuple(self.types.labels()), tags=tuple(self.tags.labels())).new_type(
            name
        )

    def _foretell(self) -> None:
        try:
            scheme, relabelling = self.result()
        except SchemeError as error:
            self.remark.setText(say(error.phrase))
            return
        changes = [*relabelling.types.items(), *relabelling.tags.items()] if self._in_use else []
        lines = [
            tr("Every {0} becomes {1}", old, new) if new else tr("{0} is deleted wherever it is used", old)
            for old, new in changes
        ]
        for label in (*scheme.active_types, *scheme.tags):
            if not label.key.isdigit() and (action := self._shell.commands.holder_of(label.key)):
                lines.append(tr("{0} takes the key {1} from “{2}”", label.name, label.key, action.iconText()))
        self.remark.setText("  ·  ".join(lines))

    def _load(self, path: Path) -> None:
        scheme = read_scheme(path)
        self._show(scheme.keeping_own_labels(self._former))

    def _save(self, path: Path) -> None:
        window_guard(self._shell.session.project).check(path)
        if result := self.checked_result():
            write_scheme(result[0], path)
            self._shell.messages.notify(Phrase("Wrote {0}", str(path)))
