"""What became of each candidate, and why."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Container, Sequence
from operator import attrgetter
from typing import Any, Literal, NamedTuple

from lexgui.engine.annotation import Entity, Word, outermost
from lexgui.engine.classic.entities.candidates import VETOED, Candidate, Candidates, Proposal
from lexgui.engine.classic.entities.knowledge import LISTS
from lexgui.engine.classic.roles.role_sets import ROLE_SETS
from lexgui.engine.support.phrases import Phrase

Fate = Literal["accepted", "nested", "beaten", "excluded", "vetoed"]


class Verdict(NamedTuple):
    """``score`` is the inner model's, and ``probability`` the decoder's posterior.

    ``tagger``, ``roles`` and ``pattern`` are empty unless a role pattern proposed the candidate.
    """

    start: int
    end: int
    text: str
    type: str
    sources: tuple[Phrase, ...]
    source_kinds: tuple[str, ...]
    tagger: str
    roles: tuple[str, ...]
    pattern: str
    score: float
    probability: float
    fate: Fate
    reason: Phrase


def describe(proposal: Proposal) -> Phrase:
    """A candidate's source, in words."""
    kind, detail, pattern, rank, rough = proposal
    if kind == "roles" and (rank or rough):
        return Phrase(
            "{0} pattern {1}, in role sequence {2} of rough path {3}",
            ROLE_SETS[detail].title,
            pattern,
            rank + 1,
            rough + 1,
        )
    if kind == "roles":
        return Phrase("{0} pattern {1}", ROLE_SETS[detail].title, pattern)
    if kind == "list":
        return Phrase("List “{0}”", LISTS[detail])
    if kind == "template":
        return Phrase("Template {0}", detail)
    if kind == "pool":
        return Phrase("Pool: short for {0}", detail)
    return _PLAIN_SOURCES[kind]


_PLAIN_SOURCES = {
    "seen": Phrase("Seen as a name before"),
    "pin": Phrase("Pinned"),
    "learned": Phrase("The learned decoder's own features"),
    "atom": Phrase("Number and time patterns"),
    "nested": Phrase("A known name inside an organisation"),
    "dictionary": Phrase("User dictionary"),
}


def withdrawal(entity_type: str) -> Phrase:
    """Why a type is not suggested, when a user's own types have taken its place."""
    return Phrase("{0} is no longer suggested, since you mark such names with types of your own", entity_type)


def judge(
    candidates: Candidates,
    words: Sequence[Word],
    names: Sequence[Entity],
    entities: Sequence[Entity],
    probability: Callable[[int, int, str], float],
    withdrawn: Container[str] = (),
) -> tuple[Verdict, ...]:
    """A verdict on each candidate, in text order, given the ``words`` and ``entities`` that were chosen.

    Only the decoder's ``names`` can beat a candidate: times and numbers are read off afterwards. An
    objection keeps a candidate from the class model alone; a learned layer may still give it a probability.
    """
    outer, winners = outermost(entities), outermost([*names, *candidates.sentence.constraints.entities])
    found = {(entity.start, entity.end, entity.type) for entity in entities}
    top = {(entity.start, entity.end, entity.type) for entity in outer}
    decided = {(name.start, name.end, name.type) for name in names}
    everything = dict(candidates.all)
    for span in found.difference(everything):
        everything[span] = _unproposed(candidates, span, nested=span not in top and span not in decided)
    verdicts = []
    for span in sorted(everything, key=lambda span: (span[0], -span[1], span[2])):
        candidate, (start, end, entity_type) = everything[span], span
        rivals = _overlapping(outer if span in found else winners, start, end)
        fate: Fate
        if span in top:
            fate, reason = "accepted", Phrase("Accepted")
        elif span in found:
            fate, reason = "nested", Phrase("Nested in {0}", rivals[0].text)
        elif entity_type in withdrawn:
            fate, reason = "excluded", withdrawal(entity_type)
        elif candidate.objection is not None and (candidate.objection == VETOED or not probability(*span)):
            fate, reason = "vetoed" if candidate.objection == VETOED else "excluded", candidate.objection
        elif any((rival.start, rival.end, rival.type) == span for rival in rivals):
            fate, reason = "excluded", Phrase("The project's scheme leaves it out")
        elif rivals:
            fate, reason = (
                "beaten",
                Phrase("Beaten by {0}", ", ".join(f"{rival.text} {rival.type}" for rival in rivals)),
            )
        else:
            cut = "/".join(word.text for word in _overlapping(words, start, end))
            fate, reason = "beaten", Phrase("Beaten by plain text: {0}", cut)
        proposals = candidate.proposals
        by_roles = next((proposal for proposal in proposals if proposal.kind == "roles"), Proposal(""))
        certain = proposals[0].kind in ("atom", "dictionary") or candidate.pinned
        deciding = (
            (rivals[0].start, rivals[0].end, rivals[0].type)
            if fate == "nested" and span not in decided
            else span
        )
        verdicts.append(
            Verdict(
                start=start,
                end=end,
                text=candidates.sentence.text[start:end],
                type=entity_type,
                sources=tuple(map(describe, proposals)),
                source_kinds=tuple(proposal.kind for proposal in proposals),
                tagger=by_roles.detail,
                roles=tuple(by_roles.pattern),
                pattern=by_roles.pattern,
                score=candidate.inner.score,
                probability=1.0 if certain else probability(*deciding),
                fate=fate,
                reason=reason,
            )
        )
    return tuple(verdicts)


def _unproposed(candidates: Candidates, span: tuple[int, int, str], *, nested: bool) -> Candidate:
    """An entity of the result that no classic stage proposed."""
    constraints = candidates.sentence.constraints
    if any((pinned.start, pinned.end, pinned.type) == span for pinned in constraints.entities):
        kind = "pin"
    elif span[2] in ("TIME", "NUM"):
        kind = "atom"
    elif nested:
        kind = "nested"
    else:
        kind = "dictionary" if span[:2] in constraints.tags and not candidates.sentence.pins else "learned"
    candidate = candidates.build(*span)
    candidate.proposals.append(Proposal(kind))
    return candidate


def _overlapping(spans: Sequence[Entity] | Sequence[Word], start: int, end: int) -> Sequence[Any]:
    return spans[
        bisect_right(spans, start, key=attrgetter("end")) : bisect_left(spans, end, key=attrgetter("start"))
    ]
