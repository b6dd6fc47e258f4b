"""The model browser: the counts behind each tagger."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QTabBar

from lexgui.corpus.formats.parsing import Malformed
from lexgui.corpus.formats.pku import parse_line
from lexgui.engine.algorithms.viterbi import END
from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.tutorials.browsing import TaggerCounts
from lexgui.tutorials.lesson import BROWSER_VIEWS
from lexgui.tutorials.trellises import POS, trellis_of
from lexgui.views.canvas.drawing import Drawing, Spot
from lexgui.views.translation import tr
from lexgui.views.tutorials import count_tables
from lexgui.views.tutorials.heat_map import HeatMap
from lexgui.views.tutorials.parts import Caption, TaggerPage, combo_box, row, state_name
from lexgui.workbench.analysing.inspection import Inspection

_LONGEST_INPUT = 4000
_MOST_GROWTH = 1.25


class ModelBrowser(TaggerPage):
    """One tagger's counts, in the ``view`` that the tabs choose."""

    def __init__(self, inspection: Inspection) -> None:
        super().__init__(inspection, tr("Model browser"), (*TAGGERS, POS))
        self.canvas.most_growth = _MOST_GROWTH
        self._counts = TaggerCounts(inspection.analysis.analyzer, self.tagger)
        self.tabs = QTabBar()
        self.tabs.setAccessibleName(tr("What to browse"))
        self.tabs.setExpanding(False)
        for title in (
            tr("Transitions"),
            tr("Tokens of a role"),
            tr("Roles of a token"),
            tr("Sentence to counts"),
        ):
            self.tabs.addTab(title)
        self.header.addWidget(self.tabs, 1, Qt.AlignmentFlag.AlignBottom)
        self.finish_header()
        self.role, self.token, self.tagged = combo_box(tr("Role")), QLineEdit(), QLineEdit()
        self.token.setAccessibleName(tr("Token"))
        self.token.setPlaceholderText(tr("A character or a word"))
        self.tagged.setAccessibleName(tr("Tagged sentence"))
        self.tagged.setPlaceholderText(
            tr("The sentence on show, or type a tagged one: 记者/n 王/nr 小明/nr 报道/v")
        )
        self._inputs = {
            "tokens": row(self.role, None),
            "roles": row(self.token, None),
            "counts": row(self.tagged),
        }
        for part in self._inputs.values():
            self.body.addWidget(part)
        self.note = Caption(tr("About the selection"), 1)
        self.body.addWidget(self.canvas, 1)
        self.body.addWidget(self.note)
        for box in (self.token, self.tagged):
            box.setMaxLength(_LONGEST_INPUT)
        for changed in (
            self.tabs.currentChanged,
            self.role.activated,
            self.token.textEdited,
            self.tagged.textEdited,
        ):
            changed.connect(self._draw)
        self.canvas.touched.connect(self._touched)
        self.canvas.activated.connect(self._follow)

    @property
    def view(self) -> str:
        return BROWSER_VIEWS[self.tabs.currentIndex()]

    def show_view(self, view: str, token: str = "", role: str = "") -> None:
        self.catch_up()
        if token:
            self.token.setText(token)
        if (index := self.role.findData(role)) >= 0:
            self.role.setCurrentIndex(index)
        self.tabs.setCurrentIndex(BROWSER_VIEWS.index(view))
        self._draw()

    def show_analysis(self, new_text: bool) -> None:
        analysis, chosen = self.inspection.analysis, self.role.currentData()
        self._counts = TaggerCounts(analysis.analyzer, self.tagger)
        self.role.clear()
        for state in self._counts.states:
            self.role.addItem(state_name(self.tagger, state), state)
        self.role.setCurrentIndex(max(self.role.findData(chosen), 0))
        if not self.token.text():
            trellis = trellis_of(analysis, self.tagger)
            named = (
                token.text
                for token, role in zip(trellis.tokens, trellis.path, strict=True)
                if role not in "AKLM"
            )
            self.token.setText(next(named, ""))
        self._draw()

    def figure(self) -> Drawing:
        self.catch_up()
        if self.view == "transitions":
            return HeatMap(self._counts)
        if self.view == "tokens":
            return count_tables.tokens_of(self._counts, self.role.currentData() or "")
        if self.view == "roles":
            return count_tables.states_of(self._counts, self.token.text())
        typed = self.tagged.text().strip()
        try:
            annotation = parse_line(typed) if typed else self.inspection.analysis.annotation()
        except Malformed as error:
            return count_tables.CountsDrawing(tr("This cannot be read: {0}", error.reason), (), (), ())
        return count_tables.counted_in(self._counts, annotation)

    def _draw(self) -> None:
        for view, part in self._inputs.items():
            part.setVisible(view == self.view)
        self.canvas.set_drawing(self.figure(), rewind=True)
        self._touched(None)

    def _touched(self, spot: Spot | None) -> None:
        hints = {
            "transitions": tr("Choose a cell to see its counts."),
            "tokens": tr("Double-click a token, or press Enter, to see its roles."),
            "roles": tr("Double-click a role, or press Enter, to see its commonest tokens."),
            "counts": tr("Training adds 1 to each of these counts. Nothing is learnt here."),
        }
        self.note.setText(spot.note if spot and self.view == "transitions" else hints[self.view])

    def _follow(self, spot: Spot) -> None:
        """A token leads to its roles, and a role to its tokens."""
        if spot.selection and (subject := spot.selection.label) not in ("", END):
            if self.view in ("transitions", "roles"):
                self.show_view("tokens", role=subject)
            else:
                self.show_view("roles", token=subject)
