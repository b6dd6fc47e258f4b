"""The sentences to train or to score on, and what should be said about them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import groupby
from pathlib import Path

from lexgui.corpus.project import Project, is_project
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.reading import is_partly_marked
from lexgui.engine.annotation import LAYERS, Annotation, Status
from lexgui.engine.errors import LexguiError
from lexgui.engine.model.model import Model
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.train import FOREIGN_FRACTION


def read_sources(
    paths: Iterable[Path | str],
    read_files: Callable[[Iterable[Path | str]], Iterable[Record]],
    everything: bool = False,
) -> Iterator[Record]:
    """Files and projects, in the order named. Of a project, the checked sentences or ``everything``."""
    for are_projects, group in groupby(paths, is_project):
        if not are_projects:
            yield from read_files(group)
            continue
        for path in group:
            with Project.read(path) as project, project.snapshot():
                statuses: tuple[Status] | None = None if everything else ("checked",)
                if statuses and not project.count(statuses):
                    raise LexguiError(
                        Phrase("{0} has no checked sentences. Check some, or take them all (--all)", path)
                    )
                scheme = project.settings.scheme
                for record in project.records(statuses):
                    yield record._replace(annotation=scheme.exported(record.annotation))


def check_output(output: Path, inputs: Iterable[Path | str] = ()) -> None:
    """Refuse to replace a project, or one of the files that the result is made from."""
    if is_project(output):
        raise LexguiError(Phrase("{0} names a project, which may not be replaced. Choose another", output))
    if output.is_file() and any(Path(path).is_file() and output.samefile(path) for path in inputs):
        raise LexguiError(Phrase("{0} is also the input, and would be lost. Choose another", output))


def training_summary(sentences: Collection[Annotation], layers: frozenset[str], model: Model) -> list[Phrase]:
    taught = Counter(layer for sentence in sentences for layer in sentence.layers & layers)
    phrases = [
        Phrase(
            "Sentences that trained words: {0:,}; tags: {1:,}; entities: {2:,}",
            *(taught[name] for name in LAYERS),
        )
    ]
    if unused := sum(not sentence.layers & layers for sentence in sentences):
        phrases.append(Phrase("Sentences with nothing to learn from: {0:,}", unused))
    if model.parser:
        phrases.append(Phrase("The model has a dependency parser."))
    return phrases


class Survey:
    """Notes whatever in a gold corpus would make its scores mislead."""

    def __init__(self) -> None:
        self._tags: Counter[str] = Counter()
        self._raw = self._partly_marked = 0

    def annotated(self, sentences: Iterable[Annotation]) -> Iterator[Annotation]:
        for sentence in sentences:
            self._raw += not sentence.layers
            self._partly_marked += is_partly_marked(sentence)
            self._tags.update(word.pos for word in sentence.words if word.pos)
            if sentence.layers:
                yield sentence

    def foreign_tags(self, model_tags: Collection[str]) -> list[str]:
        """The tags that the model lacks, commonest first, if the corpus is in another tag set."""
        foreign = [tag for tag, _ in self._tags.most_common() if tag not in model_tags]
        return (
            foreign
            if sum(map(self._tags.__getitem__, foreign)) > FOREIGN_FRACTION * self._tags.total()
            else []
        )

    def cautions(self) -> Iterator[Phrase]:
        if self._raw:
            yield Phrase("Sentences left out because they have no annotation: {0:,}", self._raw)
        if self._partly_marked:
            yield Phrase(
                "The corpus has no brackets, so an organisation of several words counts as an error in it."
            )
