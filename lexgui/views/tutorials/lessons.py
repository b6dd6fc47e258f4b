"""The lessons page: a step's text beside the views that it speaks of."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QFrame, QPushButton, QVBoxLayout, QWidget

from lexgui.engine import Analyzer
from lexgui.engine.errors import LexguiError
from lexgui.tutorials.lesson_folders import bundled_lessons, read_folder
from lexgui.tutorials.scene import Scene
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.shell.services import Shell
from lexgui.views.style.splitter import splitter
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import say, tr
from lexgui.views.tutorials.lesson_stage import LessonStage
from lexgui.views.tutorials.lesson_text import LessonText
from lexgui.views.tutorials.parts import Caption, add_keys, combo_box, row

_FOLDER, _PLACE = "lesson_folder", "lesson_place"


def interface_language() -> str:
    """Which of the two languages of a lesson to show."""
    return "zh" if QLocale().language() == QLocale.Language.Chinese else "en"


class LessonsPage(QWidget):
    """``place`` is the number of the lesson on show, and of its step."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell, self._preferences = shell, shell.session.preferences
        self._analyzer = Analyzer.load()
        self.lessons, self.place = list(bundled_lessons()), (0, 0)
        self.scene = Scene(self.lessons[0], 0, self._analyzer)
        self.stage = LessonStage(self.scene)
        self.stage.inspection.analysis_changed.connect(self._mark_goal)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.addWidget(
            splitter(Qt.Orientation.Horizontal, (self._build_card(), 390, 2), (self.stage, 1030, 5))
        )
        self.setFocusProxy(self.next_button)
        add_keys(self, ("Ctrl+PgDown",), self.next_button.click)
        add_keys(self, ("Ctrl+PgUp",), self.back_button.click)
        self._load(report=False)
        self._go_to_remembered()

    def figure(self) -> Drawing:
        return self.stage.figure()

    def use_folder(self, folder: Path) -> None:
        """Choosing the same folder again reads it again, so that an author sees each change."""
        again = self._preferences.value(_FOLDER, "") == str(folder)
        self._preferences.set_value(_FOLDER, str(folder))
        first = self._load(report=True)
        if first < len(self.lessons) and not (again and self.place[0] >= first):
            self.go_to(first, 0)
        else:
            self._go_to_remembered()

    def go_to(self, number: int, step: int) -> None:
        lesson = self.lessons[number]
        self.scene, self.place = Scene(lesson, step, self._analyzer), (number, step)
        self._preferences.set_value(_PLACE, [lesson.file, step])
        had_focus = self.window().focusWidget()
        self.stage.show_scene(self.scene)
        last = step == len(lesson.steps) - 1
        self.chooser.setCurrentIndex(number)
        self.progress.setText(tr("Step {0} of {1}", step + 1, len(lesson.steps)))
        self.back_button.setEnabled(self.place != (0, 0))
        ending = tr("Finish") if number == len(self.lessons) - 1 else tr("Next lesson")
        self.next_button.setText(ending if last else tr("Next"))
        self._write()
        if self.isVisible():
            usable = had_focus is not None and had_focus.isVisible() and had_focus.isEnabled()
            (had_focus if had_focus and usable else self.next_button).setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        self._name_lessons()
        self._write()

    def _build_card(self) -> QFrame:
        self.chooser = combo_box(tr("Lesson"))
        self.chooser.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.chooser.activated.connect(lambda number: self._shell.commands.run(self.go_to, number, 0))
        self.text = LessonText()
        self.goal = Caption(tr("Exercise"), 1, 14)
        self.progress = plain_label(role="muted")
        self.back_button, self.next_button = QPushButton(tr("Previous")), QPushButton()
        self.next_button.setProperty("role", "primary")
        for button, key, direction in (
            (self.back_button, "Ctrl+PgUp", -1),
            (self.next_button, "Ctrl+PgDown", 1),
        ):
            button.setToolTip(key)
            button.clicked.connect(
                lambda _=False, direction=direction: self._shell.commands.run(self._turn, direction)
            )
            add_keys(button, ("Return", "Enter"), button.click)
        card = QFrame()
        card.setProperty("role", "card")
        layout = QVBoxLayout(card)
        layout.setContentsMargins(1, 5, 1, 4)
        layout.setSpacing(0)
        layout.addWidget(row(self.chooser))
        layout.addWidget(self.text, 1)
        layout.addWidget(self.goal)
        layout.addWidget(row(self.progress, None, self.back_button, self.next_button))
        return card

    def _load(self, *, report: bool) -> int:
        """Returns the number of the teacher's first lesson. Faults get a ``report``, or else a quiet line."""
        self.lessons = list(bundled_lessons())
        first, folder = len(self.lessons), self._preferences.value(_FOLDER, "")
        own, problems = read_folder(Path(folder)) if folder else ([], [])
        self.lessons += own
        self._name_lessons()
        if problems and report:
            self._shell.messages.show_report(tr("Lessons that could not be read"), problems)
        elif problems:
            self._shell.messages.notify(say(problems[0]))
        return first

    def _name_lessons(self) -> None:
        self.chooser.clear()
        for number, lesson in enumerate(self.lessons, 1):
            self.chooser.addItem(f"{number}  {lesson.title(interface_language())}")
        self.chooser.setCurrentIndex(self.place[0])

    def _go_to_remembered(self) -> None:
        remembered = self._preferences.value(_PLACE, [])
        places = (
            (number, step)
            for number, lesson in enumerate(self.lessons)
            for step in range(len(lesson.steps))
            if [lesson.file, step] == remembered
        )
        self.go_to(*next(places, (0, 0)))

    def _turn(self, direction: int) -> None:
        number, step = self.place
        if 0 <= step + direction < len(self.lessons[number].steps):
            self.go_to(number, step + direction)
        elif direction < 0:
            self.go_to(number - 1, len(self.lessons[number - 1].steps) - 1)
        elif number + 1 < len(self.lessons):
            self.go_to(number + 1, 0)
        else:
            self.go_to(0, 0)
            self._shell.panels.hide("lessons")

    def _write(self) -> None:
        """A step that the engine no longer bears out says so, rather than teach something false."""
        try:
            paragraphs, faults = self.scene.paragraphs(interface_language()), self.scene.broken_claims()
        except LexguiError as error:
            paragraphs, faults = [], [error.phrase]
        self.text.write([say(fault) for fault in faults], paragraphs)
        self._mark_goal()

    def _mark_goal(self) -> None:
        reached = self.scene.goal_reached(self.stage.inspection.analysis)
        self.goal.setVisible(self.scene.step.goal is not None)
        self.goal.setText(tr("✓ You have done it.") if reached else tr("Your turn. Nothing here is saved."))
