"""Drawing a view straight to a file, with no window on the screen."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QMessageLogContext, Qt, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from lexgui.engine import Analysis, Analyzer, LexguiError
from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.engine.support.phrases import Phrase
from lexgui.tutorials.trellises import NAMES, POS, has_names_layer
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.entities.drawing import EntitiesDrawing
from lexgui.views.figures.dot import graphs_as_dot
from lexgui.views.figures.export import SUFFIXES, check_suffix, save_figure, write_file
from lexgui.views.figures.page import PRINT_SCALE, WidgetDrawing
from lexgui.views.graphs.drawing import GraphsDrawing
from lexgui.views.graphs.state import GraphState
from lexgui.views.inspector.explanation_view import ExplanationDrawing
from lexgui.views.inspector.subject import explain
from lexgui.views.style.theme import install, theme
from lexgui.views.tree.drawing import TreeDrawing
from lexgui.views.trellis.choice import Choice, most_telling
from lexgui.views.trellis.drawing import TrellisDrawing
from lexgui.views.trellis.state import ScoreKind

_SUFFIXES = {"graphs": (*SUFFIXES, ".dot"), "handout": (".html",)}


class Request(NamedTuple):
    """``mode`` and ``size`` are the window's. Other figures are always light, and as large as they need."""

    view: str
    tagger: str | None = None
    score: ScoreKind = "best"
    mode: str = "light"
    size: tuple[int, int] = (1440, 900)
    scale: float | None = None


def render(analyzer: Analyzer, text: str, request: Request, path: Path) -> None:
    check_suffix(path, _SUFFIXES.get(request.view, SUFFIXES))
    start_qt()
    if request.view == "window":
        _render_window(analyzer, text, request, path)
    elif request.view == "handout":
        from lexgui.views.figures.handout import handout

        write_file(path, handout(analyzer.analyze(text)).encode())
    elif path.suffix.lower() == ".dot":
        write_file(path, graphs_as_dot(analyzer.analyze(text)).encode())
    else:
        drawing = drawing_for(analyzer.analyze(text), request)
        save_figure(drawing, path, title=text, scale=request.scale or PRINT_SCALE)


def drawing_for(analysis: Analysis, request: Request) -> Drawing:
    if request.view == "graphs":
        return GraphsDrawing(analysis.no_cover, GraphState.of(analysis))
    if request.view == "entities":
        return EntitiesDrawing(analysis.verdicts)
    if request.view == "inspector":
        return ExplanationDrawing(explain(analysis, None).explanation)
    if request.view == "tree":
        if analysis.analyzer.model.parser is None:
            raise LexguiError(
                Phrase("This model has no parser: train one on a CoNLL-U treebank, and use --model")
            )
        return TreeDrawing(analysis)
    if request.view == NAMES and not has_names_layer(analysis):
        raise LexguiError(
            Phrase("There is no names layer: it needs the learned decoder, and a model with weights")
        )
    taggers = (request.tagger,) if request.tagger else TAGGERS
    choice = (
        Choice(request.view) if request.view in (POS, NAMES) else most_telling(analysis, taggers[0], taggers)
    )
    return TrellisDrawing(choice.trellis(analysis), choice.tagger, choice.state(analysis, request.score))


def start_qt() -> QApplication:
    """Windows and macOS always have a display, and there the offscreen platform would find no fonts."""
    if isinstance(running := QApplication.instance(), QApplication):
        return running
    qInstallMessageHandler(_report)
    native = sys.platform in ("win32", "darwin")
    return QApplication(["lexgui"] if native else ["lexgui", "-platform", "offscreen"])


def _report(kind: QtMsgType, context: QMessageLogContext, message: str) -> None:
    """The offscreen platform remarks on each thing that only a real window can do."""
    if not message.startswith("This plugin does not support"):
        print(message, file=sys.stderr)


def _render_window(analyzer: Analyzer, text: str, request: Request, path: Path) -> None:
    from lexgui.views.window.preview import preview_window

    install(start_qt())
    theme().set_mode(request.mode)
    window = preview_window(analyzer, text)
    try:
        window.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        window.resize(*request.size)
        window.show()
        QApplication.processEvents()
        save_figure(WidgetDrawing(window), path, title=text, scale=request.scale or 1)
    finally:
        window.close()
