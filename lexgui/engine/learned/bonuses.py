"""Fixed bonuses, for what training cannot learn a weight for: the user's own names, pins and the pool.

The class model picks the names that earn one, so it is run on the few sentences that might hold any.
"""

from __future__ import annotations

import re

from lexgui.engine.classic.entities.candidates import Candidate
from lexgui.engine.classic.entities.company_names import propose_registered
from lexgui.engine.classic.entities.knowledge import NAME_LISTS
from lexgui.engine.classic.pipeline import ClassicDecoding, FirstPass
from lexgui.engine.learned.labels import PLACES, name_run, run_of, types_of
from lexgui.engine.learned.layer import Layer, Reason
from lexgui.engine.learned.templates import reads_class_model

TRUST = 6.0
"""Added for each character of a name that the user vouches for, or that the pool explains."""
RECENT_TRUST = 6.0
"""Added for the whole of a name from the list of recent organisations, in a model of format 1."""
REGISTERED_TRUST = 2.0
"""Added for each character of what has the form of a registered company's name."""


def needs_class_model(run: FirstPass, types: tuple[str, ...]) -> bool:
    """Whether the sentence may hold a name that earns a bonus, or whose type is not among ``types``."""
    sentence, stages = run.sentence, run.stages
    normalised, taught, knowledge = sentence.normalised, stages.listed_names, stages.knowledge
    if sentence.constraints.roles:
        return True
    if any(kind not in types or normalised[start:end] in taught for start, end, kind, _ in run.seen_names):
        return True
    if any(
        added and knowledge.matcher.find(normalised, sentence.pairs, added)
        for added in map(knowledge.added.get, NAME_LISTS)
    ):
        return True
    spans = [name[:2] for name in run.draft_names if name.type == "ORG"]
    spans += [(start, end) for start, end, kind, _ in run.seen_names if kind == "ORG"]
    named = [(end, normalised[start:end]) for start, end in spans if end - start > 3]
    return stages.options.pool and any(
        not any(start <= match.start() and match.end() <= end for start, end in spans if end - start > 3)
        for position, name in (*named, *((0, name) for name in run.earlier))
        for form in stages.short_forms[name]
        if normalised.find(form, position) >= 0
        for match in re.finditer(re.escape(form), normalised)
    )


def favour_trusted(layer: Layer, first: int, run: ClassicDecoding) -> None:
    """The names that the class model chose on the user's word or the pool's."""
    recent = (
        run.stages.knowledge["recent_organisations"] if reads_class_model(run.stages.model.weights) else ()
    )
    for name in (
        link.candidate
        for link in run.lattice.path
        if link.candidate and link.candidate.type in types_of(layer.labels)
    ):
        size, b_label = name.end - name.start, layer.labels.index(f"B-{name.type}")
        if reason := _vouched_for(run, name):
            layer.favour(first + name.start, run_of(size, b_label), TRUST, reason)
        elif name.inner.way == "list" and (text := run.sentence.normalised[name.start : name.end]) in recent:
            _favour_as_part(layer, first, name, RECENT_TRUST / size, Reason("recent", text))


def favour_registered(layer: Layer, first: int, run: FirstPass) -> None:
    """What has the form of a registered company's name."""
    normalised = run.sentence.normalised
    if "有限" in normalised and "ORG" in types_of(layer.labels) and run.stages.options.templates:
        propose_registered(candidates := run.no_candidates())
        for name in candidates.all.values():
            if name.objection is None:
                reason = Reason("registered", normalised[name.start : name.end])
                _favour_as_part(layer, first, name, REGISTERED_TRUST, reason)


def favour_repeats(layer: Layer, first: int, run: FirstPass) -> None:
    """What a person decided about a string is likely to hold where the text has it again."""
    constraints, normalised = run.sentence.constraints, run.sentence.normalised
    decided = {pin[1:3]: "" for pin in constraints.closed if pin[1:3] in constraints.vetoes}
    decided |= {name[:2]: name.type for name in constraints.entities if name.type in types_of(layer.labels)}
    for name, entity_type in {normalised[slice(*span)]: kind for span, kind in decided.items()}.items():
        labels = name_run(len(name), entity_type, layer.labels) if entity_type else bytes(len(name))
        for repeat in re.finditer(re.escape(name), normalised) if len(name) > 1 else ():
            if repeat.span() not in decided:
                layer.favour(first + repeat.start(), labels, TRUST, Reason("repeat", name))


def _favour_as_part(layer: Layer, first: int, name: Candidate, amount: float, reason: Reason) -> None:
    """Any place in a name will do, so that 腾讯 may still grow into 腾讯控股有限公司."""
    b_label = layer.labels.index(f"B-{name.type}")
    for place in range(len(PLACES)):
        layer.favour(first + name.start, [b_label + place] * (name.end - name.start), amount, reason)


def _vouched_for(run: ClassicDecoding, name: Candidate) -> Reason | None:
    """On whose word the class model chose the name, if on the user's or the pool's."""
    stages, text = run.stages, run.sentence.normalised[name.start : name.end]
    if name.inner.way in ("pool", "forced"):
        return Reason("pool" if name.inner.way == "pool" else "role", text)
    if any(
        kind == name.type and text in stages.knowledge.added[listed] for listed, kind in NAME_LISTS.items()
    ):
        return Reason("listed", text)
    taught = stages.listed_names.get(text, ()) if len(text) > 1 else ()
    return Reason("counted", text) if any(outcome.startswith(name.type + "|") for outcome in taught) else None
