"""Prose stays prose, and markup never passes for prose."""

import pytest

from lexgui.corpus.io.file_errors import FileError
from tests.corpus.formats.samples import names, read_string, tagged, warnings_on

PROSE = [
    "时速可达300km/h",
    "支持TCP/IP\n支持I/O\n支持A/B",
    "他/她可以选择是/否。\n请填写姓名/年龄/性别/职业，然后签字。",
    "日期写作2024/03/05，比例为1/3。\n每人/每天/每次限购一件，售完为止。",
    "文件名是 my_file 和 your_file\n变量user_id和user_name不能为空。",
    "请打开config_a\n再打开config_b\n最后打开config_c",
    "世界卫生组织(WHO)今天发布报告。\n联合国(UN)表示欢迎。\n欧盟(EU)尚未回应。",
    "苹果(Apple)、谷歌(Google)、微软(Microsoft)和亚马逊(Amazon)都来了。",
    "[微笑]今天真开心[哈哈][哈哈]\n#周末去哪儿# @小王 一起去吧[心]\n转发//@小李:好啊",
    "【通知】明天放假。\n【注意】带好雨具。\n[1]见附录（一）。",
    "今天天气好,我们去公园。\n明天要下雨,我们在家里。\n后天是周一,大家去上班。",
    "是的,他来了。\n不,他没有来。\n好,我知道了。",
    "你好,世界\n再见,朋友\n谢谢,老师",
    "他说;我不去。\n她说;我要去。",
    "\t第一段从这里开始。\n\t第二段从这里开始。",
    "第一章\t开端\n这是一个很长的故事。\n故事从北京开始。\n那年冬天很冷。",
    "张三：你好。\n李四：你好。\n张三：吃了吗？",
    "1. 打开电源。\n2. 按下按钮。\n3. 等待三秒。",
    "1,000人参加了会议。\n2,500人在线观看。",
    "3<5，且7>2。\n见<红楼梦>第三回。",
    "模板里写{{name}}就会被替换。\n集合{1,2,3}有三个元素。",
    "详见[官网](https://example.com/a)。\n另见[文档](docs/a.md)。",
    "用<b>标签</b>可以加粗。\n这是网页的基础。\n下一节讲表格。",
    "首页 | 新闻 | 体育\n今天的比赛十分精彩，主队获胜。\n观众非常高兴。",
    "床前明月光，\n疑是地上霜。\n举头望明月，\n低头思故乡。",
    "血压120/80mmHg，心率72次/min，体温36.5℃。\n口服，每次5mg/kg，3次/d。",
    '"你好"，他说。\n"再见"，她说。',
    "会议时间 10:30 AM\n下午 2:00 PM 继续开会。",
    "比分是3-1\n下半场2-0\n全场5-1",
]
MARKUP = [
    "[林晓舟]PER在[青岛]LOC开会。\n大家都很高兴。",
    "[PER 林晓舟]在[LOC 青岛]开会。",
    "{林晓舟/nr}在{青岛/ns}开会。\n{周海澜/nr}来了。",
    "【林晓舟|人名】在【青岛|地名】开会。",
    "[阿司匹林]DRUG可以止痛。\n[布洛芬]DRUG也可以。",
    "(IP (NP (NR 林晓舟)) (VP (PP (P 在) (NP (NR 青岛))) (VV 开会)))",
    "林晓舟/nr在/p青岛/ns开会/v。/w",
    "林晓舟:nr 在:p 青岛:ns 开会:v 。:w",
    "林晓舟<nr> 在<p> 青岛<ns> 开会<v> 。<w>",
    "林晓舟_NAME 在_PREP 青岛_PLACE 开会_ACTION",
    "林晓舟+在+青岛+开会+。\n大家+都+很+高兴+。",
    "林晓舟_在_青岛_开会_。\n大家_都_很_高兴_。",
    "<doc>\n<s>林晓舟在青岛开会。</s>\n</doc>",
    "<html><body><p>今天下雨。</p></body></html>",
    "{'text': '林晓舟在青岛', 'label': [(0, 3, 'PER')]}",
    "['林晓舟', '在', '青岛']\n['大家', '都', '来']",
    "TRAIN_DATA = [\n    ('林晓舟在青岛', {'entities': [(0, 3, 'PER')]}),\n]",
    "林 晓 舟 在 青 岛\nB-PER I-PER I-PER O B-LOC I-LOC\n大 家 好\nO O O",
    "林晓舟在青岛开会。 0,3,PER\n周海澜去杭州。 0,3,PER",
    "6552_!_102_!_news_!_林晓舟在青岛开会\n6553_!_103_!_news_!_周海澜去杭州",
    "林\t1\n晓\t2\n在\t0\n\n周\t1\n去\t0",
    "林晓舟\tnr,名词,*,*\n在\tp,介词,*,*\n青岛\tns,名词,*,*\nEOS",
    "林晓舟\t人名\n在\t介词\n青岛\t地名",
    "__label__体育 主队今天获胜。\n__label__财经 股市今天上涨。",
    "1\n00:00:01,000 --> 00:00:03,000\n你好。\n\n2\n00:00:04,000 --> 00:00:05,000\n再见。",
]
ENTITIES = [("欧阳岚", "人物"), ("新河", "place")]
OTHER_SHAPES = [
    "欧阳岚\tB-人物\n去\tO\n新河\tB-place\n。\tO",
    "1 欧阳岚 nr S-人物\n2 去 v O\n3 新河 ns S-place\n4 。 w O",
    "欧阳岚 NR B-NP B-人物\n去 VV B-VP O\n新河 NR B-NP B-place\n。 PU O O",
    "欧 B B-人物\n阳 M I-人物\n岚 E I-人物\n去 S O\n新 B B-place\n河 E I-place\n。 S O",
    "欧 人物_B\n阳 人物_M\n岚 人物_E\n去 O\n新 place_B\n河 place_E\n。 O",
    "欧 b-人物\n阳 i-人物\n岚 i-人物\n去 o\n新 b-place\n河 i-place\n。 o",
    "欧阳 人物\n岚 人物\n去 O\n新河 place\n。 O",
    "sentence_id,word,tag\n1,欧阳岚,B-人物\n1,去,O\n1,新河,B-place\n1,。,O",
    "欧0 B-人物\n阳1 I-人物\n岚2 I-人物\n去0 O\n新0 B-place\n河1 I-place\n。0 O",
    "欧_B-人物 阳_I-人物 岚_I-人物 去_O 新_B-place 河_I-place 。_O",
    "欧/B_人物 阳/M_人物 岚/E_人物 去/O 新/B_place 河/E_place 。/O",
    "欧阳岚|NR|B-人物 去|VV|O 新河|NR|B-place 。|PU|O",
    "欧阳/nh#B-人物 岚/nh#E-人物 去/v#O 新河/ns#S-place 。/wp#O",
    "欧阳岚/人物 去/o 新河/place 。/o",
    "{{人物:欧阳岚}}去{{place:新河}}。",
    "[@欧阳岚#人物*]去[$新河#place*]。",
    "<人物>欧阳岚</人物>去<place>新河</place>。",
    '<ENAMEX TYPE="人物">欧阳岚</ENAMEX>去<ENAMEX TYPE="place">新河</ENAMEX>。',
    "[欧阳岚](人物)去[新河](place)。",
    "欧阳岚去新河。|||0 2 人物|||4 5 place|||",
    "text_a\tlabel\n欧\x02阳\x02岚\x02去\x02新\x02河\x02。\tB-人物\x02I-人物\x02I-人物\x02O\x02B-place\x02I-place\x02O",
    "欧 阳 岚 去 新 河 。\tB-人物 I-人物 I-人物 O B-place I-place O",
    "编号,句子,实体\n1,欧阳岚去新河。,\"[(0, 3, '人物'), (4, 6, 'place')]\"",
    '欧阳岚去新河。\t[[0, 3, "人物"], [4, 6, "place"]]',
]


@pytest.mark.parametrize("text", PROSE)
def test_prose_stays_prose(text):
    sentences = read_string(text)
    assert {sentence.layers for sentence in sentences} == {frozenset()}
    assert "".join("".join(sentence.text for sentence in sentences).split()) == "".join(text.split())
    assert warnings_on(text) == ""


@pytest.mark.parametrize("text", MARKUP)
def test_unknown_markup_is_refused_unless_the_user_insists(text):
    with pytest.raises(FileError, match=r"looks marked up.* as in .*--from text"):
        read_string(text)
    assert "".join("".join(sentence.text for sentence in read_string(text, "text")).split()) == "".join(
        text.split()
    )


@pytest.mark.parametrize("text", OTHER_SHAPES)
def test_other_labels_and_separators_are_read_alike(text):
    assert [(sentence.text, names(sentence)) for sentence in read_string(text)] == [
        ("欧阳岚去新河。", ENTITIES)
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("他#PN 去#VV 新河#NR 。#PU", "他/PN 去/VV 新河/NR 。/PU"),
        ("他_PRON 用_VERB a_b_X 。_PUNCT", "他/PRON 用/VERB a_b/X 。/PUNCT"),
        ("他(Nh)　去(VCL)[+spo]　((PARENTHESISCATEGORY)　的(DE)", "他/Nh 去/VCL (/PARENTHESISCATEGORY 的/DE"),
        ("他/s 去/s 新/b 河/e 。/s", "他/ 去/ 新河/ 。/"),
        ("他 / 去 / 新河 / 。", "他/ 去/ 新河/ 。/"),
        ("他|去|新河|。", "他/ 去/ 新河/ 。/"),
        ("是///否/，/请/选择", "是/ // 否/ ，/ 请/ 选择/"),
        ("他 r\n去 v\n新河 ns\n。 w", "他/r 去/v 新河/ns 。/w"),
        ("1\t他\tPN\n2\t去\tVV\n3\t新河\tNR", "他/PN 去/VV 新河/NR"),
        ("哗啦/o 一/m 声/q 。/w", "哗啦/o 一/m 声/q 。/w"),
        ('[["他", "去", "新河"]]', "他/ 去/ 新河/"),
        ('[["他", "r"], ["去", "v"], ["新河", "ns"]]\n' * 2, "他/r 去/v 新河/ns"),
    ],
)
def test_words_and_tags_are_read_in_any_spelling(text, words):
    assert tagged(read_string(text)[0]) == words


def test_a_few_marked_lines_among_prose_are_counted():
    text = "今天下雨了。\n" * 20 + "林晓舟/nr 在/p 青岛/ns 开会/v 。/w\n"
    assert "look marked up, and were read as they stand: 1" in warnings_on(text)


def test_surnames_and_given_names_join_only_in_the_editions_that_part_them():
    assert names(read_string("江/nrf 小舟/nrg 来/v")[0]) == [("江小舟", "PER")]
    assert names(read_string("林舟/nr 周澜/nr 的/ude1")[0]) == [("林舟", "PER"), ("周澜", "PER")]


def test_chunks_that_are_nearly_all_names_are_still_chunks():
    assert names(read_string("林舟/nr 周澜/nr 和/o 邵雨岑/nr 欧阳岚/nr")[0])[:2] == [
        ("林舟", "PER"),
        ("周澜", "PER"),
    ]


def test_a_word_list_is_named_as_one():
    text = "字符串 \t 395499\n初始化\t372767\n丁香\t1254s\n" + "数组\t57\n" * 20
    assert tagged(read_string(text)[2]) == "丁香/"
    assert "--user-dict" in warnings_on(text)
