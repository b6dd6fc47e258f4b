"""The normalised text: the same length as the text, with differences that do not matter folded away."""

from __future__ import annotations

import re
from functools import cache

from lexgui.engine.support.bundled import resource_path

# These end a number or a URL in Chinese prose, while their ASCII twins do not: 100，200 is two numbers.
_PROSE_MARKS = "，；！？（）"
_VARIANTS = {"「": "“", "」": "”", "『": "‘", "』": "’", '"': "“", "∶": ":", "•": "·", "‧": "·", "・": "·"}
_VARIANTS |= {"〇": "○", "妳": "你", "｡": "。", "､": "、", "\u3000": " "}
# Traditional script writes the particle 着 as 著, which is also a simplified character.
_PARTICLE = re.compile("(?<![显名原土编卓巨专论所昭译合拙遗])著(?![名作称述有书者录])")


@cache
def _width_table() -> dict[int, int]:
    table = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F) if chr(code) not in _PROSE_MARKS}
    return table | {ord(variant): ord(usual) for variant, usual in _VARIANTS.items() if variant != '"'}


@cache
def _script_table() -> dict[int, int]:
    lines = resource_path("traditional.txt").read_text(encoding="utf-8").splitlines()
    return {ord(line[0]): ord(line[1]) for line in lines if not line.startswith("#")}


@cache
def _whole_table() -> list[int]:
    """A list, because ``str.translate`` is slow on characters that a dictionary lacks."""
    table = list(range(0x10000))
    marks = {ord(mark): ord(mark) - 0xFEE0 for mark in _PROSE_MARKS} | {ord('"'): ord(_VARIANTS['"'])}
    for code, folded in (_script_table() | _width_table() | marks).items():
        if code < len(table):
            table[code] = folded
    return table


@cache
def _traditional() -> frozenset[str]:
    return frozenset(map(chr, _script_table()))


def fold_width(text: str) -> str:
    """Full-width digits, letters and signs as ASCII, but for the punctuation of prose."""
    return text.translate(_width_table())


def fold(text: str) -> str:
    """The normalised text: ASCII for everything full-width, and simplified for traditional characters."""
    normalised = text.translate(_whole_table())
    if "著" in normalised and not _traditional().isdisjoint(text):
        return _PARTICLE.sub("着", normalised)
    return normalised
