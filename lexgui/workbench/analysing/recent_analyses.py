"""The last few analyses, so that undoing, flagging or stepping back decodes nothing again."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from lexgui.corpus.project import Sentence
from lexgui.corpus.project.freshness import merge
from lexgui.engine import Analysis, Analyzer
from lexgui.engine.annotation import LAYERS, Annotation

# A screenful of a document, which is read ahead.
_KEPT = 64


class RecentAnalyses:
    """``earlier`` names the organisations met so far in the sentence's paragraph."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer = analyzer
        self._analyze = lru_cache(_KEPT)(analyzer.analyze)

    def own_view(self, sentence: Sentence, earlier: tuple[str, ...]) -> Analysis:
        """Under the person's pins alone. Bound to imported or checked layers, it would explain nothing."""
        return self._analyze(sentence.annotation.text, sentence.annotation.pins, earlier)

    def completed(self, sentence: Sentence, earlier: tuple[str, ...]) -> Annotation:
        """The layers that the sentence keeps, and the model's reading of the others."""
        annotation = sentence.annotation
        if annotation.status == "checked" and not annotation.words:
            # A file may call a sentence checked that has entities alone; words are needed to move in it.
            unchecked = replace(annotation, status="machine")
            reopened = replace(sentence, annotation=unchecked, imported=annotation.layers)
            return replace(self.completed(reopened, earlier), status="checked")
        if sentence.kept_layers.issuperset(LAYERS):
            return annotation
        return merge(sentence, self._analyze(annotation.text, sentence.decoding_pins(), earlier).annotation())
