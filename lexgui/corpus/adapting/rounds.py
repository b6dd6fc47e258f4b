"""What a project keeps of its rounds of background retraining: their weights, and the learning curve."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from typing import NamedTuple

from lexgui.corpus.project import Project
from lexgui.engine import LexguiError, Model, Update
from lexgui.engine.training.updates import sum_updates

FEWEST_SENTENCES = 20
STAMPS = "marks.rounds"
"""A table of a taught model: for each retrained layer, the round that its weights come from."""
_FEWEST_NEW, _NEW_FRACTION, _GONE_FRACTION = 10, 0.125, 0.02
_ROUNDS, _WEIGHTS, _TRIAL_WEIGHTS = "rounds", "rounds.weights", "rounds.trial_weights"
_DAMAGE = (LexguiError, LookupError, TypeError, ValueError, AttributeError)


class Point(NamedTuple):
    """One round. ``scores`` has F on the ``held_out`` sentences by layer, and ``types`` by entity type.

    They are those of the weights that were kept. ``swapped`` are the layers whose new weights won.
    """

    sentences: int
    held_out: int
    scores: dict[str, float]
    types: dict[str, float]
    swapped: list[str]


@dataclass
class Rounds:
    """``seen`` has the checksums of the updates that the last round saw, by their sentences' ids.

    ``stamps`` names the round of each layer that has retrained weights.
    """

    fingerprint: str
    seen: dict[int, int] = field(default_factory=dict)
    stamps: dict[str, str] = field(default_factory=dict)
    curve: list[Point] = field(default_factory=list)

    def is_outdated(self, learnt: Mapping[int, int]) -> bool:
        """Whether the weights rest on sentences that have since been unchecked, corrected or removed."""
        return bool(self.stamps) and len(self.seen.items() - learnt.items()) > _GONE_FRACTION * len(self.seen)

    def is_due(self, learnt: Mapping[int, int]) -> bool:
        """Whether another round is worth its time, now that these updates have been learnt."""
        enough = max(_FEWEST_NEW, _NEW_FRACTION * len(self.seen))
        grown = len(learnt) >= FEWEST_SENTENCES and len(learnt.items() - self.seen.items()) >= enough
        return grown or self.is_outdated(learnt)


def read_rounds(project: Project, model: Model) -> Rounds:
    """Empty if there have been none with this model, or if their record is damaged."""
    with suppress(*_DAMAGE):
        stored = project.settings.get(_ROUNDS)
        if stored and stored["fingerprint"] == model.fingerprint:
            seen = {int(number): int(own) for number, own in stored["seen"].items()}
            return Rounds(
                model.fingerprint, seen, dict(stored["stamps"]), [Point(*own) for own in stored["curve"]]
            )
    return Rounds(model.fingerprint)


def read_weights(project: Project, rounds: Rounds, *, trial: bool = False) -> dict[str, Update]:
    """The retrained layers; or their twins for a ``trial``, which never saw the sentences held out."""
    with suppress(*_DAMAGE):
        stored = project.settings.get(_TRIAL_WEIGHTS if trial else _WEIGHTS) if rounds.stamps else {}
        return {layer: Update.from_json(stored[layer]) for layer in rounds.stamps}
    return {}


def as_update(rounds: Rounds, weights: Mapping[str, Update]) -> Update:
    """The retrained weights, with the stamps that tell which of the sentences' own steps they replace."""
    stamps = {layer: {rounds.stamps[layer]: 1.0} for layer in weights}
    return sum_updates([Update({STAMPS: stamps} if stamps else {}, {}), *weights.values()])


def write_rounds(
    project: Project, rounds: Rounds, weights: Mapping[str, Update], trial: Mapping[str, Update]
) -> None:
    """Store all three at once. It is no undo step: they follow from the checked sentences."""
    values = {
        _ROUNDS: asdict(rounds),
        _WEIGHTS: {layer: update.to_json() for layer, update in weights.items()},
        _TRIAL_WEIGHTS: {layer: update.to_json() for layer, update in trial.items()},
    }
    with project.database.transaction(durable=False):
        for name, value in values.items():
            project.settings.set(name, value, durable=False)
