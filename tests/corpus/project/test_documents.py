"""A document's text survives every cut, join, removal and undo. The oracle is a list of offsets."""

from dataclasses import replace

import pytest
from hypothesis import given, settings, strategies

from lexgui.corpus.project import Project, ProjectError
from lexgui.corpus.record import Record
from lexgui.corpus.search.search import Query
from lexgui.corpus.transfer.project_import import import_records
from lexgui.engine.annotation import Annotation
from tests.corpus.project.samples import LABEL, change, find_all

SOURCE = " 甲乙丙丁戊。\r\n\r\n己庚 辛壬。癸子丑寅。\n"
SPANS = [(1, 7), (11, 17), (17, 22)]
RECORDS = [
    Record(Annotation(SOURCE[start:end]), "a", 0, SOURCE[before:start], SOURCE[end:] * (end == 22), {"id": 1})
    for (start, end), before in zip(SPANS, (0, 7, 17), strict=True)
]
moves = strategies.tuples(
    strategies.sampled_from(["split", "split", "join", "remove", "undo", "redo"]),
    strategies.integers(0, 99),
    strategies.integers(0, 99),
)


def spans_of(records):
    spans, text = [], ""
    for record in records:
        text += record.lead
        spans.append((len(text), len(text) + len(record.annotation.text)))
        text += record.annotation.text + record.trail
    assert text == SOURCE or not spans
    return spans


def moved(project, state, kind, which, where):
    """The state after the move, or ``None`` if the move does not apply."""
    live = [index for index, (_, _, removed) in enumerate(state) if not removed]
    if not live:
        return None
    index, number = live[which % len(live)], project.listing()[which % len(live)]
    start, end, _ = state[index]
    if kind == "remove":
        project.remove([number], LABEL)
        return [*state[:index], (start, end, True), *state[index + 1 :]]
    if kind == "split" and end - start > 1:
        cut = start + 1 + where % (end - start - 1)
        first, second = SOURCE[start:cut].rstrip(), SOURCE[cut:end].lstrip()
        project.split(number, Annotation(first), Annotation(second), LABEL)
        halves = [(start, start + len(first), False), (end - len(second), end, False)]
        return [*state[:index], *halves, *state[index + 1 :]]
    if kind == "join" and index + 1 in live:
        end = state[index + 1][1]
        project.join(number, project.neighbour(number, 1).id, Annotation(SOURCE[start:end]), LABEL)
        return [*state[:index], (start, end, False), *state[index + 2 :]]
    return None


@settings(max_examples=25)
@given(strategies.lists(moves, max_size=14))
def test_the_text_and_the_order_survive_any_cuts_joins_removals_and_undoing(tmp_path_factory, moves):
    with Project.open(tmp_path_factory.mktemp("p") / "p.lexgui", create=True) as project:
        import_records(project, RECORDS)
        states, position = [[], [(*span, False) for span in SPANS]], 1
        for kind, which, where in moves:
            if kind == "undo":
                position -= bool(project.undo())
            elif kind == "redo":
                position += bool(project.redo())
            elif state := moved(project, states[position], kind, which, where):
                states[position + 1 :] = [state]
                position += 1
            spans = [(start, end) for start, end, removed in states[position] if not removed]
            assert spans_of(project.records()) == spans
            texts = [found.annotation.text for found in project.sentences(project.listing())]
            assert texts == [SOURCE[start:end] for start, end in spans]
            assert (
                project.count() == sum(document.sentences for document in project.documents()) == len(spans)
            )
            assert len(find_all(project, Query("text", "。"))) == "".join(texts).count("。")


def test_unchecked_sentences_stay_in_the_text_of_the_checked_ones(project):
    ids = import_records(project, RECORDS).ids
    change(project, ids[1], status="checked")
    [record] = project.records(["checked"])
    assert (spans_of([record]), record.fields) == ([SPANS[1]], {"id": 1})
    assert project.document_of(ids[2]) == (ids[0], "a", 3, 1)


def test_a_cut_or_join_that_would_alter_the_text_is_refused(project):
    ids = import_records(project, RECORDS).ids
    for attempt in (
        lambda: project.split(ids[0], Annotation("甲"), Annotation("别的。"), LABEL),
        lambda: project.join(ids[0], ids[1], Annotation(SOURCE[1:7] + SOURCE[11:17]), LABEL),
        lambda: project.join(ids[0], ids[2], Annotation(SOURCE[1:22]), LABEL),
    ):
        with pytest.raises(ProjectError):
            attempt()
    assert spans_of(project.records()) == SPANS


def test_importing_again_skips_what_is_unchanged_however_it_was_corrected(project):
    def document(name, text):
        return Record(Annotation(text), name, 0, "")

    first = import_records(project, [document("a.txt", "甲。"), document("b.txt", "乙。")]).ids[0]
    change(project, first, text="改。", status="checked")
    again = [document("0.txt", "甲。"), document("news/a.txt", "甲。"), document("b.txt", "丙。")]
    report = import_records(project, again)
    assert [found.name for found in project.documents()] == ["a.txt", "b.txt", "0.txt", "b.txt (2)"]
    assert "skipped, as the project has them already: 1 (such as news/a.txt)" in str(report.phrases())
    assert not import_records(project, again).ids

    project.undo()
    assert [found.annotation.text for found in project.scan()] == ["改。", "乙。"]
    assert import_records(project, again).documents == ("0.txt", "b.txt (2)")


def test_undoing_an_import_takes_its_updates_away_until_it_is_redone(project):
    checked = [record._replace(annotation=replace(record.annotation, status="checked")) for record in RECORDS]
    number = import_records(project, checked).ids[0]
    project.updates.put(project.sentence(number), "an update")
    project.undo()
    assert (project.count(), project.updates.all(), project.updates.page(9)) == (0, {}, {})
    project.redo()
    assert (project.count(["checked"]), project.updates.all()) == (3, {number: "an update"})


def test_a_step_keeps_only_what_it_changed_of_a_long_setting(project):
    words = [f"词{number}" for number in range(20_000)]
    values = [words, [*words, "新"], [*words[:7], *words[8:], "新"], []]
    for value in values[:3]:
        project.edit([], LABEL, {"long": value})
    assert project.database.value("SELECT total(length(patch)) FROM setting_changes") < 200
    project.edit([], LABEL, {"long": []})
    for value in [*values[2::-1], None]:
        assert project.undo().settings == ("long",)
        assert project.settings.get("long") == value
    for value in values:
        project.redo()
        assert project.settings.get("long") == value
