"""Gather jieba's dictionary, the thesaurus and the newer lists into the model's outside dictionary."""

from __future__ import annotations

import math
import re
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.atoms.keys import is_han
from lexgui.engine.classic.entities.knowledge import bundled_entries, bundled_knowledge
from lexgui.engine.learned.dictionary import CLASSES, NAME_KINDS, OTHER_CLASS, TERM_KINDS, build_dictionary
from lexgui.engine.learned.weights import Weights
from tools import corpora, word_lists
from tools.word_lists import thuocl, written_list

RECENT_COUNT = 2000
"""On the scale of jieba's counts, a fairly common word."""
LISTED_COUNT, RARE_COUNT = 30, 5
"""For an entry that jieba lacks: an everyday word, and a name or a technical term."""
_EVERYDAY = (TERM_KINDS.index("word"), TERM_KINDS.index("drug"))
_TECHNICAL = ("IT", "animal", "caijing", "car", "chengyu", "food", "law")
_PARTICLE = re.compile("[的了么吗呢吧啦]")
_DIVISION_SUFFIX = re.compile("(?<=..)(?:省|市|区|县|旗|盟|地区|新区)$")

Rows = dict[str, dict[str, int]]


def outside_dictionary() -> Weights:
    rows: Rows = defaultdict(dict)
    _add_classes(rows)
    for field, kinds, words in (("name", NAME_KINDS, listed_names()), ("term", TERM_KINDS, listed_terms())):
        for word, kind in words.items():
            rows[word][field] = kinds.index(kind)
    family, personal = word_lists.japanese_names()
    for name, bearers in family.items():
        if bearers:
            rows[name]["family"] = bisect((1, 3, 12), bearers)
    for name, bearers in personal.items():
        if bearers or len(name) > 1:
            rows[name]["personal"] = bisect((0, 1, 4), bearers)
    for row in rows.values():
        if (
            "log_count" not in row
            and (row.get("name") or row.get("term"))
            and row.get("term") != TERM_KINDS.index("phrase")
        ):
            row["log_count"] = _log_count(LISTED_COUNT if row.get("term") in _EVERYDAY else RARE_COUNT)
    _add_character_uses(rows)
    return build_dictionary(rows)


def recent_words() -> list[tuple[str, int, str]]:
    lines = Path(__file__).with_name("recent_words.txt").read_text(encoding="utf-8").splitlines()
    return [(word, RECENT_COUNT, tag) for word, tag in (line.split() for line in lines if line[0] != "#")]


@cache
def listed_names() -> dict[str, str]:
    """The kind of each name. A later list overrules an earlier one."""
    proper, common = word_lists.cedict()
    written = written_list("recent_names.txt")
    divisions = sorted({name for row in word_lists.divisions() for name in row})
    foreign = [part for name in proper if "·" in name for part in name.split("·") if len(part) > 1]
    lists = [
        ("locality", [name for name in thuocl("diming") if name not in common]),
        ("place", [_DIVISION_SUFFIX.sub("", name) for name in divisions]),
        ("person", [*thuocl("lishimingren"), *foreign]),
    ]
    names = {name: kind for kind, listed in lists for name in listed}
    names |= {name: kind for name, kind in proper.items() if kind != "proper" or name not in names}
    names |= dict.fromkeys(divisions, "division")
    names |= {fold(name): kind for kind, listed in written.items() for name in listed}
    return names | dict.fromkeys(map(fold, bundled_entries("recent_organisations")), "brand")


@cache
def listed_terms() -> dict[str, str]:
    names = listed_names()
    lists = [
        ("technical", [word for name in _TECHNICAL for word in thuocl(name) if word not in names]),
        ("medical", [word for word in thuocl("medical") if word not in names]),
        ("word", sorted(word_lists.cedict()[1])),
        ("phrase", [name for name, kind in names.items() if kind == "brand" and _PARTICLE.search(name)]),
        ("drug", word_lists.drugs()),
        ("recent", [word for word, _, _ in recent_words() if word not in names]),
    ]
    return {word: kind for kind, listed in lists for word in listed}


@cache
def foreign_names(kind: str) -> list[str]:
    """The listed names of a kind that are spelt mostly in the characters of transliteration."""
    usual, surnames = bundled_knowledge()["transliteration_characters"], bundled_knowledge()["surnames"]
    return [
        name
        for name, listed in listed_names().items()
        if listed == kind
        and len(name) > 2 + (name[0] in surnames)
        and sum(map(usual.__contains__, name)) > 0.75 * len(name)
    ]


@cache
def chinese_names() -> list[str]:
    usual, surnames = bundled_knowledge()["transliteration_characters"], bundled_knowledge()["surnames"]
    return [
        name
        for name, kind in listed_names().items()
        if kind == "person" and len(name) <= 3 and name[0] in surnames and not usual.issuperset(name)
    ]


def _add_classes(rows: Rows) -> None:
    themes = {fold(word): code for code, words in reversed([*corpora.cilin_groups()]) for word in words}
    numbers = {
        theme: number for number, theme in enumerate(sorted({code[:2] for code in themes.values()}), 1)
    }
    for word, code in themes.items():
        rows[word] = {
            "class": CLASSES.index(OTHER_CLASS),
            "theme": numbers[code[:2]],
            "subtheme": int(code[2:4]),
        }
    known = {word for word, _, _ in corpora.jieba_entries()}
    brands = [
        name
        for name, kind in listed_names().items()
        if kind == "brand" and len(name) <= 3 and not _PARTICLE.search(name)
    ]
    newer = [*recent_words(), *((name, RECENT_COUNT, "nz") for name in brands if name not in known)]
    for word, count, tag in [*corpora.jieba_entries(), *newer]:
        kind = next((prefix for prefix in (tag, tag[:2], tag[:1]) if prefix in CLASSES), OTHER_CLASS)
        rows[fold(word)] |= {"class": CLASSES.index(kind), "frequency": min(int(math.log(count, 4)) + 1, 7)}
        rows[fold(word)]["log_count"] = _log_count(count)


def _log_count(count: int) -> int:
    return round(4 * math.log(count + 1))


def _add_character_uses(rows: Rows) -> None:
    """How much more often a character stands in a kind of name than in the common words."""
    chinese = chinese_names()
    transliterated = [word for word, _, tag in corpora.jieba_entries() if tag == "nrt" and len(word) > 3]
    uses: dict[str, Iterable[str]] = {
        "surname": (name[0] for name in chinese),
        "given": [*(name[1:] for name in chinese), *written_list("written_words.txt")["given"]],
        "foreign": [
            *foreign_names("person"),
            *foreign_names("place"),
            *foreign_names("proper"),
            *transliterated,
        ],
        "drug": word_lists.drugs(),
    }
    common = Counter("".join(word_lists.cedict()[1]))
    for use, names in uses.items():
        counts = Counter(filter(is_han, "".join(names)))
        scale = common.total() / counts.total()
        for character, count in counts.items():
            rows[character][use] = bisect((0.3, 1, 3, 10), (count - 0.5) * scale / (common[character] + 10))
