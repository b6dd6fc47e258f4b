"""A file as a reader sees it: its text, what the user chose, and what the reader found out."""

from __future__ import annotations

import io
import pickle
import re
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Literal, TypeVar

from lexgui.corpus.io import office
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.io.file_errors import MalformedLine
from lexgui.engine.support.phrases import Phrase

Ends = Literal["exclusive", "inclusive"]
Units = Literal["characters", "utf-16", "tokens"]

_LINES_TO_JUDGE = 400
_SPOOLED_IN_MEMORY = 1 << 24
_SPOOLED_AT_ONCE = 200
_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Choices:
    """What the user says about a file. Whatever is left empty is detected.

    ``labels`` renames entity types, and leaves out those renamed to nothing. ``tag_names`` name the tags
    0, 1, 2, … With ``in_sentences``, a record that holds a whole document is cut into sentences.
    """

    text_field: str | None = None
    span_fields: tuple[str, ...] = ()
    ends: Ends | None = None
    units: Units | None = None
    labels: Mapping[str, str] = field(default_factory=dict)
    tag_names: tuple[str, ...] = ()
    rejoin_lines: bool = False
    in_sentences: bool = False


def with_advice(fact: Phrase, advice: Phrase) -> Phrase:
    """A message that ends by naming a flag. The import dialog has controls, and leaves that off."""
    return Phrase("{0} {1}", fact, advice)


def without_advice(phrase: Phrase) -> Phrase:
    """The fact alone."""
    fact = phrase.values[0] if phrase.template == "{0} {1}" else phrase
    return fact if isinstance(fact, Phrase) else phrase


def split_names(typed: str) -> tuple[str, ...]:
    """Tag names as a person types them, or pastes them from a list in code."""
    return tuple(re.findall(r"[^\s,，\[\]\"']+", typed))


@dataclass
class Findings:
    """The choices that a file offers, and how each was settled."""

    text_fields: list[str] = field(default_factory=list)
    span_fields: list[str] = field(default_factory=list)
    text_field: str = ""
    span_field: str = ""
    ends: Ends | None = None
    units: Units | None = None
    numbered_tags: bool = False
    wrapped: bool = False


class Source(TextFile):
    """A Word file reads as its paragraphs, and an Excel file as CSV; ``office`` then says which it is.

    ``most_records`` bounds how far a reader looks ahead, for a preview. ``on_wait`` is called while it does.
    """

    def __init__(
        self,
        path: Path | str,
        encoding: str | None = None,
        on_malformed: Callable[[MalformedLine], None] | None = None,
        choices: Choices | None = None,
        document: str = "",
    ) -> None:
        super().__init__(path, encoding, on_malformed)
        self.choices = choices or Choices()
        self.document = document or self.path.name
        self.findings = Findings()
        self.notes: dict[Phrase, None] = {}
        self.office: str | None = None
        self.format_is_named = False
        self.most_records: int | None = None
        self.on_wait: Callable[[Source], object] = lambda _: None
        self._part_replayed = 1.0

    @property
    def bytes_done(self) -> float:
        """How much of the file has become records."""
        return self.bytes_read * self._part_replayed

    def note(self, phrase: Phrase) -> None:
        """Tell the user, once."""
        self.notes[phrase] = None

    def first_lines(self) -> list[str]:
        """The filled lines by which a format is judged."""
        return list(islice(filter(str.strip, self.head().split("\n")), _LINES_TO_JUDGE))

    def after_the_last(self, items: Iterable[_Item]) -> Iterator[_Item]:
        """The items, but only once all have been made. Meanwhile they wait on disk."""
        remaining, batches, self._part_replayed = islice(items, self.most_records), 0, 0.0
        with tempfile.SpooledTemporaryFile(_SPOOLED_IN_MEMORY) as spool:
            while batch := list(islice(remaining, _SPOOLED_AT_ONCE)):
                pickle.dump(batch, spool)
                batches += 1
                self.on_wait(self)
            spool.seek(0)
            for index in range(batches):
                self._part_replayed = (index + 1) / batches
                yield from pickle.load(spool)

    def _decode(self, begun: bytes = b"") -> Iterator[str]:
        begun = self._read_at_least(begun, lambda data: len(data) >= 4 or b"\n" in data)
        if begun.startswith(b"PK\x03\x04"):
            archive = (
                io.BytesIO(begun + self._stream.read(office.LARGEST_UNPACKED))
                if self._piped or not self._stream.seekable()
                else self._stream
            )
            self.office = office.office_kind(archive, self.name)
            if self.office:
                self.bytes_read = archive.seek(0, io.SEEK_END)
                yield from office.office_text(archive, self.office, self.name, self.note)
                return
        yield from super()._decode(begun)
