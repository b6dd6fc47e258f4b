"""The papers' own examples under the classic decoder: python -m benchmarks.worked_examples"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from benchmarks.tables import print_table
from lexgui.engine import Analyzer, Options
from lexgui.engine.annotation import outermost


class Example(NamedTuple):
    """A ``text`` whose ``name`` the paper finds: by a ``role`` of the person tagger, or as a short form."""

    text: str
    name: str
    role: str = ""
    full_name: str = ""


# Where the paper prints a name alone, the sentence round it is ours.
EXAMPLES = [
    Example("张华平先生", "张华平", "C"),
    Example("这是欧阳修的文章。", "欧阳修", "B"),
    Example("我问了张浩。", "张浩", "E"),
    Example("我问了老刘。", "老刘", "F"),
    Example("我问了小李。", "小李", "F"),
    Example("王总今天开会。", "王总", "G"),
    Example("刘老笑了。", "刘老", "G"),
    Example("这是肖氏的作品。", "肖氏", "G"),
    Example("又来到于洪洋的家", "于洪洋", "K"),
    Example("新华社记者黄文撰", "黄文", "L"),
    Example("编剧邵钧林和稽道青说", "稽道青", "M"),
    Example("这里有关天培的壮烈", "关天培", "U"),
    Example("现任主席为何鲁丽。", "何鲁丽", "U"),
    Example("龚学平等领导", "龚学平", "V"),
    Example("馆内陈列周恩来和邓颖超生前使用过的物品", "邓颖超", "V"),
    Example("全国人民深切缅怀邓小平", "邓小平", "C"),
    Example("本报蚌埠1月1日电记者黄振中、白剑峰报道", "白剑峰", "M"),
    Example("部长孙家正在工作", "孙家正", "V"),
    Example("我们看见了方林山", "方林山"),
    Example("克林顿发表讲话。", "克林顿"),
    Example("史蒂芬·斯皮尔伯格发表讲话。", "史蒂芬·斯皮尔伯格"),
    Example("上海华联表示满意。", "上海华联", full_name="上海华联超市股份有限公司"),
    Example("清华表示满意。", "清华", full_name="清华大学"),
    Example("上证表示满意。", "上证", full_name="上海证券交易所"),
    Example("北大表示满意。", "北大", full_name="北京大学"),
]


def example_rows() -> Iterator[list[str]]:
    """The roles are the best sequence of the best rough path."""
    analyzer = Analyzer.load(options=Options(decoder="classic"))
    for text, name, role, full_name in EXAMPLES:
        analysis = analyzer.analyze(text, earlier=[full_name] if full_name else [])
        tagging, found = analysis.tagging("person"), [entity.text for entity in outermost(analysis.entities)]
        roles = " ".join(
            f"{token.text}/{own}" for token, own in zip(tagging.tokens, tagging.sequences[0], strict=True)
        )
        sources = {
            kind for verdict in analysis.verdicts if verdict.text == name for kind in verdict.source_kinds
        }
        misses = ["role"] * (role not in tagging.sequences[0]) + ["name"] * (name not in found)
        yield [text, roles if role else " ".join(sorted(sources)), " ".join(found), " ".join(misses)]


def main() -> None:
    print_table("Worked examples", ["Text", "Roles, or sources", "Accepted", "Differs in"], example_rows())


if __name__ == "__main__":
    main()
