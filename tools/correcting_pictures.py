"""Draw the pictures of docs/correcting.md again: ``python -m tools.correcting_pictures``."""

from PySide6.QtWidgets import QApplication

from lexgui.engine import Analyzer
from lexgui.views.figures.export import save_figure
from lexgui.views.figures.page import WidgetDrawing
from lexgui.views.figures.rendering import start_qt
from lexgui.views.style.theme import install, theme
from lexgui.views.window.preview import preview_window
from tools.debugging_pictures import FOLDER

TEXT = """\
昨天上午，新图书馆在城东正式开放。
馆长林晓峰说，馆里现有藏书八十万册。
不少读者一早就在门外排起了长队。
来自南京师范大学的研究生高明月在这里研究方言。
她每周要来三次，常常一坐就是一整天。
二楼的儿童阅览室最受欢迎。
管理员老周负责整理地方志。
他说，有些旧书已经很难找到了。
明年春天，图书馆还将开设夜间自习室。
"""


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    install(start_qt())
    theme().set_mode("light")
    window = preview_window(Analyzer.load(), "")
    session, commands = window.session, window.commands
    window.install_plugins()
    window.resize(1440, 900)
    window.show()
    ids = session.add_text(TEXT)
    session.refresher.stop()
    for name in ("check", "check", "flag"):
        commands[name].trigger()
    start = TEXT.splitlines()[3].index("高明月")
    session.go_to(ids[3], (start, start + 3))
    commands["PER"].trigger()
    session.go_to(ids[3], (start + 6, start + 8))
    QApplication.processEvents()
    commands["tag"].trigger()
    QApplication.processEvents()
    save_figure(WidgetDrawing(window), FOLDER / "correcting-window.png", scale=1)
    window.close()


if __name__ == "__main__":
    main()
