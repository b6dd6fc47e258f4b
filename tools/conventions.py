"""Bring the places of Universal NER and Weibo into line with MSRA's conventions.

MSRA marks each level of an address by itself, and marks a country where it only says whose: the 法国 of
法国作家. Left as they are, the newer labels would make the model waver between two standards.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from lexgui.engine import Annotation, Entity
from lexgui.engine.annotation import in_reading_order
from tools import corpora

LEAST_SIGHTINGS = 8
_LAST_LEVEL = re.compile(
    r"\w{2,8}?(?:自治[区州县]|地区|省|(?<![广苏杭郑福兰温徐常扬泉漳台惠柳赣沧德])州(?![市区县])|市|县|区|镇|乡)(?!立)"
)
_LEVEL = re.compile(_LAST_LEVEL.pattern + r"(?=\w{3})")


@cache
def _well_known_places() -> re.Pattern[str]:
    """Those that MSRA marks nearly wherever they stand."""
    sentences = corpora.msra("fit")
    names = [name for sentence in sentences for name in sentence.entities]
    marked = Counter(name.text for name in names if name.type == "LOC" and len(name.text) > 1)
    text, inside = ("\n".join(item.text for item in items) for items in (sentences, names))
    places = [
        name
        for name, count in marked.items()
        if count >= LEAST_SIGHTINGS and inside.count(name) > 0.95 * text.count(name)
    ]
    longest_first = "|".join(map(re.escape, sorted(places, key=len, reverse=True)))
    return re.compile(f"(?:{longest_first})(?![民帝王]国|王朝|洲)")


def in_msra_style(sentence: Annotation) -> Annotation:
    """The sentence with its addresses cut into levels, and its unmarked well-known places marked."""
    names = [part for name in sentence.entities for part in (_levels(name) if name.type == "LOC" else [name])]
    names += [
        Entity(*match.span(), match[0], "LOC")
        for match in _well_known_places().finditer(sentence.text)
        if not any(name.start < match.end() and match.start() < name.end for name in names)
    ]
    return replace(sentence, entities=in_reading_order(names))


def _levels(place: Entity) -> Iterator[Entity]:
    text, start, known = place.text, 0, _well_known_places()
    while True:
        level, first = _LEVEL.match(text, start), known.match(text, start)
        rest = text[first.end() :] if first else ""
        if rest[:1] not in "省市县区自" and (known.match(rest) or _LAST_LEVEL.match(rest)):
            level = first
        if level is None:
            break
        yield Entity(place.start + start, place.start + level.end(), level[0], "LOC")
        start = level.end()
    yield Entity(place.start + start, place.end, text[start:], "LOC")
