"""Work for a test to kill: ``python -m tests.corpus.project.victim TASK PROJECT [FILE]``."""

import sys
import time
from dataclasses import replace
from itertools import count
from pathlib import Path

from lexgui.corpus.project import Edit, Project
from lexgui.corpus.transfer.project_export import export_project
from lexgui.corpus.transfer.project_import import import_files
from lexgui.engine.support.phrases import Phrase


def edit(project):
    """Each step writes its number on every sentence, and is acknowledged once it has returned."""
    for step in count(1):
        edits = [Edit(found.id, replace(found.annotation, note=str(step))) for found in project.scan()]
        project.edit(edits, Phrase("Note"))
        print(step, flush=True)


def halt_half_way(fraction, _stage):
    if fraction > 0.5:
        print("half", flush=True)
        time.sleep(60)


if __name__ == "__main__":
    task, path, *files = sys.argv[1:]
    with Project.open(path) as opened:
        if task == "edit":
            edit(opened)
        elif task == "import":
            import_files(opened, [Path(files[0])], progress=halt_half_way)
        else:
            export_project(opened, "jsonl", Path(files[0]), everything=True, progress=halt_half_way)
