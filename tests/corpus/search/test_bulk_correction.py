import pytest

from lexgui.corpus.adapting.preannotation import refresh
from lexgui.corpus.search.bulk_correction import Correction, corrected, plan_correction
from lexgui.corpus.search.search import Query
from lexgui.engine.annotation import Annotation
from lexgui.engine.pins import Pin
from tests.corpus.project.samples import LABEL, add, change, contents, find_all, spelt, tagged


def correct(project, analyzer, text, correction):
    plan = plan_correction(project, find_all(project, Query("text", text)), correction, analyzer)
    project.edit(plan.edits, LABEL)
    return plan


@pytest.mark.parametrize(
    ("correction", "words", "entities"),
    [
        (Correction("word", "nz"), "爱/x 中国人/nz 啊/x", [("中国人", "PER")]),
        (Correction("cut", "中/j 国人/n"), "爱/x 中/j 国人/n 啊/x", [("中国人", "PER")]),
        (Correction("entity", "OWN"), "爱/x 中国/x 人/x 啊/x", [("中国人", "OWN")]),
        (Correction("not_entity"), "爱/x 中国/x 人/x 啊/x", []),
    ],
)
def test_in_a_checked_sentence_only_the_hit_changes(project, analyzer, correction, words, entities):
    [number] = add(
        project, tagged("爱/x 中国/x 人/x 啊/x", ("中国人", "PER"), status="checked"), imported=False
    )
    correct(project, analyzer, "中国人", correction)
    after = project.sentence(number).annotation
    assert (spelt(after), [entity[2:] for entity in after.entities]) == (words, entities)
    assert after.status == "checked"


def test_a_correction_is_as_previewed_outlasts_the_model_and_is_one_undo_step(project, analyzer):
    add(project, Annotation("我们在北京工作，他们在上海。"), tagged("你们/r 在家/v"))
    before = contents(project)
    correction, hits = Correction("word", "own"), find_all(project, Query("text", "们在"))
    previews = {
        sentence.id: corrected(
            sentence, [hit for hit in hits if hit.sentence_id == sentence.id], correction, analyzer
        )
        for sentence in project.scan()
    }

    assert correct(project, analyzer, "们在", correction)[1:3] == (3, 0)
    assert contents(project) == previews
    assert all(
        found.status == "edited" and all(word.pos for word in found.words) for found in previews.values()
    )
    refresh(project, analyzer)
    assert len(find_all(project, Query("word", "们在/own"))) == 3
    project.undo()
    assert contents(project) == before


def test_hits_that_were_mended_away_or_do_not_fit_are_skipped(project, analyzer):
    _, mended, _ = add(project, tagged("中国/ns"), tagged("中国/ns"), tagged("中华/ns"))
    hits = find_all(project, Query("regex", "中."))
    change(project, mended, text="美国")
    plan = plan_correction(project, hits, Correction("cut", "中 国"), analyzer)
    assert ([edit.id for edit in plan.edits], plan.corrected, plan.skipped) == ([1], 1, 2)


def test_a_checked_sentence_of_entities_alone_has_no_words_to_correct(project, analyzer):
    add(project, Annotation("在北京", layers=frozenset({"entities"}), status="checked"))
    assert correct(project, analyzer, "北京", Correction("word", "ns"))[:3] == ([], 0, 1)


def test_a_hit_that_is_right_already_is_pinned_only_if_a_model_could_change_it(project, analyzer):
    add(project, tagged("北京/ns"))
    [open_to_change] = add(project, analyzer.annotate("北京", [Pin("tag", 0, 2, "ns")]), imported=False)
    change(project, open_to_change, pins=())
    plan = correct(project, analyzer, "北京", Correction("word", "ns"))
    assert [edit.id for edit in plan.edits] == [open_to_change]
