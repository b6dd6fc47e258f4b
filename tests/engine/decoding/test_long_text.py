from lexgui.engine import Pin
from lexgui.engine.decoding.long_text import LONGEST_PIECE, annotate_in_pieces

FILLER = "他在北京工作。"
TEXT = "清华大学很好。" + FILLER * (3 * LONGEST_PIECE // len(FILLER))


def test_a_pin_over_several_pieces_holds_in_each(analyzer):
    assert analyzer.annotate(TEXT, [Pin("no_other_entities", 0, len(TEXT))]).entities == ()


def test_each_piece_is_told_the_organisations_before_it(analyzer):
    told = []

    class Listener:
        def analyze(self, text, pins, earlier):
            told.append(list(earlier))
            return analyzer.analyze(text, pins, earlier)

    annotate_in_pieces(Listener(), TEXT, [Pin("entity", 0, 4, "ORG")], [])
    assert (told[0], told[-1]) == ([], ["清华大学"])
