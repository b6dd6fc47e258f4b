"""Why the names layer adds to a score, beyond its weights."""

from __future__ import annotations

from lexgui.engine.analysis import Analysis
from lexgui.engine.explain.contest import CountTrace, Source
from lexgui.engine.learned.layer import Reason
from lexgui.engine.support.phrases import Phrase


def describe_bonus(analysis: Analysis, reason: Reason) -> tuple[Source, Phrase, CountTrace | None]:
    """A bonus's source of evidence, its cause as a clause, and where updates hold what it rests on."""
    name = reason.text
    match reason.kind:
        case "counted" if name in analysis.analyzer.model.table("names").changes:
            return "corrections", Phrase("you have taught it the name “{0}”", name), CountTrace("names", name)
        case "counted" | "listed":
            return "lexicon", Phrase("“{0}” is on one of your lists", name), None
        case "recent":
            return "lexicon", Phrase("“{0}” is on the list of recent organisations", name), None
        case "pool":
            return "neighbours", Phrase("“{0}” is short for an organisation named before", name), None
        case "registered":
            return "characters", Phrase("“{0}” has the form of a registered company's name", name), None
        case "role":
            return "corrections", Phrase("a role that you pinned makes “{0}” a name", name), None
        case "repeat":
            return "corrections", Phrase("you corrected “{0}” so elsewhere in this sentence", name), None
