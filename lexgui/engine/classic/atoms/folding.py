"""The normalised text: the same length as the text, with differences that do not matter folded away."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from lexgui.engine.support.bundled import resource_path

# These end a number or a URL in Chinese prose, while their ASCII twins do not: 100，200 is two numbers.
_PROSE_MARKS = "，；！？（）"
_VARIANTS = {"「": "“", "」": "”", "『": "‘", "』": "’", '"': "“", "∶": ":", "•": "·", "‧": "·", "・": "·"}
_VARIANTS |= {"〇": "○", "妳": "你", "｡": "。", "､": "、", "\u3000": " "}
# Unicode gives these radicals no decomposition.
_RADICALS = (
    "⺠民 ⻁虎 ⻄西 ⻅见 ⻆角 ⻉贝 ⻋车 ⻑长 ⻒长 ⻓长 ⻔门 ⻘青 ⻙韦 ⻚页 ⻛风 ⻜飞 ⻝食 ⻢马 ⻣骨 ⻤鬼 "
    "⻥鱼 ⻦鸟 ⻧卤 ⻨麦 ⻩黄 ⻪黾 ⻫齐 ⻬齐 ⻭齿 ⻮齿 ⻯龙 ⻰龙 ⻱龟 ⻲龟 ⼾户"
)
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
def _look_alikes() -> dict[int, int]:
    """Radicals and compatibility forms, which text copied from a PDF has in place of the characters."""
    codes = (*range(0x2E80, 0x2FD6), *range(0xF900, 0xFADA))
    usual = {code: ord(unicodedata.normalize("NFKC", chr(code))) for code in codes}
    usual |= {ord(pair[0]): ord(pair[1]) for pair in _RADICALS.split()}
    return {code: _script_table().get(character, character) for code, character in usual.items()}


@cache
def _whole_table() -> tuple[int, ...]:
    """A tuple, because ``str.translate`` is slow on characters that a dictionary lacks."""
    table = list(range(0x10000))
    marks = {ord(mark): ord(mark) - 0xFEE0 for mark in _PROSE_MARKS} | {ord('"'): ord(_VARIANTS['"'])}
    for code, folded in (_script_table() | _look_alikes() | _width_table() | marks).items():
        if code < len(table):
            table[code] = folded
    return tuple(table)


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
