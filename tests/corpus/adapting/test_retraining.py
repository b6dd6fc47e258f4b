from dataclasses import replace

import pytest

from lexgui.cli.main import main
from lexgui.corpus.adapting.assessment import Topic
from lexgui.corpus.adapting.holding_out import hold_out
from lexgui.corpus.adapting.retraining import Data, ForeignTags, TrainingOrder, compare, retrain
from lexgui.corpus.formats.pku import parse_line
from lexgui.corpus.project import Project
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.project_export import export_project
from lexgui.engine import Analyzer, Annotation, LexguiError, evaluate, train

PEOPLE = ["张/nr 三丰/nr", "李/nr 小明/nr", "王/nr 大力/nr", "赵/nr 云飞/nr"]
PLACES = ["北京/ns", "上海/ns", "[南京/ns 大学/n]nt", "广州/ns", "天津/ns"]
LINES = [f"{person} 去/v 了/u {place} 。/w" for person in PEOPLE for place in PLACES]


def quietly(fraction, step):
    assert 0 <= fraction <= 1 + 1e-9


@pytest.fixture
def checked(tmp_path):
    with Project.open(tmp_path / "work.lexgui", create=True) as project:
        sentences = (replace(parse_line(line), status="checked", extra={}) for line in LINES)
        project.add([Record(one, f"story {index // 2}") for index, one in enumerate(sentences)])
        project.add([Record(parse_line("没有/v 核对/v"))])
        yield project


def order(tmp_path, **changes):
    return TrainingOrder(Data(), tmp_path / "new.lexmodel", from_scratch=True)._replace(**changes)


def saved(model, path):
    model.save(path)
    return path


def test_a_jsonl_export_trains_the_same_model_as_the_project(checked, tmp_path):
    export = tmp_path / "export.jsonl"
    export_project(checked, "jsonl", export)
    files = [tmp_path / "command.lexmodel"]
    assert main(["train", str(export), "-o", str(files[0])]) == 0
    for index, data in enumerate([Data(), Data(False, (export,))]):
        model, _ = retrain(checked, order(tmp_path, data=data, held_out=0), quietly)
        files.append(saved(model, tmp_path / f"{index}.lexmodel"))
    assert len({path.read_bytes() for path in files}) == 1


def test_held_out_sentences_are_not_trained_on(checked, tmp_path):
    model, result = retrain(checked, order(tmp_path, held_out=0.2), quietly)
    assert (len(result.gold), model.description["training"][0]["sentences"]) == (4, 16)
    assert list(result.curve) == [2, 4, 8, 16]
    assert all(checked.sentence(result.ids[index]).annotation == result.gold[index] for index in range(4))
    assert "核对" not in model.lexicon


def test_whole_documents_are_held_out_by_the_seed():
    records = [Record(Annotation(f"{index // 5}句{index}"), str(index // 5)) for index in range(50)]
    training, held = hold_out(records, 0.2, 1, [])
    assert len(held) == 10
    assert not {one.text[0] for one in training} & {one.text[0] for one in held}
    assert hold_out(records, 0.2, 1, [])[1] == held != hold_out(records, 0.2, 2, [])[1]


def test_one_document_is_split_within_and_repeated_texts_are_not_scored():
    training, held = hold_out([Record(Annotation(str(index))) for index in range(20)], 0.25, 0, [])
    assert (len(training), len(held)) == (15, 5)
    assert hold_out([Record(Annotation("同"))] * 20, 0.25, 0, [])[1] == []


def test_another_tag_set_is_asked_about(checked, tmp_path):
    base = saved(train([parse_line("他/PN 来/VV")]), tmp_path / "base.lexmodel")
    asked = order(tmp_path, base=base, from_scratch=False, held_out=0)
    assert retrain(checked, asked, quietly) == ForeignTags(["nr", "v", "u", "ns", "w"])
    kept, _ = retrain(checked, asked._replace(layers=frozenset({"words"})), quietly)
    replaced, _ = retrain(checked, asked._replace(replace_tags=True), quietly)
    assert set(kept.tags) == {"PN", "VV"}
    assert "nr" in replaced.tags
    assert "PN" not in replaced.tags


def test_the_figures_are_the_engine_s_and_lead_to_their_sentences(checked, tmp_path):
    gold = [record.annotation for record in checked.records(["checked"])]
    poor, good = train([parse_line("去了/v 北京/n 。/w")]), train(gold)
    paths = saved(poor, tmp_path / "poor.lexmodel"), saved(good, tmp_path / "good.lexmodel")
    result = compare(checked, paths, Data(), quietly)
    before, after = result.marks
    assert before.evaluation == evaluate(Analyzer(poor), gold)
    assert after.score(Topic("entities", "PER")) == after.evaluation.by_type["PER"]
    for topic in map(Topic, ("words", "pos")):
        gain = after.score(topic).correct - before.score(topic).correct
        assert len(result.changes(topic, "fixed")) - len(result.changes(topic, "broken")) == gain > 0
    unknown = before.score(Topic("unknown"))
    assert len(result.changes(Topic("unknown"), "errors_before")) == unknown.wanted - unknown.correct
    for layer, counts in before.confusion.items():
        assert {pair: len(result.confused(before, layer, *pair)) for pair in counts} == counts
    swapped = compare(checked, paths[::-1], Data(), quietly)
    assert swapped.changes(Topic("words"), "broken") == result.changes(Topic("words"), "fixed")


def test_updates_do_not_reach_the_scores(checked, tmp_path):
    path = saved(train([parse_line("去了/v 。/w")]), tmp_path / "poor.lexmodel")
    checked.settings.model_path = path
    untaught = retrain(checked, order(tmp_path, curve=False), quietly)[1].marks[0].evaluation
    for sentence in checked.updates.missing(100):
        assert checked.updates.put(sentence, Analyzer.load(path).study(sentence.annotation).to_json())
    assert retrain(checked, order(tmp_path, curve=False), quietly)[1].marks[0].evaluation == untaught


def test_raw_text_is_refused(checked, tmp_path):
    raw = tmp_path / "raw.txt"
    raw.write_text("今天下雨。\n", encoding="utf-8")
    with pytest.raises(LexguiError, match="layers to train"):
        retrain(checked, order(tmp_path, data=Data(False, (raw,))), quietly)
    with pytest.raises(LexguiError, match="to score against"):
        compare(checked, (None, None), Data(False, (raw,)), quietly)
