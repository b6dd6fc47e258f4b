import pytest
from hypothesis import given

from lexgui.corpus.io.file_errors import MalformedLine
from lexgui.corpus.transfer.reading import for_training, read_records
from tests.corpus.formats.samples import (
    MINISTER,
    annotations,
    names,
    read_string,
    round_trip,
    sentence,
    tagged,
    written,
)


def test_only_what_the_tags_do_not_imply_is_bracketed():
    assert written([MINISTER], "pku") == (
        "部长/n  孙/nr  家正/nr  在/p  [北京/ns  大学/n]nt  工作/v  。/w\n",
        {},
    )


@pytest.mark.parametrize("closing", ["]nt", "]/nt"])
def test_brackets_and_tags_give_entities(closing):
    [one] = read_string(f"李/nr 鹏/nr 朱/nr 镕基/nr 到/v [[北京/ns 大学/n{closing} 图书馆/n{closing}")
    expected = [
        ("李鹏", "PER"),
        ("朱镕基", "PER"),
        ("北京大学图书馆", "ORG"),
        ("北京大学", "ORG"),
        ("北京", "LOC"),
    ]
    assert names(one) == expected


def test_brackets_and_slashes_can_be_words():
    [one] = read_string("[/w 1/2/m ]/w //w [微笑]/x [[/w 甲/n ]/w]nt")
    assert tagged(one) == "[/w 1/2/m ]/w //w [微笑]/x [/w 甲/n ]/w"
    assert names(one) == [("[甲]", "ORG")]


def test_ids_pinyin_and_compounds_are_not_text_but_are_written_back(tmp_path):
    content = "19980101-01-001-001/m  为{wei4}/p  [一/m  口/q]l\n19980101-01-002-001/m  好/a\n"
    (tmp_path / "a.txt").write_text(content, "gbk")
    records = list(read_records(tmp_path))
    assert [(record.annotation.text, record.document) for record in records] == [
        ("为一口", "19980101-01-001"),
        ("好", "19980101-01-002"),
    ]
    assert written([record.annotation for record in records], "pku")[0] == content


def test_a_file_without_brackets_teaches_no_negative_examples():
    assert "entities" not in for_training(read_string("北京/ns 大学/n")[0]).layers
    assert "entities" in for_training(read_string("[北京/ns 大学/n]nt")[0]).layers


def test_persons_that_the_tags_would_cut_otherwise_are_bracketed():
    two = sentence("冰心/nr 巴金/nr", (0, 2, "PER"), (2, 4, "PER"))
    assert round_trip([two], "pku")[0].entities == two.entities


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("北京/ns 大学", "is not word/tag"),
        ("[北京/ns 大学/n", "never closed"),
        ("北京/ns 大学/n]nt", "closes no"),
        ("[" * 17 + "北京/ns" + "]nt" * 17, "16 deep"),
        ("[" * 500_000 + "北京/ns" + "]nt" * 100_000, "16 deep"),
    ],
    ids=["no tag", "unclosed", "unopened", "deep", "very deep"],
)
def test_a_malformed_line_is_named_and_can_be_skipped(line, reason):
    content = f"好/a 的/u\n\n{line}\n是/v"
    with pytest.raises(MalformedLine, match=f"line 3: .*{reason}"):
        read_string(content, "pku")
    assert [one.text for one in read_string(content, "pku", skip_malformed=True)] == ["好的", "是"]


def test_brackets_may_nest_to_the_limit():
    assert names(read_string("[" * 16 + "央视/j" + "]nt" * 16)[0]) == [("央视", "ORG")]


def test_losses_are_counted():
    _, losses = written([sentence("访华/v 三/m 天/q 中国/ns", (1, 2, "LOC"), (2, 4, "TIME"))], "pku")
    assert sorted(losses.values()) == [1, 1, 1]


@given(annotations(alphabet="[]/甲n", nested=True))
def test_words_full_of_brackets_always_read_again(one):
    [again] = round_trip([one], "pku")
    assert [(word.start, word.pos) for word in again.words] == [(word.start, word.pos) for word in one.words]
    assert again.text == one.text or written([one], "pku")[1]
