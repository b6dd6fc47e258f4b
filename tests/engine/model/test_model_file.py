import json
import zipfile
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexgui.engine import Analyzer, LexguiError, Model, train
from lexgui.engine.learned.templates import FORMAT_1_TEMPLATES
from lexgui.engine.support.bundled import resource_path

VERSION_1 = Path(__file__).with_name("version_1.lexmodel")


@pytest.mark.parametrize("version", [1, 2])
def test_a_model_of_each_version_opens_whole(version):
    analyzer = Analyzer.load(VERSION_1.with_name(f"version_{version}.lexmodel"))
    assert set(analyzer.model.weights) == {"words", "pos", "entities"}
    analysis = analyzer.analyze("王小明昨天访问青山县。")
    for reading in (analysis, analysis.classic):
        assert (
            " ".join(f"{word.text}/{word.pos}" for word in reading.words)
            == "王/nr 小明/nr 昨天/t 访问/v 青山县/ns 。/w"
        )
        assert [entity[2:] for entity in reading.entities] == [("王小明", "PER"), ("青山县", "LOC")]
    assert min(analysis.word_confidence) > 0.9


def test_a_model_of_version_1_keeps_its_features_in_further_training(tmp_path):
    old = Analyzer.load(VERSION_1)
    train([old.annotate("王小明昨天访问青山县。")], old.model).save(tmp_path / "further")
    further = Analyzer.load(tmp_path / "further")
    assert {name: further.model.weights[name].templates for name in FORMAT_1_TEMPLATES} == FORMAT_1_TEMPLATES
    assert [entity.text for entity in further.annotate("王小明昨天访问青山县。").entities] == [
        "王小明",
        "青山县",
    ]


def test_saving_loses_nothing(tmp_path):
    Model.load(VERSION_1).save(tmp_path / "copy")
    with zipfile.ZipFile(VERSION_1) as old, zipfile.ZipFile(tmp_path / "copy") as new:
        before, after = ({name: own.read(name) for name in own.namelist()} for own in (old, new))
    headers = [json.loads(members.pop("model.json")) for members in (before, after)]
    assert before == after
    assert {
        name: tuple(layer.pop("templates")) for name, layer in headers[1]["weights"].items()
    } == FORMAT_1_TEMPLATES
    assert headers[1] == headers[0] | {"version": 2}


@given(st.data())
def test_a_damaged_file_is_named_or_harmless(tmp_path_factory, data):
    whole, path = bytearray(VERSION_1.read_bytes()), tmp_path_factory.mktemp("damaged") / "my.lexmodel"
    at = data.draw(st.integers(0, len(whole) - 1))
    whole[at] ^= data.draw(st.integers(1, 255))
    path.write_bytes(whole[: at + 1] if data.draw(st.booleans()) else whole)
    try:
        assert Model.load(path).tags == Model.load(VERSION_1).tags
    except LexguiError as error:
        assert "my.lexmodel is damaged" in str(error)


def test_a_newer_model_asks_for_an_upgrade(tmp_path):
    with zipfile.ZipFile(tmp_path / "new", "w") as archive:
        archive.writestr("model.json", json.dumps({"format": "lexgui-model", "version": 3}))
    with pytest.raises(LexguiError, match=r"format 3.*upgrade"):
        Model.load(tmp_path / "new")


def test_a_missing_file_and_a_missing_folder_are_named(tmp_path):
    with pytest.raises(LexguiError, match="absent cannot be read"):
        Model.load(tmp_path / "absent")
    with pytest.raises(LexguiError, match="cannot be written"):
        Model.load(VERSION_1).save(tmp_path / "absent" / "model")


def test_the_bundled_model_is_small():
    assert resource_path("model", "default.lexmodel").stat().st_size <= 25_000_000
