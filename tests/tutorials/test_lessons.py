import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexgui.engine import Pin
from lexgui.tutorials.lesson import LANGUAGES, LessonError
from lexgui.tutorials.lesson_file import parse_lesson
from lexgui.tutorials.lesson_folders import bundled_lessons, read_folder
from lexgui.tutorials.scene import Scene

LESSONS = {lesson.file: lesson for lesson in bundled_lessons()}
STEPS = [(file, number) for file, lesson in LESSONS.items() for number in range(len(lesson.steps))]
ANSWERS = {
    "01-ambiguity.lesson": Pin("word", 3, 5),
    "05-glued-names.lesson": Pin("role", 3, 4, "person:E"),
    "06-class-model.lesson": Pin("entity", 5, 7, "PER"),
    "09-parts-of-speech.lesson": Pin("tag", 5, 6, "n"),
    "11-correcting.lesson": Pin("entity", 5, 8, "PER"),
}
SMALL = "title.zh: 我的课\n\n[step]\nsentence: 中国人民\nzh: 这句话一共有\n  {full_paths} 种切分。\n"


@pytest.mark.parametrize(("file", "number"), STEPS)
def test_what_a_step_claims_is_what_the_engine_does(analyzer, file, number):
    scene = Scene(LESSONS[file], number, analyzer)
    assert list(map(str, scene.broken_claims())) == []
    for language in LANGUAGES:
        assert not re.search("[{}∅]", "".join(scene.paragraphs(language)))
    if scene.step.goal:
        assert not scene.goal_reached(scene.analysis)
        assert scene.goal_reached(scene.analysis_with([ANSWERS[file]]))


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_both_languages_quote_the_same_facts(lesson):
    assert set(lesson.titles) == set(LANGUAGES)
    for step in lesson.steps:
        english, chinese = (re.findall("{.*?}", str(step.texts[language])) for language in LANGUAGES)
        assert sorted(english) == sorted(chinese)


def test_a_false_claim_is_reported_with_what_the_engine_gives(analyzer):
    scene = Scene(parse_lesson(SMALL + "claim: {full_paths} < 2", "a.lesson"), 0, analyzer)
    paths = scene.analysis.graph.path_count
    assert scene.paragraphs("en") == [f"这句话一共有{paths} 种切分。"]
    assert re.fullmatch(f"a.lesson, line 7: .* gives “{paths}”", str(*scene.broken_claims()))


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("veiw: graphs", "“veiw” is not known"),
        ("view: graph", "choose from graphs"),
        ("view:", "has no value"),
        ("sentence: 又一句", "given twice"),
        ("接着写", "Indent"),
        ("en: {paths}", "“paths” is not known"),
        ("en: {words", "curly bracket"),
        ("en: {emission 王}", "{emission TOKEN ROLE}"),
        ("en: {role 王}", "none of this tagger's tokens"),
        ("en: {tipping_point}", "change line"),
        ("claim: {words}", "two sides"),
        ("claim: {words} > 1", "only numbers"),
        ("pin: 美国", "not in the text"),
        ("learn: 中国", "learn: sentence |"),
        ("change: transition B Q", "“Q” is not known"),
        ("without: magic", "“magic” is not known"),
        ("title.en: Late", "before the first"),
    ],
)
def test_a_fault_is_named_with_its_line(analyzer, line, message):
    with pytest.raises(LessonError, match=f"a.lesson, line 7: .*{re.escape(message)}"):
        scene = Scene(parse_lesson(SMALL + line, "a.lesson"), 0, analyzer)
        scene.paragraphs("en")
        scene.broken_claims()


@given(st.lists(st.sampled_from([*SMALL.splitlines(), "tagger: pos", "role: b", "change: x"]) | st.text()))
def test_any_text_is_a_lesson_or_a_clear_fault(lines):
    try:
        lesson = parse_lesson("\n".join(lines), "a.lesson")
    except LessonError as error:
        assert str(error).startswith("a.lesson, line ")
    else:
        assert all(step.sentence and step.texts for step in lesson.steps)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gb18030"])
def test_a_folder_is_read_as_windows_saves_it_and_a_bad_file_hides_no_good_one(tmp_path, encoding):
    typed = SMALL.replace("\n", "\r\n").replace("sentence: ", "Sentence：\u3000")
    (tmp_path / "b.lesson.txt").write_bytes(typed.encode(encoding))
    (tmp_path / "a.lesson").write_text("[step]")
    lessons, problems = read_folder(tmp_path)
    assert lessons == [parse_lesson(SMALL, "b.lesson.txt")]
    assert str(*problems).startswith("a.lesson, line 1: a lesson needs a title")
