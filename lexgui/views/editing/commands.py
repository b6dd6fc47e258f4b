"""The Edit and Sentence menus, and the keys and mouse gestures of the edit strip."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from lexgui.views.annotate.view import DocumentView
from lexgui.views.descriptions import describe
from lexgui.views.editing.label_commands import LabelCommands
from lexgui.views.editing.prompts import Prompts
from lexgui.views.editing.sentence_commands import SentenceCommands
from lexgui.views.editing.strip import EditStrip
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.workbench.analysing import cursor
from lexgui.workbench.annotating.suggestions import Suggestions
from lexgui.workbench.corpus_wide.large_steps import travel
from lexgui.workbench.editing.editor import Editor
from lexgui.workbench.editing.entity_editor import EntityEditor
from lexgui.workbench.editing.navigator import Navigator
from lexgui.workbench.sentence_model import SentenceModel


class EditingCommands(QObject):
    """They work alike on the ``strip`` and on the ``page`` of a document, whichever is in sight."""

    def __init__(self, shell: Shell, strip: EditStrip, page: DocumentView, sentences: SentenceModel) -> None:
        super().__init__(shell.frame)
        self._shell, self._session, self._strip, self._page = shell, shell.session, strip, page
        self.editor, self.entities = Editor(self._session), EntityEditor(self._session)
        self._navigator = Navigator(self._session, lambda: page.document.active)
        self._prompts = Prompts(
            shell, lambda: page if page.document.active else strip, self.editor, self.entities
        )
        self._add_word_commands()
        self._add_entity_commands()
        self._add_moves()
        self._sentences = SentenceCommands(shell, sentences, self.editor, self._navigator, page)
        self._connect()
        self._name_steps()
        self._describe()

    def mark(self, entity_type: str) -> None:
        """Give the selection a type, as its key would."""
        self._shell.commands.run(self.entities.mark, entity_type)

    def _add_word_commands(self) -> None:
        add, editor, menu = (
            partial(self._shell.commands.add, "edit"),
            self.editor,
            self._shell.commands.menus["edit"],
        )
        undo = add(tr("Undo"), partial(travel, self._session, undoing=True), "Ctrl+Z", name="undo")
        redo = add(tr("Redo"), partial(travel, self._session, undoing=False), name="redo")
        redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
        # The menu names the step; the palette and the sheet keep to the plain word.
        for action in (undo, redo):
            action.setIconText(action.text())
        menu.addSeparator()
        add(tr("Split"), editor.split, "Ctrl+K", name="split", strip_key="S")
        places = menu.addMenu(tr("Split after"))
        for count in range(1, 10):
            split = partial(editor.split_after, count)
            self._shell.commands.add(
                places, tr("Character {0}", count), split, f"Alt+{count}", strip_key=str(count)
            )
        add(tr("Merge"), editor.merge, "Ctrl+J", name="merge", strip_key="M")
        add(
            tr("Merge with the previous word"), partial(editor.merge, -1), "Ctrl+Shift+J", strip_key="Shift+M"
        )
        add(tr("Tag…"), self._prompts.choose_tag, "Ctrl+T", name="tag", strip_key="T")
        add(tr("Next-best reading…"), self._prompts.choose_reading, "Ctrl+R", name="next_best", strip_key="N")
        add(tr("Lift the pins here"), editor.lift_pins, "Ctrl+U", name="lift", strip_key="U")
        add(tr("Lift all pins"), editor.lift_all_pins, "Ctrl+Shift+Backspace", strip_key="Shift+U")
        menu.addSeparator()

    def _add_entity_commands(self) -> None:
        add, entities, menu = self._shell.commands.add, self.entities, self._shell.commands.menus["edit"]
        add(menu, tr("Entity…"), self._prompts.choose_entity_type, "Ctrl+E", name="entity", strip_key="E")
        self._labels = LabelCommands(self._shell, self.editor, entities)
        suggestions = Suggestions(self._session)
        for text, slot, shortcut, name, key in (
            (tr("Accept the suggestion"), suggestions.accept, "Alt+Y", "accept", "A"),
            (tr("Reject the suggestion"), suggestions.reject, "Alt+X", "reject", "X"),
            (tr("Next suggestion"), partial(suggestions.go_to_next, 1), "Alt+N", "", "Space"),
            (tr("Previous suggestion"), partial(suggestions.go_to_next, -1), "Alt+P", "", "Shift+Space"),
        ):
            add(menu, text, slot, shortcut, name=name, strip_key=key)
        resizing = menu.addMenu(tr("Resize the entity"))
        for text, move, key in (
            (tr("Start earlier"), partial(entities.move_edge, "start", -1), "["),
            (tr("Start later"), partial(entities.move_edge, "start", 1), "{"),
            (tr("End later"), partial(entities.move_edge, "end", 1), "]"),
            (tr("End earlier"), partial(entities.move_edge, "end", -1), "}"),
        ):
            add(resizing, text, move, f"Ctrl+{key}", strip_key=key)
        add(
            menu,
            tr("Remove the entity"),
            entities.remove,
            "Ctrl+Delete",
            name="remove_entity",
            strip_key="Delete",
        )
        self._shell.commands.add_strip_key("Backspace", entities.remove)
        menu.addSeparator()

    def _add_moves(self) -> None:
        shell, navigator = self._shell, self._navigator
        menu = shell.commands.menus["edit"].addMenu(tr("Select"))
        for text, move, shortcut, key in (
            (tr("Next word"), partial(navigator.move_by_word, 1), "Alt+Right", "Right"),
            (tr("Previous word"), partial(navigator.move_by_word, -1), "Alt+Left", "Left"),
            (tr("Extend to the right"), partial(navigator.extend, 1), "Alt+Shift+Right", "Shift+Right"),
            (tr("Extend to the left"), partial(navigator.extend, -1), "Alt+Shift+Left", "Shift+Left"),
            (tr("Next character"), partial(navigator.move_by_character, 1), "Ctrl+Right", "."),
            (tr("Previous character"), partial(navigator.move_by_character, -1), "Ctrl+Left", ","),
            (tr("First word"), partial(navigator.go_to_edge, -1), "Alt+Home", "Home"),
            (tr("Last word"), partial(navigator.go_to_edge, 1), "Alt+End", "End"),
            (tr("The entity round it"), navigator.select_entity, "Alt+Shift+Up", "Shift+Up"),
            (tr("Next doubtful word"), lambda: navigator.go_to_doubt(self._strip.marks), "Ctrl+D", "D"),
        ):
            shell.commands.add(menu, text, move, shortcut, strip_key=key)
        shell.commands.add_strip_key("Escape", lambda: self._session.inspection.select(None))
        shell.commands.add(
            "edit", tr("Scheme: types, tags and layers…"), self._labels.edit_scheme, name="scheme"
        )
        shell.commands.menus["edit"].addSeparator()

    def _connect(self) -> None:
        shell, session, strip, run = self._shell, self._session, self._strip, self._shell.commands.run
        strip.split_requested.connect(lambda position: run(self.editor.split_at, position))
        strip.word_requested.connect(lambda start, end: run(self.editor.make_word, start, end))
        strip.resize_requested.connect(
            lambda entity, start, end: run(self.entities.resize, entity, start, end)
        )
        for surface in (strip, self._page):
            surface.tag_requested.connect(shell.commands["tag"].trigger)
            surface.entity_requested.connect(shell.commands["entity"].trigger)
            surface.menu_requested.connect(self._open_menu)
        session.inspection.pin_requested.connect(lambda pin: run(session.correct, [pin]))
        session.inspection.unpin_requested.connect(lambda pin: run(session.lift, [pin]))
        for signal in (session.inspection.selection_changed, session.shown, shell.panels.switched):
            signal.connect(self._describe)
        session.inspection.selection_changed.connect(shell.chooser.dismiss)
        session.stepped.connect(shell.chooser.dismiss)
        self._strip.turned.connect(shell.chooser.dismiss)
        session.stepped.connect(self._name_steps)
        session.sentences_added.connect(self._name_steps)
        session.project_opened.connect(self._name_steps)

    def _open_menu(self, place: QPoint) -> None:
        shell, selection = self._shell, self._session.inspection.selection
        menu = QMenu(shell.frame)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        groups: list[list[str]] = []
        if selection:
            menu.addActions(self._labels.type_actions())
            groups = [["entity"], ["split", "merge", "tag", "next_best"], ["cut_sentence", "join_sentences"]]
            if cursor.entity_at(self._session.passage.annotation, selection):
                groups[0] += ["remove_entity", "repeat_in_document"]
            if Suggestions(self._session).at_selection():
                groups[0] += ["accept", "reject"]
            if self.editor.pins_in_selection():
                groups[1].append("lift")
        for names in [*groups, ["retype", "note", "flag", "history"]]:
            menu.addActions([shell.commands[name] for name in names if name in shell.commands.named])
            menu.addSeparator()
        shell.commands.context_menu_opening.emit(menu)
        menu.popup(place)

    def _name_steps(self) -> None:
        project, commands = self._session.project, self._shell.commands
        undo, redo = project.undo_label(), project.redo_label()
        commands["undo"].setEnabled(undo is not None)
        commands["redo"].setEnabled(redo is not None)
        commands["undo"].setText((tr("Undo: {0}", undo) if undo else tr("Undo")).replace("&", "&&")[:60])
        commands["redo"].setText((tr("Redo: {0}", redo) if redo else tr("Redo")).replace("&", "&&")[:60])

    def _describe(self) -> None:
        shell, selection = self._shell, self._session.inspection.selection
        if selection:
            shell.messages.describe("   ·   ".join(describe(self._session, self._strip.marks, selection)))
        elif self._page.document.active:
            shell.messages.describe(tr("Drag, or ← → and Shift, to select. Enter checks. F1: all keys"))
        else:
            shell.messages.describe(
                tr("On the strip: ← → select, S split, M merge, T tag, E entity, Enter check. F1: all keys")
            )
