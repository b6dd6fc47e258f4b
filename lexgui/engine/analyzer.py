"""The engine's front door."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike

from lexgui.engine.annotation import Annotation
from lexgui.engine.decoding.decoder import Decoder
from lexgui.engine.model.model import Model
from lexgui.engine.options import Options, UserData
from lexgui.engine.training.study import study
from lexgui.engine.training.updates import Update, apply_updates


class Analyzer(Decoder):
    """Finds the words, tags and entities of Chinese text, and learns from corrections.

    >>> analyzer = Analyzer.load()
    >>> [word.text for word in analyzer.analyze("我们在北京工作").words]
    ['我们', '在', '北京', '工作']

    :meth:`analyze` keeps every stage and probability; :meth:`annotate_many` is the fastest. To teach it a
    corrected sentence, use ``analyzer.with_updates([analyzer.study(annotation)])``.

    An analyzer is immutable: each ``with_`` method gives a new one. It can be pickled, and so be sent to
    another process.

    Args:
        model: The counts and weights.
        options: Which methods run; by default, ``Options()``.
        user: A user's dictionary and lists; by default, none.
    """

    @classmethod
    def load(
        cls,
        path: str | PathLike[str] | None = None,
        options: Options | None = None,
        user: UserData | None = None,
    ) -> Analyzer:
        """An analyzer for a model file.

        Args:
            path: A ``.lexmodel`` file; by default, the bundled model.
            options: Which methods run.
            user: A user's dictionary and lists.

        Raises:
            LexguiError: The file is missing, damaged, or of a newer format.
        """
        return cls(Model.load(path), options, user)

    def with_options(self, options: Options) -> Analyzer:
        """An analyzer with these options in place of its own. What it has learnt stays."""
        return Analyzer(self.model, options, self.user)

    def with_user(self, user: UserData) -> Analyzer:
        """An analyzer with this dictionary and these lists in place of its own. What it has learnt stays."""
        return Analyzer(self.model, self.options, user)

    def study(self, annotation: Annotation) -> Update:
        """Work out what a checked sentence teaches. Nothing changes until :meth:`with_updates`.

        Args:
            annotation: The sentence as it should be. Only its ``layers`` are learnt.

        Returns:
            The update; an empty one for a sentence with no layers, or of over 5,000 characters.

        Raises:
            LexguiError: A word or an entity does not fit the text.
        """
        return study(self, annotation)

    def with_updates(self, added: Iterable[Update] = (), removed: Iterable[Update] = ()) -> Analyzer:
        """An analyzer that has learnt some updates, and forgotten others.

        Args:
            added: Updates from :meth:`study`, made with the same model.
            removed: Updates that were added before. Each is taken back exactly.
        """
        return Analyzer(apply_updates(self.model, added, removed), self.options, self.user)
