"""The type-ahead lists under the selection: tags, entity types and next-best readings."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QPoint

from lexgui.corpus.scheme.labels import is_valid_tag, is_valid_type
from lexgui.engine.support.phrases import Phrase
from lexgui.views.annotate.page import Page
from lexgui.views.descriptions import meaning_text
from lexgui.views.editing.strip import EditStrip
from lexgui.views.shell.chooser import Choice
from lexgui.views.shell.dialog import ask_text
from lexgui.views.shell.services import Shell
from lexgui.views.translation import say, tr
from lexgui.workbench.analysing import cursor
from lexgui.workbench.annotating.scheming import add_label
from lexgui.workbench.editing import choices
from lexgui.workbench.editing.editor import Editor, selected
from lexgui.workbench.editing.entity_editor import EntityEditor

_SHOWN_FROM = 0.005


class Prompts:
    def __init__(
        self, shell: Shell, surface: Callable[[], EditStrip | Page], editor: Editor, entities: EntityEditor
    ) -> None:
        self._shell, self._session, self._surface = shell, shell.session, surface
        self._editor, self._entities = editor, entities

    def choose_tag(self) -> None:
        offered = [
            Choice(
                tag,
                meaning_text(meaning),
                f"{probability:.0%}" if probability and probability >= _SHOWN_FROM else "",
                partial(self._shell.commands.run, self._editor.tag, tag),
            )
            for tag, meaning, probability in choices.tag_choices(self._session)
        ]
        otherwise = partial(self._new_label, True, tr("Add as a tag of your own…"), self._editor.tag)
        self._offer(tr("Type a tag or its meaning"), offered, 380, otherwise)

    def choose_entity_type(self) -> None:
        selected(self._session)
        keys = {label.name: label.key for label in self._session.scheme.types}
        offered = [
            Choice(
                name,
                meaning_text(meaning),
                keys.get(name, ""),
                partial(self._shell.commands.run, self._entities.mark, name),
            )
            for name, meaning in choices.entity_meanings(self._session).items()
        ]
        otherwise = partial(self._new_label, False, tr("Add as a type of your own…"), self._entities.mark)
        self._offer(tr("Type an entity type"), offered, 320, otherwise)

    def choose_reading(self) -> None:
        offered = (
            Choice(
                reading.description,
                "",
                say(reading.source),
                partial(self._shell.commands.run, self._take, reading),
            )
            for reading in choices.other_readings(self._session)
        )
        self._offer(tr("Enter takes the first reading; ↓ goes to the others"), [next(offered)], 560)
        # Each takes a decoding of the sentence.
        self._shell.chooser.extend(offered)

    def _take(self, reading: choices.OtherReading) -> None:
        session, selection = self._session, self._session.inspection.selection
        session.correct(reading.pins, Phrase("Take the reading {0}", reading.description), keep=False)
        if selection:
            start = selection.start
            session.inspection.select(cursor.selection_of(session.passage.annotation, start, start))

    def _new_label(self, is_tag: bool, offer: str, apply: Callable[[str], None], name: str) -> Choice | None:
        def add(meaning: str) -> None:
            add_label(self._session, name, meaning.strip(), is_tag)
            apply(name)

        def ask() -> None:
            ask_text(
                self._shell.frame,
                offer.rstrip("…"),
                tr("What does {0} mean?", name),
                "",
                partial(self._shell.commands.run, add),
            )

        return Choice(name, offer, "", ask) if (is_valid_tag if is_tag else is_valid_type)(name) else None

    def _offer(
        self,
        prompt: str,
        offered: Sequence[Choice],
        width: int,
        otherwise: Callable[[str], Choice | None] | None = None,
    ) -> None:
        shell, strip = self._shell, self._surface()
        box = strip.selection_box()
        below = QPoint(max(round(box.left()), 0), round(box.bottom() + 0.9 * box.height()))
        shell.chooser.offer(prompt, offered, strip.viewport().mapTo(shell.frame, below), width, otherwise)
