"""A lexicon and a hidden Markov model small enough to work by hand, run on the engine's own algorithms."""

from __future__ import annotations

import math
import unicodedata
from typing import NamedTuple

from lexgui.engine.algorithms.viterbi import END, START, Token, Trellis
from lexgui.engine.annotation import Span
from lexgui.engine.classic.roles.role_sets import ROLE_SETS
from lexgui.engine.classic.word_graph.full import WordGraph, graph_from_words
from lexgui.engine.classic.word_graph.no_cover import NoCoverGraph
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.tutorials.replay import Replay
from lexgui.tutorials.toy_tables import Table, read_table

LONGEST_SENTENCE, MOST_ROLES = 60, 16
OWN_ROLES = "toy"
"""The name of a tagger whose roles have no meanings and no patterns."""
TRANSITIONS, EMISSIONS = Phrase("Transitions"), Phrase("Emissions")
_ENDS = {"start": START, "开始": START, "句首": START, "end": END, "结束": END, "句末": END}
_SEPARATORS = str.maketrans("，、；,;/", "      ")
_ROUNDING = 0.011


class Toy(NamedTuple):
    """What the teacher typed. With ``person``, the roles are the person tagger's, with its patterns."""

    sentence: str
    lexicon: str = ""
    transitions: str = ""
    emissions: str = ""
    person: bool = False


EXAMPLE = Toy(
    "记者高明天天写稿",
    "记者 高明 明天 天天",
    "\tB\tE\tA\nstart\t0.3\t0\t0.7\nB\t0\t0.9\t0.1\nE\t0.1\t0\t0.9\nA\t0.3\t0\t0.7",
    "\tB\tE\tA\n记者\t0\t0\t0.3\n高\t0.9\t0.2\t0.1\n明\t0.1\t0.7\t0.1\n天天\t0\t0.1\t0.2\n写稿\t0\t0\t0.3",
    person=True,
)


def run_toy(toy: Toy) -> tuple[Replay, list[Phrase]]:
    """The toy's replay, and remarks on what is odd but can be run. With no tables it has graphs alone.

    Raises ``LexguiError``, naming the field and the line, for what cannot be run.
    """
    sentence = " ".join(toy.sentence.split())
    if not 0 < len(sentence) <= LONGEST_SENTENCE:
        raise LexguiError(Phrase("Type a sentence of 1 to {0} characters", LONGEST_SENTENCE))
    words = toy.lexicon.translate(_SEPARATORS).split()
    if not (toy.transitions.strip() or toy.emissions.strip()):
        empty = Trellis((), (), [], [{END: {START: 0.0}}])
        return Replay(NoCoverGraph(graph_from_words(sentence, words)), empty, OWN_ROLES), []
    emissions = read_table(toy.emissions, EMISSIONS)
    moves = _moves(read_table(toy.transitions, TRANSITIONS), emissions.columns)
    if toy.person and (
        strange := [role for role in emissions.columns if role not in ROLE_SETS["person"].roles]
    ):
        roles = " ".join(ROLE_SETS["person"].roles)
        raise LexguiError(Phrase("{0} is no role of the person tagger, which has {1}", strange[0], roles))
    graph = graph_from_words(sentence, [*words, *emissions.rows])
    tokens = [Token(start, end, *[sentence[start:end]] * 2) for start, end in _fewest_words(graph, emissions)]
    replay = Replay(
        NoCoverGraph(graph), _trellis(tokens, emissions, moves), "person" if toy.person else OWN_ROLES
    )
    for word, scores in replay.emissions.items():
        scores.update((role, _log(probability)) for role, probability in emissions.rows[word].items())
    return replay, _remarks(moves, emissions)


def _moves(table: Table, roles: tuple[str, ...]) -> dict[str, dict[str, float]]:
    """The transitions, with the start and the end under the engine's names."""

    def state(name: str) -> str:
        name = unicodedata.normalize("NFKC", name)
        return name if name in roles else _ENDS.get(name.lower(), name)

    if len(roles) > MOST_ROLES or {START, END} & set(roles):
        raise LexguiError(
            Phrase("{0}: write at most {1} roles, none of them <s> or </s>", EMISSIONS, MOST_ROLES)
        )
    moves = {state(name): {state(role): p for role, p in row.items()} for name, row in table.rows.items()}
    if sorted(map(state, table.rows)) != sorted((START, *roles)):
        raise LexguiError(Phrase("{0}: write one row for each of start {1}", TRANSITIONS, " ".join(roles)))
    if sorted(map(state, table.columns)) not in (sorted(roles), sorted((*roles, END))):
        raise LexguiError(
            Phrase("{0}: the first line must be {1}, and may add end", TRANSITIONS, " ".join(roles))
        )
    return moves


def _fewest_words(graph: WordGraph, emissions: Table) -> list[Span]:
    """The cut into the fewest words that have a row. Of equal cuts, that whose longer words come first."""
    text = graph.sentence.text
    cuts: dict[int, list[Span]] = {len(text): []}
    for start in reversed(range(len(text))):
        ways = [
            [(start, end), *cuts[graph.resume[end]]]
            for end, _ in reversed(graph.leaving[start])
            if text[start:end] in emissions.rows and graph.resume[end] in cuts
        ]
        if ways:
            cuts[start] = min(ways, key=len)
    if 0 in cuts:
        return cuts[0]
    reached = {0}
    for start, end in sorted(graph.edges):
        if start in reached and text[start:end] in emissions.rows:
            reached.add(graph.resume[end])
    raise LexguiError(
        Phrase("{0}: no row has a word with which “{1}” begins", EMISSIONS, text[max(reached) :])
    )


def _trellis(tokens: list[Token], emissions: Table, moves: dict[str, dict[str, float]]) -> Trellis:
    """A cell that no path can reach is left out, as is one whose role never emits the word."""
    roles = emissions.columns
    step = {role: {before: _log(row.get(role, 1)) for before, row in moves.items()} for role in (*roles, END)}
    columns: list[dict[str, float]] = [{START: 0.0}]
    for token in tokens:
        row = emissions.rows[token.text]
        reached = [role for role in roles if row[role] and any(moves[before][role] for before in columns[-1])]
        if not reached:
            raise LexguiError(Phrase("Every path has the probability 0 from {0} on", token.text))
        columns.append({role: _log(row[role]) for role in reached})
    if not any(moves[role].get(END, 1) for role in columns[-1]):
        raise LexguiError(Phrase("No role that {0} can play may end the sentence", tokens[-1].text))
    return Trellis(tokens, roles, columns[1:], [step] * len(columns))


def _remarks(moves: dict[str, dict[str, float]], emissions: Table) -> list[Phrase]:
    """A role's emissions may add up to less than 1: it also emits words that are not listed."""
    remarks = [
        Phrase(
            "The transitions from {0} add up to {1:.3g}, not to 1.", "start" if name == START else name, total
        )
        for name, row in moves.items()
        if abs((total := sum(row.values())) - 1) > _ROUNDING
    ]
    for role in emissions.columns:
        if (total := sum(row[role] for row in emissions.rows.values())) > 1 + _ROUNDING:
            remarks.append(
                Phrase("The emissions of {0} add up to {1:.3g}, which is more than 1.", role, total)
            )
    return remarks


def _log(probability: float) -> float:
    return math.log(probability) if probability else -math.inf
