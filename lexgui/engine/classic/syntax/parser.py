"""Choosing a sentence's tags and its dependency tree together."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from lexgui.engine.algorithms.counts import CountTable
from lexgui.engine.algorithms.terms import Term
from lexgui.engine.algorithms.viterbi import END, START, Trellis
from lexgui.engine.classic.syntax.chart import ChartScores, best_tree
from lexgui.engine.classic.syntax.counting import UNNAMED_RELATION
from lexgui.engine.classic.syntax.estimates import Estimates
from lexgui.engine.classic.syntax.events import LEFT, RIGHT, Attachment, Tagged, Tree, relation_event
from lexgui.engine.classic.syntax.pieces import cut_into_pieces
from lexgui.engine.classic.syntax.scoring import NodeScorer
from lexgui.engine.classic.syntax.terms import attachment_terms

# A tagged tree scores (the sequence tagger's log-score) + SYNTAX_WEIGHT × (its events' scores).
# Both models see a word's neighbours, so at full weight they would count twice.
SYNTAX_WEIGHT = 0.3
MOST_CANDIDATES = 3
LEAST_POSTERIOR = 0.01


class Parse(NamedTuple):
    """One entry for each word. A head is a word index; the root's is ``None``."""

    tags: tuple[str, ...]
    heads: tuple[int | None, ...]
    relations: tuple[str, ...]


class Parser:
    """The head-driven model over the ``syntax.*`` tables that ``count_tree`` fills."""

    def __init__(self, tables: Mapping[str, CountTable]) -> None:
        self._estimates = Estimates(tables)

    def parse(self, trellis: Trellis) -> Parse:
        """The best tagged tree over the words of a part-of-speech trellis.

        Long input is parsed in pieces, and each piece's root then modifies the root before it.
        """
        tags: list[str] = []
        heads: list[int | None] = []
        last_root = None
        for piece in cut_into_pieces([token.key for token in trellis.tokens]):
            nodes = [(column, tag) for column in piece for tag in candidate_tags(trellis, column)]
            best = best_tree(self._chart_scores(trellis, nodes, tags[-1] if tags else START))
            tags += [nodes[node][1] for node in best.nodes]
            heads += [last_root if head is None else piece[head] for head in best.heads]
            last_root = piece[best.heads.index(None)]
        tree = _tree(trellis, tags, heads)
        relations = (self._best_relation(tree.attachment(index)) for index in range(len(tags)))
        return Parse(tuple(tags), tuple(heads), tuple(relations))

    def explain(self, trellis: Trellis, parse: Parse, index: int) -> list[Term]:
        """The log-scores of one word's attachment, before ``SYNTAX_WEIGHT``.

        The last is that of its relation, which is chosen after the tree and has no part in the search.
        """
        tree = _tree(trellis, parse.tags, parse.heads)
        return attachment_terms(self._estimates, tree, index, parse.relations[index])

    def _chart_scores(self, trellis: Trellis, nodes: list[tuple[int, str]], tag_before: str) -> ChartScores:
        first, last = nodes[0][0], nodes[-1][0]
        tag_after = trellis.path[last + 1] if last + 1 < len(trellis.tokens) else END
        own = np.array([trellis.emission[column][tag] for column, tag in nodes])
        transition = np.full((len(nodes), len(nodes)), -np.inf)
        for node, (column, tag) in enumerate(nodes):
            if column == first:
                own[node] += trellis.transition(column, tag_before, tag)
            if column == last:
                own[node] += trellis.transition(column + 1, tag, tag_after)
            for earlier in range(max(0, node - 2 * MOST_CANDIDATES), node):
                if nodes[earlier][0] == column - 1:
                    transition[earlier, node] = trellis.transition(column, nodes[earlier][1], tag)

        positions = np.array([column - first for column, _ in nodes])
        words = [Tagged(trellis.tokens[column].key, tag) for column, tag in nodes]
        scorer = NodeScorer(self._estimates, words, positions)
        # Dividing the tagger's scores by the weight ranks trees as multiplying the others would.
        return ChartScores(
            positions=positions,
            tags=scorer.tag_numbers,
            own=own / SYNTAX_WEIGHT,
            transition=transition / SYNTAX_WEIGHT,
            root=scorer.root(),
            left=scorer.side(LEFT),
            right=scorer.side(RIGHT),
        )

    def _best_relation(self, attachment: Attachment) -> str:
        event = relation_event(UNNAMED_RELATION, attachment)
        return max(
            self._estimates.outcomes(event),
            key=lambda relation: self._estimates.probability(event._replace(outcome=relation)),
            default=UNNAMED_RELATION,
        )


def candidate_tags(trellis: Trellis, column: int) -> list[str]:
    """The sequence tagger's own choice, and its likeliest rivals."""
    posterior, chosen = trellis.posterior[column], trellis.path[column]
    rivals = [
        tag for tag, probability in posterior.items() if probability >= LEAST_POSTERIOR and tag != chosen
    ]
    return [chosen, *sorted(rivals, key=posterior.__getitem__, reverse=True)][:MOST_CANDIDATES]


def _tree(trellis: Trellis, tags: Sequence[str], heads: Sequence[int | None]) -> Tree:
    return Tree([Tagged(token.key, tag) for token, tag in zip(trellis.tokens, tags, strict=True)], heads)
