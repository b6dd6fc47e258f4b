"""Tell a file's encoding from its bytes.

That the bytes decode proves little: most Big5 is valid GB18030, and short GBK text can be valid UTF-8
(学习 reads as ѧϰ). So each reading is scored by how likely its characters are, and a close call is refused.
"""

from __future__ import annotations

import codecs
import math
import re
from collections import Counter
from contextlib import suppress
from functools import cache

from lexgui.corpus.io.file_errors import EncodingError, FileError
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.support.bundled import resource_path
from lexgui.engine.support.phrases import Phrase

UNDECODABLE = "\udcff"
"""Stands for bytes that do not decode. No valid text holds a lone surrogate."""

_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    ("\ufeff".encode("gb18030"), "gb18030"),
)
_WIDER = {"gbk": "gb18030", "gb2312": "gb18030", "cp950": "big5"}
_SIGNATURES = (
    (b"%PDF-", Phrase("a PDF file")),
    (b"\xd0\xcf\x11\xe0", Phrase("an old or encrypted Word or Excel file")),
    (b"{\\rtf", Phrase("a Word (RTF) file")),
    (b"\x89PNG", Phrase("a picture")),
    (b"\xff\xd8\xff", Phrase("a picture")),
)
_ARCHIVES = (b"PK\x03\x04", b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!\x1a", b"\xfd7zXZ")

# Costs are negative natural logarithms of rough probabilities.
_PRIOR_COSTS = {"utf-8": 0.0, "gb18030": 0.0, "big5": 1.0, "utf-16-le": 6.0, "utf-16-be": 6.0}
_CLEAR_MARGIN = 3.0
_HINT_BONUS = 25.0
_PLAIN_COST = 3.0
_RARE_COST = 14.0
_IMPOSSIBLE_COST = 25.0
_KINDS = (
    (re.compile("[\t\r\n -~°±·×÷©®«»\xa0]"), _PLAIN_COST),
    (re.compile("[\u3000-\u3002《》「」『』【】“”‘’—…，！？：；（）]"), 4.0),
    (re.compile("[А-яα-ω]"), 5.0),
    (re.compile("[！-～〇‧]"), 7.0),
    (re.compile("[\xa1-\u017f\u01cd-\u01dc]"), 8.0),
    (re.compile("[\u0180-\u07ff]"), 18.0),
    (re.compile("[\x00-\x1f\x7f-\x9f\ud800-\uf8ff]"), _IMPOSSIBLE_COST),
)
_ACCENT_IN_WORD = re.compile("(?<=[A-Za-z])[\xc0-\u01dc]|[\xc0-\u01dc](?=[A-Za-z])")
_THREE_BYTES = re.compile("[\u0800-\ud7ff\ue000-\U0010ffff]")


def _mark_undecodable(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    if error.encoding == "gb18030" and error.object[error.start] == 0x80:
        return "€", error.start + 1  # Windows' addition to GBK
    if error.encoding == "cp950":
        with suppress(UnicodeError):  # Hong Kong's additions to Big5
            return error.object[error.start : error.start + 2].decode("big5hkscs"), error.start + 2
    return UNDECODABLE, error.end


codecs.register_error("lexgui-mark", _mark_undecodable)


def decoder_for(encoding: str) -> codecs.IncrementalDecoder:
    """A decoder that gives ``UNDECODABLE`` in place of an error."""
    # Windows' Big5 has characters that Python's "big5" lacks.
    return codecs.getincrementaldecoder("cp950" if encoding == "big5" else encoding)("lexgui-mark")


def standard_name(encoding: str) -> str:
    """Python's name for the encoding, or for the one that extends it. Raises ``EncodingError``."""
    try:
        b"text".decode(encoding, "ignore")
    except (LookupError, ValueError):
        raise EncodingError(
            Phrase("There is no encoding {0!r}: give --encoding utf-8, utf-16, gb18030 or big5", encoding)
        ) from None
    name = codecs.lookup(encoding).name
    return _WIDER.get(name, name)


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a byte-order mark declares, if there is one."""
    return next((encoding for mark, encoding in _MARKS if start.startswith(mark)), None)


def refuse_other_files(start: bytes, name: str) -> None:
    """Name the common kinds of file that are not text."""
    kind = next((kind for signature, kind in _SIGNATURES if start.startswith(signature)), None)
    if start.startswith(b"PK\x03\x04"):
        if b"word/" in start or name.lower().endswith(".docx"):
            kind = Phrase("a Word file")
        elif b"xl/" in start or b"opendocument" in start:
            kind = Phrase("a spreadsheet or other office file")
    if kind:
        raise FileError(Phrase("{0} is {1}, not text. Save it as plain text (.txt) first", name, kind))
    if start.startswith(_ARCHIVES):
        raise FileError(Phrase("{0} is a compressed archive, not text. Unpack it first", name))
    if start.startswith(b"SQLite format 3\0"):
        raise FileError(Phrase("{0} is a project or database, not text. Use lexgui export first", name))


def detect_encoding(sample: bytes, name: str, hint: str | None = None, utf16: bool = True) -> str:
    """The encoding of ``sample``, which may end within a character. ``hint`` settles a close call."""
    as_utf8 = decoder_for("utf-8").decode(sample)
    if UNDECODABLE not in as_utf8 and _THREE_BYTES.search(as_utf8):
        return "utf-8"
    # In UTF-16 a NUL would stand beside the last line end.
    if sample.isascii() and re.search(b"[^\0]\n\\Z", sample[-2:]) and 0 < sample.count(0) <= len(sample) / 4:
        return "utf-8"
    priors = {key: cost for key, cost in _PRIOR_COSTS.items() if utf16 or not key.startswith("utf-16")}
    if hint in priors or hint not in (None, "utf-16", "utf-32"):
        priors[str(hint)] = -_HINT_BONUS
    # A sample that ends its line is whole, so bytes left over count against a reading.
    whole = len(sample) < 1024
    readings = {encoding: decoder_for(encoding).decode(sample, whole) for encoding in priors}
    costs = {encoding: priors[encoding] + _cost(text) for encoding, text in readings.items()}
    best, second = sorted(costs, key=costs.__getitem__)[:2]
    if best == hint:
        return best
    if _is_noise(readings[best], best):
        raise EncodingError(
            Phrase(
                "{0} does not read as text in UTF-8, UTF-16, GB18030 or Big5. "
                "If it is text, name its encoding with --encoding",
                name,
            )
        )
    rival = readings[second]
    if costs[second] - costs[best] < _CLEAR_MARGIN and rival != readings[best] and UNDECODABLE not in rival:
        raise EncodingError(
            Phrase(
                "{0} could be in {1} ({2}) or in {3} ({4}). Name its encoding with --encoding",
                name,
                best,
                _excerpt(readings[best]),
                second,
                _excerpt(rival),
            )
        )
    return best


def byte_order(sample: bytes, encoding: str) -> str:
    """Complete a plain ``utf-16`` or ``utf-32`` for a file that has no mark."""
    orders = (f"{encoding}-le", f"{encoding}-be")
    return min(orders, key=lambda order: _cost(decoder_for(order).decode(sample)))


def _excerpt(text: str) -> str:
    return "".join(filter(str.isprintable, text))[:12]


def _is_noise(text: str, encoding: str) -> bool:
    if text.count("\0") > len(text) / 10:
        return True
    if encoding == "utf-8" and UNDECODABLE not in text:
        return False
    telling = re.sub("[\t\r\n -~]+", "", text)
    # Any two bytes are a character in UTF-16, so it must show more than the others.
    unproven = encoding.startswith("utf-16") and len(telling) == len(text)
    return _cost(telling) > (_RARE_COST - (4 if unproven else 1)) * len(telling)


def _cost(text: str) -> float:
    text = _ACCENT_IN_WORD.sub("e", text)
    return sum(count * _character_cost(character) for character, count in Counter(text).items())


def _character_cost(character: str) -> float:
    if "\u4e00" <= character <= "\u9fff":
        return _han_costs().get(fold(character), _RARE_COST)
    return next((cost for kind, cost in _KINDS if kind.match(character)), _RARE_COST)


@cache
def _han_costs() -> dict[str, float]:
    """A Zipf-Mandelbrot law over the ranks: about 5 for the commonest, and 12 for the 4,000th."""
    _, *lines = resource_path("character_ranks.txt").read_text("utf-8").splitlines()
    return {character: 1.9 * math.log(rank + 110) - 4 for rank, character in enumerate("".join(lines))}
