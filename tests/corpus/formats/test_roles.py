import pytest

from tests.corpus.formats.samples import MINISTER, names, read_string, tagged, written


def test_each_tagger_has_a_line():
    lines = dict(line.split("\t") for line in written([MINISTER], "roles")[0].splitlines() if "\t" in line)
    assert list(lines) == ["person", "transliteration", "place", "organisation"]
    assert "部长/K  孙/B" in lines["person"]


def test_version_1_is_read():
    [one] = read_string(
        '# lexgui roles = 1\n# text = "李鹏说"\n# words = 李/nr  鹏/nr  说/v\n# entities = [[0, 2, "PER"]]\n'
        "person\t李/B  鹏/E  说/L\n\n"
    )
    assert (tagged(one), names(one)) == ("李/nr 鹏/nr 说/v", [("李鹏", "PER")])


@pytest.mark.parametrize(
    ("line", "persons"),
    [
        ("部长/K 孙/B 家/C 正在/V 工作/A", ["孙家正"]),
        ("有关/U 天/C 培/D 的/L", ["关天培"]),
        (
            "周/B 恩/C 来/D 和/M 王国/X 维/D 、/M 高峰/Y 、/M 张/B 朝阳/Z",
            ["周恩来", "王国维", "高峰", "张朝阳"],
        ),
    ],
)
def test_plain_person_roles_give_persons(line, persons):
    assert names(read_string(line)[0]) == [(person, "PER") for person in persons]
