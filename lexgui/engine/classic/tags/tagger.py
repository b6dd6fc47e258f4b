"""Three ways to score a tag sequence, after Yuan (2012). They differ in the transition alone.

``hmm``             P(word | tag) × P(tag | previous tag)                             (equation 2)
``family-printed``  P(tag | word) × P(tag | previous tag) / P(tag | previous word)    (equation 7)
``family``          P(tag | word) / P(tag) × P(tag | previous word, previous tag)
                    × P(previous tag | word, tag) / P(previous tag | tag)

Equation 7 divides by what the previous word says of the tag, and so discards the information that it
set out to use. The working form multiplies by it, and asks the word itself about the tag before it.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise

from lexgui.engine.algorithms.counts import CountTable, Row
from lexgui.engine.algorithms.terms import Term, tidy
from lexgui.engine.algorithms.viterbi import END, START, Scores, Step, Token, Trellis
from lexgui.engine.classic.atoms.keys import LATIN, NUMBER, SYMBOL, TIME
from lexgui.engine.classic.tags.counting import clues
from lexgui.engine.support.memo import Memo, own_memo
from lexgui.engine.support.phrases import Phrase

GUESS_WEIGHT = 0.2
"""A word's look counts as this many occurrences beside its real ones."""
CLUE_PRIOR = 3.0
LEAST_PROBABILITY = 0.004
"""A tag that a word never had is left out of its column if guessed less likely than this."""
MOST_GUESSES = 7
ESCAPE_PER_TYPE = 6.0
"""Witten-Bell smoothing: each distinct outcome in a context adds this much weight to the fallback."""
_CLASS_TAGS = {NUMBER: "m", TIME: "t", LATIN: "nx", SYMBOL: "w"}


class Tagger:
    """``table`` gives a table of counts by its name, and ``form`` is one of the three above."""

    def __init__(self, table: Callable[[str], CountTable], form: str) -> None:
        self.form = form
        self._words, self._unknown = table("pos.emission"), table("pos.unknown")
        self._transitions = table("pos.transition")
        self._after_word, self._before_word = table("pos.after_word"), table("pos.before_word")
        self._tag_counts = counts = table("pos.tags").row("")
        self._total = total = sum(counts.values()) + 1
        self._prior: Callable[[str], float] = lambda tag: counts.get(tag, 1) / total
        self.tags = tuple(sorted(self._tag_counts, key=lambda tag: (-self._tag_counts[tag], tag)))
        self._emission = own_memo(self._emission_scores)
        self._shape_priors = own_memo(self._shape_prior)
        self._plain = own_memo(self._plain_transitions)
        self._hmm_step: Step = own_memo(self._hmm_scores)
        self._leaving = own_memo(self._leaving_step)
        self._entering = own_memo(self._entering_step)

    def trellis(
        self,
        tokens: Sequence[Token],
        pinned: Mapping[int, str] | None = None,
        allowed: Mapping[int, Sequence[str]] | None = None,
    ) -> Trellis:
        """``allowed`` narrows a column to the tags that suit the name found there."""
        emission = [self._emission[token.key] for token in tokens]
        for column, tags in (allowed or {}).items():
            suitable = {tag: score for tag, score in emission[column].items() if tag in tags}
            emission[column] = suitable or {tags[0]: self._emission_score(tokens[column].key, tags[0])}
        for column, tag in (pinned or {}).items():
            emission[column] = {tag: self._emission_score(tokens[column].key, tag)}
        keys = [START, *(token.key for token in tokens), END]
        if self.form == "hmm":
            # The trellis reads its steps later, so they must keep this tagger alive.
            steps: list[Step] = [Memo(lambda tag: self._hmm_step[tag])] * (len(tokens) + 1)
        else:
            steps = []
            for (left, right), (before, now) in zip(
                pairwise(keys), pairwise([{START: 0.0}, *emission, {END: 0.0}]), strict=True
            ):
                leaving, entering = self._leaving[left], self._entering[right]
                step, exits = {}, [(previous, leaving[previous]) for previous in before]
                for tag in now:
                    enter = entering[tag]
                    step[tag] = {previous: leave[tag] + enter[previous] for previous, leave in exits}
                steps.append(step)
        extra = sorted(set((pinned or {}).values()).difference(self._tag_counts)) if pinned else ()
        return Trellis(tokens, (*self.tags, *extra) or ("",), emission, steps, pinned)

    def word_count(self, key: str) -> float:
        """How often the word was seen with any tag."""
        return self._words.total(key)

    def tag_probabilities(self, key: str) -> dict[str, float]:
        """P(tag | word): the word's own counts, and for a rare word a guess from its look."""
        row = self._words.row(key)
        total = sum(row.values()) + GUESS_WEIGHT
        guess = self._guess(key) if GUESS_WEIGHT / total > LEAST_PROBABILITY * 5 else {}
        tags = [
            *row,
            *(
                tag
                for tag in guess
                if tag not in row and GUESS_WEIGHT * guess[tag] / total > LEAST_PROBABILITY
            ),
        ]
        return {tag: (row.get(tag, 0) + GUESS_WEIGHT * guess.get(tag, 0)) / total for tag in tags}

    def _guess(self, key: str) -> dict[str, float]:
        """The tags of rare words of the same shape, sharpened by the first and the last character."""
        if _CLASS_TAGS.get(key[:4]) in self._tag_counts:
            return {_CLASS_TAGS[key[:4]]: 1.0}
        shape, first, last = clues(key)
        starting, ending = self._unknown.row(first).get, self._unknown.row(last).get
        odds = {
            tag: (starting(tag, 0) + prior) * (ending(tag, 0) + prior) / prior
            for tag, prior in self._shape_priors[shape]
        }
        likeliest = sorted(odds, key=odds.__getitem__, reverse=True)[:MOST_GUESSES]
        total = sum(odds.values())
        return {tag: odds[tag] / total for tag in likeliest}

    def _shape_prior(self, shape: str) -> list[tuple[str, float]]:
        row = self._unknown.row(shape) or self._tag_counts
        total = sum(row.values())
        return [(tag, CLUE_PRIOR * count / total) for tag, count in sorted(row.items())]

    def _emission_scores(self, key: str) -> Scores:
        probabilities = self.tag_probabilities(key) or {"": 1.0}
        return {
            tag: self._emission_score(key, tag, probability) for tag, probability in probabilities.items()
        }

    def _emission_score(self, key: str, tag: str, probability: float | None = None) -> float:
        probability = probability or self.tag_probabilities(key).get(
            tag, LEAST_PROBABILITY / (self._words.total(key) + 1)
        )
        if self.form == "family-printed":
            return math.log(probability)
        word = (self._words.total(key) + GUESS_WEIGHT) / self._total if self.form == "hmm" else 1
        return math.log(probability * word / self._prior(tag))

    def _plain_transitions(self, previous: str) -> Scores:
        """P(tag | previous tag), with one occurrence divided among all tags."""
        row = self._transitions.row(previous)
        total, prior = sum(row.values()) + 1, self._prior
        return Memo(lambda tag: (row.get(tag, 0) + prior(tag)) / total)

    def _hmm_scores(self, tag: str) -> Scores:
        return Memo(lambda previous: math.log(self._plain[previous][tag]))

    def _leaving_step(self, key: str) -> Step:
        return Memo(lambda previous: self._leaving_scores(key, previous))

    def _entering_step(self, key: str) -> Step:
        return Memo(lambda tag: self._entering_scores(key, tag))

    def _leaving_scores(self, key: str, previous: str) -> Scores:
        """What the word before, tagged ``previous``, says of each next tag."""
        plain = self._plain[previous]
        if self.form == "family":
            smoothed = _smoothing(self._after_word.row(f"{key} {previous}"))
            return Memo(lambda tag: math.log(smoothed(tag, plain[tag])))
        if key == START:
            return Memo(lambda tag: math.log(plain[tag]))
        smoothed, prior = _smoothing(self._after_any_tag(key)), self._prior
        return Memo(lambda tag: math.log(plain[tag] / smoothed(tag, prior(tag))))

    def _entering_scores(self, key: str, tag: str) -> Scores:
        """How much likelier each previous tag is before this word than before its tag in general."""
        row = self._before_word.row(f"{key} {tag}")
        if self.form != "family" or not row or key == END:
            return _NEUTRAL
        smoothed, transitions, prior = _smoothing(row), self._transitions, self._prior
        total = self._tag_counts.get(tag, 0) + 1

        def ratio(previous: str) -> float:
            usual = (transitions.count(previous, tag) + prior(previous)) / total
            return math.log(smoothed(previous, usual) / usual)

        return Memo(ratio)

    def _after_any_tag(self, key: str) -> Row:
        total: dict[str, float] = {}
        for own_tag in self._words.row(key):
            for tag, count in self._after_word.row(f"{key} {own_tag}").items():
                total[tag] = total.get(tag, 0) + count
        return total

    def emission_term(self, key: str, tag: str) -> Term:
        """What a word says of its own tag, with the counts behind it."""
        count, total = self._words.count(key, tag), self._words.total(key)
        working = Phrase(
            "{0} is {1} {2} times of {3}; {1} is {4} of {5} tags",
            *(key, tag, tidy(count), tidy(total), tidy(self._tag_counts.get(tag, 0)), tidy(self._total - 1)),
        )
        if not count:
            working = Phrase("{0} was never seen as {1}: guessed from rare words that look like it", key, tag)
        label = Phrase("Emission of {0} as {1}", key, tag)
        return Term(label, self._emission_score(key, tag), working, "count" if count else "back-off")

    def transition_terms(self, left: str, previous: str, right: str, tag: str) -> list[Term]:
        """The move from the word ``left``, tagged ``previous``, to the word ``right``, tagged ``tag``."""
        row = self._transitions.row(previous)
        working = Phrase("{0} of {1} after {2}", tidy(row.get(tag, 0)), tidy(sum(row.values())), previous)
        plain = self._hmm_step[tag][previous]
        terms = [
            Term(
                Phrase("Transition {0} → {1}", previous, tag),
                plain,
                working,
                "count" if tag in row else "back-off",
            )
        ]
        if self.form == "hmm":
            return terms
        row = (
            self._after_word.row(f"{left} {previous}") if self.form == "family" else self._after_any_tag(left)
        )
        label = Phrase("What {0} says of a following {1}", left, tag)
        terms.append(_lexical_term(label, self._leaving[left][previous][tag] - plain, row, tag))
        if self.form == "family":
            label = Phrase("What {0} says of a preceding {1}", right, previous)
            row = self._before_word.row(f"{right} {tag}")
            terms.append(_lexical_term(label, self._entering[right][tag][previous], row, previous))
        return terms


_NEUTRAL: Scores = Memo(lambda _: 0.0)


def _smoothing(row: Row) -> Callable[[str, float], float]:
    escape = ESCAPE_PER_TYPE * len(row) or 1
    total = sum(row.values()) + escape
    return lambda outcome, fallback: (row.get(outcome, 0) + escape * fallback) / total


def _lexical_term(label: Phrase, value: float, row: Row, outcome: str) -> Term:
    working = Phrase("seen {0} times of {1}", tidy(row.get(outcome, 0)), tidy(sum(row.values())))
    return Term(label, value, working, "count" if outcome in row else "back-off")
