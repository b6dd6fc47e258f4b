"""Derive the knowledge lists in ``resources/knowledge`` from the training corpora and jieba's name lists."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from lexgui.engine import Annotation
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.atoms.keys import is_han
from lexgui.engine.classic.entities.knowledge import LISTS
from lexgui.engine.classic.word_graph.lexicon import Lexicon
from lexgui.engine.classic.word_graph.rough import rough_cut
from lexgui.engine.support.bundled import resource_path
from lexgui.engine.training.train import FOLDS
from tools import corpora

# Too rare for one month of news to show.
DOUBLE_SURNAMES = (
    "欧阳 司马 上官 诸葛 司徒 令狐 皇甫 夏侯 尉迟 公孙 慕容 长孙 宇文 "
    "端木 南宫 西门 东郭 呼延 独孤 轩辕 钟离 澹台 淳于 申屠 赫连 鲜于 闻人 司空 濮阳 万俟"
)
SHORT_SUFFIXES = "部局厅署委院所社会协联党团队军厂台站馆行报"
COORDINATORS = "、 和 与 及 至"
# Forms of business that a short name drops, newer than the corpora or rare in them.
BUSINESS_TYPES = "股份 有限 责任 控股 超市 百货 网络 信息 智能 软件 传媒 物流 医药 地产 置业 电商"

Lists = dict[str, list[str]]


def write_lists(tagged: Sequence[Annotation], named: Sequence[Annotation]) -> None:
    """``tagged`` has words and tags; ``named`` has entities."""
    tags: dict[str, Counter[str]] = {}
    for word in (word for sentence in tagged for word in sentence.words):
        tags.setdefault(fold(word.text), Counter())[word.pos] += 1
    lists = _person_lists(tagged, tags) | _place_and_organisation_lists(named, tags)
    lists["places"] += _listed_places(lists, tags)
    for name in lists:
        lines = [f"# {LISTS[name]}, one to a line. Built by tools/build_model.py.", *sorted(set(lists[name]))]
        resource_path("knowledge", f"{name}.txt").write_text(
            "\n".join(lines) + "\n", encoding="utf-8", newline="\n"
        )


def _person_lists(tagged: Sequence[Annotation], tags: dict[str, Counter[str]]) -> Lists:
    surnames: dict[str, set[str]] = {}
    foreign = {word for word, count, tag in corpora.jieba_entries() if tag == "nrt" and len(word) > 3}
    neighbours: Counter[str] = Counter()
    for sentence in tagged:
        first_word = {word.start: index for index, word in enumerate(sentence.words)}
        for name in (entity for entity in sentence.entities if entity.type == "PER"):
            index = first_word[name.start]
            first = sentence.words[index]
            if len(first.text) == 1 and first.end < name.end:
                surnames.setdefault(fold(first.text), set()).add(name.text)
            elif first.end == name.end and len(name.text) > 3:
                foreign.add(fold(name.text))
            beside = [sentence.words[at] for at in (index - 1, first_word.get(name.end, -1)) if at >= 0]
            neighbours.update(fold(word.text) for word in beside if word.pos == "n" and len(word.text) > 1)
    characters = Counter(character for name in foreign for character in set(name) if is_han(character))
    listed = Counter(word[0] for word, _, tag in corpora.jieba_entries() if tag == "nr" and len(word) == 3)

    def is_surname(character: str) -> bool:
        fraction = tags[character]["nr"] / tags[character].total()
        return (
            len(surnames[character]) >= 3 or fraction > 0.05 or (listed[character] >= 30 and fraction > 0.002)
        )

    return {
        "surnames": [*filter(is_surname, filter(is_han, surnames)), *DOUBLE_SURNAMES.split()],
        "titles": [
            word for word, count in neighbours.items() if count >= 4 and count > 0.1 * tags[word].total()
        ],
        "transliteration_characters": [
            character
            for character, count in characters.items()
            if count >= 3 and count > 0.004 * tags.get(character, Counter()).total()
        ],
    }


def _place_and_organisation_lists(named: Sequence[Annotation], tags: dict[str, Counter[str]]) -> Lists:
    lexicon = Lexicon({word: counts.total() for word, counts in tags.items()})
    folds: dict[str, dict[str, set[int]]] = {"LOC": {}, "ORG": {}}
    occurrences: Counter[tuple[str, str]] = Counter()
    words: Counter[str] = Counter()
    before_place: Counter[str] = Counter()
    for index, sentence in enumerate(named):
        tokens = rough_cut(sentence.text, lexicon).tokens
        words.update(token.key for token in tokens)
        ending = {token.end: token.key for token in tokens}
        for entity in (entity for entity in sentence.entities if entity.type in folds):
            folds[entity.type].setdefault(fold(entity.text), set()).add(index * FOLDS // len(named))
            occurrences[fold(entity.text), entity.type] += 1
            if entity.type == "LOC" and entity.start in ending:
                before_place[ending[entity.start]] += 1

    def cut(names: Iterable[str]) -> list[list[str]]:
        return [
            keys
            for name in names
            if len(keys := [token.key for token in rough_cut(name, lexicon).tokens]) > 1
        ]

    def endings(names: Iterable[str], least: int, fraction: float) -> list[str]:
        counts = Counter(keys[-1] for keys in cut(names))
        return [
            key
            for key, count in counts.items()
            if count >= least and count > fraction * words[key] and is_han(key[0])
        ]

    def well_known(entity_type: str) -> list[str]:
        """Names met in two folds or more, so that a list never gives away a name to the fold that
        it came from. 公司 is sometimes marked as a name, but far more often is none."""
        return [
            name
            for name, seen in folds[entity_type].items()
            if len(seen) > 1 and len(name) > 1 and occurrences[name, entity_type] > 0.1 * words[name]
        ]

    place_suffixes = [
        key for key in endings(folds["LOC"], 4, 0.012) if key not in _mostly_inside(cut(folds["LOC"]))
    ]
    organisation_suffixes = [key for key in endings(folds["ORG"], 3, 0.008) if not _tagged(key, tags, "ns")]
    # jieba lists 公共汽车 and 中医学 too; a real one ends as many organisations do.
    usual_endings = (*(key for key in organisation_suffixes if len(key) > 1), *SHORT_SUFFIXES)
    listed = [name for name in _listed(tags, "nt", 8) if name.endswith(usual_endings)]
    types = Counter(
        keys[-2] for keys in cut(folds["ORG"]) if keys[-1] in organisation_suffixes and len(keys) > 2
    )
    cues = (key for key, count in before_place.items() if count >= 15 and count > 0.08 * words[key])
    return {
        "places": well_known("LOC"),
        "place_suffixes": place_suffixes,
        "place_cues": [key for key in cues if _tagged(key, tags, "v") or _tagged(key, tags, "p")],
        "place_abbreviations": [
            name for name in folds["LOC"] if len(name) == 1 and len(folds["LOC"][name]) > 1
        ],
        "coordinators": COORDINATORS.split(),
        "organisations": [*well_known("ORG"), *listed],
        "organisation_suffixes": organisation_suffixes,
        "organisation_types": [
            *(
                key
                for key, count in types.items()
                if count >= 3 and len(key) > 1 and is_han(key[0]) and not _tagged(key, tags, "ns")
            ),
            *BUSINESS_TYPES.split(),
        ],
    }


def _listed(tags: dict[str, Counter[str]], tag: str, least: int) -> list[str]:
    return [
        word
        for word, count, listed in corpora.jieba_entries()
        if listed == tag and count >= least and len(word) > 1 and not _common_word(word, tags, tag)
    ]


def _listed_places(lists: Lists, tags: dict[str, Counter[str]]) -> list[str]:
    """Many of jieba's rare places are idioms.

    A rare one must end as a place does, or be a transliteration.
    """
    suffixes, foreign = tuple(lists["place_suffixes"]), set(lists["transliteration_characters"])
    rare = (word for word in _listed(tags, "ns", 3) if word.endswith(suffixes) or foreign.issuperset(word))
    return [*_listed(tags, "ns", 20), *rare]


def _mostly_inside(names: list[list[str]]) -> set[str]:
    """斯 and 尔 end many transliterated places, but stand inside even more: they are no suffixes."""
    inside, last = Counter(key for keys in names for key in keys[:-1]), Counter(keys[-1] for keys in names)
    return {key for key in last if inside[key] > last[key]}


def _tagged(word: str, tags: dict[str, Counter[str]], tag: str) -> bool:
    return word in tags and 2 * tags[word][tag] > tags[word].total()


def _common_word(word: str, tags: dict[str, Counter[str]], tag: str) -> bool:
    """jieba's lists are noisy: 东西 is among its places. A short entry counts only if the corpus agrees."""
    return not tags[word][tag] if word in tags else len(word) == 2
