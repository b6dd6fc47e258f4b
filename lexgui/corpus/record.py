"""A sentence together with its place in a corpus."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from lexgui.engine.annotation import Annotation


class Record(NamedTuple):
    """A sentence, and what it takes to write its document again to the character.

    A document's text is ``lead + annotation.text + trail`` of each of its records in turn. ``lead`` is
    ``None`` where the source is not known. ``fields`` are the document's own (an id, a table's other
    columns) as JSON data, and come with its first record. ``paragraph`` counts from 0 within the document.
    An export sets ``offset``, where the sentence starts in the document's text.
    """

    annotation: Annotation
    document: str = ""
    paragraph: int = 0
    lead: str | None = None
    trail: str = ""
    fields: Mapping[str, Any] | None = None
    offset: int | None = None
