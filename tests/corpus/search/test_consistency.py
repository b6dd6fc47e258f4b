from hypothesis import given, settings
from hypothesis import strategies as st

from lexgui.corpus.project import Project
from lexgui.corpus.search.consistency import Variation, consistency_report, find_variations
from tests.corpus.project.samples import add, annotations_of, find_all, tagged


def test_cuts_tags_and_entities_that_vary_are_listed_most_frequent_first():
    corpus = [
        *[tagged("工作/v")] * 3,
        tagged("工作/vn"),
        *[tagged("不/d 是/v")] * 2,
        tagged("不是/c"),
        tagged("长城/ns", ("长城", "LOC")),
        tagged("长城/ns"),
    ]
    assert find_variations(lambda: corpus) == [
        Variation("tag", "工作", (("v", 3), ("vn", 1))),
        Variation("cut", "不是", (("不 是", 2), ("不是", 1))),
        Variation("entity", "长城", (("LOC", 1), ("", 1))),
    ]


def test_two_cuts_of_a_string_that_is_never_one_word_are_found():
    corpus = [tagged("中国 人民"), tagged("中国人 民")]
    assert Variation("cut", "中国人民", (("中国 人民", 1), ("中国人 民", 1))) in find_variations(
        lambda: corpus
    )


def test_a_string_across_words_or_inside_a_name_is_no_variation():
    corpus = [
        tagged("北京/ns", ("北京", "LOC")),
        tagged("北京/ns 大学/n", ("北京大学", "ORG")),
        tagged("东北/s 京剧/n"),
    ]
    assert find_variations(lambda: corpus) == []


def test_the_report_can_be_kept_to_checked_sentences(project):
    add(project, tagged("工作/v", status="checked"), tagged("工作/vn"))
    assert (len(consistency_report(project)), consistency_report(project, ("checked",))) == (1, [])


@settings(max_examples=25)
@given(st.lists(st.text("中国", min_size=2, max_size=6).flatmap(annotations_of), min_size=2, max_size=6))
def test_each_count_is_the_number_of_hits_in_the_concordance(tmp_path_factory, sentences):
    with Project.open(tmp_path_factory.mktemp("report") / "p.lexgui", create=True) as project:
        add(project, *sentences)
        for variation in consistency_report(project):
            assert len(find_all(project, variation.query())) == variation.total
            for reading, count in variation.readings:
                assert len(find_all(project, variation.query(reading=reading))) == count
