import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexgui.corpus.project import Project
from lexgui.corpus.search.patterns import required_text
from lexgui.corpus.search.search import Query, search
from lexgui.engine.annotation import Annotation
from lexgui.engine.errors import LexguiError
from tests.corpus.project.samples import add, annotations, change, find_all, tagged, texts


@pytest.fixture
def corpus(project):
    add(
        project,
        tagged(
            "孙/nr 家正/nr 在/p 北京/ns 大学/n 工作/v",
            ("孙家正", "PER"),
            ("北京大学", "ORG"),
            ("北京", "LOC"),
        ),
        tagged("工作/vn 完成/v 了/u 1/2/m", status="checked"),
        tagged("北京人/n 的/u 工作/vn"),
    )
    return project


@pytest.mark.parametrize(
    ("kind", "text", "expected"),
    [
        ("text", "北京", [(1, "北京"), (3, "北京")]),
        ("text", "京大", [(1, "京大")]),
        ("text", "上海", []),
        ("word", "北京", [(1, "北京")]),
        ("word", "工作/vn", [(2, "工作"), (3, "工作")]),
        ("word", "在 * 大学", [(1, "在北京大学")]),
        ("word", "的 工作/vn", [(3, "的工作")]),
        ("word", "/u 1/2", [(2, "了1/2")]),
        ("tag", "nr nr", [(1, "孙家正")]),
        ("tag", "p * n", [(1, "在北京大学")]),
        ("tag", "v vn", []),
        ("entity", "北京", [(1, "北京")]),
        ("entity", "org", [(1, "北京大学")]),
        ("entity", "北京/PER", []),
        ("entity", "*", [(1, "孙家正"), (1, "北京大学"), (1, "北京")]),
        ("regex", r"^北京.|\d/\d", [(2, "1/2"), (3, "北京人")]),
        ("regex", "北京人?的?", [(1, "北京"), (3, "北京人的")]),
        ("word", " ", []),
    ],
)
def test_each_kind_of_query(corpus, kind, text, expected):
    assert [(hit.sentence_id, hit.text) for hit in find_all(corpus, Query(kind, text))] == expected


def test_a_search_can_be_kept_to_some_statuses(corpus):
    assert [hit.sentence_id for hit in find_all(corpus, Query("text", "工作", ("checked",)))] == [2]


@settings(max_examples=40)
@given(st.lists(annotations, min_size=1, max_size=5), texts)
def test_the_index_loses_no_hit(tmp_path_factory, sentences, stray):
    with Project.open(tmp_path_factory.mktemp("search") / "p.lexgui", create=True) as project:
        numbered = list(zip(add(project, *sentences), sentences, strict=True))

        def found(kind, text):
            return {hit[:3] for hit in find_all(project, Query(kind, text))}

        for wanted in (stray, stray[:2], sentences[0].text[1:4] or stray):
            pattern = re.escape(wanted)
            spans = {
                (number, *hit.span()) for number, one in numbered for hit in re.finditer(pattern, one.text)
            }
            assert found("text", wanted) == found("regex", pattern) == spans
        for number, sentence in numbered:
            for run in (sentence.words[:1], sentence.words[:2], sentence.words[-3:]):
                place = number, run[0].start, run[-1].end
                assert place in found("word", " ".join(f"{word.text}/{word.pos}" for word in run))
                assert place in found("tag", " ".join(word.pos for word in run))
                if not any("/" in word.text for word in run):
                    assert place in found("word", " ".join(word.text for word in run))
            for entity in sentence.entities:
                assert (number, *entity[:2]) in found("entity", f"{entity.text}/{entity.type}")


@settings(max_examples=300)
@given(st.lists(st.sampled_from([*"中国中国?*+|().", "[中国]", "{0,2}", r"\(", "(?:", "(?!"]), max_size=6))
def test_what_an_expression_is_said_to_require_is_in_every_match(pieces):
    pattern = "".join(pieces)
    try:
        compiled = re.compile(pattern)
    except re.error:
        return
    for text in ("", "中", "国", "中国", "国中", "中中国国", "(国"):
        assert not compiled.search(text) or required_text(pattern) in text


@pytest.mark.parametrize(
    ("pattern", "message"),
    [("(北", "not a regular expression"), ("(啊|啊啊)+$", "ran away"), ("(啊{9999}){9999}", "too many")],
)
def test_a_bad_or_runaway_expression_ends_in_a_message(project, pattern, message):
    add(project, Annotation("啊" * 80 + "。"))
    with pytest.raises(LexguiError, match=message):
        find_all(project, Query("regex", pattern))


def test_a_search_comes_in_slices_and_the_project_may_be_edited_between_them(project, monkeypatch):
    monkeypatch.setattr("lexgui.corpus.search.search._SLICE_SECONDS", -1)
    ids = add(project, *[tagged("你/r 好/a")] * 450)
    slices = search(project, Query("word", "好"))
    hits = next(slices)
    assert len(hits) == 1
    change(project, ids[-1], words=tagged("你好/l").words)
    hits += [hit for found in slices for hit in found]
    assert [hit.sentence_id for hit in hits] == ids[:-1]
