import pickle

import pytest

from lexgui.engine import LexguiError, Pin, Update, UserData, UserWord
from lexgui.engine.algorithms.smoothing import Escape
from lexgui.engine.learned.doubt import DOUBT
from lexgui.engine.training.spans import with_taught_spans

TEXT = "昨天咕噜啦也来开会了。"


def corrected(analyzer, entity_type="PER"):
    return analyzer.annotate(TEXT, [Pin("entity", 2, 5, entity_type)])


def found(analyzer, text):
    return [entity[2:] for entity in analyzer.analyze(text).entities]


@pytest.mark.parametrize("entity_type", ["PER", "LOC", "ORG", "BRAND"])
def test_a_name_corrected_once_is_found_in_a_new_context(either, entity_type):
    taught = either.with_updates([either.study(corrected(either, entity_type))])
    for text in ("大家都很喜欢咕噜啦。", "咕噜啦的消息传开了"):
        assert ("咕噜啦", entity_type) not in found(either, text)
        assert ("咕噜啦", entity_type) in found(taught, text)


def test_only_a_stretch_that_is_taught_moves_the_weights_of_the_names_layer(analyzer):
    whole = corrected(analyzer, "LOC")
    assert "entities" not in analyzer.study(whole).weights
    assert "entities" in analyzer.study(with_taught_spans(whole, [(2, 5)])).weights


def test_words_and_tags_are_learnt(analyzer):
    gold = analyzer.annotate("这个方案很接地气", [Pin("tag", 0, 1, "r"), Pin("tag", 5, 8, "slang")])
    assert analyzer.with_updates([analyzer.study(gold)]).annotate(gold.text).words == gold.words


def test_an_update_is_taken_back_exactly_even_after_storage(analyzer):
    update = analyzer.study(corrected(analyzer))
    taught = analyzer.with_updates([update])
    forgotten = taught.with_updates(removed=[Update.from_json(update.to_json())])
    assert not any(table.changes for table in forgotten.model.tables.values())
    assert (
        forgotten.analyze(TEXT).word_doubt
        == analyzer.analyze(TEXT).word_doubt
        != taught.analyze(TEXT).word_doubt
    )


def test_what_was_learnt_travels(analyzer):
    taught = analyzer.with_updates([analyzer.study(corrected(analyzer))])
    sent = pickle.dumps(taught)
    assert len(sent) < 500_000
    assert pickle.loads(sent).annotate(TEXT) == taught.annotate(TEXT)


@pytest.mark.parametrize(("text", "message"), [("{", "damaged"), ('{"version": 99}', "newer")])
def test_a_bad_update_is_named(text, message):
    with pytest.raises(LexguiError, match=message):
        Update.from_json(text)


def test_a_long_row_keeps_its_escape_when_its_old_sum_is_reused(analyzer):
    taught = analyzer.with_updates(
        [analyzer.study(analyzer.annotate("他的咕噜啦很好。", [Pin("word", 2, 5)]))]
    )
    reused = taught.stages.bigram.after["的"]
    summed = Escape(reused.row, reused.fallback)
    assert "咕噜啦" in reused.row
    assert reused.escape == pytest.approx(summed.escape, abs=1e-3)


def test_doubt_learns_where_the_user_disagrees(analyzer):
    def split_plurals(text):
        cuts = [Pin("boundary", at, at) for at, character in enumerate(text) if character == "们"]
        return analyzer.annotate(text, cuts)

    def doubt_of_plural(model):
        analysis = model.analyze("咱们明天去学校。")
        return analysis.word_doubt[0], max(analysis.word_doubt[1:])

    updates = [analyzer.study(split_plurals(f"{who}们去了学校。")) for who in "我你他她它"]
    doubt_alone = [Update({DOUBT: update.counts[DOUBT]}, {}) for update in updates]
    plural, others = doubt_of_plural(analyzer.with_updates(doubt_alone))
    assert doubt_of_plural(analyzer)[0] < 0.05
    assert plural > max(others, 0.5)


def test_an_update_of_the_first_version_is_still_read(analyzer):
    text = '{"version":1,"counts":{"words":{"":{"咕噜啦":1}}},"weights":{"words":[[7],"ADwAAAAAAAA="]}}'
    model = analyzer.with_updates([Update.from_json(text)]).model
    assert "咕噜啦" in model.lexicon
    assert model.weights["words"].changes.values.tolist() == [[1, 0, 0, 0]]


def test_learning_does_not_go_through_a_large_dictionary_again(analyzer):
    words = tuple(UserWord(f"词{chr(0x4E00 + number)}条", 5, "n") for number in range(3000))
    own = analyzer.with_user(UserData(words=(*words, UserWord("开会", 0))))
    taught = own.with_updates([own.study(analyzer.annotate(TEXT, [Pin("word", 2, 5), Pin("word", 7, 9)]))])
    lexicon, tables = taught.stages.lexicon, taught.stages.model.tables
    assert sum(len(row) for table in tables.values() for row in table.changes.values()) < 500
    assert ("咕噜啦" in lexicon, "词一条" in lexicon, "开会" in lexicon) == (True, True, False)
    assert lexicon.total == pytest.approx(sum(lexicon.counts.values()), abs=0.5)
