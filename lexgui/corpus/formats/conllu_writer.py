"""Write CoNLL-U, keeping the columns and comments that a sentence was read with."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

from lexgui.corpus.formats.conllu import (
    EMPTY,
    ENTITY_KEYS,
    Row,
    comment_key,
    comment_value,
    entity_chunks,
    split_row,
)
from lexgui.corpus.formats.tokens import span_tags
from lexgui.corpus.formats.writer import WHITE_SPACE, Writer
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation
from lexgui.engine.support.phrases import Phrase

_PKU_TAGS_BY_UPOS = {
    "ADJ": "a Ag b Bg z",
    "ADP": "p",
    "ADV": "ad d Dg vd",
    "CCONJ": "c",
    "INTJ": "e o",
    "NOUN": "an f j n Ng q s t Tg vn",
    "NUM": "m Mg",
    "PART": "h k u y Yg",
    "PRON": "r Rg",
    "PROPN": "nr ns nt nz",
    "PUNCT": "w",
    "VERB": "i l v Vg",
    "AUX": "",
    "DET": "",
    "SCONJ": "",
    "SYM": "",
}
UPOS = {tag: upos for upos, tags in _PKU_TAGS_BY_UPOS.items() for tag in (upos, *tags.split())}
_CUT_ANEW = Phrase("Sentences whose ranges, empty nodes and DEPS were left out, as their words changed")
_LOOSE_DEPENDENCIES = Phrase("Dependencies left out, as their words are gone")


class ConlluWriter(Writer):
    """Where a sentence has no tree, HEAD and DEPREL stay empty."""

    _previous: Record | None = None
    _written = 0

    def write(self, record: Record) -> None:
        annotation = record.annotation
        if not annotation.words:
            return
        self._written += 1
        kept = annotation.extra.get("conllu", {})
        originals = [row for line in kept.get("rows", ()) if (row := split_row(line))]
        old_words = [row for row in originals if row.is_word]
        forms = [" ".join(word.text.split()) for word in annotation.words]
        same_words = forms == [row.form for row in old_words]
        rows = old_words if same_words else _carried_over(forms, old_words)
        rows = self._with_entities(
            self._with_heads(self._with_tags(rows, annotation), annotation), annotation
        )
        if same_words:
            rewritten = iter(rows)
            rows = [next(rewritten) if row.is_word else row for row in originals]
        else:
            self.lose(_CUT_ANEW, any(not row.is_word or row.deps != EMPTY for row in originals))
            rows = _with_spacing(rows, annotation)
        lines = [*self._comments(record, kept.get("comments"), same_words), *map("\t".join, rows)]
        self.output.write("\n".join(lines) + "\n\n")
        self._previous = record

    def _comments(self, record: Record, kept: Sequence[str] | None, same_words: bool) -> Iterator[str]:
        previous = self._previous
        new_document = record.document != previous.document if previous else kept is None
        if new_document and record.document and comment_value(kept or (), "newdoc", "newdoc id") is None:
            yield "# newdoc id = " + " ".join(record.document.splitlines())
        if kept is None:
            if new_document or not previous or record.paragraph != previous.paragraph:
                yield "# newpar"
            yield f"# sent_id = {self._written}"
        text = record.annotation.text
        self.lose(WHITE_SPACE, text != text.strip())
        text_line = "# text = " + self.one_line(text.strip())
        yield from (text_line if comment_key(line) == "text" else line for line in kept or ())
        if comment_value(kept or (), "text") is None and not same_words:
            yield text_line

    def _with_tags(self, rows: list[Row], annotation: Annotation) -> list[Row]:
        tagged = []
        for row, word in zip(rows, annotation.words, strict=True):
            if word.pos != row.tag:
                upos = UPOS.get(word.pos, "X" if row.upos == EMPTY else row.upos) if word.pos else EMPTY
                row = row._replace(upos=upos, xpos=self.label(word.pos) or EMPTY)
            tagged.append(row)
        return tagged

    def _with_heads(self, rows: list[Row], annotation: Annotation) -> list[Row]:
        ids = {None: 0} | {(word.start, word.end): index for index, word in enumerate(annotation.words, 1)}
        rows = [row._replace(head=EMPTY, deprel=EMPTY) if row.head != EMPTY else row for row in rows]
        for word, head, relation in annotation.dependencies:
            if word in ids and head in ids:
                index = ids[word] - 1
                rows[index] = rows[index]._replace(head=str(ids[head]), deprel=self.label(relation) or EMPTY)
            else:
                self.lose(_LOOSE_DEPENDENCIES)
        return rows

    def _with_entities(self, rows: list[Row], annotation: Annotation) -> list[Row]:
        if not annotation.entities and "entities" not in annotation.layers:
            return rows
        firsts = {word.start: index for index, word in enumerate(annotation.words)}
        lasts = {word.end: index + 1 for index, word in enumerate(annotation.words)}
        chunks = [
            span_tags.Chunk(firsts[entity.start], lasts[entity.end], self.label(entity.type, r"\s|="))
            for entity in self.flat(self.on_words(annotation))
        ]
        if any(row.entity_tag for row in rows) and entity_chunks(rows) == (chunks, 0):
            return rows
        tags = span_tags.encode(len(rows), chunks, closed=False)
        return [_with_note(row, ENTITY_KEYS, f"NE={tag}") for row, tag in zip(rows, tags, strict=True)]


def _carried_over(forms: list[str], old_words: list[Row]) -> list[Row]:
    """Rows for the words of today, with the lemmas and features of those that have not changed."""
    rows = [Row(str(number), form) for number, form in enumerate(forms, 1)]
    matcher = SequenceMatcher(None, [row.form for row in old_words], forms) if old_words else None
    for old, new, length in matcher.get_matching_blocks() if matcher else ():
        for step in range(length):
            rows[new + step] = old_words[old + step]._replace(id=rows[new + step].id, deps=EMPTY)
    return rows


def _with_spacing(rows: list[Row], annotation: Annotation) -> list[Row]:
    spaced = (annotation.text[word.end : word.end + 1].isspace() for word in annotation.words)
    return [
        _with_note(row, ("SpaceAfter=",), None if space else "SpaceAfter=No")
        for row, space in zip(rows, spaced, strict=True)
    ]


def _with_note(row: Row, replaced: tuple[str, ...], note: str | None) -> Row:
    notes = [old for old in row.notes if not old.startswith(replaced)]
    return row._replace(misc="|".join([*notes, note] if note else notes) or EMPTY)
