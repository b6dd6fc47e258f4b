from dataclasses import replace

import pytest

from lexgui.corpus.adapting.impact import LONGEST_SENTENCE, find_impact
from lexgui.corpus.formats.pku import parse_line
from lexgui.corpus.project import Project
from lexgui.corpus.record import Record
from lexgui.engine import Annotation, Cancelled, Pin, UserData, UserWord

WORD = "猫看"


@pytest.fixture
def project(tmp_path):
    with Project.open(tmp_path / "impact.lexgui", create=True) as opened:
        yield opened


@pytest.fixture
def analyzers(analyzer):
    return analyzer, analyzer.with_user(UserData(words=(UserWord(WORD, None, "n"),)))


def add_gold(project, line, status):
    return project.add([Record(replace(parse_line(line), status=status))], imported=True)[0]


def add_raw(project, *texts, pins=()):
    return project.add([Record(Annotation(text, pins=pins)) for text in texts])


def test_changes_are_judged_by_checked_and_imported_sentences_and_breaks_come_first(project, analyzers):
    plain, _ = add_raw(project, "这只猫看电视", "今天下雨")
    mended = add_gold(project, "这/r 只/q 猫看/n 电视/n", "checked")
    imported = add_gold(project, "这/r 只/q 猫/n 看/v 电视/n", "machine")
    broken = add_gold(project, "这/r 只/q 猫/n 看/v 电视/n", "checked")
    impact = find_impact(project, *analyzers, [WORD])
    assert [
        (one.sentence_id, one.effect, one.judge) for one in impact.shifts if one.after.words[0].text == WORD
    ] == [
        (broken, "breaks", "checked"),
        (imported, "breaks", "imported"),
        (mended, "corrects", "checked"),
        (plain, "changes", ""),
    ]
    assert (impact.sentences, impact.related, impact.checked) == ((5, 5), (4, 4), (2, 2))


def test_pinned_words_and_the_sentence_asked_about_are_not_reported(project, analyzers):
    add_raw(project, "猫看电视", pins=(Pin("tag", 0, 1, "n"), Pin("tag", 1, 2, "v")))
    (asked,) = add_raw(project, "猫看电视")
    assert find_impact(project, *analyzers, [WORD], besides=asked).shifts == []


def test_a_bounded_preview_finds_the_related_sentences_and_counts_what_it_left(project, analyzers):
    add_raw(project, *["今天下雨"] * 60)
    related = add_raw(project, "猫看电视", "猫看报纸", "猫看" * LONGEST_SENTENCE)
    impact = find_impact(project, *analyzers, [WORD], most=10)
    assert {shift.sentence_id for shift in impact.shifts} == set(related[:2])
    assert (impact.sentences, impact.related) == ((9, 63), (2, 3))


def test_progress_can_cancel(project, analyzers):
    def cancel(fraction, stage):
        raise Cancelled

    add_raw(project, "猫看电视")
    with pytest.raises(Cancelled):
        find_impact(project, *analyzers, [WORD], progress=cancel)
