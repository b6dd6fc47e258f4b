"""The choices at the left, and at the right the first sentences as they would be read with them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from lexgui.corpus.editing.relabelling import Relabelling
from lexgui.corpus.formats.source import without_advice
from lexgui.corpus.io.file_errors import describe_os_error
from lexgui.corpus.scheme import Scheme
from lexgui.corpus.transfer.listing import list_files
from lexgui.corpus.transfer.reading import Preview, preview
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.views.dialogs.importing.form import ReadingForm
from lexgui.views.dialogs.importing.mapping import TypeMapping
from lexgui.views.dialogs.importing.sample import SampleView
from lexgui.views.shell.dialog import Dialog
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import say, tr
from lexgui.workbench.transfers import ImportOrder

_MESSAGES_SHOWN = 3
_LONGEST_MESSAGE = 400
_FILES_SURVEYED = 20
_LARGEST_SURVEYED = 50_000
_CHOICES_WIDTH = 400


class ImportDialog(Dialog):
    """``then`` receives the order, if the user accepts."""

    def __init__(
        self,
        parent: QWidget,
        paths: Sequence[Path],
        project_name: str,
        scheme: Scheme,
        then: Callable[[ImportOrder], object],
    ) -> None:
        files = list_files(paths)
        super().__init__(parent, tr("Import into {0}", project_name))
        self._paths, self._files, self._scheme = list(paths), files, scheme
        self._found: Preview | None = None
        self._other_types = _types_in(files[1:_FILES_SURVEYED])
        self.form, self.mapping, self.sample = ReadingForm(files), TypeMapping(scheme), SampleView()
        self.problems, self.notes = plain_label(role="error"), plain_label(role="warning")
        self.skip = QCheckBox(tr("Skip malformed lines"))
        self.checked = QCheckBox(tr("The annotation is right: mark its sentences as checked"))
        self._build()
        self.import_button = self.add_buttons(tr("Import"), tr("Cancel"))
        self.form.changed.connect(self._preview)
        self.mapping.changed.connect(self._draw)
        self.skip.toggled.connect(self._allow_import)
        self.accepted.connect(lambda: then(self._order()))
        self.resize(1040, 600)
        self._preview()

    def _build(self) -> None:
        choices = QWidget()
        choices.setFixedWidth(_CHOICES_WIDTH)
        left, right, both = QVBoxLayout(choices), QVBoxLayout(), QHBoxLayout()
        left.setContentsMargins(0, 0, 0, 0)
        left.addWidget(self.form)
        left.addWidget(self.mapping, 1000)
        left.addStretch(1)
        right.addWidget(plain_label(tr("The first sentences, as they will be read"), "muted"))
        right.addWidget(self.sample, 1)
        for label in (self.problems, self.notes):
            label.setWordWrap(True)
            right.addWidget(label)
        both.setSpacing(16)
        both.addWidget(choices)
        both.addLayout(right, 1)
        self.column.addLayout(both, 1)
        self.column.addWidget(self.skip)
        self.column.addWidget(self.checked)

    def _order(self) -> ImportOrder:
        form = self.form
        choices = replace(form.choices(), labels=self.mapping.labels())
        checked = self.checked.isEnabled() and self.checked.isChecked()
        format, encoding = form.format.currentData(), form.encoding.currentData()
        return ImportOrder(self._paths, format, encoding, self.skip.isChecked(), checked, choices)

    def _preview(self) -> None:
        order, self._found = self._order(), None
        path = self._files[self.form.file.currentIndex()]
        try:
            found = self._found = preview(path, order.format, order.encoding, choices=order.choices)
        except (LexguiError, OSError) as error:
            problems = [error.phrase if isinstance(error, LexguiError) else describe_os_error(error)]
            _show(self.notes, [])
        else:
            problems = [found.refusal.phrase] if found.refusal else []
            if found.refusal and found.is_text and not found.format:
                problems.append(Phrase("Choose its format, or Raw text to take it as it stands."))
            problems += [Phrase("Line {0}: {1}", problem.line, problem.reason) for problem in found.problems]
            self.form.show_findings(found)
            self.mapping.offer([name for name, _ in (found.types + self._other_types).most_common()])
            _show(self.notes, found.notes)
        _show(self.problems, problems)
        self._draw()
        self._allow_import()

    def _draw(self) -> None:
        relabelling = Relabelling(self.mapping.labels())
        records = self._found.records if self._found else []
        annotations = [relabelling.of_annotation(record.annotation) for record in records]
        types = (entity.type for annotation in annotations for entity in annotation.entities)
        self.sample.show_sentences(annotations, self._scheme.including(types))
        self.checked.setEnabled(len(self._files) > 1 or any(annotation.layers for annotation in annotations))

    def _allow_import(self) -> None:
        found = self._found
        self.import_button.setEnabled(
            found is not None and not found.refusal and (not found.problems or self.skip.isChecked())
        )


def _types_in(files: Sequence[Path]) -> Counter[str]:
    """A folder's small files may each use a few of its types."""
    types: Counter[str] = Counter()
    for path in files:
        with suppress(LexguiError, OSError):
            if path.stat().st_size <= _LARGEST_SURVEYED:
                types += preview(path).types
    return types


def _show(label: QLabel, phrases: Sequence[Phrase]) -> None:
    lines = [say(without_advice(phrase))[:_LONGEST_MESSAGE] for phrase in phrases[:_MESSAGES_SHOWN]]
    if more := len(phrases[_MESSAGES_SHOWN:]):
        lines.append(tr("… and {0:,} more", more))
    label.setText("\n".join(lines))
    label.setVisible(bool(lines))
