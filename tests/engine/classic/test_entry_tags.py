import pytest

from lexgui.engine import Options, UserData, UserWord


@pytest.mark.parametrize("decoder", ["learned", "classic"])
@pytest.mark.parametrize("entry", ["5G网络", "3D打印机", "4S店", "7天酒店", "C919大飞机", "充电桩"])
def test_an_untagged_entry_gets_a_sensible_tag(analyzer, decoder, entry):
    own = analyzer.with_options(Options(decoder=decoder)).with_user(UserData(words=(UserWord(entry),)))
    for text in (f"这里的{entry}很好。", f"{entry}覆盖了全城。", f"建成{entry}之后"):
        assert {word.text: word.pos for word in own.analyze(text).words}[entry].startswith("n")
