"""A project: one SQLite file that holds a corpus, its edits and its settings."""

from lexgui.corpus.project.database import SUFFIX, ProjectError, is_project
from lexgui.corpus.project.listing import Listing, Summary
from lexgui.corpus.project.project import Project
from lexgui.corpus.project.sentence import Change, Document, Edit, Reading, Sentence, Step, Version

__all__ = [
    "SUFFIX",
    "Change",
    "Document",
    "Edit",
    "Listing",
    "Project",
    "ProjectError",
    "Reading",
    "Sentence",
    "Step",
    "Summary",
    "Version",
    "is_project",
]
