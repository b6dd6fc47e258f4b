"""The margins of the class model and of the classic tagger, taken apart into sentences.

A transition, log P(class | previous class), is shown as two terms: how common the class is anywhere, and
how much likelier it is in this place. Only the second is the neighbour's doing.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from copy import copy
from itertools import pairwise
from typing import NamedTuple

from lexgui.engine.algorithms.terms import Term, tidy
from lexgui.engine.algorithms.viterbi import END, START
from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import Span
from lexgui.engine.classic.entities.candidates import Candidate
from lexgui.engine.classic.final_path.lattice import Link
from lexgui.engine.decoding.components import Stages, plain_stages
from lexgui.engine.explain.contest import Cause, CountTrace, Source
from lexgui.engine.explain.wording.inner_models import inner_sentences
from lexgui.engine.explain.wording.labels import quoted, tag_name, word_name
from lexgui.engine.support.phrases import Phrase

_BY_ITSELF = Phrase("its words and names are likelier in themselves, wherever they stand")
_USUAL_TAGS = Phrase("its tags follow each other more often")


class Run(NamedTuple):
    """A path's links over a stretch, and the classes on either side."""

    before: str
    links: Sequence[Link]
    after: str

    @property
    def moves(self) -> list[tuple[str, str]]:
        """The transitions into, within and out of it."""
        return list(pairwise([self.before, *(link.key for link in self.links), self.after]))


def class_causes(analysis: Analysis, asked: Sequence[Run], rival: Sequence[Run]) -> tuple[Cause, ...]:
    """The terms of one reading's score, and those of the other's with their sign turned."""
    names = [link.candidate for run in (*asked, *rival) for link in run.links if link.candidate]
    # A name's spelling and the words' frequencies answer one question. In two bars they would only cancel.
    strings: Source = (
        "characters" if any(name.inner.way in ("factors", "flat") for name in names) else "lexicon"
    )
    return tuple(
        cause if runs is asked else cause.turned()
        for runs in (asked, rival)
        for run in runs
        for cause in _causes_of(analysis, run, strings)
    )


def _untaught(analysis: Analysis) -> Stages:
    return plain_stages(analysis.analyzer.model.origin, analysis.options)


def _taught(analysis: Analysis, *traces: CountTrace) -> tuple[CountTrace, ...]:
    """Those of the counts that checked sentences have changed."""
    table = analysis.analyzer.model.table
    return tuple(
        trace
        for trace in traces
        if (row := table(trace.table).changes.get(trace.context))
        and (trace.outcome is None or trace.outcome in row)
    )


def _causes_of(analysis: Analysis, run: Run, strings: Source) -> Iterator[Cause]:
    stages, last = analysis.stages.stages, len(run.links)
    for step, (previous, key) in enumerate(run.moves):
        traces = _taught(analysis, CountTrace("bigram", previous, key))
        context = (_untaught(analysis) if traces else stages).bigram.after[previous]
        anywhere = (stages.bigram.after[previous] if step == last else context).fallback[key]
        term, pair = context.term(_BY_ITSELF, key), (word_name(previous), word_name(key))
        lift = term.value - anywhere
        label = (
            Phrase("after {0}, {1} is {2} times as likely as elsewhere", *pair, tidy(math.exp(lift)))
            if lift >= 0
            else Phrase(
                "after {0}, {1} is {2} times less likely than elsewhere", *pair, tidy(math.exp(-lift))
            )
        )
        seen = Phrase("seen {0} times of {1}", tidy(context.row.get(key, 0)), tidy(context.total))
        working = term.working if term.origin == "synonym" else seen
        yield Cause("classes" if 0 < step < last else "neighbours", Term(label, lift, working, term.origin))
        if traces:
            label = Phrase("your corrections have {1} after {0}", *pair)
            yield Cause(
                "corrections",
                Term(label, stages.bigram.after[previous].score(key) - term.value),
                None,
                traces,
            )
        if step < last:
            label = Phrase("one unit of text in {1} is {0}", pair[1], tidy(math.exp(-anywhere)))
            yield Cause(strings, Term(label, anywhere), _BY_ITSELF)
            yield from _inner_causes(analysis, run.links[step], strings)


def _inner_causes(analysis: Analysis, link: Link, strings: Source) -> Iterator[Cause]:
    stages, text = analysis.stages.stages, analysis.stages.sentence.normalised[link.start : link.end]
    if (name := link.candidate) is None:
        for term in stages.bigram.inner_terms(link.key, text):
            label = Phrase("{0} is written like {1}", word_name(link.key), quoted(text))
            yield Cause(strings, term._replace(label=label), _BY_ITSELF)
        return
    if gift := _gift(analysis, name, text):
        stages, plain = _untaught(analysis), copy(analysis.stages.candidates)
        plain.inner, plain.all = stages.inner, {}
        name = plain.build(name.start, name.end, name.type)
        yield gift._replace(term=gift.term._replace(value=link.inner - name.inner.score))
    for term in inner_sentences(stages.inner, name, text):
        yield Cause(strings, term, _BY_ITSELF)


def _gift(analysis: Analysis, name: Candidate, text: str) -> Cause | None:
    """What lifts a name above the score that the model alone would give it. The value is yet to be set."""
    stages, way = analysis.stages.stages, name.inner.way
    if way == "forced":
        return Cause(
            "corrections", Term(Phrase("a role that you pinned makes “{0}” a name", text), 0, None, "pin")
        )
    if way == "pool":
        return Cause("neighbours", Term(Phrase("“{0}” is short for an organisation named before", text), 0))
    if way == "seen" and (traces := _taught(analysis, CountTrace("names", text))):
        return Cause("corrections", Term(Phrase("you have taught it the name “{0}”", text), 0), None, traces)
    listed = any(text in entries for entries in stages.knowledge.added.values())
    if (way == "list" and listed) or (way == "seen" and text in stages.inner.names.changes):
        return Cause("lexicon", Term(Phrase("“{0}” is on one of your lists", text), 0))
    return None


def tag_causes(analysis: Analysis, path: Sequence[str], runs: Sequence[Span]) -> tuple[Cause, ...]:
    """The terms of a tag sequence's score over some runs of columns, less that of the tagger's own."""
    causes: list[Cause] = []
    for first, last in runs:
        now = list(_tag_differences(analysis, analysis.stages.stages, path, first, last))
        keys = [token.key for token in analysis.pos_trellis.tokens[first:last]]
        if traces := _taught(analysis, *(CountTrace("pos.emission", key) for key in keys)):
            before = list(_tag_differences(analysis, _untaught(analysis), path, first, last))
            learnt = sum(cause.term.value for cause in now) - sum(cause.term.value for cause in before)
            words = quoted("、".join(trace.context for trace in traces))
            label = Phrase("you have tagged {0} in your corrections", words)
            now = [*before, Cause("corrections", Term(label, learnt), None, traces)]
        causes += now
    return tuple(causes)


def _tag_differences(
    analysis: Analysis, stages: Stages, path: Sequence[str], first: int, last: int
) -> Iterator[Cause]:
    trellis, tagger = analysis.pos_trellis, stages.tagger
    keys = [START, *(token.key for token in trellis.tokens), END]
    sides = [(START, *own, END) for own in (path, trellis.path)]
    for at in range(first + 1, last + 1):
        better, worse, term = _compared([tagger.emission_term(keys[at], own[at]) for own in sides])
        tags = tag_name(sides[better][at]), tag_name(sides[worse][at])
        label = Phrase("{0} is more typical of {1} than of {2}", word_name(keys[at]), *tags)
        yield Cause("lexicon", term._replace(label=label))
    for at in range(first, last + 1):
        moves = [tagger.transition_terms(keys[at], own[at], keys[at + 1], own[at + 1]) for own in sides]
        for kind, pair in enumerate(zip(*moves, strict=True)):
            better, worse, term = _compared(pair)
            steps = [
                " → ".join(sides[side][at : at + 2]).replace(START, "…").replace(END, "…")
                for side in (better, worse)
            ]
            if not kind:
                label = Phrase("the tags {0} are likelier than {1}", *steps)
                yield Cause("sequence", term._replace(label=label), _USUAL_TAGS)
            elif term.value:
                word = at + kind - 1
                label = Phrase("beside {0}, the tags {1} fit better than {2}", word_name(keys[word]), *steps)
                yield Cause(
                    "characters" if first < word <= last else "neighbours", term._replace(label=label)
                )


def _compared(pair: Sequence[Term]) -> tuple[int, int, Term]:
    """Which of two terms is the better and the worse, and the first less the second."""
    better = int(pair[1].value > pair[0].value)
    working = Phrase("{0}; against: {1}", pair[better].working, pair[1 - better].working)
    return better, 1 - better, Term(pair[0].label, pair[0].value - pair[1].value, working)
