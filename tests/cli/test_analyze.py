import json
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest

from lexgui.corpus.formats.jsonl import from_json
from lexgui.corpus.formats.registry import READABLE, WRITABLE
from lexgui.corpus.transfer.reading import read_records
from lexgui.engine import Options
from tests.cli.running import COMMAND, ROOT, attempt, refusal, run, saved

SENTENCE = "部长孙家正在北京大学工作。"


@pytest.fixture
def small_batches(monkeypatch):
    monkeypatch.setattr("lexgui.corpus.transfer.bulk_analysis.SORTED_CHARACTERS", 200)
    monkeypatch.setattr("lexgui.engine.support.batches._SORTED_BATCH_CHARACTERS", 40)


def test_each_line_gives_one_object_with_the_python_apis_result(analyzer):
    lines = [SENTENCE, "", " \u3000", "𠮷😀 a\u2028b\x0c\u200b", "最后一行"]
    objects = run("analyze", "-", stdin="\r\n".join(lines)).objects
    assert [one["text"] for one in objects] == lines
    for line, one in zip(lines, objects, strict=True):
        expected, found = analyzer.annotate(line), from_json(one)
        assert (found.words, found.entities) == (expected.words, expected.entities)


def test_given_layers_are_kept_and_inner_entities_are_children():
    given = '{"text": "在北京大学", "label": [[1, 5, "ORG"], [1, 3, "LOC"]]}'
    [found] = run("analyze", "-", "--from", "doccano", stdin=given).objects
    inner = {"start": 1, "end": 3, "text": "北京", "type": "LOC"}
    assert found["entities"] == [
        {"start": 1, "end": 5, "text": "北京大学", "type": "ORG", "children": [inner]}
    ]
    assert "".join(word["text"] for word in found["words"]) == "在北京大学"


def test_segmented_text_is_tagged_as_it_is_cut():
    [found] = run("analyze", "-", "--from", "words", stdin="我们学 习").objects
    assert [word["text"] for word in found["words"] if word["pos"]] == ["我们学", "习"]


@pytest.mark.parametrize("format", ["jsonl", "conllu"])
def test_the_number_of_jobs_changes_nothing(small_batches, format):
    text = "".join(f"第{number}天，{SENTENCE[number % 5 :]}\n" for number in range(40))
    alone, shared = (run("analyze", "-", "--to", format, "--jobs", jobs, stdin=text) for jobs in (1, 2))
    assert alone == shared
    assert alone.output.index("第7天") < alone.output.index("第39天")


@pytest.mark.parametrize("jobs", [1, 2])
def test_lines_of_any_length_come_out_in_their_own_order(small_batches, jobs):
    lines = [f"{number}。{SENTENCE * (number * 7 % 4)}" if number % 9 else "" for number in range(1, 60)]
    found = run("analyze", "-", "--jobs", jobs, stdin="\n".join(lines) + "\n").objects
    assert [one["text"] for one in found] == lines


@pytest.mark.parametrize("format", WRITABLE)
def test_every_format_can_be_written(tmp_path, format):
    run("analyze", "-", "--to", format, "-o", tmp_path / "out", stdin=f"{SENTENCE}\n\n你好。\n")
    if format in READABLE and format != "jieba":
        assert [one.text for one, *_ in read_records(tmp_path / "out")] == [SENTENCE, "你好。"]
    else:
        path = tmp_path / "out" / "nr.txt" if format == "hanlp" else tmp_path / "out"
        assert path.read_bytes().strip()


@pytest.mark.parametrize("format", ["pku", "words"])
def test_line_formats_keep_blank_lines(format):
    lines = run("analyze", "-", "--to", format, stdin="好\n\n好\n").output.splitlines()
    assert list(map(bool, lines)) == [True, False, True]


def test_a_dictionary_in_another_encoding_than_the_text_takes_effect(tmp_path):
    dictionary = saved(tmp_path / "words.txt", "家正在北 nz\r\n", "utf-8-sig")
    text = saved(tmp_path / "text.txt", SENTENCE, "gbk")
    output = run("analyze", text, "--user-dict", dictionary, "--encoding", "gbk", "--to", "pku").output
    assert "家正在北/nz" in output


def test_methods_can_be_chosen(analyzer):
    flags = ("--decoder", "classic", "--tagger", "hmm", "--no-roles", "--no-lists")
    chosen = analyzer.with_options(Options(decoder="classic", tagger="hmm", roles=False, lists=False))
    [found] = run("analyze", "-", *flags, stdin=SENTENCE).objects
    assert from_json(found).entities == chosen.annotate(SENTENCE).entities


def test_all_before_a_bad_line_is_delivered_and_skipping_keeps_the_lines_in_step(small_batches):
    content = (SENTENCE + "\n").encode() * 20 + b"\xff\xff\n" + SENTENCE.encode() + b"\n\xff"
    stopped = attempt("analyze", "-", "--encoding", "utf-8", "--jobs", 2, stdin=content)
    assert (stopped.code, len(stopped.objects)) == (1, 20)
    assert "line 21" in stopped.errors
    skipping = run("analyze", "-", "--encoding", "utf-8", "--skip-malformed", "--jobs", 1, stdin=content)
    assert [one["text"] for one in skipping.objects[19:]] == [SENTENCE, "", SENTENCE, ""]
    assert "skipped: 2" in skipping.errors


def test_a_failure_leaves_the_old_output(tmp_path):
    old = saved(tmp_path / "out", "old")
    assert "longer than 1,000,000" in refusal("analyze", "-", "-o", old, stdin="好\n" + "好" * 1_000_001)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_mistakes_are_named(tmp_path):
    text = saved(tmp_path / "a.txt", SENTENCE)
    assert "lexgui analyze -" in refusal("analyze", "我爱北京")
    assert "would be lost" in refusal("analyze", text, "-o", text)
    assert "-o" in refusal("analyze", text, "--to", "brat")
    assert "--jobs" in refusal("analyze", text, "--jobs", 0)
    assert "no lexgui model" in refusal("analyze", text, "--model", text)


def test_a_pipe_gets_each_answer_before_it_sends_the_next_line():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with (
        ThreadPoolExecutor() as reader,
        subprocess.Popen([*COMMAND, "analyze", "-"], cwd=ROOT, **pipes) as process,
    ):
        try:
            for line in ("ok", SENTENCE, "", "你好"):
                process.stdin.write(line.encode() + b"\n")
                process.stdin.flush()
                assert json.loads(reader.submit(process.stdout.readline).result(120))["text"] == line
        finally:
            process.stdin.close()
    assert process.returncode == 0
