"""Opening documents in Annotate, and pointing at their text."""

import re

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QApplication

from lexgui.corpus.project import Project
from lexgui.corpus.record import Record
from lexgui.corpus.scheme import scheme_from_data
from lexgui.corpus.transfer.project_import import import_files
from lexgui.engine.annotation import Annotation
from tests.views.driving import drag, press

NOTES = {
    "a.txt": "患者林晓舟服用阿莫西林三天后出现皮疹。否认过敏史。\r\n\r\n改用氯雷他定。 停用阿莫西林。\r\n",
    "b.txt": "王建国在北京大学工作。他对阿莫西林过敏。\n",
}
MEDICAL = {"layers": ["entities"], "off": ["NUM", "TIME"], "types": ["DRUG", "SYMPTOM"]}


def open_documents(open_window, folder, texts=NOTES, **scheme):
    """The window, in Annotate, at the first sentence. DRUG has the key 1 and SYMPTOM 2."""
    with Project.open(folder / "p.lexgui", create=True) as project:
        project.settings.scheme = scheme_from_data(MEDICAL | scheme)
        for name, text in texts.items():
            if name.endswith(".txt"):
                project.add(_records(name, text))
            else:
                (folder / name).write_bytes(text.encode())
                import_files(project, [folder / name])
    window = open_window(folder / "p.lexgui")
    window.resize(1366, 768)
    press("F12")
    return window


def _records(name, text):
    paragraph, found = 0, list(re.finditer(r"(\s*)([^。]+。)(\s*\Z)?", text))
    for lead, sentence, trail in (match.groups("") for match in found):
        paragraph += "\n" in lead
        yield Record(Annotation(sentence), name, paragraph, lead, trail)


def box_of(window, offset):
    QApplication.processEvents()
    return window.annotate.view.box_of(offset, offset + 1)


def drag_over(window, text, last=None):
    """From the first character of ``text`` to its last, or to the last of ``last``."""
    view = window.annotate.view
    start = view.flow.text.index(text)
    end = view.flow.text.index(last or text, start) + len(last or text)
    left, right = box_of(window, start), box_of(window, end - 1)
    drag(view, left.center() - QPointF(5, 0), right.center() + QPointF(5, 0))


def marked(window):
    """Every stored entity of the project."""
    sentences = window.session.project.scan()
    return [(entity.text, entity.type) for sentence in sentences for entity in sentence.annotation.entities]


def drawn(window):
    """The entities in sight, each with its mark."""
    QApplication.processEvents()
    lines = window.annotate.view.lines_in_sight()
    return {placed.mark.entity[2:]: placed.mark for line, _ in lines for placed in line.entities}


def source_text(window):
    return "".join(r.lead + r.annotation.text + r.trail for r in window.session.project.records())
