"""Peking University's format: ``孙/nr  家正/nr  在/p  [中央/n  电视台/n]nt``.

It has no escapes, so ``[/w``, ``]/w`` and ``//w`` are words. Entities are its brackets together with
what the tags ``nr``, ``ns`` and ``nt`` imply.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from lexgui.corpus.formats.parsing import (
    DEEPEST_NESTING,
    Malformed,
    excerpt,
    filled_lines,
    join_words,
    layers_of,
    parse_each,
)
from lexgui.corpus.formats.writer import NESTED, Writer
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.record import Record
from lexgui.engine.annotation import PARTIAL_ENTITIES, Annotation, Entity, Word, in_reading_order
from lexgui.engine.classic.tags.names_from_tags import TAG_OF_TYPE, TYPE_OF_TAG, entities_from_tags
from lexgui.engine.support.phrases import Phrase

NO_TAG = "_"
NAME_TAGS = {
    **TYPE_OF_TAG,
    **dict.fromkeys(["nrf", "nrj", "nrg", "nrt", "nrfg", "nr1", "nr2"], "PER"),
    "nsf": "LOC",
    **dict.fromkeys(["ntc", "ntcb", "ntcf", "ntch", "nth", "nto", "nts", "ntu"], "ORG"),
}
"""With the finer tags of later editions, and of ICTCLAS, HanLP and jieba."""

_LINE_ID = re.compile(r"(\d{8}-\d\d-\d{3})-\d{3}(?:/m)?")
_PINYIN = re.compile(r"(.*[^\x00-\x7f])(\{[a-z:]+\d?(?:[a-z:]+\d)?\})")
_LABEL = re.compile(r"/?(\w[\w.-]*)")
_CLOSING = re.compile(r"/\w{1,8}\]/?\w")
# In the 2014 edition, and others with these tags, surname and given name are one word.
_WHOLE_NAMES = re.compile(r"/(?:ude1|ule|uj|vshi|vyou|nis|nnt|nto|ntc|nsf|rr|vf)\b")
_BLANK = re.compile(r"/[a-z]{1,2}")
_OTHER_TYPES = Phrase("Entities left out, as this format has no bracket for TIME, NUM or lower-case types")
_IMPLIED = Phrase("Words that are no entities, but will be read as such for their tags nr, ns or nt")
_BRACKETS_IN_WORDS = Phrase("Sentences in whose words [ and ] became full-width")


class _Bracket(NamedTuple):
    start: int
    end: int
    label: str


def read(source: TextFile) -> Iterator[Record]:
    """A sentence for each line."""
    bracketed = bool(_CLOSING.search(source.head()))
    document, paragraph = "", -1
    whole_names = bool(_WHOLE_NAMES.search(source.head()))
    for annotation in parse_each(source, filled_lines(source), lambda line: parse_line(line, whole_names)):
        line_id = _LINE_ID.fullmatch(annotation.extra.get("pku", {}).get("id", ""))
        if line_id and line_id[1] != document:
            document, paragraph = line_id[1], -1
        paragraph += 1
        if not bracketed and "entities" in annotation.layers:
            annotation = replace(annotation, extra={**annotation.extra, PARTIAL_ENTITIES: True})
        yield Record(annotation, document, paragraph)


def parse_line(line: str, whole_names: bool = False) -> Annotation:
    """One line. With ``whole_names``, each ``nr`` word is a person. Raises ``Malformed``."""
    tokens = line.split()
    kept: dict[str, Any] = {}
    if tokens and _LINE_ID.fullmatch(tokens[0]):
        kept["id"] = tokens.pop(0)
    tagged, brackets = [], []
    opened: list[int] = []
    position = 0
    for token in tokens:
        # HanLP and jieba tag a blank as they do a word.
        opens, word, tag, labels = _split_token(
            f" {token}" if _BLANK.fullmatch(token) else token, len(opened)
        )
        if word[-1] == "}" and (pinyin := _PINYIN.fullmatch(word[:40])):
            word = pinyin[1]
            kept.setdefault("pinyin", []).append([position, word, pinyin[2]])
        opened += [position] * opens
        position += len(word)
        brackets += [_Bracket(opened.pop(), position, label) for label in labels]
        tagged.append((word, "" if tag == NO_TAG else tag))
    if opened:
        raise Malformed(Phrase("a [ is never closed by a ] and a tag"))
    text, words = join_words(tagged)
    if " " in text:
        words = tuple(word for word in words if word.text != " ")
    # Brackets such as ]l and ]nz mark idioms and other compounds, which are not entities.
    for start, end, label in brackets:
        if not _entity_type(label):
            kept.setdefault("compounds", []).append([start, text[start:end], label])
    entities = _entities(text, words, brackets, whole_names)
    layers = layers_of(words, bool(entities) or any(word.pos.islower() for word in words))
    return Annotation(text, words, entities, layers, extra={"pku": kept} if kept else {})


def _split_token(token: str, depth: int) -> tuple[int, str, str, list[str]]:
    """How many brackets open, the word, its tag, and the labels of the brackets that close."""
    end = len(token)
    labels: list[str] = []
    most = min(depth + len(token) - len(token.lstrip("[")), DEEPEST_NESTING + 1)
    while len(labels) < most and (closing := token.rfind("]", 0, end)) > 0:
        label = _LABEL.fullmatch(token, closing + 1, end)
        if not label or token.rfind("/", 1, closing - 1) < 0:
            break
        labels.insert(0, label[1])
        end = closing
    slash = token.rfind("/", 1, end - 1)
    if slash < 0:
        raise Malformed(Phrase("{0!r} is not word/tag", excerpt(token)))
    word, tag = token[:slash], token[slash + 1 : end]
    # A word may be a bracket, or hold a pair of its own: [微笑].
    opens = len(word) - max(len(word.lstrip("[")), 1) if word[0] == "[" else 0
    opens = max(0, opens - word.count("]", opens + 1))
    if depth + opens > DEEPEST_NESTING:
        raise Malformed(Phrase("brackets are nested more than {0} deep", DEEPEST_NESTING))
    if "]" in tag[1:] or len(labels) > depth + opens:
        raise Malformed(Phrase("the ] in {0!r} closes no [, or has no tag", excerpt(token)))
    return opens, word[opens:], tag, labels


def _entity_type(label: str) -> str | None:
    return NAME_TAGS.get(label, None if label.islower() else label)


def tagged_names(text: str, words: Sequence[Word], whole_names: bool = False) -> tuple[Entity, ...]:
    """The entities that the words' tags imply."""
    names = [] if whole_names else list(entities_from_tags(text, words))
    for index, (start, end, _, tag) in enumerate(words):
        if tag in NAME_TAGS and (whole_names or tag not in TYPE_OF_TAG):
            if index and (words[index - 1].pos, tag) in (("nrf", "nrg"), ("nr1", "nr2")):
                start = names.pop().start  # a surname, and now its given name
            names.append(Entity(start, end, text[start:end], NAME_TAGS[tag]))
    return in_reading_order(names)


def _entities(
    text: str, words: Sequence[Word], brackets: Sequence[_Bracket], whole_names: bool = False
) -> tuple[Entity, ...]:
    entities = {
        Entity(start, end, text[start:end], entity_type)
        for start, end, label in brackets
        if (entity_type := _entity_type(label))
    }
    # Brackets settle how a run of nr words is cut into persons.
    settled = {position for start, end, label in brackets if label == "nr" for position in range(start, end)}
    if settled:
        words = [
            word._replace(pos="") if word.pos == "nr" and word.start in settled else word for word in words
        ]
    return in_reading_order(entities.union(tagged_names(text, words, whole_names)))


class PkuWriter(Writer):
    """Brackets only those entities that the tags do not imply."""

    independent = True

    def write(self, record: Record) -> None:
        annotation = record.annotation
        words = [word._replace(pos=self._tag(word.pos)) for word in self.spaceless_words(annotation)]
        brackets = self._brackets(annotation)
        line = _line(annotation, words, brackets)
        if ("[" in annotation.text or "]" in annotation.text) and not _reads_back(line, words):
            self.lose(_BRACKETS_IN_WORDS)
            wide = str.maketrans("[]", "［］")
            line = _line(
                annotation, [word._replace(text=word.text.translate(wide)) for word in words], brackets
            )
        self.output.write(line + "\n")

    def _tag(self, tag: str) -> str:
        if tag.isalnum() or tag in ("/", "]"):
            return tag
        return self.label(tag, r"\s/\]") or NO_TAG

    def _brackets(self, annotation: Annotation) -> list[_Bracket]:
        text = annotation.text
        implied = set(tagged_names(text, annotation.words))
        entities = self.on_words(annotation)
        # Where a tag of the 2014 edition occurs, each nr word is read as a person.
        joined = any(entity.type == "PER" and entity not in implied for entity in entities)
        if joined or _WHOLE_NAMES.search("".join(f"/{word.pos} " for word in annotation.words)):
            implied = {entity for entity in implied if entity.type != "PER"}
        wanted = []
        for entity in entities:
            if entity.type in ("TIME", "NUM") or entity.type.islower():
                self.lose_entity(_OTHER_TYPES, entity.type)
            elif entity not in implied:
                label = TAG_OF_TYPE.get(entity.type) or self.label(entity.type, r"\W")
                wanted.append(_Bracket(entity.start, entity.end, label))
        starts, ends = {word.start for word in annotation.words}, {word.end for word in annotation.words}
        for start, compound, label in annotation.extra.get("pku", {}).get("compounds", ()):
            if text.startswith(compound, start) and start in starts and start + len(compound) in ends:
                wanted.append(_Bracket(start, start + len(compound), label))
        brackets = self._well_nested(wanted)
        if "entities" in annotation.layers:
            self.lose(_IMPLIED, len(set(_entities(text, annotation.words, brackets)).difference(entities)))
        return brackets

    def _well_nested(self, brackets: list[_Bracket]) -> list[_Bracket]:
        kept = []
        open_ends: list[int] = []
        for bracket in sorted(brackets, key=lambda bracket: (bracket.start, -bracket.end)):
            open_ends = [end for end in open_ends if end > bracket.start]
            if len(open_ends) == DEEPEST_NESTING or (open_ends and bracket.end > open_ends[-1]):
                self.lose_entity(NESTED, _entity_type(bracket.label) or "")
            else:
                kept.append(bracket)
                open_ends.append(bracket.end)
        return kept


def _line(annotation: Annotation, words: Sequence[Word], brackets: Sequence[_Bracket]) -> str:
    kept = annotation.extra.get("pku", {})
    pinyin = {(start, word): reading for start, word, reading in kept.get("pinyin", ())}
    opening = Counter(bracket.start for bracket in brackets)
    closing: defaultdict[int, str] = defaultdict(str)
    for bracket in reversed(brackets):
        closing[bracket.end] += "]" + bracket.label
    tokens = [
        f"{'[' * opening.get(start, 0)}{text}{pinyin.get((start, text), '')}/{tag}{closing.get(end, '')}"
        for start, end, text, tag in words
    ]
    return "  ".join([kept["id"], *tokens] if "id" in kept else tokens)


def _reads_back(line: str, words: Sequence[Word]) -> bool:
    try:
        return [word.text for word in parse_line(line).words] == [word.text for word in words]
    except Malformed:
        return False
