"""Changing the open project's scheme."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from lexgui.corpus.editing.relabelling import Relabelling
from lexgui.corpus.project import ProjectError
from lexgui.corpus.scheme import Label, Scheme, scheme_to_data
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.corpus_wide import steps
from lexgui.workbench.corpus_wide.large_steps import MOST_AT_ONCE, take_step
from lexgui.workbench.session import Session


def change_scheme(session: Session, scheme: Scheme, relabelling: Relabelling) -> None:
    """One undo step, with every use of the labels that are renamed, merged or deleted."""
    if scheme != session.scheme or relabelling:
        small = not relabelling or session.project.count() <= MOST_AT_ONCE
        take_step(session, Phrase("Change the scheme"), steps.relabel, scheme, relabelling, small=small)


def add_label(session: Session, name: str, description: str, is_tag: bool) -> None:
    """Add a tag or an entity type, or turn a type on again."""
    scheme = session.scheme
    if is_tag:
        scheme = replace(scheme, tags=(*scheme.tags, Label(name, description)))
    else:
        scheme = scheme.including([name])
        keys = {label.key for label in (*scheme.active_types, *scheme.tags) if label.name != name}
        types = (
            label._replace(description=description, on=True, key="" if label.key in keys else label.key)
            if label.name == name
            else label
            for label in scheme.types
        )
        scheme = Relabelling().remembered_in(replace(scheme, types=tuple(types)))
    session.apply([], Phrase("Add {0} to the scheme", name), {"scheme": scheme_to_data(scheme)})


def adopt_types(session: Session, names: Iterable[str]) -> None:
    """Types that came with an older project, or with a model, join the scheme when they are met."""
    if not session.locked and (scheme := session.scheme.including(names)) != session.scheme:
        with suppress(ProjectError):
            session.project.settings.scheme = scheme
            session.settings_changed.emit(("scheme",))
