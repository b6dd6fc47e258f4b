"""Model-written files, each in the shape of one that people hold, read with no flags."""

import json
from pathlib import Path

import pytest

from lexgui.corpus.transfer.reading import read_records
from tests.corpus.formats.samples import names

FOLDER = Path(__file__).parents[2] / "fixtures" / "file-cases"
CASES = [json.loads(line) for line in (FOLDER / "expected.jsonl").read_text("utf-8").splitlines()]


@pytest.mark.parametrize("case", CASES, ids=[case["file"] for case in CASES])
def test_the_file_is_read_as_it_is_meant(case):
    sentences = [record.annotation for record in read_records(FOLDER / case["file"])]
    found = {
        "texts": [sentence.text for sentence in sentences],
        "words": [[word.text for word in sentence.words] for sentence in sentences],
        "tags": [[word.pos for word in sentence.words] for sentence in sentences],
        "entities": [list(map(list, names(sentence))) for sentence in sentences],
    }
    assert {key: found[key] for key in found if key in case} == {
        key: case[key] for key in found if key in case
    }
