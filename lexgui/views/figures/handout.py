"""A sentence's whole analysis as one HTML page that needs no other file, no script and no font."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Iterable, Iterator
from html import escape
from xml.etree import ElementTree

from lexgui.engine.algorithms.terms import Explanation
from lexgui.engine.analysis import Analysis
from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.engine.explain.glossary import TAGGER_NAMES
from lexgui.engine.explain.selection import explain_entity, explain_sentence
from lexgui.engine.support.bundled import resource_path
from lexgui.tutorials.trellises import NAMES, POS, has_names_layer
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.canvas.labels import visible_text
from lexgui.views.entities.drawing import NUMBER_COLUMNS, table_headings, table_row, worth_printing
from lexgui.views.entities.rows import is_found
from lexgui.views.figures.page import Page
from lexgui.views.figures.svg import svg_tree
from lexgui.views.figures.web_font import FAMILY, web_font
from lexgui.views.graphs.drawing import GraphsDrawing
from lexgui.views.graphs.state import GraphState
from lexgui.views.inspector.ledger import origin_name, term_value
from lexgui.views.translation import say, tr
from lexgui.views.tree.drawing import TreeDrawing
from lexgui.views.trellis.choice import Choice
from lexgui.views.trellis.drawing import TrellisDrawing
from lexgui.views.trellis.state import meaning, part_played, tagger_name
from lexgui.workbench.turns import at_once

_LINE_WIDTH = 860


def handout(analysis: Analysis) -> str:
    """The page's markup."""
    body = "\n".join([_tag("h1", analysis.text), *(_stages(analysis) if analysis.words else ())])
    face = b64encode(web_font(body + analysis.text)).decode()
    return (
        '<!DOCTYPE html>\n<html lang="zh-Hans">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"{_tag('title', analysis.text[:60])}\n<style>\n"
        f'@font-face {{ font-family: "{FAMILY}"; src: url(data:font/woff;base64,{face}); }}\n'
        f"{resource_path('handout.css').read_text(encoding='utf-8')}</style>\n</head>\n"
        f"<body>\n{body}\n</body>\n</html>\n"
    )


def _stages(analysis: Analysis) -> Iterator[str]:
    words = (f"<span>{_tag('span', word.text)}{_tag('small', word.pos)}</span>" for word in analysis.words)
    yield f'<p class="words">{"".join(words)}</p>'
    tags = dict.fromkeys(word.pos for word in analysis.words)
    yield _tag("p", " · ".join(f"{tag}\u00a0{meaning(POS, tag)}" for tag in tags), "note")
    yield _tag("h2", tr("Word graphs"))
    yield _figure(GraphsDrawing(analysis.no_cover, GraphState.of(analysis)), tr("Word graphs"))
    yield _tag("h2", tr("Roles"))
    yield _tag(
        "p", tr("Each cell holds the best score so far, and points to the cell that it came from."), "note"
    )
    yield _tag("p", part_played(TAGGERS[0])[1], "note")
    for tagger in TAGGERS:
        yield from _roles(analysis, tagger)
    if has_names_layer(analysis):
        yield _tag("h2", tagger_name(NAMES))
        yield _tag("p", part_played(NAMES)[1], "note")
        yield _figure(_trellis(analysis, NAMES), tagger_name(NAMES))
    yield _tag("h2", tr("Entities"))
    yield from _entities(analysis)
    yield _tag("h2", say(TAGGER_NAMES[POS]))
    yield _figure(_trellis(analysis, POS), say(TAGGER_NAMES[POS]))
    if analysis.parse:
        yield _tag("h2", tr("Dependency tree"))
        yield _figure(TreeDrawing(analysis), tr("Dependency tree"))
    yield _tag("h2", tr("The arithmetic"))
    for verdict in analysis.verdicts:
        if verdict.fate == "accepted":
            yield from _explanation(
                explain_entity(analysis, verdict.start, verdict.end, verdict.type).in_brief()
            )
    yield from _explanation(explain_sentence(analysis))


def _trellis(analysis: Analysis, tagger: str) -> TrellisDrawing:
    choice = Choice(tagger)
    return TrellisDrawing(choice.trellis(analysis), tagger, choice.state(analysis, "best"))


def _roles(analysis: Analysis, tagger: str) -> Iterator[str]:
    """A tagger that found nothing is folded away."""
    name, drawing = tagger_name(tagger), _trellis(analysis, tagger)
    yield f"<details{' open' if drawing.headings.found else ''}>{_tag('summary', name)}"
    yield _figure(drawing, name) + "</details>"


def _entities(analysis: Analysis) -> Iterator[str]:
    verdicts, note = worth_printing(analysis.verdicts)
    if verdicts:
        yield "<table>"
        yield _row(_tag("th", heading, _alignment(at)) for at, heading in enumerate(table_headings()))
        for verdict in verdicts:
            cells = (
                _tag("td", "; ".join(cell), _alignment(at)) for at, cell in enumerate(table_row(verdict))
            )
            yield _row(cells, "found" if is_found(verdict) else "rejected")
        yield "</table>"
    if note:
        yield _tag("p", note, "note")


def _explanation(explanation: Explanation) -> Iterator[str]:
    yield _tag("h3", say(explanation.title))
    yield _tag("p", " · ".join(map(say, explanation.notes)), "note")
    for section in explanation.sections:
        yield f'<table class="terms">{_tag("caption", say(section.heading))}'
        for term in section.terms:
            remarks = origin_name(term.origin), say(term.working) if term.working else ""
            working = " · ".join(filter(None, remarks))
            value = _tag("td", term_value(term.value), "number")
            yield _row([value, _tag("td", say(term.label)), _tag("td", working, "note")])
        if section.total is not None:
            yield _row(
                [_tag("th", term_value(section.total), "number"), _tag("th", tr("Total")), "<th></th>"]
            )
        yield "</table>"


def _figure(drawing: Drawing, name: str) -> str:
    root = at_once(svg_tree(Page(drawing, _LINE_WIDTH), name))
    root.set("role", "img")
    # Qt numbers each picture's clip paths from the start, and a page has one set of names for all.
    markup = ElementTree.tostring(root, encoding="unicode")
    unique = f"clip-{name.encode().hex()}-"
    return (
        "<figure>"
        + markup.replace('id="clipPath', f'id="{unique}').replace("url(#clipPath", f"url(#{unique}")
        + "</figure>"
    )


def _alignment(column: int) -> str:
    return "number" if column in NUMBER_COLUMNS else ""


def _row(cells: Iterable[str], style: str = "") -> str:
    return f"<tr{_class(style)}>{''.join(cells)}</tr>"


def _tag(name: str, text: str, style: str = "") -> str:
    return f"<{name}{_class(style)}>{escape(visible_text(text))}</{name}>"


def _class(style: str) -> str:
    return f' class="{style}"' if style else ""
