import json

import pytest

from tests.cli.running import run
from tests.corpus.formats.samples import names, read_string, sentence, written


@pytest.mark.parametrize(
    "value",
    [
        {"text": "𠮷在北京", "label": [[3, 5, "LOC"]]},
        {"data": "𠮷在北京", "labels": [[3, 5, "LOC"]]},
        {"text": "𠮷在北京", "entities": [{"id": 1, "start_offset": 3, "end_offset": 5, "label": "LOC"}]},
    ],
)
def test_offsets_are_utf16_units(value):
    assert names(read_string(json.dumps(value))[0]) == [("北京", "LOC")]


def test_offsets_that_would_halve_a_character_count_characters():
    assert names(read_string('{"text": "𠮷在", "label": [[0, 1, "PER"]]}')[0]) == [("𠮷", "PER")]


def test_we_write_utf16_units_and_keep_other_keys():
    assert json.loads(written([sentence("😀/w 北京/ns", (1, 3, "LOC"))], "doccano")[0])["label"] == [
        [2, 4, "LOC"]
    ]
    assert (
        run("convert", "-", "--to", "doccano", stdin='{"id": 9, "text": "好", "label": []}').objects[0]["id"]
        == 9
    )


def test_offsets_may_be_written_as_pandas_writes_them():
    assert names(read_string('{"text": "在北京", "label": [[1.0, 3.0, "LOC"]]}')[0]) == [("北京", "LOC")]
