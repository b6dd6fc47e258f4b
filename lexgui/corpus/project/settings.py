"""What a project remembers besides its sentences. Each assignment is stored at once."""

from __future__ import annotations

import json
from contextlib import suppress
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from lexgui.corpus.project.database import Database
from lexgui.corpus.project.encoding import to_json
from lexgui.corpus.scheme import Scheme, scheme_from_data, scheme_to_data
from lexgui.engine.errors import LexguiError
from lexgui.engine.options import Options, UserData, UserWord

USER_DATA = "user"


def stored_user_data(user: UserData) -> dict[str, object]:
    """The setting that holds the dictionary and the lists, as :meth:`Project.edit` takes it."""
    return {USER_DATA: {"words": user.words, "knowledge": dict(user.knowledge), "names": dict(user.names)}}


class ProjectSettings:
    def __init__(self, database: Database) -> None:
        self._database = database

    def get(self, name: str, default: Any = None) -> Any:
        stored = self._database.value("SELECT value FROM settings WHERE name = ?", name)
        with self._database.decoding():
            return default if stored is None else json.loads(stored)

    def set(self, name: str, value: object, *, durable: bool = True) -> None:
        """``value`` is any JSON data."""
        with self._database.transaction(durable=durable):
            self._database.run("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, to_json(value))

    @property
    def position(self) -> int | None:
        """The id of the sentence that was last on show."""
        position: int | None = self.get("position")
        return position

    @position.setter
    def position(self, sentence_id: int | None) -> None:
        self.set("position", sentence_id, durable=False)

    @property
    def annotator(self) -> str:
        """Whose name the next steps will bear."""
        return str(self.get("annotator", ""))

    @annotator.setter
    def annotator(self, name: str) -> None:
        if name != self.annotator:
            self.set("annotator", name)

    @property
    def learning(self) -> bool:
        return bool(self.get("learning", True))

    @learning.setter
    def learning(self, enabled: bool) -> None:
        self.set("learning", enabled)

    @property
    def options(self) -> Options:
        """An option that this version does not know is passed over."""
        options = Options()
        for name, value in self.get("options", {}).items():
            with suppress(TypeError, LexguiError):
                options = replace(options, **{name: value})
        return options

    @options.setter
    def options(self, options: Options) -> None:
        defaults = asdict(Options())
        self.set(
            "options", {name: value for name, value in asdict(options).items() if value != defaults[name]}
        )

    @property
    def model_path(self) -> Path | None:
        """``None`` is the bundled model. A model in the project's folder moves with that folder."""
        stored: str | None = self.get("model")
        return self._database.path.parent / stored if stored else None

    @model_path.setter
    def model_path(self, path: Path | None) -> None:
        if path is not None:
            path = path.resolve()
            with suppress(ValueError):
                path = path.relative_to(self._database.path.parent)
        self.set("model", path.as_posix() if path else None)

    @property
    def user_data(self) -> UserData:
        """The user dictionary, additions to the knowledge lists, and name lists."""
        stored = self.get(USER_DATA, {})
        return UserData(
            words=tuple(UserWord(*word) for word in stored.get("words", ())),
            knowledge={name: tuple(lines) for name, lines in stored.get("knowledge", {}).items()},
            names={name: tuple(lines) for name, lines in stored.get("names", {}).items()},
            rules=self.scheme.rules,
        )

    @user_data.setter
    def user_data(self, user: UserData) -> None:
        self.set(USER_DATA, stored_user_data(user)[USER_DATA])

    @property
    def scheme(self) -> Scheme:
        """A project from before there were schemes has its own types and tags, with their meanings."""
        stored = self.get("scheme")
        if stored is None:
            # Digits split words there, so these types get no keys.
            types = {
                name: {"description": text, "key": ""} for name, text in self.get("entity_types", {}).items()
            }
            stored = {"types": types, "tags": self.get("tags", {})}
        with self._database.decoding():
            return scheme_from_data(stored)

    @scheme.setter
    def scheme(self, scheme: Scheme) -> None:
        self.set("scheme", scheme_to_data(scheme))
