"""The document view on documents of 1,000 to 1,000,000 characters: opening, scrolling, marking, memory.

python -m benchmarks.long_document
"""

from __future__ import annotations

import statistics
import tempfile
from itertools import cycle
from pathlib import Path

from benchmarks.key_speed import clock_of, window_on
from benchmarks.large_project import press, rest

SIZES = (1_000, 10_000, 100_000, 1_000_000)
REPEATS = 15


def build(path: Path) -> None:
    from benchmarks.large_corpus import sentences_of
    from lexgui.corpus.project import Project
    from lexgui.corpus.record import Record
    from lexgui.corpus.transfer.project_import import import_records
    from tools import corpora

    def records():
        sentences = [part for line in corpora.peoples_daily("test") for part in sentences_of(line)]
        for size in SIZES:
            length = 0
            for number, sentence in enumerate(cycle(sentences)):
                if length >= size:
                    break
                length += len(sentence.text)
                yield Record(sentence, str(size), number // 4)

    with Project.open(path, create=True) as project:
        import_records(project, records())


def measure(window) -> None:
    import psutil
    from PySide6.QtWidgets import QApplication

    session, now, bar = window.session, clock_of(window), window.annotate.view.verticalScrollBar()

    def timed(action) -> float:
        rest(0.15)
        began = now()
        action()
        QApplication.processEvents()
        return now() - began

    print("characters   open  scroll    mark   check     cut  (ms)  window, MB")
    for document in session.project.documents():
        ids, rows = session.project.document_ids(document.id), []
        opening = timed(lambda ids=ids: session.go_to(ids[0]))
        for step in range(REPEATS):
            scrolling = timed(
                lambda step=step: bar.setValue(bar.maximum() * (step * 7 % REPEATS + 1) // REPEATS)
            )
            session.go_to(ids[step * min(len(ids), 4000) // REPEATS], (2, 4))
            marking, cutting = timed(lambda: press("P")), timed(lambda: press("K"))
            rows.append((scrolling, marking, timed(lambda: press("Return")), cutting))
        medians = "".join(f"{statistics.median(column):8.0f}" for column in zip(*rows, strict=True))
        memory = psutil.Process().memory_info().rss / 1e6
        print(f"{int(document.name):10,} {opening:6.0f}{medians} {memory:17.0f}")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        build(Path(folder, "long.lexgui"))
        with window_on(Path(folder, "long.lexgui")) as window:
            window.session.set_learning(False)
            window.workspaces.choose(annotating=True)
            rest(1)
            measure(window)


if __name__ == "__main__":
    main()
