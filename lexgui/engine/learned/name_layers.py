"""The two layers that find names: the model's own, and then the one for a user's types."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from lexgui.engine.annotation import Entity
from lexgui.engine.classic.pipeline import FirstPass, finish
from lexgui.engine.learned.columns import Columns
from lexgui.engine.learned.labels import types_of
from lexgui.engine.learned.layer import Layer
from lexgui.engine.learned.name_features import add_names
from lexgui.engine.learned.names import decode_names
from lexgui.engine.learned.own_features import add_own_columns
from lexgui.engine.learned.own_types import combine, decode_own, with_caution
from lexgui.engine.learned.widening import OWN, own_layer


class NameLayers:
    """The names of a batch. ``general`` are those of the model's types, and ``names`` the result."""

    def __init__(self, runs: Sequence[FirstPass], columns: Columns) -> None:
        stages, self.runs = runs[0].stages, runs
        weights = stages.model.weights
        self.layers: dict[str, Layer] = {}
        self.remembered = [stages.memory.find(run.sentence, run.rough_paths[0].tokens) for run in runs]
        self.general: Sequence[Sequence[Entity]]
        if "entities" in weights:
            self.layers["entities"] = Layer("entities", weights["entities"], columns)
            self.general = decode_names(self.layers["entities"], runs, self.remembered)
        else:
            self.general = [run.names for run in finish(runs)]
        add_names(columns, "name", self.general)
        self.names = self.general
        if self.layers and (types := self._own_types()):
            add_own_columns(self.layers["entities"], runs, self.general, self.remembered)
            self.layers[OWN] = Layer(
                OWN, with_caution(own_layer(weights, types), stages.conventions), columns
            )
            own = decode_own(self.layers[OWN], self.layers["entities"], runs, self.general, self.remembered)
            self.names = list(
                map(partial(combine, self.layers["entities"]), range(len(runs)), runs, self.general, own)
            )

    def for_words(self, number: int) -> Sequence[Entity]:
        """The names that a sentence's words and tags must suit.

        A person stays a surname and a given name, also where a user's own type takes the place of PER.
        """
        names, general = self.names[number], self.general[number]
        if names is general:
            return names
        spans = {name[:2]: name for name in general}
        return [spans.get(name[:2], name) for name in names]

    def _own_types(self) -> list[str]:
        general = types_of(self.layers["entities"].labels)
        return [name for name in self.runs[0].stages.conventions.marked if name not in general]
