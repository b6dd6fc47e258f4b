from lexgui.corpus.record import Record
from lexgui.engine import Annotation, Entity, Pin, UserData, UserWord
from lexgui.workbench.analysing.recent_analyses import RecentAnalyses
from lexgui.workbench.editing.editor import Editor
from lexgui.workbench.preferences import Preferences


def test_a_new_analyzer_refreshes_unchecked_sentences_alone(open_session, qtbot):
    session = open_session()
    ids = session.add_text("我们今天去\n我们今天来\n我们今天走")
    Editor(session).check()
    checked = session.sentence.annotation
    session.go_to(ids[1])
    session.set_analyzer(session.analyzer.with_user(UserData(words=(UserWord("我们今天"),))))
    assert session.passage.annotation.words[0].text == "我们今天"
    session.refresher.resume()
    qtbot.waitUntil(lambda: not session.refresher.busy)
    assert session.project.sentence(ids[0]).annotation == checked
    assert session.project.sentence(ids[2]).annotation.words[0].text == "我们今天"


def test_a_second_window_gets_a_scratch_project_of_its_own(open_session):
    first, second = open_session(), open_session()
    assert first.project.path != second.project.path
    assert second.problems == []


def test_a_lost_last_project_is_reported_and_work_can_begin(open_session, tmp_path):
    session = open_session()
    session.open_project(tmp_path / "gone.lexgui", create=True)
    session.close()
    (tmp_path / "gone.lexgui").unlink()
    again = open_session()
    assert "gone.lexgui" in str(again.problems[0])
    assert again.add_text("好")


def test_a_damaged_scratch_project_is_reported_and_left_alone(open_session):
    session = open_session()
    session.close()
    session.project.path.write_bytes(b"rubbish" * 1000)
    assert "damaged" in str(open_session().problems[0])
    assert session.project.path.read_bytes() == b"rubbish" * 1000


def test_damage_deep_in_the_last_project_does_not_stop_the_launch(open_session, tmp_path):
    session = open_session()
    session.open_project(tmp_path / "worn.lexgui", create=True)
    session.add_text("今天下雨")
    session.project.database.run("UPDATE annotations SET body = '{'")
    session.close()
    again = open_session()
    assert "worn.lexgui is damaged" in str(again.problems[0])
    assert again.inspection.analysis.words


def test_a_lost_model_gives_way_to_the_bundled_one(open_session, tmp_path):
    session = open_session()
    session.project.settings.model_path = tmp_path / "gone.lexmodel"
    session.close()
    again = open_session()
    assert "bundled model" in str(again.problems[0])
    assert again.inspection.analysis.words


def test_a_home_that_cannot_be_written_is_reported(open_session, tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    (tmp_path / "file").touch()
    assert "temporary folder" in str(open_session("file/home").problems[0])


def test_a_checked_import_without_words_can_be_corrected(open_session):
    session = open_session()
    given = Annotation(
        "访华成功", (), (Entity(1, 2, "华", "LOC"),), frozenset({"entities"}), status="checked"
    )
    session.sentences_arrived(session.project.add([Record(given)], imported=True))
    session.correct([Pin("word", 0, 2)])
    assert session.sentence.annotation.words[0].text == "访华"
    assert session.sentence.annotation.entities == given.entities


def test_damaged_settings_give_the_defaults(qapp, tmp_path):
    (tmp_path / "settings.ini").write_text("[General]\nwrap=[oops\nrecent_projects=7\n")
    settings = Preferences(tmp_path)
    assert (settings.value("wrap", False), settings.recent_projects) == (False, [])


def test_an_analysis_is_never_reused_under_another_analyzer_other_pins_or_other_earlier_names(open_session):
    session = open_session()
    first, second = session.add_text("我们今天去\n他们明天来")

    def explained():
        return [word.text for word in session.inspection.analysis.words]

    plain = explained()
    session.go_to(second)
    session.set_analyzer(session.analyzer.with_user(UserData(words=(UserWord("我们今天"),))))
    session.go_to(first)
    assert explained() == ["我们今天", "去"] != plain
    assert session.inspection.analysis.analyzer is session.analyzer
    session.correct([Pin("word", 0, 5)])
    assert explained() == ["我们今天去"]
    session.undo()
    assert explained() == ["我们今天", "去"]
    Editor(session).check()
    session.go_to(second)
    assert session.inspection.analysis.analyzer is session.analyzer
    analyses = RecentAnalyses(session.analyzer)
    assert analyses.own_view(session.sentence, ()) is analyses.own_view(session.sentence, ())
    assert analyses.own_view(session.sentence, ()) is not analyses.own_view(session.sentence, ("华为公司",))
