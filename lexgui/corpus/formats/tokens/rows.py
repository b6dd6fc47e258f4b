"""From tokens with tags, however a file lays them out, to a sentence."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from lexgui.corpus.formats.parsing import (
    Malformed,
    excerpt,
    layers_of,
    locate_words,
    mostly,
    spaced_text,
    within_limit,
)
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.tokens import span_tags
from lexgui.corpus.formats.tokens.span_tags import standard_tag
from lexgui.engine.annotation import Annotation, Entity, Span, Word
from lexgui.engine.support.phrases import Phrase

UNTYPED = "MISC"
USUAL_POS = re.compile(
    r"[a-z][a-z\d]{0,3}|[A-Z]g"  # Peking University's, and its offspring
    r"|A[DS]|BA|C[CDS]|DE[CGRV]|DT|ETC|FW|IJ|JJ|L[BC]|M|MSP|N[NRT]|O[DN]|P[NU]?|S[BP]|V[ACEV]"  # Penn
    r"|N[a-hv][a-z]{0,2}|V[A-L][CL]?|[ADIT]|[CD][a-z]{1,2}|DE|SHI|V_2|[A-Z]+CATEGORY"  # Academia Sinica
    r"|ADJ|ADP|ADV|AUX|[CS]CONJ|DET|NOUN|NUM|PART|PRON|PROPN|PUNCT|VERB"
)
_LABEL = re.compile(r"[^\W\d][\w.-]{0,40}")
_UNSPELT = Phrase("sentences whose words do not spell their # text, and replace it")

Spelling = Callable[[str], "str | None"]


class Row(NamedTuple):
    """``tag`` marks entities, and ``cut`` words; both are standard, as ``B-PER``. ``gap`` follows it."""

    token: str
    pos: str = ""
    tag: str = ""
    cut: str = ""
    gap: str = ""


class Scheme(NamedTuple):
    """What the first rows of a file show about all of them."""

    closed: bool = False
    inside_may_begin: bool = False
    tags_mark_words: bool = False
    tokens_are_words: bool = True


def spelling_of(values: Sequence[str]) -> Spelling | None:
    """If these are span tags, what turns each into a standard one."""
    distinct = set(values)
    if {"b", "e"} <= distinct <= set("bmes"):
        return lambda value: standard_tag(value.upper())
    placed = [value for value in values if standard_tag(value) not in (None, "O")]
    # Some of the letters are parts of speech too, or roles.
    needed = 0.5 if "O" in distinct or any(len(value) > 2 for value in placed) else 0.9
    if mostly(map(standard_tag, values), needed) and (placed or distinct == {"O"}):
        return standard_tag
    if not placed and values.count("O") >= 0.3 * len(values) > 0 and all(map(_LABEL.fullmatch, distinct)):
        return _inside_or_outside
    return None


def _inside_or_outside(value: str) -> str | None:
    return standard_tag(value) or (f"I-{value}" if _LABEL.fullmatch(value) else None)


def checked_tag(value: str, spelling: Spelling) -> str:
    """The standard tag. Raises ``Malformed``."""
    if tag := spelling(value):
        return tag
    raise Malformed(Phrase("{0!r} is not a tag such as B-PER", excerpt(value)))


def scheme_of(rows: Sequence[Row]) -> Scheme:
    """Tags that leave no token outside, and whose types are parts of speech, mark words."""
    tags = [row.tag for row in rows if row.tag]
    places = [tag[0] for tag in tags]
    types = {tag[2:] for tag in tags}
    parts_of_speech = len(types) > 1 and mostly(map(USUAL_POS.fullmatch, types)) and min(map(len, types)) <= 2
    longer = [row.token for row in rows if len(row.token) > 1]
    return Scheme(
        closed=not set(places).isdisjoint("MELSU"),
        inside_may_begin=places.count("B") < span_tags.decode(tags, closed=False)[1],
        tags_mark_words="O" not in places and parts_of_speech,
        # A file of characters may keep its numbers and Latin words whole.
        tokens_are_words=sum(not token.isascii() for token in longer) > len(rows) / 10
        or len(longer) > len(rows) / 2,
    )


def annotation_of(rows: Sequence[Row], scheme: Scheme, source: Source, text: str | None = None) -> Annotation:
    """``text`` is the sentence, where the file states it. Raises ``Malformed``."""
    filled = [row for row in rows if row.token.strip()]
    tokens = [row.token for row in filled]
    if text is None or (places := locate_words(within_limit(text), tokens)) is None:
        source.remarks[_UNSPELT] += text is not None
        text = spaced_text(row.token + row.gap for row in rows)
        places = locate_words(text, tokens) or []
    tags, cuts = [row.tag for row in filled if row.tag], [row.cut for row in filled if row.cut]
    if tags and not cuts and (scheme.tags_mark_words or all(tag != "O" and len(tag) == 1 for tag in tags)):
        tags, cuts = [], tags
    words: tuple[Word, ...] = ()
    if cuts:
        closed = scheme._replace(closed=any(cut[0] in "ME" for cut in cuts))
        found = _chunks(cuts, places, closed, source)
        starts = {start: row.pos for (start, _), row in zip(places, filled, strict=True)}
        words = tuple(Word(start, end, text[start:end], pos or starts[start]) for start, end, pos in found)
    elif scheme.tokens_are_words:
        paired = zip(places, filled, strict=True)
        words = tuple(Word(start, end, text[start:end], row.pos) for (start, end), row in paired)
    # A blank that is tagged O parts two entities, and one that is tagged B begins one.
    if tags and len(filled) < len(rows):
        tags, places = _with_blanks(rows, places)
    spans = _chunks(tags, places, scheme, source)
    entities = tuple(Entity(start, end, text[start:end], label or UNTYPED) for start, end, label in spans)
    return Annotation(text, words, entities, layers_of(words, bool(tags)))


def _with_blanks(rows: Sequence[Row], places: Sequence[Span]) -> tuple[list[str], list[Span]]:
    remaining, spans, end = iter(places), list[Span](), 0
    for row in rows:
        spans.append(next(remaining) if row.token.strip() else (end, end + len(row.token)))
        end = spans[-1][1]
    return [row.tag or "O" for row in rows], spans


def _chunks(
    tags: Sequence[str], places: Sequence[Span], scheme: Scheme, source: Source
) -> list[tuple[int, int, str]]:
    chunks, broken = span_tags.decode(tags, scheme.closed, scheme.inside_may_begin)
    source.remarks[span_tags.BROKEN] += broken
    return [(places[first][0], places[last - 1][1], label) for first, last, label in chunks]
