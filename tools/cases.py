"""The model-written, model-labelled sentences in ``tests/engine``, each of a kind of fault."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from lexgui.engine import Annotation
from lexgui.engine.annotation import outermost

FILES = [
    Path(__file__).parent.parent / "tests" / "engine" / f"{name}_cases.jsonl"
    for name in ("reported", "todays_text", "further")
]

Case = dict[str, Any]


def read(path: Path) -> list[Case]:
    return [json.loads(line) for line in path.read_text("utf-8").splitlines()]


def faults(case: Case, found: Annotation) -> list[str]:
    """The words and names that the reading lacks, and those that it should not have."""
    words, names = {word.text for word in found.words}, {name[2:] for name in outermost(found.entities)}
    return [
        *(f"no word {word}" for word in case["words"] if word not in words),
        *(f"word {word}" for word in case["not_words"] if word in words),
        *(f"no {kind} {name}" for name, kind in case["entities"] if (name, kind) not in names),
        *(f"{name.type} {name.text}" for name in found.entities if name.text in case["not_entities"]),
    ]
