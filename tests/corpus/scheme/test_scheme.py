from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexgui.corpus.editing.relabelling import Relabelling
from lexgui.corpus.scheme import Label, Scheme, SchemeError, read_scheme, scheme_from_data, write_scheme
from lexgui.engine import Analyzer, Pin, UserData

TEXT = "孙家正1998年在北京大学买了3本书。"
HAND_WRITTEN = """
layers = ["entities"]
off = ["NUM"]
[types.DRUG]
description = "药品"
[types."Drug Name"]
key = 1
[types.症状]
key = "p"
color = "#112233"
"""


def found(scheme, pins=()):
    analysis = Analyzer.load(user=UserData(rules=scheme.rules)).analyze(TEXT, pins)
    assert len(analysis.entity_confidence) == len(analysis.entities)
    return {(entity.text, entity.type) for entity in analysis.entities}


def test_a_hand_written_file_gets_colours_and_free_keys(tmp_path):
    (tmp_path / "s.toml").write_bytes(HAND_WRITTEN.replace("\n", "\r\n").encode("utf-8-sig"))
    scheme = read_scheme(tmp_path / "s.toml")
    keys = {label.name: label.key for label in scheme.active_types}
    assert keys == {"PER": "", "LOC": "L", "ORG": "O", "TIME": "", "DRUG": "2", "Drug Name": "1", "症状": "P"}
    assert len({scheme.type(name).colour for name in scheme.own_types} - {""}) == 3
    assert scheme.layers == {"entities"}


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.lists(st.text(max_size=6), max_size=4), st.text(max_size=8))
def test_a_scheme_comes_back_from_its_file(tmp_path_factory, names, description):
    scheme = replace(Scheme(overlap="any").including(names), tags=(Label("药", description, key="Q"),))
    scheme = Relabelling({"PER": "患者"}).of_scheme(scheme)
    path = tmp_path_factory.mktemp("scheme") / "s.toml"
    write_scheme(scheme, path)
    assert read_scheme(path) == scheme


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("layers = [", "TOML"),
        ("", "no scheme"),
        ('layers = ["entity"]', "“entity”"),
        ("layers = []", "layers"),
        ('off = ["DATE"]', "“DATE”"),
        ("[type.DRUG]", "“type”"),
        ("types = 3", "table"),
        ("overlap = [1]", "overlap"),
        ('[types.A]\ncolour = "red"', "#rrggbb"),
        ('[types.A]\nkey = "Ctrl+Q"', "Ctrl+Q"),
        ('[types.A]\nkey = "1"\n[types.B]\nkey = "1"', "A and B"),
        ("[types.A]\ndescription = 3", "types.A.description"),
        ('[tags."a/b"]', "a/b"),
    ],
)
def test_a_faulty_file_is_refused_with_its_name_and_the_cause(tmp_path, text, cause):
    (tmp_path / "bad.toml").write_text(text, encoding="utf-8")
    with pytest.raises(SchemeError) as refusal:
        read_scheme(tmp_path / "bad.toml")
    assert "bad.toml" in str(refusal.value.phrase)
    assert cause in str(refusal.value.phrase)


def test_what_is_turned_off_is_neither_suggested_nor_exported():
    everything = found(Scheme())
    assert {kind for _, kind in everything} == {"PER", "LOC", "ORG", "TIME", "NUM"}
    scheme = scheme_from_data({"off": ["NUM", "PER"], "overlap": "none"})
    assert found(scheme) == {("1998年", "TIME"), ("北京大学", "ORG")}
    exported = scheme.exported(Analyzer.load().annotate(TEXT))
    assert {(entity.text, entity.type) for entity in exported.entities} == found(scheme)


def test_the_model_follows_a_renamed_type_and_its_vetoes():
    scheme = Relabelling({"PER": "患者"}).of_scheme(Scheme())
    assert ("孙家正", "患者") in found(scheme)
    assert "孙家正" not in dict(found(scheme, [Pin("not_entity", 0, 3, "患者")]))
    assert ("孙家正", "病人") in found(Relabelling({"患者": "病人"}).of_scheme(scheme))


def test_checking_vouches_for_the_schemes_layers_alone():
    annotation = Analyzer.load().annotate(TEXT)
    entities = Scheme(layers=frozenset({"entities"})).vouched(annotation)
    assert (entities.words, entities.layers, entities.entities) == ((), {"entities"}, annotation.entities)
    words = Scheme(layers=frozenset({"words"})).vouched(annotation)
    assert words.entities == ()
    assert [word[:] for word in words.words] == [(*word[:3], "") for word in annotation.words]


def test_a_type_spelt_otherwise_is_recognised():
    scheme = Scheme().including(["Drug Name", "org"])
    meant = [scheme.likely_meant(name) for name in ("org", "drug_name", "Person", "ORG", "Drug Name", "x")]
    assert meant == ["ORG", "Drug Name", "PER", None, None, None]
