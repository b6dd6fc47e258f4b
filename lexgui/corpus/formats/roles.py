"""Role-tagged corpora: for each sentence, a line of ``token/ROLE`` for each of the four taggers.

Tokens are keys, in which numbers and inner names have become classes, so the text cannot be read back
from them. Comment lines carry the text, words and entities that the roles were derived from.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator

from lexgui.corpus.formats.conllu import comment_value
from lexgui.corpus.formats.json_objects import to_line
from lexgui.corpus.formats.parsing import (
    Line,
    Malformed,
    checked_entity,
    excerpt,
    filled_lines,
    join_words,
    layers_of,
    line_groups,
    locate_words,
    parse_each,
    within_limit,
)
from lexgui.corpus.formats.pku import NO_TAG
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.record import Record
from lexgui.engine.annotation import PARTIAL_ENTITIES, Annotation, Entity, Word, in_reading_order
from lexgui.engine.support.phrases import Phrase

VERSION_LINE = "# lexgui roles = 1"
PERSON_TOKEN = re.compile(r"(\S+)/([A-GK-MU-Z])")
# Over a role for each character; those after a token's first are "+".
_PERSON = re.compile(r"(?:B\+*B\+*|[BF]\+*)(?:C\+*D\+*|[BCEGZ]\+*)?|X\+*D\+*|Y\+*|C\+*D\+*|[EZ]\+*")


def read(source: TextFile) -> Iterator[Record]:
    """Our own blocks, or lines of bare person roles."""
    if re.search("^# (text|lexgui roles) = ", source.head(), re.MULTILINE):
        annotations = parse_each(source, line_groups(source), _parse_block)
    else:
        annotations = parse_each(source, filled_lines(source), _parse_person_roles)
    for paragraph, annotation in enumerate(annotations):
        yield Record(annotation, paragraph=paragraph)


def _parse_block(lines: list[Line]) -> Annotation:
    comments = [line.strip() for _, line in lines if line.lstrip().startswith("#")]
    if comment_value(comments, "lexgui roles") not in (None, "1"):
        raise Malformed(Phrase("it was written by a newer lexgui; upgrade to read it"))
    try:
        text = json.loads(comment_value(comments, "text") or "")
        spans = json.loads(comment_value(comments, "entities") or "null")
        text.encode()
        entities = [
            checked_entity(within_limit(text), start, end, label) for start, end, label in spans or ()
        ]
    except (ValueError, TypeError, AttributeError, RecursionError):
        raise Malformed(Phrase("the sentence lacks a valid # text or # entities line")) from None
    tagged = [token.rpartition("/") for token in (comment_value(comments, "words") or "").split()]
    if (places := locate_words(within_limit(text), (word for word, _, _ in tagged))) is None:
        raise Malformed(Phrase("the words do not spell the text"))
    words = tuple(
        Word(*place, word, "" if tag == NO_TAG else tag)
        for place, (word, _, tag) in zip(places, tagged, strict=True)
    )
    return Annotation(text, words, in_reading_order(entities), layers_of(words, spans is not None))


def _parse_person_roles(line: str) -> Annotation:
    """A line as Zhang and others print it: ``部长/K 孙/B 家/C 正在/V``. It marks persons alone."""
    tokens = []
    for token in line.split():
        if not (match := PERSON_TOKEN.fullmatch(token)):
            raise Malformed(Phrase("{0!r} is not a token and a person role, such as 孙/B", excerpt(token)))
        tokens.append((match[1], match[2]))
    text, _ = join_words(tokens)
    roles = ""
    for word, role in tokens:
        rest = len(word) - 1
        glued = {"U": "K" * rest + "B", "V": ("D" if roles.endswith("C") else "E") + "L" * rest}
        roles += glued.get(role, role + "+" * rest)
    persons = tuple(
        Entity(*name.span(), text[slice(*name.span())], "PER") for name in _PERSON.finditer(roles)
    )
    return Annotation(text, (), persons, layers_of((), has_entities=True), extra={PARTIAL_ENTITIES: True})


class RolesWriter(Writer):
    """Derives the roles with the model."""

    _begun = False

    def write(self, record: Record) -> None:
        from lexgui.engine.classic.role_training import derive_roles

        annotation = record.annotation
        if not annotation.words:
            return
        lines = [] if self._begun else [VERSION_LINE]
        self._begun = True
        words = (
            (piece, self.label(word.pos, r"\s/") or NO_TAG)
            for word in annotation.words
            for piece in word.text.split()
        )
        lines.append(f"# text = {to_line(annotation.text)}")
        lines.append("# words = " + "  ".join(map("/".join, words)))
        if annotation.entities or "entities" in annotation.layers:
            spans = [(start, end, label) for start, end, _, label in annotation.entities]
            lines.append(f"# entities = {to_line(spans)}")
        for tagger, roles in derive_roles(self.output.analyzer().model, annotation).items():
            lines.append(tagger + "\t" + "  ".join(f"{'_'.join(key.split())}/{role}" for key, role in roles))
        self.output.write("\n".join(lines) + "\n\n")
