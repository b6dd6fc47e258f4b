"""Sorting a concordance, so that like contexts lie together."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from lexgui.corpus.project import Project
from lexgui.corpus.search.search import Hit
from lexgui.engine.support.phrases import Phrase

Order = Literal["position", "before", "match", "after"]
ORDERS: dict[Order, Phrase] = {
    "position": Phrase("In corpus order"),
    "before": Phrase("By the text before"),
    "match": Phrase("By the match"),
    "after": Phrase("By the text after"),
}
_COMPARED_CHARACTERS = 8


def ordered(project: Project, hits: Sequence[Hit], order: Order) -> list[Hit]:
    """A context is compared from the hit outwards."""
    if order == "position":
        return sorted(hits)
    texts = dict(project.texts({hit.sentence_id for hit in hits}))

    def key(hit: Hit) -> tuple[str, str, Hit]:
        text = texts[hit.sentence_id]
        if order == "before":
            return text[max(hit.start - _COMPARED_CHARACTERS, 0) : hit.start][::-1], "", hit
        return hit.text if order == "match" else "", text[hit.end : hit.end + _COMPARED_CHARACTERS], hit

    return sorted(hits, key=key)
