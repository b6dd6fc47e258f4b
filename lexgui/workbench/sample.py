"""The small project that a newcomer starts on."""

from __future__ import annotations

from lexgui.corpus.project import SUFFIX, Project
from lexgui.engine.support.bundled import resource_path
from lexgui.workbench.session import Session


def open_sample(session: Session) -> None:
    """It is made when first asked for, and keeps the user's work like any other project."""
    from lexgui.corpus.transfer.project_import import import_files

    path = session.preferences.folder / f"sample{SUFFIX}"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        with Project.open(path, create=True) as project:
            import_files(project, [resource_path("sample", "documents")])
            project.settings.set("workspace", "annotate")
    session.open_project(path)
