"""A tiny treebank, written as word/tag/head/relation with heads counted from 1."""

from lexgui.engine.algorithms.counts import CountTable, Tally
from lexgui.engine.annotation import Annotation, Dependency, Word
from lexgui.engine.classic.syntax.counting import count_tree
from lexgui.engine.classic.tags.counting import count_tags

SENTENCES = (
    "他们/PRP/2/nsubj 研究/VV/0/root 历史/NN/2/obj 。/./2/punct",
    "我们/PRP/3/nsubj 也/RB/3/advmod 喜欢/VV/0/root 研究/NN/3/obj 。/./3/punct",
    "学生/NN/2/nsubj 学习/VV/0/root 新/JJ/4/amod 语言/NN/2/obj 。/./2/punct",
    "学习/NN/3/nsubj 也/RB/3/advmod 需要/VV/0/root 时间/NN/3/obj 。/./3/punct",
    "他们/PRP/2/nsubj 了解/VV/0/root 学生/NN/5/nmod 的/DEC/3/case 需要/NN/2/obj 。/./2/punct",
)


def annotation_of(sentence):
    rows = [entry.split("/") for entry in sentence.split()]
    words, text = [], ""
    for form, tag, _, _ in rows:
        words.append(Word(len(text), len(text) + len(form), form, tag))
        text += form
    spans = [None, *((word.start, word.end) for word in words)]
    links = [Dependency(spans[number], spans[int(row[2])], row[3]) for number, row in enumerate(rows, 1)]
    return Annotation(text, tuple(words), layers=frozenset({"words", "pos"}), dependencies=tuple(links))


def tables_of(sentences):
    tally = Tally()
    for annotation in map(annotation_of, sentences):
        keys = [word.text for word in annotation.words]
        count_tags(tally, keys, [word.pos for word in annotation.words])
        count_tree(tally, annotation, keys)
    return tally.tables() | {"pos.unknown": CountTable()}
