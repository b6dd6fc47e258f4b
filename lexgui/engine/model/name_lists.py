"""Training on a list of names, without sentences (Zhang et al. 2002, section 3.3).

A list shows how names are built but not where they stand, so it adds to the emissions of the inner
roles and to the inner models, and leaves contexts and transitions alone.
"""

from __future__ import annotations

from lexgui.engine.algorithms.counts import Tally
from lexgui.engine.classic.entities.inner import person_factors, word_factors
from lexgui.engine.classic.entities.knowledge import Knowledge
from lexgui.engine.classic.entities.persons import surname_length
from lexgui.engine.classic.role_training import Name, lay_roles, person_name
from lexgui.engine.classic.word_graph.lexicon import Lexicon
from lexgui.engine.classic.word_graph.rough import rough_cut

LISTED = "listed."
"""The prefix of the tables that hold the lists' counts, apart from the corpus's, so that they can
be switched off."""
_TAGGER_OF_TYPE = {"LOC": "place", "ORG": "organisation"}


def count_listed_name(
    tally: Tally, entity_type: str, name: str, lexicon: Lexicon, knowledge: Knowledge, weight: float = 1
) -> None:
    """Add one folded name to the tally. A type without a role tagger adds nothing."""
    tokens = rough_cut(name, lexicon).tokens
    if entity_type == "PER":
        span = person_name(0, name, [], knowledge)
        factors = person_factors(name, surname_length(name, [], knowledge))
    elif entity_type in _TAGGER_OF_TYPE:
        span = Name(0, len(name), _TAGGER_OF_TYPE[entity_type])
        if entity_type == "ORG" and len(tokens) > 1:
            tokens = tuple(
                token._replace(key="<LN>") if token.key in knowledge["places"] else token for token in tokens
            )
        factors = word_factors(entity_type, [token.key for token in tokens])
    else:
        return
    for context, outcome in factors:
        tally.add(LISTED + "inner", context, outcome, weight)
    for token, role in zip(tokens, lay_roles(tokens, [span], knowledge), strict=True):
        tally.add(f"{LISTED}{span.tagger}.emission", token.key, role, weight)
        tally.add(f"{LISTED}{span.tagger}.roles", "", role, weight)
