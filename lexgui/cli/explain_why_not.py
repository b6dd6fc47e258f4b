"""The answer to ``explain --expect``, in one screenful of a terminal."""

from __future__ import annotations

from lexgui.cli.printing import print_table
from lexgui.corpus.editing.stretches import spell_words
from lexgui.engine import Analysis
from lexgui.engine.annotation import Span
from lexgui.engine.explain.contest import DECIDERS, SOURCES, Bar, Contest, touches
from lexgui.engine.explain.remedies import Remedy
from lexgui.engine.explain.selection import totals_of
from lexgui.engine.explain.why_not import WhyNot

_HALF_WIDTH = 8
_CONTEXT = 3


def print_answer(answer: WhyNot, *, every_term: bool) -> None:
    """Without ``every_term``, each bar comes with its chief term alone."""
    print("Why not?")
    if answer.loss is None:
        print(f"  {answer.reason}")
        return
    loss = answer.loss
    readings = (("Model", answer.analysis), ("Expected", answer.preferred))
    rows = [(name, _spell(reading, loss.stretches[0])) for name, reading in readings]
    print_table([*rows, ("Lost in", f"{DECIDERS[loss.decider]} (stage: {loss.stage})")], "<<")
    print()
    for sentence in filter(None, (loss.reason, loss.note)):
        print(f"  {sentence}.")
    if loss.contest:
        _print_contest(loss.contest, every_term)
    print(
        "\n  Remedies, each tried on this sentence"
        if answer.remedies
        else "\n  No list entry, dictionary word or learning gives this reading. A pin does."
    )
    print_table(((remedy.label, _how(remedy)) for remedy in answer.remedies), "<<", indent=4)


def _spell(analysis: Analysis, stretch: Span) -> str:
    """The words and entities round a stretch."""
    near = (stretch[0] - _CONTEXT, stretch[1] + _CONTEXT)
    words = spell_words(tuple(word for word in analysis.words if touches(word[:2], *near)))
    entities = (
        f"[{entity.text} {entity.type}]" for entity in analysis.entities if touches(entity[:2], *near)
    )
    return "  ".join([words, *entities])


def _print_contest(contest: Contest, every_term: bool) -> None:
    totals, bars = totals_of(contest), contest.bars
    print(f"\n  {totals.heading}: " + " against ".join(f"{term.value:.2f}" for term in totals.terms))
    longest = max((abs(bar.value) for bar in bars), default=0) or 1
    for rows in [[bar] for bar in bars] if every_term else [bars]:
        print_table(
            (
                (
                    SOURCES[bar.source],
                    f"{bar.value:+.2f}",
                    _drawn(bar.value / longest),
                    "" if every_term else _chief_term(bar),
                )
                for bar in rows
            ),
            "<><<",
            indent=4,
        )
        if every_term:
            terms = (cause.term for cause in rows[0].causes)
            print_table(
                (
                    (f"{term.value:+.2f}", term.label, f"({term.working})" if term.working else "")
                    for term in terms
                ),
                "><<",
                indent=6,
            )
    print(
        f"    Margin {contest.margin:+.2f}; below 0 favours the model's reading."
        + " --all lists every term." * (not every_term)
    )


def _drawn(length: float) -> str:
    blocks = "#" * round(abs(length) * _HALF_WIDTH)
    return f"{blocks * (length < 0):>{_HALF_WIDTH}}|{blocks * (length > 0):<{_HALF_WIDTH}}"


def _chief_term(bar: Bar) -> str:
    return str(bar.chief.term.label if bar.source == "sequence" else bar.chief.clause or bar.chief.term.label)


def _how(remedy: Remedy) -> str:
    if remedy.kind == "add_name":
        return " ".join(f"--names {name}=FILE" for name in dict(remedy.entries))
    if remedy.kind == "extend_list":
        return f"--knowledge DIR, in {remedy.entries[0][0]}.txt"
    return "--user-dict FILE" if remedy.kind == "add_word" else "in the window, with F4"
