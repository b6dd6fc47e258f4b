"""The word graphs in Graphviz's DOT language. Nodes are places between words, and edges are words."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from lexgui.engine.analysis import Analysis
from lexgui.engine.classic.word_graph.no_cover import Arc
from lexgui.views.canvas.labels import visible_text
from lexgui.views.graphs.state import GraphState, count_paths
from lexgui.views.style.colours import LIGHT
from lexgui.views.translation import tr

_FONT = "Noto Sans CJK SC,Noto Sans SC,PingFang SC,Microsoft YaHei,sans-serif"


def graphs_as_dot(analysis: Analysis) -> str:
    """Both graphs as the clusters of one digraph, with the chosen path bold."""
    full, no_cover = analysis.graph, analysis.no_cover
    arcs = [Arc(start, full.resume[end], start, end) for start, end in full.edges]
    positions = {node: node for arc in arcs for node in (arc.source, arc.target)}
    lines = [
        "digraph words {",
        f'  graph [rankdir=LR, labeljust=l, ranksep=0.2, fontname="{_FONT}"];',
        f'  node [shape=circle, fixedsize=true, width=0.34, fontsize=9, fontname="{_FONT}"];',
        f'  edge [arrowsize=0.6, fontname="{_FONT}"];',
        # Graphviz stacks clusters from the bottom up.
        *_cluster(
            analysis,
            "no_cover",
            tr("No-cover graph"),
            no_cover.path_count,
            dict(enumerate(no_cover.nodes)),
            no_cover.arcs,
        ),
        *_cluster(analysis, "full", tr("Full graph"), full.path_count, positions, arcs),
        "}",
    ]
    return "\n".join(lines) + "\n"


def _cluster(
    analysis: Analysis, name: str, title: str, paths: int, positions: Mapping[int, int], arcs: Iterable[Arc]
) -> Iterator[str]:
    chosen = GraphState.of(analysis).chosen
    yield f"  subgraph cluster_{name} {{"
    yield f'    label={_quoted(f"{title} · {count_paths(paths)}")}; color="{LIGHT.line.name()}";'
    for node, position in sorted(positions.items()):
        yield f'    {name}_{node} [label="{position}"];'
    for source, target, start, end in arcs:
        style = ""
        if (start, end) in chosen:
            style = f', penwidth=2.5, color="{LIGHT.accent.name()}", weight=4'
        if (start, end) not in analysis.no_cover.edges:
            style += ", style=dashed"
        yield f"    {name}_{source} -> {name}_{target} [label={_quoted(analysis.text[start:end])}{style}];"
    yield "  }"


def _quoted(text: str) -> str:
    """Graphviz reads entities such as ``&lt;`` even in a plain label."""
    return '"' + visible_text(text).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'
