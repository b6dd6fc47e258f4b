from lexgui.corpus.project import Project
from tests.cli.running import refusal, run, saved

TEXT = "孙家正1998年在北京大学买了3本书。"


def test_a_project_imported_with_a_scheme_suggests_nothing_that_is_off(tmp_path):
    scheme = saved(tmp_path / "s.toml", 'off = ["NUM", "TIME"]\noverlap = "none"\n[types.DRUG]\n')
    run(
        "import",
        saved(tmp_path / "a.txt", TEXT),
        "--project",
        tmp_path / "p",
        "--scheme",
        scheme,
        "--jobs",
        1,
    )
    with Project.read(tmp_path / "p") as project:
        assert project.settings.scheme.own_types == ("DRUG",)
        [sentence] = project.scan()
    assert {entity.type for entity in sentence.annotation.entities} == {"PER", "ORG"}


def test_a_faulty_scheme_makes_no_project(tmp_path):
    scheme = saved(tmp_path / "s.toml", "layers = 3")
    line = refusal("import", saved(tmp_path / "a.txt", TEXT), "--project", tmp_path / "p", "--scheme", scheme)
    assert "s.toml: layers" in line
    assert not (tmp_path / "p").exists()
