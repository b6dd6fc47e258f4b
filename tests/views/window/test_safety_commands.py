from lexgui.workbench import backing_up
from tests.corpus.project.samples import make_project, tagged
from tests.views.driving import JOB_PATIENCE, dialog, press, show_imported, type_text, words


def test_a_backup_is_made_in_the_background_and_restored_as_a_new_project(window, qtbot, monkeypatch):
    monkeypatch.setattr(backing_up, "SECONDS_BETWEEN_LOOKS", 0.05)
    show_imported(window, "今天/t 下雨/v")
    window.files.safety.watch()
    qtbot.waitUntil(lambda: bool(window.files.safety.backing_up.backups.all()), timeout=JOB_PATIENCE)
    press("Home", "M")
    edited = window.session.project.path
    window.shell.commands["restore"].trigger()
    press("Return")
    qtbot.waitUntil(lambda: window.session.project.path != edited, timeout=JOB_PATIENCE)
    assert words(window) == "今天 下雨"
    press("Return")
    window.files.open_path(edited)
    assert words(window) == "今天下雨"


def test_a_damaged_project_is_offered_recovery_which_opens_what_was_saved(window, qtbot, tmp_path):
    path = make_project(tmp_path / "work.lexgui", tagged("今天/t 下雨/v", status="checked"))
    path.write_bytes(damaged := bytes(100) + path.read_bytes()[100:])
    window.shell.commands.run(window.files.open_path, path)
    assert dialog().windowTitle() == "Damaged project"
    press("Return")
    qtbot.waitUntil(lambda: window.session.project.path.name == "work-recovered.lexgui", timeout=JOB_PATIENCE)
    assert "Sentences saved: 1, of which checked: 1" in dialog().text()
    assert (words(window), path.read_bytes()) == ("今天 下雨", damaged)


def test_a_syncing_folder_gets_one_box(window, tmp_path):
    (tmp_path / "Dropbox").mkdir()
    path, first = make_project(tmp_path / "Dropbox/work.lexgui", tagged("你/r")), window.session.project.path
    window.files.safety.watch()
    window.files.open_path(path)
    assert "syncing folder" in dialog().text()
    press("Return")
    window.files.open_path(first)
    window.files.open_path(path)
    assert dialog() is None


def test_a_large_project_is_saved_under_another_name_by_a_job(window, qtbot, tmp_path, monkeypatch):
    monkeypatch.setattr(backing_up, "_MOST_BYTES_COPIED_AT_ONCE", 0)
    show_imported(window, "今天/t 下雨/v")
    press("Ctrl+Shift+S")
    type_text(str(path := tmp_path / "copy.lexgui"))
    press("Return")
    assert window.session.locked
    qtbot.waitUntil(lambda: window.session.project.path == path, timeout=JOB_PATIENCE)
    assert (words(window), window.session.locked) == ("今天 下雨", False)
