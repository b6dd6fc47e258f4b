"""N shortest paths: a first cut by word frequency alone, which gives the role taggers their tokens."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from lexgui.engine.algorithms.k_best import paths_by_loss
from lexgui.engine.algorithms.viterbi import Token, new_token
from lexgui.engine.annotation import Span
from lexgui.engine.classic.constraints import NEVER
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.classic.word_graph.full import Edge, WordGraph, build_word_graph
from lexgui.engine.classic.word_graph.lexicon import Lexicon

_UNREACHED = -1e300


class RoughPath(NamedTuple):
    """``score`` is the sum of the tokens' log probabilities."""

    tokens: tuple[Token, ...]
    score: float

    @property
    def spans(self) -> tuple[Span, ...]:
        """Where each token lies."""
        return tuple((token.start, token.end) for token in self.tokens)


class RoughReading(NamedTuple):
    """``graph`` is the full word graph, and ``usable`` the same without the rivals of the ``held`` tokens."""

    sentence: Sentence
    graph: WordGraph
    usable: WordGraph
    held: list[Token]
    paths: list[RoughPath]


def read_roughly(
    sentence: Sentence, lexicon: Lexicon, count: int, entries: Mapping[str, str]
) -> RoughReading:
    """A user's dictionary entry that wins the rough path stays whole, with its tag, in every later stage."""
    constraints = sentence.constraints
    graph = usable = build_word_graph(sentence, lexicon)
    best = shortest_paths(graph, lexicon.score, 1)[0].tokens if entries else ()
    held = [token for token in best if token.key in entries]
    for start, end, _, key in held:
        constraints.hold(start, end)
        if entries[key]:
            constraints.tags.setdefault((start, end), entries[key])
    if held:
        usable = build_word_graph(sentence, lexicon)
    paths = shortest_paths(
        with_role_pins(usable, lexicon) if constraints.roles else usable, lexicon.score, count
    )
    return RoughReading(sentence, graph, usable, held, paths)


def shortest_paths(graph: WordGraph, score: Mapping[str, float], count: int) -> list[RoughPath]:
    """The ``count`` likeliest segmentations, best first."""
    text, resume, last = graph.sentence.text, graph.resume, len(graph.leaving)
    best = [_UNREACHED] * (last + 1)
    best[resume[0]] = 0.0
    back: list[int | None] = [None] * (last + 1)
    rivals: dict[int, list[tuple[float, int]]] = {}
    for start, edges in enumerate(graph.leaving):
        so_far = best[start]
        if so_far == _UNREACHED:
            continue
        for end, key in edges:
            total = so_far + score[key]
            end = resume[end]
            loser = back[end]
            if loser is None:
                best[end], back[end] = total, start
            elif total > best[end]:
                if count > 1:
                    rivals.setdefault(end, []).append((best[end], loser))
                best[end], back[end] = total, start
            elif count > 1:
                rivals.setdefault(end, []).append((total, start))

    if count == 1:
        return [RoughPath(_trace_back(graph, back), best[last])]

    def detours(position: int) -> Sequence[tuple[float, int]]:
        own = rivals.get(position, ())
        return own and [(best[position] - total, start) for total, start in own]

    def token(step: tuple[int, int]) -> Token:
        start, following = step
        for end, key in graph.leaving[start]:
            if resume[end] == following:
                tokens[step] = new_token((start, end, text[start:end], key))
                break
        return tokens[step]

    tokens: dict[tuple[int, int], Token] = {}
    return [
        RoughPath(tuple([tokens.get(step) or token(step) for step in pairwise(positions)]), best[last] - loss)
        for loss, positions in islice(paths_by_loss(last, back.__getitem__, detours), count)
    ]


def _trace_back(graph: WordGraph, back: Sequence[int | None]) -> tuple[Token, ...]:
    """The best path's tokens. ``back`` gives each position the start of the best word that leads there."""
    text, resume, leaving, tokens = graph.sentence.text, graph.resume, graph.leaving, []
    position = len(leaving)
    while (start := back[position]) is not None:
        for end, key in leaving[start]:
            if resume[end] == position:
                tokens.append(new_token((start, end, text[start:end], key)))
                break
        position = start
    return tuple(reversed(tokens))


def with_role_pins(graph: WordGraph, lexicon: Lexicon) -> WordGraph:
    """The graph in which each span with a pinned role is one token. Only the rough paths use it."""
    sentence = graph.sentence
    leaving: list[Sequence[Edge]] = list(graph.leaving)
    reached = 0
    for first, last in sorted(sentence.constraints.roles):
        if first < reached or NEVER in (sentence.constraints.cuts[first], sentence.constraints.cuts[last]):
            continue
        for start in range(reached, first):
            leaving[start] = [(end, key) for end, key in leaving[start] if end <= first]
        leaving[first] = [(last, lexicon.key[sentence.normalised[first:last]])]
        reached = last
    return WordGraph(sentence, leaving)


def rough_cut(text: str, lexicon: Lexicon) -> RoughPath:
    """The best rough path of a string taken by itself."""
    return shortest_paths(build_word_graph(Sentence(text), lexicon), lexicon.score, 1)[0]
