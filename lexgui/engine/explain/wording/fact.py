"""What one column says of one cell, as the clauses read it."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from lexgui.engine.explain.contest import Source
from lexgui.engine.model.model import Model
from lexgui.engine.support.phrases import Phrase


class Fact(NamedTuple):
    """``subject`` is the character or word spoken of, ``offset`` cells from the ``scored`` one.

    A column of codes is read from ``code``, and a column of strings from ``text``.
    """

    subject: Phrase
    scored: Phrase
    offset: int
    code: int
    text: str
    model: Model


class Wording(NamedTuple):
    """How a column is put into a clause, and the source of evidence that it belongs to.

    A column that only says where the cell lies in its word is a ``frame``: it gives way to the other
    columns of a feature. ``about`` names the column that holds its subject, if that is not the cell.
    ``absent`` is the clause for a column that may have no value in the middle of a sentence.
    """

    source: Source
    clause: Callable[[Fact], Phrase]
    frame: bool = False
    about: str = ""
    absent: Phrase | None = None
