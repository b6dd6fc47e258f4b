"""A text made ready for the stages."""

from __future__ import annotations

from collections.abc import Sequence
from operator import add

from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.atoms.scanner import find_atoms
from lexgui.engine.classic.constraints import Constraints
from lexgui.engine.pins import Pin


class Sentence:
    """The text, its normalised form, its atoms and what the pins demand."""

    def __init__(self, text: str, pins: Sequence[Pin] = ()) -> None:
        self.text = text
        self.pins = tuple(pins)
        self.normalised = fold(text)
        self.atoms = find_atoms(text)
        self.constraints = Constraints(text, self.atoms, self.pins)
        self.pairs: list[str] = list(map(add, self.normalised, self.normalised[1:]))
        self.resume = list(range(len(text) + 1))
        """Where the next word starts, after one that ends at a position: past any white space."""
        for position in reversed(self.constraints.spaces):
            self.resume[position] = self.resume[position + 1]
