import json

import pytest
from hypothesis import given

from lexgui.corpus.formats.jsonl import result_line, to_json
from lexgui.corpus.io.file_errors import MalformedLine
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.exporting import export
from lexgui.corpus.transfer.reading import read_records
from lexgui.engine.annotation import Dependency
from lexgui.engine.pins import Pin
from tests.corpus.formats.samples import MINISTER, annotations, read_string, sentence, tagged

VERSION_1 = (
    '{"text": "北京好", "words": [{"start": 0, "end": 2, "text": "北京", "pos": "ns"}, '
    '{"start": 2, "end": 3, "text": "好", "pos": "a"}], '
    '"entities": [{"start": 0, "end": 2, "text": "北京", "type": "LOC"}], '
    '"layers": ["words", "pos", "entities"], "status": "checked", "note": "?", '
    '"pins": [{"kind": "boundary", "start": 2, "end": 2, "value": ""}], '
    '"dependencies": [{"word": [2, 3], "head": null, "relation": "root"}], '
    '"extra": {"id": 7}, "lexgui": 1, "document": "a.txt", "paragraph": 3}\n'
)
EVERYTHING = sentence(
    "北京/ns 好/a",
    (0, 2, "LOC"),
    status="checked",
    note="?",
    pins=(Pin("boundary", 2, 2),),
    dependencies=(Dependency((2, 3), None, "root"),),
    extra={"id": 7},
)


def test_version_1_is_read_and_written_without_loss(tmp_path):
    path, record = tmp_path / "a.jsonl", Record(EVERYTHING, "a.txt", 3)
    path.write_text(VERSION_1, "utf-8")
    assert list(read_records(path)) == [record]
    export([record], "jsonl", path)
    assert path.read_text("utf-8") == VERSION_1


def test_inner_entities_are_children():
    person, organisation = to_json(MINISTER)["entities"]
    assert "children" not in person
    assert organisation["children"] == [{"start": 6, "end": 8, "text": "北京", "type": "LOC"}]


def test_crossing_and_deep_entities_survive():
    spans = [(0, end, "ORG") for end in range(1, 40)] + [(38, 41, "LOC")]
    deep = sentence("甲" * 41 + "/n", *spans)
    assert read_string(json.dumps(to_json(deep))) == [deep]


@given(annotations(gaps=("", "\u2028", "\x85", "\t"), nested=True))
def test_the_quick_line_says_the_same_on_one_line(one):
    [line] = result_line(one).splitlines()
    assert json.loads(line) == {key: to_json(one)[key] for key in ("text", "words", "entities")}


def test_words_may_be_plain_strings():
    assert tagged(read_string('{"text": "我爱 北京", "words": ["我", "爱", "北京"]}')[0]) == "我/ 爱/ 北京/"


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ('{"text": "好"', "not valid JSON"),
        ('{"text": 3}', "'text' cannot be 3"),
        ('{"words": []}', "missing"),
        ('{"text": "好", "lexgui": 2}', "newer"),
        ('{"text": "\\ud800"}', "half a character"),
        ('{"text": "好", "words": [{"start": 0, "end": 2}]}', "no span"),
        ('{"text": "好", "words": [{"start": 0, "end": 1, "text": "坏"}]}', "not '坏'"),
        ('{"text": "好", "status": "done"}', "not one of"),
        ("[" * 100_000, "nested too deeply"),
    ],
    ids=range(9),
)
def test_a_malformed_object_is_named(line, reason):
    with pytest.raises(MalformedLine, match=f"line 2: .*{reason}"):
        read_string(VERSION_1 + line)
