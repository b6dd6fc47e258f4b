"""One pass over a project that finds each sentence's partners."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from lexgui.corpus.project import Project, Sentence
from lexgui.corpus.team.pairing import Partner, Partners
from lexgui.corpus.transfer.reading import Progress
from lexgui.engine.support.phrases import Phrase

Item = TypeVar("Item")
_SENTENCES_A_REPORT = 500


class Pairing:
    """Yields each sentence with its partners. Then ``unpaired`` counts the others' work that has none."""

    def __init__(self, project: Project, others: Sequence[Partners], progress: Progress | None) -> None:
        self._project, self._others, self._progress = project, others, progress
        self.unpaired = 0

    def __iter__(self) -> Iterator[tuple[Sentence, list[Partner | None]]]:
        project, others, progress = self._project, self._others, self._progress
        stage = Phrase("Comparing annotations")
        pending: list[tuple[int, str, str, list[Partner | None]]] = []
        for sentence in reporting(project.scan(), progress, stage, project.count()):
            found = [partners.take(sentence.document, sentence.annotation.text) for partners in others]
            if all(found):
                yield sentence, found
            else:
                pending.append((sentence.id, sentence.document, sentence.annotation.text, found))
        leftovers = [partners.leftovers() for partners in others]
        for first in range(0, len(pending), _SENTENCES_A_REPORT):
            if progress:
                progress(first / len(pending), stage)
            page = project.sentences(entry[0] for entry in pending[first : first + _SENTENCES_A_REPORT])
            for index, sentence in enumerate(page, first):
                _, document, text, found = pending[index]
                following = pending[index + 1][2] if index + 1 < len(pending) else ""
                yield (
                    sentence,
                    [
                        own or left.take(document, text, following)
                        for own, left in zip(found, leftovers, strict=True)
                    ],
                )
        self.unpaired = sum(left.count_own() for left in leftovers)


def reporting(items: Iterable[Item], progress: Progress | None, stage: Phrase, total: int) -> Iterator[Item]:
    for count, item in enumerate(items):
        if progress and count % _SENTENCES_A_REPORT == 0:
            progress(count / total if total else 0.0, stage)
        yield item
