"""Why the names layer adds to a score, beyond its weights."""

from __future__ import annotations

from lexgui.engine.analysis import Analysis
from lexgui.engine.explain.contest import CountTrace, Source
from lexgui.engine.learned.layer import Reason
from lexgui.engine.learned.memory import MARKS, TAG_MARKS
from lexgui.engine.support.phrases import Phrase


def describe_bonus(analysis: Analysis, reason: Reason) -> tuple[Source, Phrase, CountTrace | None]:
    """A bonus's source of evidence, its cause as a clause, and where updates hold what it rests on."""
    name = reason.text
    match reason.kind:
        case "marked" | "rejected" | "tagged" | "untagged":
            table = MARKS if reason.kind in ("marked", "rejected") else TAG_MARKS
            if not analysis.analyzer.model.table(table).row(name):
                return "lexicon", Phrase("“{0}” is on one of your lists", name), None
            if reason.kind in ("marked", "tagged"):
                return "corrections", Phrase("you have marked “{0}” before", name), CountTrace(table, name)
            return "corrections", Phrase("you have rejected “{0}” before", name), CountTrace(table, name)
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
