"""Text in, analysis out. The names exported here are the public API; ``docs/python-api.md`` describes them.

``classic`` has the papers' stages, and ``learned`` decides with their results as features. ``decoding`` runs
both on a text, ``training`` makes and updates a ``model``, and ``explain`` takes a result apart.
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
