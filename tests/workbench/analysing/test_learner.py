import shutil
import threading
from dataclasses import replace
from itertools import product
from pathlib import Path

import pytest

from lexgui.corpus.adapting.project_model import taught_analyzer
from lexgui.corpus.adapting.updates import read_update, write_update
from lexgui.corpus.formats.pku import parse_line
from lexgui.corpus.project import Edit, Project
from lexgui.corpus.record import Record
from lexgui.engine import Analyzer, Annotation, Entity, LexguiError, Pin, Update, train
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing import learner, model_watcher
from lexgui.workbench.editing.editor import Editor
from lexgui.workbench.preferences import Preferences
from lexgui.workbench.session import Session

PATIENCE = 60_000
NAME = "米小圈"
WORD = "蓝瘦香菇"


@pytest.fixture
def open_session(qapp, tmp_path):
    sessions = []

    def opened():
        if sessions:
            sessions[-1].close()
        sessions.append(Session(Preferences(tmp_path / "home")))
        return sessions[-1]

    yield opened
    sessions[-1].close()


@pytest.fixture
def session(open_session):
    return open_session()


def times_learnt(session):
    """How many updates have counted the word."""
    return round(session.analyzer.model.table("words").count("", WORD) / 3)


def check_word(session, text=f"今天{WORD}了"):
    session.add_text(text)
    session.correct([Pin("word", text.index(WORD), text.index(WORD) + len(WORD))])
    Editor(session).check()
    session.learner.finish()
    return session.sentence.id


def import_checked(session, count):
    lines = [f"第{number}/m 天/q {WORD}/a" for number in range(count)]
    records = [Record(replace(parse_line(line), status="checked")) for line in lines]
    ids = session.project.add(records, imported=True)
    session.sentences_arrived(ids)
    return ids


def settle(qtbot, session):
    qtbot.waitUntil(lambda: not session.learner.busy, timeout=PATIENCE)


def names(annotation):
    return [entity.text for entity in annotation.entities]


def test_a_name_corrected_once_is_found_in_a_new_context(session, qtbot):
    first, second, pinned = session.add_text(f"老师表扬了{NAME}\n教室里只有{NAME}\n{NAME}来了")
    session.go_to(pinned)
    session.correct([Pin("word", 1, 4)])
    session.go_to(second)
    assert NAME not in names(session.passage.annotation)
    session.go_to(first)
    session.correct([Pin("entity", 5, 8, "PER")])
    Editor(session).check()
    checked = session.sentence.annotation
    settle(qtbot, session)
    qtbot.waitUntil(lambda: not session.refresher.busy, timeout=PATIENCE)
    assert NAME in names(session.project.sentence(second).annotation)
    assert session.project.sentence(first).annotation == checked
    assert "小圈来" in [word.text for word in session.project.sentence(pinned).annotation.words]
    session.undo()
    session.go_to(second)
    assert NAME not in names(session.passage.annotation)


@pytest.mark.parametrize(
    "take_back",
    [
        lambda session: Editor(session).uncheck(),
        lambda session: session.correct([Pin("boundary", 4, 4)]),
        lambda session: session.remove([session.sentence.id], Phrase("Remove")),
    ],
)
def test_an_update_goes_and_comes_with_its_sentence(session, take_back):
    check_word(session)
    assert times_learnt(session) == 1
    take_back(session)
    assert times_learnt(session) == 0
    session.undo()
    assert times_learnt(session) == 1
    session.redo()
    assert times_learnt(session) == 0


def test_taking_back_leaves_nothing_in_the_model(session):
    check_word(session)
    session.undo()
    model = session.analyzer.model
    assert not any(table.changes for table in model.tables.values())
    assert not any(len(weights.changes.keys) for weights in model.weights.values())


def test_a_note_on_a_checked_sentence_keeps_its_update(session):
    number = check_word(session)
    update = session.project.updates.get(number)
    Editor(session).set_note("slang")
    assert (session.project.updates.get(number), times_learnt(session)) == (update, 1)


def test_off_forgets_and_on_catches_up(session, qtbot):
    check_word(session)
    session.set_learning(False)
    check_word(session, f"我也{WORD}")
    assert (times_learnt(session), session.learner.busy) == (0, False)
    session.set_learning(True)
    assert times_learnt(session) == 1
    settle(qtbot, session)
    assert times_learnt(session) == 2


def test_updates_come_back_on_reopening(open_session):
    check_word(open_session())
    assert times_learnt(open_session()) == 1


def test_edits_made_while_many_updates_load_count_once(open_session, qtbot, monkeypatch):
    session = open_session()
    ids = [check_word(session, f"{start}{WORD}") for start in "我你他"]
    monkeypatch.setattr(learner, "_FEW_UPDATES", 1)
    session = open_session()
    assert session.learner.loading
    check_word(session)
    # The job has read the updates by now, but the window has not heard from it.
    session.jobs.running[0]._courier.join()
    session.go_to(ids[0])
    Editor(session).uncheck()
    settle(qtbot, session)
    assert times_learnt(session) == session.learner.count == 3


def test_catching_up_is_bounded(session, qtbot, monkeypatch):
    monkeypatch.setattr(learner, "MOST_CAUGHT_UP", 12)
    notices = []
    session.noticed.connect(notices.append)
    import_checked(session, 14)
    settle(qtbot, session)
    assert times_learnt(session) == session.project.updates.count() == 12
    assert "retrain" in str(notices[-1])


@pytest.mark.parametrize("count", [3, 12])
def test_catching_up_teaches_what_checking_one_by_one_would(session, qtbot, count):
    analyzer, ids = session.analyzer, import_checked(session, count)
    settle(qtbot, session)
    for sentence in session.project.sentences(ids):
        update = analyzer.study(sentence.annotation)
        assert session.project.updates.get(sentence.id) == write_update(update, analyzer.model)
        analyzer = analyzer.with_updates([update])


def test_a_bulk_correction_is_learnt_in_place_of_the_old_update(session, qtbot):
    number = check_word(session)
    twice = replace(parse_line(f"{WORD}/a {WORD}/a"), status="checked")
    session.apply([Edit(number, twice)], Phrase("Correct"))
    settle(qtbot, session)
    assert times_learnt(session) == 2
    session.undo()
    assert times_learnt(session) == 1


@pytest.mark.parametrize("damage", [b"{", b"\xff\xfe", b'{"version":1,"counts":{"words":3},"weights":{}}'])
def test_a_damaged_update_is_made_again(open_session, qtbot, damage):
    session = open_session()
    check_word(session)
    number = check_word(session, f"我也{WORD}")
    session.project.database.run("UPDATE lessons SET lesson = CAST(? AS TEXT) WHERE id = ?", damage, number)
    session = open_session()
    assert (times_learnt(session), session.problems) == (1, [])
    settle(qtbot, session)
    assert times_learnt(session) == 2


def test_another_model_relearns_and_a_bad_file_changes_nothing(session, qtbot, tmp_path):
    check_word(session)
    path = tmp_path / "own.lexmodel"
    path.write_text("no model")
    with pytest.raises(LexguiError):
        session.use_model(path)
    assert (session.project.settings.model_path, times_learnt(session)) == (None, 1)
    train([parse_line("今天/t 下雨/v 了/y")]).save(path)
    session.use_model(path)
    assert (session.project.settings.model_path, times_learnt(session)) == (path, 0)
    settle(qtbot, session)
    assert times_learnt(session) == 1
    assert WORD in taught_analyzer(session.project).model.lexicon


def test_a_stand_in_model_leaves_the_updates_alone(open_session, tmp_path):
    session = open_session()
    check_word(session)
    session.project.settings.model_path = tmp_path / "gone.lexmodel"
    session = open_session()
    check_word(session, f"我也{WORD}")
    assert (times_learnt(session), session.project.updates.count()) == (0, 1)


def test_updates_alone_do_not_start_one_refresh_after_another(session, qtbot):
    ids = session.add_text("\n".join(f"今天来了{number}个人" for number in range(8)))
    qtbot.waitUntil(lambda: not session.refresher.busy, timeout=PATIENCE)
    started = []
    session.jobs.started.connect(started.append)
    session.go_to(ids[0])
    Editor(session).check()
    session.learner.finish()
    session.refresher._start()
    assert (started, session.refresher.busy) == ([], True)
    session.set_analyzer(session.analyzer)
    session.refresher._start()
    assert len(started) == 1


def test_checking_does_not_wait_for_learning(session, qtbot, monkeypatch):
    may_study, study = threading.Event(), Analyzer.study
    monkeypatch.setattr(Analyzer, "study", lambda *both: may_study.wait(20) and study(*both))
    ids = session.add_text("\n".join(f"{who}{WORD}" for who in "我你他"))
    for number in ids:
        session.go_to(number)
        session.correct([Pin("word", 1, 5)])
        Editor(session).check()
        qtbot.wait(50)
    session.go_to(ids[0])
    Editor(session).uncheck()
    assert (session.project.count(["checked"]), times_learnt(session)) == (2, 0)
    may_study.set()
    settle(qtbot, session)
    assert times_learnt(session) == session.project.updates.count() == 2


def small_model(path, word):
    train([parse_line(f"今天/t {word}/v 了/y")]).save(path)


@pytest.mark.parametrize("while_open", [False, True])
def test_a_model_retrained_to_the_same_path_reads_and_learns_anew(
    open_session, qtbot, tmp_path, monkeypatch, while_open
):
    monkeypatch.setattr(model_watcher, "PAUSE_MILLISECONDS", 20)
    path, session = tmp_path / "own.lexmodel", open_session()
    small_model(path, "下雨")
    session.use_model(path)
    (unchecked,) = session.add_text("今天刮风了")
    number = check_word(session)
    qtbot.waitUntil(lambda: not session.refresher.busy, timeout=PATIENCE)
    old = session.project.updates.get(number)
    small_model(path, "刮风")
    session = session if while_open else open_session()
    qtbot.waitUntil(lambda: session.project.updates.get(number) not in (old, None), timeout=PATIENCE)
    qtbot.waitUntil(lambda: not session.refresher.busy, timeout=PATIENCE)
    assert "刮风" in [word.text for word in session.project.sentence(unchecked).annotation.words]
    assert times_learnt(session) == 1


def test_undo_brings_back_no_update_of_the_former_model(open_session, qtbot, tmp_path):
    path, session = tmp_path / "own.lexmodel", open_session()
    small_model(path, "下雨")
    session.use_model(path)
    number = check_word(session)
    old = session.project.updates.get(number)
    Editor(session).uncheck()
    small_model(path, "刮风")
    session = open_session()
    session.undo()
    settle(qtbot, session)
    assert session.project.updates.get(number) not in (old, None)
    assert times_learnt(session) == 1


def test_the_command_line_learns_again_what_was_taught_to_another_model(session, tmp_path):
    path = tmp_path / "own.lexmodel"
    small_model(path, "下雨")
    session.use_model(path)
    number = check_word(session)
    old, generation = session.project.updates.get(number), session.project.freshness.generation
    small_model(path, "下雨")
    taught_analyzer(session.project)
    assert (session.project.updates.get(number), session.project.freshness.generation) == (old, generation)
    small_model(path, "刮风")
    assert WORD in taught_analyzer(session.project).model.lexicon
    assert session.project.updates.get(number) != old
    assert session.project.freshness.generation > generation


def import_prescriptions(session, first, count):
    """Made-up drugs, each in one sentence, so that only the weights can find one that is held out."""
    drugs = ["".join(parts) for parts in product("阿氯奥硝", "莫雷美苯", ("西林", "他定", "拉唑", "地平"))]
    frames = ["医生给病人开了{}，每天两次。", "她昨天服用{}以后头晕。", "建议改用{}继续治疗。"]
    records = []
    for number, drug in list(enumerate(drugs))[first : first + count]:
        text = frames[number % 3].format(drug)
        name = Entity(text.index(drug), text.index(drug) + 4, drug, "DRUG")
        records.append(Record(Annotation(text, (), (name,), frozenset(["entities"]), status="checked")))
    ids = session.project.add(records, imported=True)
    session.sentences_arrived(ids)
    return ids


def drugs_in(analyzer, text="她昨天服用左氧沙星以后头晕。"):
    analysis = analyzer.analyze(text)
    return [name.text for name in analysis.entities if name.type == "DRUG"], analysis.entity_confidence


def test_retraining_in_the_background_keeps_a_curve_and_no_weights_that_are_no_better(session, qtbot):
    import_prescriptions(session, 20, 40)
    settle(qtbot, session)
    (point,) = session.learner.rounds.curve
    assert (point.sentences, point.types, point.swapped) == (40, {"DRUG": 1.0}, [])
    assert 0 < point.held_out < 15
    assert not session.learner.rounds.stamps


def test_better_weights_are_swapped_in_come_back_and_go_with_their_sentences(open_session, qtbot):
    session = open_session()
    ids = import_prescriptions(session, 0, 30)
    # Updates that have learnt nothing are easy to beat.
    for sentence in session.project.sentences(ids):
        marks = {"marks.types": {"": {"DRUG": 1}}, "marks.endings": {"1 DRUG": {str(sentence.id): 1}}}
        session.project.updates.put(sentence, write_update(Update(marks, {}), session.analyzer.model))
    session = open_session()
    assert drugs_in(session.analyzer)[0] == []
    settle(qtbot, session)
    assert session.learner.rounds.curve[-1].swapped == ["entities"]
    assert drugs_in(session.analyzer)[0] == ["左氧沙星"]
    check_word(session)
    found = drugs_in(session.analyzer)
    session = open_session()
    for again in (session.analyzer, taught_analyzer(session.project)):
        assert drugs_in(again) == (found[0], pytest.approx(found[1], abs=1e-3))
    session.remove(ids[1:], Phrase("Remove"))
    settle(qtbot, session)
    assert (session.learner.rounds.stamps, drugs_in(session.analyzer)[0]) == ({}, [])


def test_a_project_of_the_first_version_learns_its_checked_sentences_again(qapp, qtbot, tmp_path):
    path = Path(shutil.copy(Path(__file__).parents[2] / "fixtures" / "version-1.lexgui", tmp_path))
    with Project.open(path) as project:
        project.settings.learning, project.settings.model_path = True, None
        (checked,) = project.scan(["checked"])
    session = Session(Preferences(tmp_path / "home"), path)
    try:
        settle(qtbot, session)
        assert read_update(session.project.updates.get(checked.id), session.analyzer.model)
        assert session.learner.count == 1
    finally:
        session.close()
