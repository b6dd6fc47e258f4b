from dataclasses import replace

import pytest
from hypothesis import given, strategies

from lexgui.corpus.project import Document, Project, ProjectError
from lexgui.corpus.record import Record
from lexgui.corpus.team.adjudication import plan_merge
from lexgui.corpus.team.comparison import compare_with_files
from lexgui.corpus.team.handing_out import hand_out, share_out
from lexgui.corpus.team.second_opinions import load_opinion
from lexgui.corpus.transfer.project_import import import_records
from lexgui.engine.annotation import Annotation, Entity
from tests.corpus.project.samples import LABEL, add, change, tagged

ENTITIES = frozenset({"entities"})


@given(
    strategies.lists(strategies.integers(1, 30), min_size=1, max_size=40),
    strategies.integers(2, 4),
    strategies.integers(0, 100),
)
def test_each_document_goes_to_one_or_to_all_and_the_loads_are_even(sizes, people, percent):
    documents = [Document(number, "", size, 0) for number, size in enumerate(sizes)]
    shares = share_out([*documents, Document(99, "finished", 3, 3)], "abcd"[:people], percent / 100)
    holders = [sum(document in share.documents for share in shares) for document in documents]
    assert set(holders) <= {1, people}
    assert abs(holders.count(people) - percent / 100 * len(sizes)) <= 1
    assert sum(len(share.documents) for share in shares) == sum(holders)
    assert max(share.sentences for share in shares) - min(share.sentences for share in shares) <= max(sizes)


def test_work_is_handed_out_with_its_scheme_and_comes_back_to_the_right_documents(
    project, analyzer, tmp_path
):
    project.settings.scheme = replace(project.settings.scheme.including(["DRUG"]), layers=ENTITIES)
    import_records(
        project, [Record(Annotation("服用甲药。"), f"{name}.txt", 0, "", "\n") for name in range(5)]
    )
    shares = share_out(project.documents(), ["甲", "乙"], 0.2)
    hand_out(project, shares, tmp_path)
    paths = [tmp_path / f"{project.path.stem}-{name}.lexgui" for name in "甲乙"]
    with pytest.raises(ProjectError, match="may hold work"):
        hand_out(project, shares, tmp_path)
    for path, share, end in zip(paths, shares, (3, 4), strict=True):
        with Project.open(path) as own:
            assert (own.settings.scheme, own.documents()) == (project.settings.scheme, share.documents)
            for number in own.listing():
                marked = (Entity(2, end, "甲药"[: end - 2], "DRUG"),)
                change(own, number, entities=marked, layers=ENTITIES, status="checked")
            assert own.history(number)[0].annotator == share.name

    comparison = compare_with_files(project, paths)
    [found] = comparison.disagreements
    assert (comparison.names, comparison.agreement.sentences, comparison.only_theirs) == (
        ["", "甲", "乙"],
        1,
        0,
    )
    for _ in range(2):
        plan = plan_merge(project, compare_with_files(project, paths), {found: found.reading(2)}, analyzer)
        step = project.edit(plan.edits, LABEL, plan.settings)
    assert not step.changes
    second_share = {document.name for document in shares[1].documents}
    for sentence in project.scan():
        assert sentence.annotation.entities[0].text == ("甲药" if sentence.document in second_share else "甲")
        assert (sentence.annotation.status, sentence.annotation.layers) == ("checked", ENTITIES)
    assert compare_with_files(project, paths).agreement.pairs.keys() == {(1, 2)}


def test_a_second_opinion_puts_disputes_first_until_they_are_settled(project, tmp_path):
    agreed, disputed = add(
        project, tagged("北京/ns 三/m", ("北京", "LOC"), ("三", "NUM")), tagged("去/v 长城/ns")
    )
    output = tmp_path / "bert.jsonl"
    output.write_text(
        '{"text": "北京三", "label": [[0, 2, "GPE"]]}\n{"text": "去长城", "label": [[1, 3, "GPE"]]}\n',
        encoding="utf-8",
    )
    assert "Its type GPE is taken as LOC" in map(str, load_opinion(project, output))
    assert list(project.listing(order="dispute")) == [disputed, agreed]
    change(project, disputed, entities=project.opinions.on(["去长城"])["去长城"]["bert"])
    assert list(project.listing(order="dispute")) == [agreed, disputed]
    output.write_text('{"text": "别的", "label": [[0, 2, "LOC"]]}\n', encoding="utf-8")
    with pytest.raises(ProjectError, match="same text"):
        load_opinion(project, output)
    assert project.opinions.on(["去长城"])
