import errno
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.exporting import Split, export
from lexgui.corpus.transfer.reading import read_records
from lexgui.engine.errors import Cancelled
from tests.corpus.formats.samples import MINISTER, sentence

CORPUS = [
    Record(sentence(f"第{number}-{part}句/n"), f"d{number}", part)
    for number in range(40)
    for part in range(number % 3 + 1)
]
KILLED_MIDWAY = """
import os, sys
from lexgui.corpus.transfer.exporting import export
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation

def records():
    yield from [Record(Annotation("new"))] * 5000
    os._exit(9)

export(records(), "jsonl", sys.argv[1])
"""


@pytest.fixture
def good(tmp_path):
    (tmp_path / "out.jsonl").write_text("good")
    return tmp_path / "out.jsonl"


def documents_by_part(folder, records, split):
    report = export(records, "jsonl", folder / "out.jsonl", split=split)
    return {path.name: [record.document for record in read_records(path)] for path in report.paths}


def test_a_split_keeps_documents_whole_and_follows_its_seed(tmp_path):
    parts = documents_by_part(tmp_path, CORPUS, Split(seed=1))
    assert list(parts) == ["out.train.jsonl", "out.dev.jsonl", "out.test.jsonl"]
    assert sum(len(set(documents)) for documents in parts.values()) == 40
    assert list(map(len, parts.values())) == pytest.approx([63, 8, 8], abs=2)
    assert parts == documents_by_part(tmp_path, CORPUS, Split(seed=1))
    assert parts != documents_by_part(tmp_path, CORPUS, Split(seed=2))


def test_no_part_stays_empty(tmp_path):
    assert all(documents_by_part(tmp_path, CORPUS[:6], Split()).values())


def test_one_document_is_split_by_paragraph_and_the_report_says_so(tmp_path):
    report = export(
        [Record(sentence(f"{number}/m"), "a", number) for number in range(10)],
        "pku",
        tmp_path / "a",
        split=Split(),
    )
    assert {part: counts.sentences for part, counts in report.parts.items()} == {
        "train": 8,
        "dev": 1,
        "test": 1,
    }
    assert "by paragraph" in str(report.phrases())


def test_the_report_counts_what_was_written_and_what_was_not(tmp_path):
    report = export([Record(replace(MINISTER, note="?"))], "words", tmp_path / "a")
    assert list(map(str, report.phrases())) == [
        "Documents: 1. Sentences: 1. Words: 8. Entities: 0.",
        "Left out, as this format has no place for notes: 1",
        "Left out, as this format has no place for part-of-speech tags: 8",
        "Left out, as this format has no place for entities: 3",
    ]


def test_a_sentence_without_words_is_segmented_round_its_entities(tmp_path, analyzer):
    bare = replace(MINISTER, words=(), layers=frozenset({"entities"}))
    assert export([Record(bare)], "conllu", tmp_path / "a", analyzer.model).segmented == 1
    [(again, *_)] = read_records(tmp_path / "a")
    assert len(again.words) > 4
    assert [entity.text for entity in again.entities] == ["孙家正", "北京大学"]


@pytest.mark.parametrize("format", ["jsonl", "brat", "label-studio"])
def test_a_cancelled_export_leaves_nothing(tmp_path, format):
    def cancel(fraction, stage):
        if fraction > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        export(CORPUS * 10, format, tmp_path / "out", split=Split(), progress=cancel, total=790)
    assert list(tmp_path.iterdir()) == []


def test_a_killed_export_leaves_the_good_file(good):
    assert subprocess.run([sys.executable, "-c", KILLED_MIDWAY, good], check=False).returncode == 9
    assert good.read_text() == "good"


@pytest.mark.parametrize(
    ("owner", "function", "code", "message"),
    [(os, "fsync", errno.ENOSPC, "disk is full"), (Path, "touch", errno.EROFS, "read-only")],
)
def test_a_full_disk_or_a_read_only_folder_is_named(good, monkeypatch, owner, function, code, message):
    def fail(*_, **__):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(owner, function, fail)
    with pytest.raises(FileError, match=f"out.jsonl: .*{message}"):
        export(CORPUS, "jsonl", good)
    assert (list(good.parent.iterdir()), good.read_text()) == ([good], "good")


def test_a_file_can_be_converted_in_place(good):
    export(CORPUS, "jsonl", good)
    export(read_records(good), "doccano", good)
    assert len(list(read_records(good))) == len(CORPUS)
