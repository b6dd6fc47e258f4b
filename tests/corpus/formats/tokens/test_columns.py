import pytest

from lexgui.corpus.formats.source import Choices
from lexgui.corpus.formats.writer import NESTED
from lexgui.corpus.io.file_errors import FileError, MalformedLine
from lexgui.engine.annotation import Annotation, Entity
from tests.corpus.formats.samples import (
    MINISTER,
    names,
    read_string,
    remarks_on,
    tagged,
    warnings_on,
    written,
)


def rows(text, tags):
    return "".join(f"{token} {tag}\n" for token, tag in zip(text, tags.split(), strict=True))


@pytest.mark.parametrize(
    "tags",
    [
        "B-PER I-PER I-PER O B-LOC B-LOC",
        "B-PER M-PER E-PER O S-LOC S-LOC",
        "B-PER I-PER E-PER O S-LOC S-LOC",
        "B_PER I_PER L_PER O U_LOC U_LOC",
        "I-PER I-PER I-PER O I-LOC B-LOC",
    ],
)
def test_the_schemes_agree(tags):
    content = rows("孙家正访中美", tags)
    assert names(read_string(content)[0]) == [("孙家正", "PER"), ("中", "LOC"), ("美", "LOC")]
    assert remarks_on(content) == {}


def test_broken_sequences_are_repaired_and_counted():
    content = rows("孙家正在北京", "B-PER M-PER O O E-LOC S-LOC")
    assert names(read_string(content)[0]) == [("孙家", "PER"), ("北", "LOC"), ("京", "LOC")]
    assert remarks_on(content) == {"broken tag sequences that were repaired": 2}


def test_bare_tags_are_words_and_are_written_so():
    content = rows("我爱北京", "S S B E")
    [one] = read_string(content)
    assert (tagged(one), one.layers) == ("我/ 爱/ 北京/", {"words"})
    assert written([one], "bmes")[0] == content.replace(" ", "\t") + "\n"


def test_lower_case_types_without_o_are_parts_of_speech():
    assert tagged(read_string(rows("我爱北京", "S-r S-v B-ns E-ns"))[0]) == "我/r 爱/v 北京/ns"


def test_tokens_may_be_words_with_further_columns():
    [one] = read_string("-DOCSTART- -X- O\n\n北京 ns B-ORG\n大学 n I-ORG\n好 a O\n")
    assert (tagged(one), names(one)) == ("北京/ns 大学/n 好/a", [("北京大学", "ORG")])


def test_a_malformed_row_costs_its_sentence():
    content = "北 B-LOC\n京\n\n好 O\n的 O\n"
    with pytest.raises(MalformedLine, match="line 2"):
        read_string(content)
    assert [one.text for one in read_string(content, skip_malformed=True)] == ["好的"]


def test_nested_entities_are_reported_lost():
    assert written([MINISTER], "bio")[1][str(NESTED)] == 1


@pytest.mark.parametrize(
    ("row", "blank"),
    [
        ("{0},{1}", ","),
        ("{0};{1}", ";"),
        ('"{0}"\t"{1}"', '""\t""'),
        ("{1}\t{0}", ""),
        ("{0}\t{1}\tremark", "\t\t"),
    ],
)
def test_a_file_saved_by_a_spreadsheet_reads_the_same(row, blank):
    clean, _ = written([MINISTER, MINISTER], "bio")
    lines = [row.format(*line.split()) if line else blank for line in clean.splitlines()]
    assert read_string("\n".join(lines)) == read_string(clean)


def test_a_heading_and_a_spreadsheets_quotes_are_not_text():
    [found] = read_string('token\ttag\n京\tB-LOC\n","\tO\n""""\tO\n')
    assert (found.text, names(found)) == ('京,"', [("京", "LOC")])


def test_a_sentence_that_never_ends_is_refused_and_can_be_skipped(monkeypatch):
    monkeypatch.setattr("lexgui.corpus.formats.parsing.MOST_ROWS", 5)
    content = "好\tO\n" * 9 + "\n京\tB-LOC\n"
    with pytest.raises(FileError, match="line 1: no blank line"):
        read_string(content)
    assert [one.text for one in read_string(content, skip_malformed=True)] == ["京"]


def test_a_blank_gets_no_row_and_still_comes_back():
    given = Annotation("Li Na 在", entities=(Entity(0, 5, "Li Na", "PER"),), layers=frozenset({"entities"}))
    content, _ = written([given], "bio")
    assert {len(line.split()) for line in content.strip().splitlines()} == {2}
    assert read_string(content) == [given]


def test_another_column_of_tags_is_named_and_can_be_chosen():
    content = "北 B-LOC B-ORG\n京 I-LOC I-ORG\n好 O O\n"
    assert "Column 2 was not read" in warnings_on(content)
    assert names(read_string(content, choices=Choices(span_fields=("2",)))[0]) == [("北京", "LOC")]


def test_a_column_of_sentence_numbers_stands_for_blank_lines():
    content = "".join(f"{number},{character},O\n" for number in (1, 2) for character in "你好吗")
    assert [found.text for found in read_string(content)] == ["你好吗"] * 2


def test_webanno_spans_may_stack_cover_part_of_a_token_and_hold_escapes():
    [found] = read_string(
        "#FORMAT=WebAnno TSV 3.2\n#T_SP=a.NamedEntity|value\n\n#Text=访华\\_北京大学\n"
        "1-1\t0-2\t访华\t_\n1-1.1\t1-2\t华\tLOC\n1-2\t2-3\t\\_\t_\n1-3\t3-5\t北京\tORG[1]|LOC[2]\n1-4\t5-7\t大学\tORG[1]\n"
    )
    assert (found.text, names(found)) == (
        "访华_北京大学",
        [("华", "LOC"), ("北京大学", "ORG"), ("北京", "LOC")],
    )
