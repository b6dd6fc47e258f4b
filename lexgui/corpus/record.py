"""A sentence together with its place in a corpus."""

from __future__ import annotations

from typing import NamedTuple

from lexgui.engine.annotation import Annotation


class Record(NamedTuple):
    """``paragraph`` counts from 0 within the document."""

    annotation: Annotation
    document: str = ""
    paragraph: int = 0
