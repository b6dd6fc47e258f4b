"""``lexgui import``: add files to a project, all of them or none."""

from __future__ import annotations

import argparse
from pathlib import Path

from lexgui.cli.analyzer_flags import add_jobs_flag
from lexgui.cli.console import ProgressLine, warn
from lexgui.cli.reading_flags import add_reading_flags, choices_of
from lexgui.corpus.adapting.preannotation import refresh
from lexgui.corpus.adapting.project_model import taught_analyzer
from lexgui.corpus.project import Project
from lexgui.corpus.recovery.places import place_warning
from lexgui.corpus.scheme import read_scheme
from lexgui.corpus.transfer.project_import import ImportReport, import_files


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", type=Path, metavar="FILE", help="files, folders, or - for standard input"
    )
    parser.add_argument("--project", type=Path, required=True, metavar="P", help="made if it does not exist")
    add_reading_flags(parser)
    parser.add_argument(
        "--annotator", metavar="NAME", help="who is noted for the import, and for later edits"
    )
    parser.add_argument("--scheme", type=Path, metavar="FILE", help="the project's types, tags and layers")
    parser.add_argument("--checked", action="store_true", help="mark the annotated sentences as checked")
    parser.add_argument("--no-annotate", action="store_true", help="leave raw text for the window to analyse")
    add_jobs_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    scheme = read_scheme(arguments.scheme) if arguments.scheme else None
    is_new = not arguments.project.exists()
    with Project.open(arguments.project, create=True) as project:
        former = project.settings.scheme
        try:
            project.settings.annotator = arguments.annotator or project.settings.annotator
            if scheme:
                project.settings.scheme = scheme.keeping_own_labels(former)
                project.freshness.expire()
            report = _import(project, arguments)
        except BaseException:
            if is_new:
                project.close()
                project.path.unlink()
            elif scheme:
                project.settings.scheme = former
            raise
        warn(*filter(None, [place_warning(project.path)]), *report.phrases())
        if not arguments.no_annotate and project.freshness.count_stale(raw_only=True):
            with ProgressLine() as progress:
                refresh(
                    project, taught_analyzer(project, progress), progress, jobs=arguments.jobs, raw_only=True
                )
    return 0


def _import(project: Project, arguments: argparse.Namespace) -> ImportReport:
    with ProgressLine() as progress:
        return import_files(
            project,
            arguments.files,
            arguments.from_format,
            arguments.encoding,
            arguments.skip_malformed,
            progress,
            checked=arguments.checked,
            choices=choices_of(arguments),
        )
