import pytest

from tests.cli.running import refusal, run

SENTENCE = "部长孙家正3日在北京工作。"
UNLIKELY = "部/n 长孙家/v"


@pytest.mark.parametrize("decoder", ["classic", "learned"])
def test_every_stage_is_in_the_json_with_scores_that_agree(decoder):
    [found] = run("explain", SENTENCE, "--json", "--decoder", decoder).objects
    assert "".join(word["text"] for word in found["words"]) == SENTENCE
    assert found["full"]["paths"] >= found["no_cover"]["paths"] >= 1
    assert {"person", "transliteration", "place", "organisation"} == {one["tagger"] for one in found["roles"]}
    assert {one["text"] for one in found["entities"]} <= {one["text"] for one in found["candidates"]}
    for trellis in (*found["roles"], found["pos"]):
        for column, state in zip(trellis["columns"], trellis["path"], strict=True):
            assert state in column["cells"]
            assert sum(cell["posterior"] for cell in column["cells"].values()) == pytest.approx(1, abs=1e-3)
    for section in found["final_path"]:
        if section["total"] is not None:
            assert sum(term["value"] for term in section["terms"]) == pytest.approx(section["total"])


def test_the_text_form_has_the_stages_in_order():
    output = run("explain", SENTENCE).output
    headings = (
        "Atoms",
        "Word graphs",
        "Rough paths",
        "Person roles",
        "Entity candidates",
        "Parts of",
        "Result",
    )
    places = [output.index(heading) for heading in headings]
    assert places == sorted(places)


def test_an_expected_reading_is_set_against_the_models():
    answer = run("explain", SENTENCE, "--expect", UNLIKELY, "--json").objects[0]["why_not"]
    assert (answer["preferred"]["words"][1]["text"], answer["stage"]) == ("长孙家", "lexicon")
    assert sum(term["value"] for term in answer["terms"]) == pytest.approx(answer["difference"], abs=1e-3)
    output = run("explain", SENTENCE, "--expect", UNLIKELY).output
    assert answer["reason"] in output
    assert answer["remedies"][0]["label"] in output


@pytest.mark.parametrize("decoder", ["learned", "classic"])
def test_an_answer_takes_one_screenful_and_a_flag_gives_every_term(decoder):
    order = ("explain", SENTENCE, "--expect", "[孙家]PER", "--decoder", decoder)
    answer = run(*order, "--json").objects[0]["why_not"]
    assert answer["stage"] == "outscored"
    assert answer["winner"]["total"] > answer["loser"]["total"]
    brief, whole = run(*order).output, run(*order, "--all").output
    assert len(brief.splitlines()) <= 24
    assert f"Margin {answer['difference']:+.2f}" in brief
    assert all(term["label"] in whole for term in answer["terms"])
    assert "Rough paths" in whole


def test_an_expected_word_must_be_in_the_text():
    assert "再见" in refusal("explain", SENTENCE, "--expect", "再见/v")


@pytest.mark.parametrize("text", ["", " ", "😀𠮷", "{0} a\x01"])
def test_any_text_can_be_explained(text):
    assert run("explain", text, "--json").objects[0]["text"] == text
    assert "Result" in run("explain", text).output
