"""JSON of any keys. Each case states the same two entities in another way."""

import json

import pytest

from lexgui.corpus.formats.source import Choices
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.transfer.reading import read_records
from tests.corpus.formats.samples import json_lines, names, read_string, tagged, warnings_on

TEXT = "患者服用布洛芬后头晕。"
WORDS = ["患者", "服用", "布洛芬", "后", "头晕", "。"]
WANTED = [("布洛芬", "药物"), ("头晕", "sym")]
SPANS = [(4, 7, "布洛芬", "药物"), (8, 10, "头晕", "sym")]
CHARACTER_TAGS = ["O"] * 4 + ["B-药物", "I-药物", "I-药物", "O", "B-sym", "I-sym", "O"]
WORD_TAGS = ["O", "O", "B-药物", "O", "B-sym", "O"]


def each(spell):
    return [spell(*span) for span in SPANS]


RECORDS = [
    {"doc": TEXT, "mentions": each(lambda s, e, q, t: {"from": s, "to": e, "kind": t})},
    {"正文": TEXT, "实体": each(lambda s, e, q, t: {"起始位置": s, "结束位置": e - 1, "类型": t, "名称": q})},
    {"sent": TEXT, "x": each(lambda s, e, q, t: {"a": s, "b": e, "c": t, "d": q})},
    {"sent": TEXT, "x": each(lambda s, e, q, t: {"startOffset": s, "endOffset": e - 1, "c": t, "d": q})},
    {"body": TEXT, "ner": each(lambda s, e, q, t: {"span": [s, e - 1], "tag": t, "surface": q})},
    {"text": TEXT, "ner": each(lambda s, e, q, t: {"offset": s, "length": e - s, "category": t})},
    {
        "text": TEXT,
        "mention_data": each(lambda s, e, q, t: {"kb_id": "7", "mention": q, "offset": str(s), "type": t}),
    },
    {"text": TEXT, "ents": each(lambda s, e, q, t: {"start": str(s), "end": str(e), "label": t})},
    {"text": TEXT, "entities": each(lambda s, e, q, t: {"start": s, "end": e, "value": q, "entity": t})},
    {"text": TEXT, "entities": each(lambda s, e, q, t: {"start": s, "end": e, "entity": t})},
    {
        "text": TEXT,
        "entities": each(lambda s, e, q, t: {"id": "T1", "start": s, "end": e - 1, "text": q, "type": t}),
    },
    {
        "text": TEXT,
        "out": each(
            lambda s, e, q, t: {"entity_group": t, "score": 0.9, "word": " ".join(q), "start": s, "end": e}
        ),
    },
    {
        "text": TEXT,
        "entities": each(lambda s, e, q, t: {"entity_text": q, "entity_label": t, "char_span": [s, e]}),
    },
    {
        "text": TEXT,
        "entities": each(lambda s, e, q, t: {"entity_name": q, "entity_type": t, "pos": f"{s};{e}"}),
    },
    {"text": TEXT, "entities": each(lambda s, e, q, t: {"name": q, "type": t, "positions": [[s, e]]})},
    {"text": TEXT, "entities": each(lambda s, e, q, t: {"name": q, "type": t})},
    {"text": TEXT, "entities": each(lambda s, e, q, t: {"start": s, "end": e, "label_id": 3, "label": t})},
    {"text": TEXT, "entities": each(lambda s, e, q, t: [t, s, e])},
    {"text": TEXT, "entities": each(lambda s, e, q, t: [s, e - 1, t, q])},
    {"text": TEXT, "entities": each(lambda s, e, q, t: [q, t, [s, e]])},
    {"text": TEXT, "entities": each(lambda s, e, q, t: [q, t])},
    {"text": TEXT, "entities": each(lambda s, e, q, t: f"{s} {e} {t}")},
    {"text": TEXT, "entities": {"药物": ["布洛芬"], "sym": ["头晕"]}},
    {"text": TEXT, "entities": {"布洛芬": "药物", "头晕": "sym"}},
    {"text": TEXT, "found": {"药物": [[4, 7]], "sym": [[8, 10]]}},
    {"text": TEXT, "gold": {"药物": {"布洛芬": [[4, 7]]}, "sym": {"头晕": [[8, 10]]}}},
    {
        "text": TEXT,
        "result": dict(each(lambda s, e, q, t: (t, [{"text": q, "start": s, "end": e, "probability": 0.5}]))),
    },
    {"text": TEXT, "annotation": {"entities": each(lambda s, e, q, t: [s, e, t])}},
    {
        "content": TEXT,
        "annotation": each(
            lambda s, e, q, t: {"label": [t], "points": [{"start": s, "end": e - 1, "text": q}]}
        ),
    },
    {"doc": {"content": TEXT, "lang": "zh"}, "spans": each(lambda s, e, q, t: [s, e, t])},
    {"title": "病历", "text": TEXT, "predictions": [[0, 2, "X"]], "gold": each(lambda s, e, q, t: [s, e, t])},
    {"sentence": list(TEXT), "ner": each(lambda s, e, q, t: {"index": list(range(s, e)), "type": t})},
    {"tokens": list(TEXT), "entities": each(lambda s, e, q, t: {"start": s, "end": e, "type": t})},
    {
        "tokens": WORDS,
        "entities": [{"start": 2, "end": 3, "type": "药物"}, {"start": 4, "end": 5, "type": "sym"}],
    },
    {"tok/fine": WORDS, "ner/msra": [["布洛芬", "药物", 2, 3], ["头晕", "sym", 4, 5]]},
    {
        "text": TEXT,
        "words": WORDS,
        "spans": [
            {"token_start": 2, "token_end": 2, "label": "药物"},
            {"token_start": 4, "token_end": 4, "label": "sym"},
        ],
    },
    {"chars": list(TEXT), "bio": CHARACTER_TAGS},
    {"x": list(TEXT), "y": CHARACTER_TAGS},
    {"text": TEXT, "labels": CHARACTER_TAGS},
    {"text": TEXT, "label": " ".join(CHARACTER_TAGS)},
    {"text": " ".join(TEXT), "label": " ".join(CHARACTER_TAGS)},
    {"text": " ".join(WORDS), "label": " ".join(WORD_TAGS)},
    {"words": WORDS, "ner": WORD_TAGS},
    {"id": "a", "tokens": WORDS, "pos_tags": [1, 2, 1, 3, 2, 4], "ner_tags": WORD_TAGS},
    {"tokens": [{"token": word, "tag": tag} for word, tag in zip(WORDS, WORD_TAGS, strict=True)]},
    [list(pair) for pair in zip(TEXT, CHARACTER_TAGS, strict=True)],
    [WORDS, WORD_TAGS],
    [TEXT, {"entities": each(lambda s, e, q, t: [s, e, t])}],
    [TEXT, each(lambda s, e, q, t: [s, e, t])],
]
WRAPPINGS = {
    "lines": lambda record: json_lines(record, record),
    "array": lambda record: json.dumps([record, record]),
    "indented": lambda record: json.dumps([record, record], indent=1, ensure_ascii=False),
    "wrapped": lambda record: json.dumps({"version": "1.0", "data": [record, record]}, indent=1),
}


@pytest.mark.parametrize("record", RECORDS, ids=range(len(RECORDS)))
def test_any_keys_and_any_wrapping_give_the_same_entities(record):
    for name, wrap in WRAPPINGS.items():
        found = read_string(wrap(record))
        assert [(sentence.text, names(sentence)) for sentence in found] == [(TEXT, WANTED)] * 2, name


@pytest.mark.parametrize(
    "label", ["location", "position", "name", "text", "start", "type", "word", "时间", "疾病类"]
)
def test_a_type_may_be_called_like_a_key(label):
    for spans in ({label: {"头晕": [[8, 9]]}}, {label: [[8, 10]]}, {label: ["头晕"]}):
        assert names(read_string(json_lines({"text": TEXT, "label": spans}))[0]) == [("头晕", label)]


def test_lists_of_each_field_and_records_by_id_are_records_too():
    columns = {"tok": [WORDS, WORDS], "pos": [list("nvnfvw")] * 2, "ner": [[["头晕", "sym", 4, 5]], []]}
    first, second = read_string(json.dumps(columns))
    assert (tagged(first)[:9], names(first), names(second)) == ("患者/n 服用/v", [("头晕", "sym")], [])
    by_id = {key: {"text": TEXT, "spans": [[8, 10, "sym"]]} for key in "ab"}
    assert list(map(names, read_string(json.dumps(by_id)))) == [[("头晕", "sym")]] * 2


def test_one_quote_at_the_end_settles_the_ends_of_the_whole_file():
    bare = {"text": TEXT, "spans": [{"start": 4, "end": 6, "label": "D"}]}
    content = json_lines(
        *[bare] * 300, {"text": TEXT, "spans": [{"start": 8, "end": 9, "label": "S", "text": "头晕"}]}
    )
    assert names(read_string(content)[0]) == [("布洛芬", "D")]
    assert warnings_on(content) == ""


def test_utf16_is_settled_for_the_whole_file_or_said_to_be_assumed():
    bare = {"text": "😀😀在北京开会呢", "spans": [{"start": 5, "end": 7, "label": "LOC"}]}
    quoted = {"text": "𠮷到上海了", "spans": [{"start": 3, "end": 5, "label": "LOC", "text": "上海"}]}
    assert names(read_string(json_lines(bare, quoted))[0]) == [("北京", "LOC")]
    assert "characters were assumed" in warnings_on(json_lines(bare))
    assert names(read_string(json_lines(bare), choices=Choices(units="utf-16"))[0]) == [("北京", "LOC")]


def test_assumed_ends_are_named_and_can_be_overruled():
    content = json_lines({"text": TEXT, "spans": [[4, 6, "D"]]})
    assert "--ends inclusive" in warnings_on(content)
    assert names(read_string(content, choices=Choices(ends="inclusive"))[0]) == [("布洛芬", "D")]
    assert warnings_on(content, choices=Choices(ends="inclusive")) == ""


def test_a_span_that_breaks_the_files_convention_is_named():
    good, bad = ({"text": TEXT, "spans": [[8, end, "S", "头晕"]]} for end in (10, 9))
    with pytest.raises(FileError, match="line 3: the offsets of '头晕' point at '头'"):
        read_string(json_lines(good, good, bad))


def test_a_blank_at_an_edge_is_trimmed_and_counted():
    content = json_lines({"text": "我们在 北京 见面。", "label": [[3, 6, "LOC"], [6, 7, "X"]]})
    for choices in (Choices(), Choices(in_sentences=True)):
        assert [entity[:3] for entity in read_string(content, choices=choices)[0].entities] == [
            (4, 6, "北京")
        ]
        assert "which was trimmed: 1" in warnings_on(content, choices=choices)


@pytest.mark.parametrize(
    "field",
    [
        {"spo_list": [{"subject": "患者", "predicate": "服用", "object": "布洛芬"}]},
        {"relations": [{"from_id": 1, "to_id": 2, "type": "causes"}]},
        {"answers": [{"text": "头晕", "answer_start": 8}]},
        {"keywords": ["头晕", "不良反应"]},
        {"label": "negative"},
        {"label": ["negative"]},
        {"zz": [[4, 7], [8, 10]]},
        {"y": CHARACTER_TAGS[:-3]},
        {"output": "布洛芬_药物; 头晕_症状"},
    ],
)
def test_a_field_like_annotation_that_is_not_read_is_named(field):
    content = json_lines({"id": 1, "text": TEXT, "meta": {"year": 2024}, **field})
    assert (read_string(content)[0].text, read_string(content)[0].entities) == (TEXT, ())
    assert repr(next(iter(field))) in warnings_on(content)
    assert "meta" not in warnings_on(content)


def test_the_fields_can_be_chosen_and_types_mapped():
    content = json_lines(
        {"text": "标题很长。", "note2": TEXT, "a": [[0, 2, "X"]], "b": [[4, 7, "d"], [8, 10, "s"]]}
    )
    choices = Choices("note2", ("b",), labels={"d": "DRUG", "s": ""})
    assert names(read_string(content, choices=choices)[0]) == [("布洛芬", "DRUG")]
    with pytest.raises(FileError, match=r"no field 'c'. It has: .*a, b"):
        read_string(content, choices=Choices(span_fields=("c",)))


def test_numbered_tags_need_names_from_the_user_or_from_a_file_beside(tmp_path):
    content = json_lines({"tokens": list("在北京"), "ner_tags": [0, 1, 2]})
    with pytest.raises(FileError, match="--tag-names"):
        read_string(content)
    tag_names = ("O", "B-LOC", "I-LOC")
    assert names(read_string(content, choices=Choices(tag_names=tag_names))[0]) == [("北京", "LOC")]
    (tmp_path / "train.jsonl").write_text(content, "utf-8")
    (tmp_path / "dataset_info.json").write_text(
        json.dumps({"features": {"ner_tags": {"feature": {"names": tag_names}}}})
    )
    assert [names(record.annotation) for record in read_records(tmp_path)] == [[("北京", "LOC")]]


def test_without_offsets_a_name_is_marked_everywhere_but_within_a_longer_one():
    record = {"text": "北京大学在北京，我爱北京。", "entities": [["北京", "LOC"], ["北京大学", "ORG"]]}
    assert [entity.start for entity in read_string(json_lines(record))[0].entities] == [0, 5, 10]


def test_the_spans_of_a_rejected_record_are_not_taken():
    content = json_lines({"text": TEXT, "spans": [[4, 7, "D"]], "answer": "reject"})
    assert read_string(content)[0].layers == frozenset()
    assert "rejected" in warnings_on(content)


@pytest.mark.parametrize("depth", [70, 100_000])
def test_deep_nesting_is_refused(depth):
    with pytest.raises(FileError, match="nested"):
        read_string('{"text": "好", "meta": ' + "[" * depth + "]" * depth + "}\n")
