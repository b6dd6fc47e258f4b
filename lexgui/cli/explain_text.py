"""Every stage of an analysis, laid out for a terminal."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from lexgui.cli.graph import print_graphs, spell
from lexgui.cli.printing import print_table
from lexgui.corpus.editing.stretches import spell_words
from lexgui.engine import Analysis
from lexgui.engine.algorithms.terms import Explanation, Term
from lexgui.engine.algorithms.viterbi import Trellis
from lexgui.engine.classic.roles.patterns import RoleTagging
from lexgui.engine.explain.glossary import ROLES, TAGGER_NAMES, TAGS
from lexgui.engine.support.phrases import Phrase

_RIVALS_SHOWN = 3
_FAINTEST_RIVAL = 0.005


def print_stages(analysis: Analysis, explanation: Explanation) -> None:
    text = analysis.text
    if analysis.atoms:
        print("Atoms")
        print_table(((text[atom.start : atom.end], atom.kind) for atom in analysis.atoms), "<<")
        print()
    print_graphs(text, analysis.no_cover)
    print("\nRough paths")
    print_table(((path.score, spell(text, path.spans)) for path in analysis.rough_paths), "><")
    for tagging in analysis.taggings:
        _print_roles(text, tagging)
    _print_candidates(analysis)
    _print_explanation(explanation)
    print(f"\nParts of speech, score {analysis.pos_trellis.score:.2f}")
    _print_trellis(analysis.pos_trellis, "Tag", TAGS)
    _print_tree(analysis)
    print(f"\nResult, by the {analysis.options.decoder} decoder")
    print_table([("Words", spell_words(analysis.words)), ("Entities", _spell_entities(analysis))], "<<")


def _print_roles(text: str, tagging: RoleTagging) -> None:
    """Later rough paths repeat most of the first, so they get their roles and matches alone."""
    trellis = tagging.trellis
    print(
        f"\n{TAGGER_NAMES[tagging.tagger]} roles, rough path {tagging.rough + 1}, score {trellis.score:.2f}"
    )
    if tagging.rough:
        print(
            "  "
            + " ".join(
                f"{token.text}/{role}" for token, role in zip(trellis.tokens, trellis.path, strict=True)
            )
        )
    else:
        _print_trellis(trellis, "Role", ROLES[tagging.tagger])
    for start, end, pattern in tagging.matches:
        print(f"  {' '.join(pattern)} → {text[start:end]}")


def _print_trellis(trellis: Trellis, state_name: str, meanings: Mapping[str, Phrase]) -> None:
    rows: list[tuple[object, ...]] = [("Token", state_name, "Emission", "Best", "Posterior", "Rivals", "")]
    for column, (token, state) in enumerate(zip(trellis.tokens, trellis.path, strict=True)):
        posterior = trellis.posterior[column]
        rivals = sorted(
            (
                (chance, rival)
                for rival, chance in posterior.items()
                if rival != state and chance >= _FAINTEST_RIVAL
            ),
            reverse=True,
        )
        scores = (
            float(trellis.emission[column][state]),
            float(trellis.best[column][state]),
            posterior[state],
        )
        spelt = ", ".join(f"{rival} {chance:.2f}" for chance, rival in rivals[:_RIVALS_SHOWN])
        rows.append((token.text, state, *scores, spelt, meanings.get(state, "")))
    print_table(rows, "<<>>><<")


def _print_candidates(analysis: Analysis) -> None:
    print("\nEntity candidates")
    rows: list[tuple[object, ...]] = [
        (
            verdict.text,
            verdict.type,
            float(verdict.score),
            float(verdict.probability),
            verdict.reason,
            "; ".join(map(str, verdict.sources)),
        )
        for verdict in analysis.verdicts
    ]
    if rows:
        print_table([("Text", "Type", "Score", "Posterior", "Fate", "Proposed by"), *rows], "<<>><<")
    else:
        print("  none")


def _print_explanation(explanation: Explanation) -> None:
    print(f"\n{explanation.title}")
    for heading, terms, total in explanation.sections:
        print(f"  {heading}")
        _print_terms(terms, total)
    for note in explanation.notes:
        print(f"  {note}")


def _print_terms(terms: Iterable[Term], total: float | None) -> None:
    rows = [(f"{term.value:+.2f}", str(term.label), str(term.working or "")) for term in terms]
    print_table(rows if total is None else [*rows, (f"{total:+.2f}", "in all", "")], "><<", indent=4)


def _print_tree(analysis: Analysis) -> None:
    if not analysis.dependencies:
        return
    print("\nDependencies")
    changes = analysis.syntax_changes
    rows = [
        (
            spell_words((word,)),
            relation,
            analysis.text[slice(*head)] if head else "",
            f"was {changes[index]} before parsing" if index in changes else "",
        )
        for index, (word, (_, head, relation)) in enumerate(
            zip(analysis.words, analysis.dependencies, strict=True)
        )
    ]
    print_table([("Word", "Relation", "Head", ""), *rows], "<<<<")


def _spell_entities(analysis: Analysis) -> str:
    return "  ".join(f"[{entity.text} {entity.type}]" for entity in analysis.entities) or "no entities"
