"""Draw the pictures of docs/debugging.md again: ``python -m tools.debugging_pictures``."""

from pathlib import Path

from PySide6.QtWidgets import QApplication

from lexgui.engine import Analyzer
from lexgui.views.figures.export import save_figure
from lexgui.views.figures.page import WidgetDrawing
from lexgui.views.figures.rendering import Request, render, start_qt
from lexgui.views.style.theme import install, theme
from lexgui.views.window.preview import preview_window
from lexgui.workbench.inspection import Selection

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "pictures"
SENTENCE = "部长孙家正在北京大学会见了克林顿"


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    install(start_qt())
    theme().set_mode("light")
    analyzer = Analyzer.load()
    render(analyzer, SENTENCE, Request("graphs", scale=2), FOLDER / "debugging-graphs.png")
    render(analyzer, SENTENCE, Request("roles", "person", scale=2), FOLDER / "debugging-roles.png")
    window = preview_window(analyzer, SENTENCE)
    window.resize(1440, 900)
    window.show()
    window.session.inspection.select(Selection("cell", 3, 4, "C", "person"))
    QApplication.processEvents()
    save_figure(WidgetDrawing(window), FOLDER / "debugging-window.png", scale=1)
    window.close()


if __name__ == "__main__":
    main()
