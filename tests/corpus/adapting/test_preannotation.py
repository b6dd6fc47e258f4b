from dataclasses import replace

import pytest

from lexgui.corpus.adapting.preannotation import read_sentences, refresh
from lexgui.corpus.adapting.project_model import taught_analyzer
from lexgui.corpus.project import Edit
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation
from lexgui.engine.errors import Cancelled
from lexgui.engine.pins import Pin
from tests.corpus.project.samples import LABEL, add, change, contents, spelt, tagged

TEXT = "我们在北京工作。"
ODD = "我/v 们在/v 北/v 京工/v 作。/v"


def test_raw_sentences_get_the_models_reading_without_an_undo_step(project, analyzer):
    [number] = add(project, Annotation(TEXT, note="kept"))
    assert refresh(project, analyzer) == 1
    sentence = project.sentence(number)
    assert sentence.annotation == replace(analyzer.annotate(TEXT), note="kept")
    assert sentence.doubt == pytest.approx(analyzer.analyze(TEXT).doubt)
    assert project.undo_label() is None
    assert refresh(project, analyzer) == 0


def test_imported_annotation_is_kept_and_disagreement_is_marked(project, analyzer):
    odd, usual = add(project, tagged(ODD), analyzer.annotate(TEXT))
    before = contents(project)
    refresh(project, analyzer)
    assert contents(project) == before
    assert [project.sentence(number).disagrees for number in (odd, usual)] == [True, False]


def test_imported_words_keep_their_cut_and_gain_tags(project, analyzer):
    [number] = add(project, tagged(ODD.replace("/v", ""), layers=frozenset({"words"})))
    refresh(project, analyzer)
    words = project.sentence(number).annotation.words
    assert [word.text for word in words] == ["我", "们在", "北", "京工", "作。"]
    assert all(word.pos for word in words)


def test_a_new_model_changes_neither_pins_nor_checked_sentences(project, analyzer):
    pins = (Pin("tag", 1, 3, "own"),)
    pinned, checked = add(
        project, tagged(ODD, pins=pins, status="edited"), tagged(ODD, status="checked"), imported=False
    )
    refresh(project, analyzer)
    project.freshness.expire()
    assert refresh(project, analyzer) == 1
    after = contents(project)
    assert "们在/own" in spelt(after[pinned])
    assert (after[pinned].pins, after[pinned].status) == (pins, "edited")
    assert after[checked] == tagged(ODD, status="checked")


def test_a_reading_of_a_sentence_edited_meanwhile_is_dropped(project, analyzer):
    edited, untouched = add(project, Annotation(TEXT), Annotation(TEXT))
    readings = read_sentences(analyzer, project.freshness.stale(10))
    change(project, edited, words=tagged(ODD).words)
    assert project.freshness.store(readings) == [untouched]
    assert spelt(project.sentence(edited).annotation) == ODD


def test_reading_begins_where_the_user_is_and_cancelling_keeps_what_is_done(project, analyzer):
    ids = project.add(Record(Annotation("好。"), "", paragraph) for paragraph in range(60))
    stored = []

    def cancel(*_):
        raise Cancelled

    with pytest.raises(Cancelled):
        refresh(project, analyzer, cancel, start=ids[30], stored=stored.extend)
    assert stored[0] == ids[30]
    assert 0 < project.freshness.count_stale() == 60 - len(stored)
    refresh(project, analyzer, start=ids[30], stored=stored.extend)
    assert sorted(stored) == ids


def test_a_sentence_is_read_with_the_organisations_of_its_paragraph(project, analyzer):
    name, text = "上海华联超市股份有限公司", "上海华联今年开了新店。"
    add(project, tagged(f"{name}/nt", (name, "ORG")))
    [number] = add(project, Annotation(text))
    refresh(project, analyzer)
    assert project.sentence(number).annotation == analyzer.annotate(text, earlier=[name])


def test_the_projects_analyzer_knows_its_updates_unless_learning_is_off(project, analyzer):
    checked = tagged("他/r 说/v 犇骉羴/own 。/w", status="checked")
    [number] = add(project, Annotation(checked.text))
    update = analyzer.study(checked)
    project.edit([Edit(number, checked, update=update.to_json())], LABEL)

    def reading(model):
        analysis = model.analyze(checked.text)
        return analysis.words, analysis.doubt

    assert reading(taught_analyzer(project)) == reading(analyzer.with_updates([update])) != reading(analyzer)
    project.settings.learning = False
    assert reading(taught_analyzer(project)) == reading(analyzer)
