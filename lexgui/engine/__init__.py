"""Text in, analysis out. The names exported here are the public API; ``docs/python-api.md`` describes them.

The stages, in order: ``atoms``, ``wordgraph``, ``roles``, ``entities``, ``finalpath``, ``pos`` and
``syntax``, run by ``classic.py``; then ``learned``, which decides with all of them as evidence.
"""

from lexgui.engine.analysis import Analysis
from lexgui.engine.analyzer import Analyzer
from lexgui.engine.annotation import Annotation, Entity, Word
from lexgui.engine.errors import Cancelled, LexguiError
from lexgui.engine.evaluation import evaluate
from lexgui.engine.model.model import Model
from lexgui.engine.options import Options, UserData, UserWord
from lexgui.engine.pins import Pin
from lexgui.engine.training.train import train
from lexgui.engine.training.updates import Update

__all__ = [
    "Analysis",
    "Analyzer",
    "Annotation",
    "Cancelled",
    "Entity",
    "LexguiError",
    "Model",
    "Options",
    "Pin",
    "Update",
    "UserData",
    "UserWord",
    "Word",
    "evaluate",
    "train",
]
