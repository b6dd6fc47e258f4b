from lexgui.corpus.project import Project
from lexgui.corpus.team.comparison import compare_with_files
from lexgui.engine.annotation import Annotation, Word
from tests.corpus.project.samples import add, make_project, tagged
from tests.corpus.team.others import compared


def test_sentences_pair_by_text_in_any_order_and_the_rest_are_counted(project):
    _, second, _, _ = add(project, tagged("你/r"), tagged("好/a"), tagged("我的/r"), Annotation("生文"))
    comparison = compared(project, [tagged("好/d"), tagged("他的/r"), tagged("她的/r"), tagged("你/r")])
    assert (comparison.agreement.sentences, comparison.only_mine, comparison.only_theirs) == (2, 1, 2)
    assert [found.sentence_id for found in comparison.disagreements] == [second]


def test_an_export_that_dropped_the_spaces_still_pairs(project, tmp_path):
    words = (Word(0, 1, "用", "v"), Word(2, 4, "Qt", "nx"), Word(5, 6, "写", "v"))
    add(project, Annotation("用 Qt 写", words, layers=frozenset({"words", "pos"})))
    (tmp_path / "theirs.pku").write_text("用/v  Qt/nz  写/v\n", encoding="utf-8")
    [found] = compare_with_files(project, [tmp_path / "theirs.pku"]).disagreements
    assert found.reading(1) == (Word(2, 4, "Qt", "nz"),)


def test_a_project_that_its_owner_has_open_can_be_compared_by_checked_sentences(project, tmp_path):
    add(project, tagged("你/r", status="checked"), tagged("好/a", status="checked"))
    path = make_project(tmp_path / "theirs.lexgui", tagged("你/n", status="checked"), tagged("好/d"))
    with Project.open(path):
        assert len(compare_with_files(project, [path]).disagreements) == 2
        assert compare_with_files(project, [path], checked_only=True).agreement.sentences == 1


def test_a_file_that_records_no_status_counts_as_checked(project):
    add(project, tagged("你/r", status="checked"), tagged("好/a"))
    assert compared(project, [tagged("你/n"), tagged("好/d")], checked_only=True).agreement.sentences == 1


def test_a_paragraph_on_their_side_pairs_with_its_sentences_on_mine(project):
    _, second = add(project, tagged("下雨/v 。/w"), tagged("北京/ns 晴/a 。/w", ("北京", "LOC")))
    comparison = compared(project, [tagged("下雨/v 。/w 北京/ns 晴/v 。/w", ("北京", "LOC"))])
    assert (comparison.agreement.sentences, comparison.only_mine, comparison.only_theirs) == (2, 0, 0)
    [found] = comparison.disagreements
    assert (found.sentence_id, found.reading(1)) == (second, (Word(2, 3, "晴", "v"),))


def test_a_paragraph_on_my_side_pairs_with_its_sentences_on_theirs(project):
    add(project, tagged("下雨/v 。/w 北京/ns 晴/a 。/w", ("北京", "LOC")))
    comparison = compared(project, [tagged("下雨/v 。/w"), tagged("北京/ns 晴/v 。/w", ("北京", "LOC"))])
    assert (comparison.only_mine, comparison.only_theirs) == (0, 0)
    assert [found.reading(1) for found in comparison.disagreements] == [(Word(5, 6, "晴", "v"),)]


def test_sentences_that_they_have_cut_elsewhere_still_pair_unless_a_name_would_be_cut(project):
    add(project, tagged("甲/n ，/w 乙/n 。/w"), tagged("丙/n 。/w"), tagged("丁/n 。/w"), tagged("戊/n 。/w"))
    theirs = [
        tagged("甲/v ，/w"),
        tagged("乙/n 。/w 丙/v 。/w"),
        tagged("丁/n 。/w 戊/n 。/w", ("丁。戊", "ORG")),
    ]
    comparison = compared(project, theirs)
    assert [found.reading(1)[0].text for found in comparison.disagreements] == ["甲", "丙"]
    assert (comparison.only_mine, comparison.only_theirs) == (2, 1)


def test_a_models_readings_are_nobodys_opinion(project, tmp_path):
    add(project, tagged("你/r"), imported=False)
    with Project.open(tmp_path / "theirs.lexgui", create=True) as theirs:
        add(theirs, tagged("你/n"), imported=False)
    comparison = compare_with_files(project, [theirs.path])
    assert (comparison.agreement.sentences, comparison.disagreements, comparison.theirs) == (0, [], {})
