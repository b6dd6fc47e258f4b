import json
from xml.etree import ElementTree

import pytest

from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.exporting import export
from tests.corpus.formats.samples import names, read_string, sentence


def task(start, key="annotations"):
    value = {"start": start, "end": start + 2, "text": "北京", "labels": ["LOC"]}
    return {"id": 1, key: [{"result": [{"value": value}]}], "data": {"text": "😀在北京"}}


@pytest.mark.parametrize("value", [task(2), task(3), task(2, "predictions")])
def test_offsets_are_checked_against_the_stated_text(value):
    assert names(read_string(json.dumps([value], indent=2))[0]) == [("北京", "LOC")]


def test_wrong_offsets_are_named():
    with pytest.raises(FileError, match="line 3: the offsets of '北京' point at"):
        read_string(f"[\n{json.dumps(task(2))},\n{json.dumps(task(0))}]")


def test_the_short_export_is_read():
    short = [
        {"text": "在北京", "id": 1, "label": [{"start": 1, "end": 3, "text": "北京", "labels": ["LOC"]}]}
    ]
    assert names(read_string(json.dumps(short))[0]) == [("北京", "LOC")]


def test_a_large_array_on_one_line_is_streamed_and_a_cut_one_is_refused():
    content = json.dumps([task(2)] * 3000)
    assert len(read_string(content)) == 3000
    for cut in (content[:-1], content[:-40]):
        with pytest.raises(FileError, match="not valid JSON"):
            read_string(cut)


def test_a_matching_configuration_is_written_beside(tmp_path):
    export([Record(sentence("甲/n", (0, 1, 'A&<"')))], "label-studio", tmp_path / "tasks.json")
    labels = ElementTree.parse(tmp_path / "tasks.config.xml").iter("Label")
    assert [label.get("value") for label in labels] == ["PER", "LOC", "ORG", 'A&<"']
