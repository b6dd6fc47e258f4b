"""A text made ready for the stages."""

from __future__ import annotations

from collections.abc import Sequence
from operator import add

from lexgui.engine.atoms.folding import fold
from lexgui.engine.atoms.scanner import find_atoms
from lexgui.engine.constraints import Constraints
from lexgui.engine.pins import Pin


class Sentence:
    """The text, its shadow, its atoms and what the pins demand."""

    def __init__(self, text: str, pins: Sequence[Pin] = ()) -> None:
        self.text = text
        self.pins = tuple(pins)
        self.shadow = fold(text)
        self.atoms = find_atoms(text)
        self.constraints = Constraints(text, self.atoms, self.pins)
        self.pairs: list[str] = list(map(add, self.shadow, self.shadow[1:]))
        self.resume = list(range(len(text) + 1))
        """Where the next word starts, after one that ends at a position: past any white space."""
        for position in reversed(self.constraints.spaces):
            self.resume[position] = self.resume[position + 1]
