"""A finite-state pass for what no lexicon can list.

An *atom* is never cut: ``48,600.50``, ``B2B``, a URL, an emoji sequence. An *expression* such as
三十一日 is only offered as a word, since its characters may belong to other words (统一, 周五).
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from lexgui.engine.classic.atoms.folding import fold_width
from lexgui.engine.classic.atoms.keys import (
    ARABIC,
    CLOCK,
    HANGUL,
    ISO_DATE,
    KANA,
    LETTER,
    NUMERALS,
    TELEPHONE,
    class_of,
)

_URL_BODY = r"[A-Za-z0-9\-._~:/?#@!$&*+,;=%]{0,2000}[A-Za-z0-9/#=_~%\-]"
_PICTURE = "[\U0001f000-\U0001faff\u2600-\u27bf\u2b00-\u2bff\u2300-\u23ff]"
_MARKS = "[\ufe00-\ufe0f\u20e3\u0300-\u036f\U0001f3fb-\U0001f3ff\U000e0020-\U000e01ef]"
_FLAG_OR_KEY = "[\U0001f1e6-\U0001f1ff]{2}|[0-9#*]\ufe0f?\u20e3"
_ALPHANUMERIC = f"[0-9{LETTER}\u0300-\u036f]"
_LATIN_TAIL = rf"(?:[-.'’&_]{_ALPHANUMERIC}+)*(?:\+\+|(?<=[CF])#)?"
_KINDS = {
    "url": rf"(?:(?:https?|ftp)://|www\.){_URL_BODY}",
    "email": r"[A-Za-z0-9][A-Za-z0-9._%+\-]{0,63}@[A-Za-z0-9\-]{1,63}(?:\.[A-Za-z0-9\-]{1,63}){1,8}",
    "emoji": f"{_FLAG_OR_KEY}|{_PICTURE}{_MARKS}*(?:\u200d{_PICTURE}{_MARKS}*)*",
    "time": rf"(?:{ISO_DATE}|{CLOCK})(?![0-9])",
    # 5G and 3M are names, 100km is a number and its unit.
    "latin": rf"(?:[0-9]{{1,3}}[A-Z]|[{LETTER}]){_ALPHANUMERIC}*{_LATIN_TAIL}",
    "script": f"[{KANA}]+|[{HANGUL}]+",
    "number": f"(?:{TELEPHONE})(?![0-9])|{ARABIC}",
    "marked": rf"\S{_MARKS}+",
}
_ATOM = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _KINDS.items()))
# Most of a Chinese text can hold no atom; the slow pattern runs only on the stretches that can.
_STRETCH = re.compile(r"[^\s\u3000-\u3040\u3190-\u9fff，；！？（）“”]+")
_NUMERAL_RUN = re.compile(
    rf"[第0-9{NUMERALS}](?:[0-9{NUMERALS}%‰]|(?:分之|[点.,·/:])(?=[0-9{NUMERALS}])){{0,40}}"
)
_MARK = re.compile(_MARKS)


class Atom(NamedTuple):
    """``kind`` is url, email, emoji, time, latin, script (kana or Hangul), number, or marked (a character
    with its marks)."""

    start: int
    end: int
    kind: str


def find_atoms(text: str) -> list[Atom]:
    """The stretches of the text that no word boundary may cut, in order."""
    atoms = []
    for stretch in _STRETCH.finditer(text):
        start, end = stretch.span()
        if start and _MARK.match(text, start) and not text[start - 1].isspace():
            start -= 1
        for match in _ATOM.finditer(fold_width(text[start:end])):
            atoms.append(Atom(start + match.start(), start + match.end(), match.lastgroup or ""))
    return atoms


def find_expressions(normalised: str) -> Iterator[tuple[int, int]]:
    """Spans of two or more characters that read as a number or a time, with or without a unit."""
    for run in _NUMERAL_RUN.finditer(normalised):
        first, last = run.span()
        # 三点五十分 is a clock time or 3.50 points; offer the parts on each side of the 点 too.
        point = normalised.find("点", first, last) + 1
        for start in sorted({first, first + 1, point or first}):
            for end in sorted({last - 1, last, last + 1, last + 2, point or last}):
                if start + 1 < end <= len(normalised) and class_of(normalised[start:end]):
                    yield start, end
