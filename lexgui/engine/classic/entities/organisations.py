"""Nested and shortened organisation names (Wu, Zhao and Xu 2003, section 4.3)."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.entities.candidates import Candidates, Proposal
from lexgui.engine.classic.entities.knowledge import Knowledge
from lexgui.engine.classic.word_graph.lexicon import Lexicon
from lexgui.engine.classic.word_graph.rough import rough_cut

TEMPLATE_WORDS = 10
POOL_SIZE = 50
"""The pool remembers this many of the latest organisations."""
COMMON_WORD = 8
"""A kernel seen this often as an ordinary word (发展, 人民) does not stand for the name by itself."""
LONGEST_KERNEL = 5
MOST_INITIALS = 4
_TEMPLATES = {"<LN>": Proposal("template", "LN D* OrgSw"), "<PN>": Proposal("template", "PN D* OrgSw")}
_BRANCH = Proposal("template", "ON D* OrgSw")
_BRACKETED = Proposal("template", "D* (LN) D* OrgSw")


def propose_from_templates(candidates: Candidates) -> None:
    """A place, a person or an organisation, then any words (D), then an organisation suffix (OrgSw)."""
    tokens, suffixes = candidates.above.tokens, candidates.knowledge["organisation_suffixes"]
    ends = [column for column, token in enumerate(tokens) if token.key in suffixes]
    if not ends:
        return
    parents: dict[int, list[int]] = {}
    for start, end, entity_type in candidates.all:
        if entity_type == "ORG" and candidates.all[start, end, entity_type].inner.way != "factors":
            parents.setdefault(end, []).append(start)
    for last in ends:
        end = tokens[last].end
        for column in range(max(last - TEMPLATE_WORDS, 0), last):
            token = tokens[column]
            if token.key in _TEMPLATES:
                candidates.propose(token.start, end, "ORG", _TEMPLATES[token.key], guess=True)
            for start in parents.get(token.end, ()):
                candidates.propose(start, end, "ORG", _BRANCH, guess=True)
            if token.key == "(" and _keys(tokens[column + 1 : column + 3]) == ["<LN>", ")"]:
                for first in tokens[max(column - 3, 0) : column]:
                    candidates.propose(first.start, end, "ORG", _BRACKETED, guess=True)


def short_forms(name: str, lexicon: Lexicon, knowledge: Knowledge) -> list[str]:
    """How an organisation may come back: by its kernel, or by its initials (Table 3 of the paper)."""
    name = fold(name)
    words = [token.text for token in rough_cut(name, lexicon).tokens]
    if not words:
        return []
    # The lexicon holds 复旦大学 and 师范大学 whole, but they shorten as two words do.
    last, suffixes = words[-1], knowledge["organisation_suffixes"]
    cut = next((cut for cut in range(2, len(last) - 1) if last[cut:] in suffixes), None)
    finer = [*words[:-1], last[:cut], last[cut:]] if cut else words
    forms = _kernel_forms(words if len(words) > 1 else finer, lexicon, knowledge)
    return sorted((forms | _initials(finer, lexicon, knowledge)) - {name})


def _initials(words: Sequence[str], lexicon: Lexicon, knowledge: Knowledge) -> set[str]:
    """Discrete abbreviations: 北京/大学 gives 北大, and 上海/证券/交易所 gives 上证 and 上交所."""
    if (
        not 2 <= len(words) <= MOST_INITIALS
        or words[0] not in knowledge["places"]
        or min(map(len, words)) < 2
    ):
        return set()
    initials, head = "".join(word[0] for word in words), words[-1][-1]
    forms = {initials, initials[:2]}
    if len(words[-1]) > 2:
        forms |= {initials[:2] + head, initials[0] + initials[-1] + head}
    return {
        form
        for form in forms
        if form not in knowledge["places"] and lexicon.counts.get(form, 0) < COMMON_WORD
    }


def _kernel_forms(words: Sequence[str], lexicon: Lexicon, knowledge: Knowledge) -> set[str]:
    """上海华联超市股份有限公司 has the kernel 华联, and may come back as 上海华联, 华联超市 or 华联公司."""
    generic = knowledge["organisation_suffixes"] | knowledge["organisation_types"]
    first = 0
    while first < len(words) and (
        words[first] in knowledge["places"] or (first and words[first] in "省市县区")
    ):
        first += 1
    last = first
    while last < len(words) - 1 and words[last] != "(" and (words[last] not in generic or last == first):
        last += 1
        if len(words[last]) > 1 and sum(map(len, words[first:last])) >= 2:
            break
    place, kernel = "".join(words[:first]), "".join(words[first:last])
    if not 2 <= len(kernel) <= LONGEST_KERNEL or kernel in generic or not kernel.isalnum():
        return set()
    if lexicon.counts.get(kernel, 0) >= COMMON_WORD:
        return set()
    endings = ["", words[last], words[-1], *(["公司"] if words[-1].endswith("公司") else [])]
    return {start + kernel + ending for start in ("", place) for ending in endings if ending != "("}


def propose_from_pool(candidates: Candidates, named: Iterable[tuple[int, str, Sequence[str]]]) -> bool:
    """Propose the short forms of each (position, name, forms) after that position. True if any occurs."""
    normalised, found = candidates.sentence.normalised, False
    searched: set[str] = set()
    for position, name, forms in named:
        for form in forms:
            start = -1 if form in searched else normalised.find(form, position)
            searched.add(form)
            while start >= 0:
                end = start + len(form)
                if not _inside_longer_word(candidates, start, end):
                    candidates.propose(start, end, "ORG", Proposal("pool", name))
                    found = True
                start = normalised.find(form, end)
    return found


def _inside_longer_word(candidates: Candidates, start: int, end: int) -> bool:
    """The 中科 of 中科院 is no abbreviation, nor is the 美海 of 美/海关."""
    first, last = candidates.rough.columns(start, end)
    tokens = candidates.rough.tokens
    return end - start <= MOST_INITIALS and (tokens[first].start, tokens[last - 1].end) != (start, end)


def _keys(tokens: Sequence[Token]) -> list[str]:
    return [token.key for token in tokens]
