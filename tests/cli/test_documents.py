"""Documents come back as they went in. The checks use the standard library alone."""

import json
from dataclasses import replace

import pytest

from lexgui.corpus.project import Edit, Project
from lexgui.engine.annotation import Entity
from lexgui.engine.support.phrases import Phrase
from tests.cli.running import refusal, run, saved
from tests.corpus.formats.samples import json_lines

TEXT = "\r\n\u3000\u3000𠮷田到了北京。  他很累。\r\n\r\n\t第二天去北京大学。 \r\n\r\n"
FIELDS = {"id": "n-7", "ward": 3, "meta": {"tags": ["a", None]}}


def imported(tmp_path, *sources, flags=()):
    run("import", *sources, "--project", tmp_path / "p.lexgui", "--no-annotate", *flags)
    return tmp_path / "p.lexgui"


def check(path, wanted=lambda text: True):
    """Mark each 北京, and check the sentence."""
    with Project.open(path) as project:
        edits = []
        for sentence in project.scan():
            text = sentence.annotation.text
            names = tuple(
                Entity(at, at + 2, "北京", "LOC") for at in range(len(text)) if text.startswith("北京", at)
            )
            done = replace(
                sentence.annotation, entities=names, layers=frozenset({"entities"}), status="checked"
            )
            edits += [Edit(sentence.id, done)] * wanted(text)
        project.edit(edits, Phrase("Check"))


def documents(project, format, *flags):
    """Each document's text, the texts at its offsets, and its fields."""
    output = project.with_name(f"out-{format}")
    run("export", project, "--to", format, "--unit", "document", "-o", output, *flags)
    if format == "brat":
        for path in sorted(output.glob("*.txt")):
            text = path.read_bytes().decode()
            lines = path.with_suffix(".ann").read_text("utf-8").splitlines()
            yield text, [text[slice(*map(int, line.split()[2:4]))] for line in lines], None
    elif format == "label-studio":
        for task in json.loads(output.read_bytes()):
            text, attempts = task["data"]["text"], task.get("annotations", [{"result": []}])
            values = [result["value"] for result in attempts[0]["result"]]
            yield text, [text[value["start"] : value["end"]] for value in values], task | task["data"]
    else:
        for record in map(json.loads, output.read_bytes().splitlines()):
            text, units = record["text"], record["text"].encode("utf-16-le")
            if format == "doccano":
                yield text, [units[2 * a : 2 * b].decode("utf-16-le") for a, b, _ in record["label"]], record
            else:
                yield text, [text[span["start"] : span["end"]] for span in record["entities"]], record


@pytest.mark.parametrize("format", ["jsonl", "doccano", "label-studio", "brat"])
@pytest.mark.parametrize("source", ["text", "record", "task", "row"])
def test_a_document_comes_back_to_the_character_with_its_fields(tmp_path, source, format):
    content, fields = {
        "text": (TEXT, {}),
        "record": (json_lines({"content": TEXT, **FIELDS}), FIELDS),
        "task": (
            json.dumps([{"id": 7, "data": {"text": TEXT, "ward": 3}, "annotations": []}]),
            {"id": 7, "ward": 3},
        ),
        "row": (f'id,text\nn-7,"{TEXT}"\n', {"id": "n-7"}),
    }[source]
    project = imported(tmp_path, saved(tmp_path / "a", content))
    check(project)
    [(text, names, found)] = documents(project, format)
    assert (text, names) == (TEXT, ["北京", "北京"])
    assert found is None or fields.items() <= found.items()
    (tmp_path / "again").mkdir()
    again = imported(tmp_path / "again", tmp_path / f"out-{format}")
    [(text, names, found)] = documents(again, "doccano", "--all")
    assert (text, names) == (TEXT, ["北京", "北京"])
    assert format == "brat" or fields.items() <= found.items()


def test_fields_named_like_ours_survive_too(tmp_path):
    fields = {"id": 1, "status": "published", "label": "positive", "paragraph": "二", "document": "d"}
    project = imported(tmp_path, saved(tmp_path / "a", json_lines({"text": "好。", **fields})))
    for format in ("jsonl", "doccano"):
        once = run("export", project, "--to", format, "--unit", "document", "--all").output
        [record] = run(
            "convert", "-", "--to", "label-studio", "--unit", "document", stdin=once
        ).output.splitlines()[1:2]
        assert json.loads(record)["data"] == {"text": "好。", **fields}


def test_partly_checked_documents_are_left_out_and_counted(tmp_path):
    texts = {"a.txt": "一。二。", "b.txt": "三。四。", "c.txt": "五。"}
    project = imported(tmp_path, *(saved(tmp_path / name, text) for name, text in texts.items()))
    check(project, lambda text: text == "三。")
    assert "no fully checked document" in refusal("export", project, "--to", "jsonl", "--unit", "document")
    check(project, lambda text: text in "一。二。")
    done = run("export", project, "--to", "doccano", "--unit", "document")
    assert [record["text"] for record in done.objects] == ["一。二。"]
    assert "partly checked 1, not begun 1" in done.errors
    assert [text for text, *_ in documents(project, "jsonl", "--all")] == list(texts.values())
    assert "holds sentences" in refusal("export", project, "--to", "bio", "--unit", "document")


@pytest.mark.parametrize("format", ["jsonl", "doccano"])
def test_a_sentence_has_its_offset_and_none_of_the_text_that_is_left_out(tmp_path, format):
    project = imported(tmp_path, saved(tmp_path / "a", TEXT))
    check(project, lambda text: "北京" in text)
    done = run("export", project, "--to", format)
    assert [record["offset"] for record in done.objects] == [TEXT.index("𠮷"), TEXT.index("第")]
    assert "很累" not in done.output


def test_an_import_ends_with_its_counts_and_warns_of_a_type_like_the_schemes(tmp_path):
    source = saved(
        tmp_path / "a",
        json_lines({"text": "华为在深圳。", "spans": [[0, 2, "org", "华为"], [3, 5, "城市", "深圳"]]}),
    )
    errors = run("import", source, "--project", tmp_path / "a.lexgui", "--no-annotate").errors
    assert "--map org=ORG" in errors
    assert errors.endswith("Documents: 1. Sentences: 1. Words: 0. Entities: 2 (org 1, 城市 1).\n")
    project = imported(tmp_path, source, flags=("--map", "org=ORG", "--map", "城市="))
    assert run("export", project, "--to", "doccano", "--all").objects[0]["label"] == [[0, 2, "ORG"]]


def test_the_scheme_decides_which_types_are_exported(tmp_path):
    source = saved(
        tmp_path / "a", json_lines({"text": "三天后到北京。", "spans": [[0, 2, "TIME"], [4, 6, "LOC"]]})
    )
    project = imported(
        tmp_path, source, flags=("--checked", "--scheme", saved(tmp_path / "s.toml", 'off = ["TIME"]'))
    )
    done = run("export", project, "--to", "doccano")
    assert done.objects[0]["label"] == [[4, 6, "LOC"]]
    assert "turns off their type or nesting: 1" in done.errors


@pytest.mark.parametrize("stock", ["", "否认过敏史。"])
@pytest.mark.parametrize("unit", ["sentence", "document"])
def test_a_split_keeps_identical_texts_together_and_counts_types(tmp_path, stock, unit):
    records = [
        {"text": f"第{n % 20}号病人来自北京。\n{stock}", "spans": [[0, 1, "X", "第"]]} for n in range(60)
    ]
    project = imported(tmp_path, saved(tmp_path / "a", json_lines(*records)), flags=["--checked"])
    errors = run(
        "export", project, "--to", "jsonl", "--unit", unit, "--split", "8:1:1", "-o", tmp_path / "o.jsonl"
    ).errors
    parts = {
        part: [json.loads(line)["text"] for line in (tmp_path / f"o.{part}.jsonl").read_bytes().splitlines()]
        for part in ("train", "dev", "test")
    }
    assert sum(len(set(texts)) for texts in parts.values()) == len(set().union(*parts.values()))
    assert [sum("病人" in text for text in texts) for texts in parts.values()] == [48, 6, 6]
    assert errors.count("(X 6)") == 2
