"""Made-up training sentences: real ones with other names or nouns, and written patterns filled at random.

They teach the weights to read a name from its context. None of them is counted, so the classic stages
know only what people labelled.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import accumulate, pairwise
from pathlib import Path
from random import Random

from lexgui.engine import Annotation, Entity, Word
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.training.counting import names_of
from tools import cases, corpora
from tools.made_up_names import Fillers, Piece, piece
from tools.outside_dictionary import listed_terms

LONGEST_SENTENCE = 60
_SLOTS_OF_TYPE = {
    "PER": ["person"] * 15 + ["hidden"],
    "LOC": ["place"],
    "ORG": ["brand"] * 4 + ["organisation", "company", "institution"],
}
_TRIES = 200
_ITEM = re.compile(r"(?:\{.*?\}|\S)+")


def fill_patterns(random: Random, times: int) -> list[Annotation]:
    """Each pattern of ``written_sentences.txt`` so many times, with words and entities."""
    lines = Path(__file__).with_name("written_sentences.txt").read_text(encoding="utf-8").splitlines()
    patterns, fillers = [_ITEM.findall(line) for line in lines if line and line[0] != "#"], Fillers(random)

    def fill(pattern: list[str]) -> Iterator[Piece]:
        for word in (word for item in pattern for word in random.choice(item.split("|")).split("+")):
            if word[0] == "{":
                drawn = fillers[word[1:-1]]
                spaced = word in ("{english}", "{thing}") and random.random() < 0.3
                yield from [piece(" "), *drawn, piece(" ")] if spaced else drawn
            elif word != "~":
                yield piece(word)

    return [_sentence(fill(pattern), "words", "entities") for _ in range(times) for pattern in patterns]


def swap_names(random: Random, sentences: Sequence[Annotation], count: int) -> list[Annotation]:
    """Sentences with entities, in which most names give way to others of their type."""
    fillers = Fillers(random)
    usable = [
        sentence
        for sentence in sentences
        if len(sentence.text) <= LONGEST_SENTENCE and any(len(name.text) > 1 for name in names_of(sentence))
    ]

    def swap(sentence: Annotation) -> Iterator[Piece]:
        reached = 0
        for start, end, text, entity_type in names_of(sentence):
            yield Piece((sentence.text[reached:start],))
            if entity_type == "PER" and len(text) > 1 and random.random() < 0.3:
                yield _glued_name(fillers, sentence.text[start - 1 : start], sentence.text[end : end + 1])
            elif len(text) > 1 and random.random() < 0.8:
                yield from fillers[random.choice(_SLOTS_OF_TYPE[entity_type])]
            else:
                yield Piece((text,), entity_type)
            reached = end
        yield Piece((sentence.text[reached:],))

    return [_sentence(swap(sentence), "entities") for sentence in random.choices(usable, k=count)]


def _glued_name(fillers: Fillers, before: str, after: str) -> Piece:
    """If one turns up, a name whose edge makes a common word with its neighbour: 和 田…, …学 生."""
    for _ in range(_TRIES):
        (name,) = fillers["chinese"]
        if not _common_pairs().isdisjoint((before + name.words[0][0], name.words[-1][-1] + after)):
            break
    return name


@cache
def _common_pairs() -> frozenset[str]:
    return frozenset(word for word, count, _ in corpora.jieba_entries() if len(word) == 2 and count >= 100)


def swap_nouns(random: Random, tagged: Sequence[Annotation], count: int) -> list[Annotation]:
    """Tagged sentences without names, in which a noun gives way to a newer one, a drug or a foreign word."""
    fillers, nouns = Fillers(random), _unseen_nouns()
    usable = [words for paragraph in tagged for words in _plain_sentences(paragraph)]
    made = []
    for words in random.choices(usable, k=count):
        texts, tags = [word.text for word in words], [word.pos for word in words]
        index = random.choice([index for index, tag in enumerate(tags) if tag == "n"])
        slot = random.choice(["noun"] * 6 + ["drug", "drug", "english", "thing", "homonym"])
        texts[index] = random.choice(nouns) if slot == "noun" else fillers[slot][0].words[0]
        tags[index] = "nx" if slot in ("english", "thing") else "n"
        made.append(_sentence([Piece(tuple(texts))], "words", "pos", "entities", tags=tags))
    return made


def swap_pronouns(random: Random, tagged: Sequence[Annotation], count: int) -> list[Annotation]:
    """Sentences without names, in which a person's name stands for 他, 她 or 我: contexts without a title."""
    fillers, made = Fillers(random), []
    usable = [
        (words, index)
        for paragraph in tagged
        for words in _plain_sentences(paragraph)
        for index, word in enumerate(words)
        if word.text in ("他", "她", "我") and word.pos == "r"
    ]
    for words, index in random.choices(usable, k=count):
        stops = [at for at, word in enumerate(words[:index], 1) if word.text in "，："]
        first = random.choice([0, *stops[-1:], *stops[-1:]])
        before, after = (
            Piece(tuple(word.text for word in part)) for part in (words[first:index], words[index + 1 :])
        )
        name = fillers[random.choice(["character", "character", "japanese", "foreigner", "chinese"])]
        made.append(_sentence([before, *name, after], "words", "entities"))
    return made


def without_cases(made: Iterable[Annotation]) -> list[Annotation]:
    """The sentences that hold no name of a test case, and none of its words of three characters or more."""
    known = [case for path in cases.FILES for case in cases.read(path)]
    own = {
        name for case in known for name in (*case["not_entities"], *dict(case["entities"])) if len(name) > 1
    }
    own |= {word for case in known for word in case["words"] if len(word) > 2}
    pattern = re.compile("|".join(map(re.escape, sorted(own))))
    return [sentence for sentence in made if not pattern.search(sentence.text)]


def _plain_sentences(paragraph: Annotation) -> Iterator[Sequence[Word]]:
    stops = [index for index, word in enumerate(paragraph.words, 1) if word.text in "。！？"]
    for first, last in pairwise([0, *stops]):
        words = paragraph.words[first:last]
        start, end, tags = words[0].start, words[-1].end, {word.pos for word in words}
        named = any(name.start < end and start < name.end for name in paragraph.entities)
        if end - start <= LONGEST_SENTENCE // 2 and "n" in tags and not named and not tags & {"j", "nz"}:
            yield words


@cache
def _unseen_nouns() -> list[str]:
    """Listed words that the corpus never spells, so that it cannot have cut them."""
    text = fold("".join(paragraph.text for paragraph in corpora.peoples_daily("train")))
    spelt = {text[start : start + size] for size in (2, 3) for start in range(len(text))}
    tags = {word: tag for word, _, tag in corpora.jieba_entries()}
    return [
        word
        for word, kind in listed_terms().items()
        if kind in ("word", "recent")
        and len(word) <= 3
        and word not in spelt
        and tags.get(word, "n") in ("n", "nz")
    ]


def _sentence(pieces: Iterable[Piece], *layers: str, tags: Sequence[str] = ()) -> Annotation:
    text, words, entities = "", [], []
    for own, entity_type in pieces:
        edges = list(accumulate(map(len, own), initial=len(text)))
        words += [(*span, word) for span, word in zip(pairwise(edges), own, strict=True) if word.strip()]
        text += "".join(own)
        if entity_type:
            entities.append(Entity(edges[0], edges[-1], "".join(own), entity_type))
    cut = tuple(Word(*word, tag) for word, tag in zip(words, tags or [""] * len(words), strict=True))
    return Annotation(text, cut if "words" in layers else (), tuple(entities), frozenset(layers))
