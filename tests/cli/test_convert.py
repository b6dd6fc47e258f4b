from tests.cli.running import CORPUS, attempt, refusal, run, saved


def test_a_gbk_corpus_comes_back_through_jsonl(tmp_path):
    corpus = saved(tmp_path / "a.txt", CORPUS.replace("\n", "\r\n"), "gbk")
    converted = run("convert", corpus, "--to", "jsonl")
    assert "Sentences: 3." in converted.errors
    assert run("convert", "-", "--to", "pku", stdin=converted.output).output == CORPUS


def test_what_the_format_cannot_hold_is_reported():
    assert "no place for part-of-speech tags: 20" in run("convert", "-", "--to", "words", stdin=CORPUS).errors


def test_a_malformed_line_stops_the_conversion_unless_skipped(tmp_path):
    corpus, output = saved(tmp_path / "a.txt", CORPUS + "坏行\n"), tmp_path / "out"
    assert "a.txt, line 4" in refusal("convert", corpus, "--to", "pku", "-o", output)
    assert not output.exists()
    assert "line 4" in run("convert", corpus, "--to", "pku", "-o", output, "--skip-malformed").errors
    assert output.read_text("utf-8") == CORPUS


def test_a_split_writes_three_files(tmp_path):
    run("convert", "-", "--to", "pku", "-o", tmp_path / "c.txt", "--split", "8:1:1", stdin=CORPUS)
    parts = [(tmp_path / f"c.{part}.txt").read_text("utf-8") for part in ("train", "dev", "test")]
    assert sorted(parts) == sorted(CORPUS.splitlines(keepends=True))
    assert "-o" in refusal("convert", "-", "--to", "pku", "--split", "8:1:1", stdin=CORPUS)


def test_a_project_is_never_replaced(tmp_path):
    project = saved(tmp_path / "work.lexgui", "precious")
    assert attempt("convert", "-", "--to", "pku", "-o", project, stdin=CORPUS).code == 1
    assert project.read_text() == "precious"


def test_the_input_is_never_replaced(tmp_path):
    corpus = saved(tmp_path / "a.txt", CORPUS)
    for source in (corpus, tmp_path):
        assert "also the input" in refusal("convert", source, "--to", "words", "-o", corpus)
    assert corpus.read_text("utf-8") == CORPUS


def test_a_pdf_is_named(tmp_path):
    assert "PDF" in refusal("convert", saved(tmp_path / "a.txt", "%PDF-1.7\n"), "--to", "jsonl")
