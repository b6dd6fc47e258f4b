"""Messages that the window can translate, though the engine knows no Qt."""

from __future__ import annotations

from collections.abc import Callable


class Phrase:
    """An English template with ``{0}``-style holes, and the values that fill them.

    The template must be a string literal at the call, so that the translation tool finds it.
    A value may be another phrase.
    """

    __slots__ = ("template", "values")

    def __init__(self, template: str, *values: object) -> None:
        self.template = template
        self.values = values

    def render(self, translate: Callable[[str], str]) -> str:
        """The message, with every template passed through ``translate``."""
        values = (value.render(translate) if isinstance(value, Phrase) else value for value in self.values)
        return translate(self.template).format(*values)

    def __str__(self) -> str:
        return self.render(str)

    def __repr__(self) -> str:
        return f"Phrase({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Phrase) and (self.template, self.values) == (other.template, other.values)

    def __hash__(self) -> int:
        return hash(self.template)


class LatePhrase(Phrase):
    """A phrase that is made when it is first read. A score has hundreds of terms, and few are ever shown."""

    __slots__ = ("_make",)

    def __init__(self, make: Callable[[], Phrase]) -> None:
        self._make = make

    def __getattr__(self, name: str) -> object:
        if name not in Phrase.__slots__:
            raise AttributeError(name)
        made = self._make()
        self.template, self.values = made.template, made.values
        return getattr(made, name)
