"""Draw every picture of the manual again, from the bundled model: ``python -m tools.pictures [NAME...]``.

A page asks for ``images/NAME.png``, or for ``images/NAME.zh-CN.png`` to show the Chinese interface.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from lexgui.corpus.editing.relabelling import Relabelling
from lexgui.corpus.formats.sentence_splitting import split_sentences
from lexgui.corpus.record import Record
from lexgui.corpus.scheme import scheme_from_data
from lexgui.engine import Analyzer, Annotation
from lexgui.tutorials.replay import Frame
from lexgui.tutorials.sandbox import Count
from lexgui.views.figures.export import save_figure
from lexgui.views.figures.page import WidgetDrawing
from lexgui.views.language import ENGLISH, set_language
from lexgui.views.rendering import Request, render, start_qt
from lexgui.views.style.theme import install, theme
from lexgui.views.window.main_window import MainWindow
from lexgui.views.window.preview import preview_window
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.annotating.scheming import change_scheme

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "docs" / "images"
_PICTURE = re.compile(r"images/([\w.-]+)\.png")
MISSED = [
    ("财政部代理部长霍夫曼表示反对。", "[财政部]ORG"),
    ("老师表扬了米小圈", "米小圈/PER"),
    ("他们在直播间里带货", "带货/v"),
    ("我们明天去喵呜看看。", "喵呜/LOC"),
]
SENTENCE = "部长孙家正在北京大学会见了克林顿"
ARTICLE = """\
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
NOTES = """\
患者林晓舟，男，52岁，因咳嗽伴发热三天，由女儿林悦陪同来北京协和医院就诊。否认药物过敏史。
外院予阿莫西林口服，三天后出现皮疹。停药后改用氯雷他定，每日一次。
查体：咽部充血，双肺呼吸音粗。血常规示白细胞略高，胸片未见明显异常。
两日后复诊，皮疹较前好转，仍有咳嗽，夜间为重。王建国主任查房后指示：继续服用氯雷他定，避免再用阿莫西林。
患者自述上月曾去广州出差，其间有过发热，未予重视。既往体健，不吸烟。
嘱其多饮水，注意休息。如咳嗽加重，可到朝阳医院呼吸科就诊。
"""
NOTED = {"咳嗽": "SYMPTOM", "发热": "SYMPTOM", "皮疹": "SYMPTOM", "阿莫西林": "DRUG", "氯雷他定": "DRUG"}


def begin_article(window: MainWindow, more: str = "") -> list[int]:
    ids = window.session.add_text(ARTICLE + more)
    window.session.refresher.stop()
    for name in ("check", "check", "flag"):
        window.shell.commands[name].trigger()
    return ids


def overview(window: MainWindow) -> None:
    window.session.go_to(begin_article(window, SENTENCE)[-1])
    window.session.inspection.select(Selection("cell", 3, 4, "C", "person"))


def correcting(window: MainWindow) -> None:
    sentence = begin_article(window)[3]
    start = ARTICLE.splitlines()[3].index("高明月")
    window.session.go_to(sentence, (start, start + 3))
    window.shell.commands["PER"].trigger()
    window.session.go_to(sentence, (start + 6, start + 8))
    QApplication.processEvents()
    window.shell.commands["tag"].trigger()


def annotate(window: MainWindow) -> None:
    session, notes = window.session, NOTES.splitlines()
    scheme = {"layers": ["entities"], "off": ["NUM", "TIME"], "types": {"DRUG": "药品", "SYMPTOM": "症状"}}
    change_scheme(session, scheme_from_data(scheme), Relabelling())
    records = (
        Record(Annotation(line[start:end]), f"病历-{411 + number:04}.txt", paragraph)
        for number in range(9)
        for paragraph, line in enumerate(notes if number == 1 else notes[number % 3 : number % 3 + 2])
        for start, end in split_sentences(line)
    )
    session.sentences_arrived(session.project.add(records))
    QApplication.processEvents()
    window.workspaces.choose(annotating=True)
    for last in range(2):
        session.go_to(session.project.document_ids(session.project.documents()[last].id)[0])
        for _ in range(6):
            for name, entity_type in NOTED.items():
                if (start := session.sentence.annotation.text.find(name)) >= 0:
                    session.go_to(session.sentence.id, (start, start + len(name)))
                    window.editing.mark(entity_type)
            window.shell.commands["check"].trigger()
    session.learner.finish()
    session.refresher.stop()
    QTest.qWait(1200)


def open_page(window: MainWindow, name: str, text: str):
    window.session.show_text(text)
    page = window.shell.panels.show(name)
    window.inspect.sentence_list.hide()
    QApplication.processEvents()
    return page


def player(window: MainWindow) -> None:
    page = open_page(window, "player", "部长孙家正在工作")
    page.transport.go_to(page.replay.frames.index(Frame("fill", 3, "V")))


def what_if(window: MainWindow) -> None:
    page = open_page(window, "what_if", "我们采访了马志远")
    page.show_count(Count("transition", "B", "C"), None)
    page.tip.click()


def lesson(window: MainWindow) -> None:
    open_page(window, "lessons", "").go_to(2, 4)


def toy(window: MainWindow) -> None:
    player = open_page(window, "toy", "").player
    player.transport.go_to(player.replay.frames.index(Frame("fill", 2, "A")))


def why_not(window: MainWindow) -> None:
    """It takes the first reading that the model misses, and that a remedy can give."""
    for text, reading in MISSED:
        page = open_page(window, "why_not", text)
        page.reading.setText(reading)
        page.reading.returnPressed.emit()
        while page.answer and page.remedies.remedies is None:
            QTest.qWait(20)
        if page.answer and page.remedies.remedies:
            window.shell.panels.side.hide()
            return
    raise SystemExit("The model now gives every reading in MISSED: add one that it misses")


WINDOWS: dict[str, tuple[Callable[[MainWindow], None], int, int]] = {
    "window": (overview, 1440, 900),
    "annotate": (annotate, 1280, 560),
    "correcting": (correcting, 1440, 900),
    "why-not": (why_not, 1000, 800),
    "player": (player, 1100, 720),
    "what-if": (what_if, 1100, 660),
    "toy": (toy, 1280, 600),
    "lesson": (lesson, 1400, 720),
}
FIGURES = {"graphs": Request("graphs", scale=2), "roles": Request("roles", "person", scale=2)}


def wanted_pictures() -> list[str]:
    """The names of the files that the manual's pages show."""
    pages = [*ROOT.glob("*.md"), *FOLDER.parent.glob("*.md")]
    return sorted({name for page in pages for name in _PICTURE.findall(page.read_text(encoding="utf-8"))})


def draw(name: str) -> None:
    """``name`` is a key of ``WINDOWS`` or ``FIGURES``, perhaps with a language after a dot."""
    scene, _, language = name.partition(".")
    path = FOLDER / f"{name}.png"
    set_language(language.replace("-", "_") or ENGLISH)
    if scene in FIGURES:
        render(Analyzer.load(), SENTENCE, FIGURES[scene], path)
    else:
        arrange, width, height = WINDOWS[scene]
        window = preview_window(Analyzer.load(), "")
        window.install_plugins()
        window.resize(width, height)
        window.show()
        arrange(window)
        # Some views are drawn a moment after the text.
        QTest.qWait(400)
        save_figure(WidgetDrawing(window), path, scale=1)
        window.close()
    shrink(path)


def shrink(path: Path) -> None:
    """Flat colours and the edges of type survive a palette of the commonest, at a third of the size."""
    image = QImage(str(path)).convertToFormat(QImage.Format.Format_RGB32)
    colours, counts = np.unique(np.frombuffer(image.constBits(), np.uint32), return_counts=True)
    # One colour from each small cube of colour space, or shades of grey would take every place.
    commonest = colours[np.argsort(-counts, kind="stable")]
    firsts = np.sort(np.unique(commonest & 0xF8F8F8, return_index=True)[1])
    palette = [*commonest[:32].tolist(), *commonest[firsts[firsts >= 32][:224]].tolist()]
    image.convertToFormat(QImage.Format.Format_Indexed8, palette).save(str(path))


def main() -> None:
    names = sys.argv[1:] or wanted_pictures()
    if unknown := [name for name in names if name.partition(".")[0] not in {*WINDOWS, *FIGURES}]:
        raise SystemExit(f"No scene draws {', '.join(unknown)}: add it to WINDOWS or FIGURES")
    install(start_qt())
    theme().set_mode("light")
    for name in names:
        print(name, flush=True)
        draw(name)


if __name__ == "__main__":
    main()
