"""The key that the counts know a word by. Open classes of words share one: 1998年 is ``<TM>年``."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

NUMBER = "<NM>"
TIME = "<TM>"
LATIN = "<LA>"
SYMBOL = "<SY>"

NUMERALS = "零○一二三四五六七八九十百千万亿两几"
LETTER = "A-Za-zÀ-ÖØ-öø-ɏΑ-ωЀ-ӿ"
KANA, HANGUL = "ぁ-ゖゝゞァ-ヺー-ヾｦ-ﾟ", "가-힣ᄀ-ᇿㄱ-ㅣ"
ARABIC = r"(?:[0-9]{1,3}(?:,[0-9]{3})+(?![0-9])|[0-9]+)(?:[.·/:][0-9]+)*[%‰]?"
ISO_DATE = r"[12][0-9]{3}(?:-[01]?[0-9]-|/[01]?[0-9]/)[0-3]?[0-9]"
CLOCK = r"[012]?[0-9]:[0-5][0-9](?::[0-5][0-9])?"
TELEPHONE = r"[0-9]{3,4}(?:-[0-9]{3,4}){2}|0[0-9]{2,3}-[0-9]{7,8}"

_CHINESE = f"[{NUMERALS}]+"
_SMALL = "(?:[0-9]{1,2}|[零一二三四五六七八九十两]{1,3})"
_CLASSES = {
    f"{TIME}年": "(?:[0-9]{4}|[零○一二三四五六七八九]{4})年",
    f"{TIME}月": f"{_SMALL}月份?",
    f"{TIME}日": f"{_SMALL}日|{ISO_DATE}",
    f"{TIME}时": f"{_SMALL}时|{CLOCK}",
    f"{TIME}点": f"{_SMALL}点[钟半]?",
    f"{TIME}分": f"{_SMALL}分",
    f"{NUMBER}第": f"第(?:[0-9]+|{_CHINESE})",
    f"{NUMBER}%": f"{ARABIC}(?<=[%‰])|{_CHINESE}分之(?:{_CHINESE}(?:点{_CHINESE})?|{ARABIC})",
    NUMBER: f"{ARABIC}[百千万亿]{{0,2}}|{_CHINESE}(?:[点·]{_CHINESE})?|{TELEPHONE}",
    LATIN: f"(?=.*[{LETTER}])[!-~’—\u0300-\u036f{LETTER}]+|[{KANA}{HANGUL}]+",
}
_CLASS = re.compile("|".join(f"({pattern})" for pattern in _CLASSES.values()))
_CLASS_NAMES = list(_CLASSES)
_COMMON_MARKS = frozenset(",。、“”‘’()《》:;?!—…·-./%")
_SHAPES = str.maketrans("123456789二三四五六七八九", "000000000一一一一一一一一")


@lru_cache(maxsize=50_000)
def class_of(word: str) -> str:
    """The open class that a folded word belongs to, or the empty string."""
    if match := _CLASS.fullmatch(word):
        return _CLASS_NAMES[(match.lastindex or 0) - 1]
    if word[0] not in _COMMON_MARKS and unicodedata.category(word[0])[0] not in "LN":
        return SYMBOL if len(word) == 1 or not any(map(str.isalnum, word)) else ""
    return ""


def word_key(word: str) -> str:
    """A folded word's class, or the word itself.

    Short words in Chinese numerals stay themselves: 一, 十分 and 千万 behave like no other number.
    """
    if len(word) <= 2 and word[0] in NUMERALS + "第" and not word[-1].isascii():
        return word
    return class_of(word) or word


def is_class(key: str) -> bool:
    """Whether a key stands for an open class, as ``<NM>`` does."""
    return key[0] == "<" and ">" in key


def number_shape(word: str) -> str:
    """1998年 and 2026年 are the same shape, ``0000年``."""
    return word.translate(_SHAPES)


def is_han(character: str) -> bool:
    """Whether a character is Chinese."""
    return "\u3400" <= character <= "\u9fff" or "\U00020000" <= character <= "\U000323af"
