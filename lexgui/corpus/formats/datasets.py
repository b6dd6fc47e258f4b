"""Training data as two widely used shapes of JSON lines: CLUENER's, and Hugging Face's token lists."""

from __future__ import annotations

from collections.abc import Iterator

from lexgui.corpus.formats.bio import character_tags
from lexgui.corpus.formats.json_objects import to_line
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.spans import json_shapes
from lexgui.corpus.formats.spans.offsets import Convention
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.record import Record


def read_cluener(source: Source) -> Iterator[Record]:
    """As any JSON, but with inclusive ends where nothing settles them."""
    return json_shapes.read(source, Convention("inclusive"))


class CluenerWriter(Writer):
    """``{"text": …, "label": {type: {name: [[first, last]]}}}``."""

    independent = True

    def write(self, record: Record) -> None:
        label: dict[str, dict[str, list[list[int]]]] = {}
        for start, end, name, entity_type in record.annotation.entities:
            label.setdefault(entity_type, {}).setdefault(name, []).append([start, end - 1])
        self.output.write(to_line({"text": record.annotation.text, "label": label}) + "\n")


class HuggingFaceWriter(Writer):
    """A token for each character, as Chinese BERT models have, and its BIO tag.

    Tokenizers drop blanks, which would put the tags out of step, so only ``text`` has them.
    """

    _written = 0

    def write(self, record: Record) -> None:
        text = record.annotation.text
        spans = [(start, end, label) for start, end, _, label in self.flat(record.annotation.entities)]
        value = {
            "id": str(self._written),
            "tokens": list("".join(text.split())),
            "ner_tags": character_tags(text, spans, closed=False),
            "text": text,
        }
        self.output.write(to_line(value) + "\n")
        self._written += 1
