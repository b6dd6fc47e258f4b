from lexgui.engine.annotation import Annotation, Word
from tests.corpus.formats.samples import MINISTER, sentence, written


def test_words_and_names_come_commonest_first_with_tags_that_jieba_accepts():
    content, losses = written([MINISTER, sentence("工作/Vg 工作/Vg 12/m 苹果/n2")], "jieba")
    lines = content.splitlines()
    assert lines[0] == "工作 vg"
    assert set(lines[1:]) == {"部长 n", "孙家正 nr", "家正 nr", "北京 ns", "大学 n", "北京大学 nt", "苹果"}
    assert sum(losses.values()) == 1


def test_a_word_that_ends_in_a_number_gets_a_count_of_its_own():
    phone = Annotation("iPhone 15", (Word(0, 9, "iPhone 15", "nz"),))
    assert written([phone, phone], "jieba")[0] == "iPhone 15 2 nz\n"
