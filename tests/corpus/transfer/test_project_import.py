import pytest

from lexgui.corpus.io.file_errors import MalformedLine
from lexgui.corpus.project import Project, ProjectError
from lexgui.corpus.record import Record
from lexgui.corpus.search.search import Query
from lexgui.corpus.transfer.project_import import import_files, import_records
from lexgui.engine.errors import Cancelled
from tests.corpus.project.samples import add, change, contents, find_all, tagged


def test_raw_text_keeps_its_documents_and_paragraphs(project, tmp_path):
    (tmp_path / "a.txt").write_text("下雨了。风很大。\n天晴了。\n", encoding="utf-8")
    report = import_files(project, [tmp_path / "a.txt"])
    places = [(found.annotation.text, found.document, found.paragraph) for found in project.scan()]
    assert places == [("下雨了。", "a.txt", 0), ("风很大。", "a.txt", 0), ("天晴了。", "a.txt", 1)]
    assert list(report.ids) == list(project.listing())


def test_a_second_document_of_the_same_name_is_numbered(project):
    for word in "你我他":
        report = import_records(project, [Record(tagged(f"{word}/r"), "a")])
    assert [document.name for document in project.documents()] == ["a", "a (2)", "a (3)"]
    assert "a is now a (3)" in str(report.phrases()[0])


def test_a_malformed_line_stops_the_whole_import_unless_it_is_skipped(project, tmp_path):
    source = tmp_path / "a.pku"
    source.write_text("你/r  好/a\n" * 700 + "[坏/a\n", encoding="utf-8")
    with pytest.raises(MalformedLine, match="line 701"):
        import_files(project, [source], "pku")
    assert (project.count(), project.documents()) == (0, [])

    report = import_files(project, [source], "pku", skip_malformed=True)
    assert len(find_all(project, Query("word", "好"))) == project.count() == 700
    assert any("line 701" in str(phrase) for phrase in report.phrases())


@pytest.mark.parametrize("cancel", [False, True])
def test_work_goes_on_during_an_import_and_sees_none_of_it(project, cancel):
    [edited] = add(project, tagged("你/r"))

    def records():
        yield from [Record(tagged("好/a"), "new")] * 700
        change(project, edited, note="meanwhile")
        add(project, tagged("打字/v"))
        assert (project.count(), find_all(project, Query("text", "好"))) == (2, [])
        with pytest.raises(ProjectError, match="under way"):
            import_records(project, [])
        if cancel:
            raise Cancelled

    with Project.attach(project.path) as worker:
        if cancel:
            with pytest.raises(Cancelled):
                import_records(worker, records())
        else:
            import_records(worker, records())
    found = list(contents(project).values())
    assert len(found) == project.count() == (2 if cancel else 702)
    assert found[:2] == [tagged("你/r", note="meanwhile"), tagged("打字/v")]


def test_a_folder_that_holds_the_open_project_can_be_imported(tmp_path):
    (tmp_path / "a.txt").write_text("下雨了。", encoding="utf-8")
    with Project.open(tmp_path / "work.lexgui", create=True) as project:
        add(project, tagged("你/r"))
        assert import_files(project, [tmp_path]).documents == ("a.txt",)
