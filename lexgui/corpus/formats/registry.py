"""The formats by name, and what each can hold."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from lexgui.corpus.formats import bio, brat, conllu, doccano, jsonl, label_studio, pku, roles, text, words
from lexgui.corpus.formats.conllu_writer import ConlluWriter
from lexgui.corpus.formats.hanlp import HanlpWriter
from lexgui.corpus.formats.jieba import JiebaWriter
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.record import Record
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase


class Format(NamedTuple):
    """``drops`` names the parts of a sentence that the format never holds; its writer reports the
    finer losses. A ``folder`` format writes several files."""

    name: str
    title: Phrase
    suffix: str
    read: Callable[[TextFile], Iterator[Record]] | None
    write: type[Writer]
    drops: str = ""
    needs_words: bool = False
    folder: bool = False


_WORK = "pins status note"
_TREES = f"{_WORK} dependencies"
_FORMATS = (
    Format("jsonl", Phrase("lexgui JSON lines (keeps everything)"), ".jsonl", jsonl.read, jsonl.JsonlWriter),
    Format("pku", Phrase("PKU word/tag corpus"), ".txt", pku.read, pku.PkuWriter, _TREES, needs_words=True),
    Format("conllu", Phrase("CoNLL-U"), ".conllu", conllu.read, ConlluWriter, _WORK, needs_words=True),
    Format("bio", Phrase("BIO tags"), ".bio", bio.read, bio.BioWriter, f"{_TREES} pos"),
    Format("bmes", Phrase("BMES tags"), ".bmes", bio.read, bio.BmesWriter, f"{_TREES} pos"),
    Format(
        "words",
        Phrase("Words between spaces"),
        ".txt",
        words.read,
        words.WordsWriter,
        f"{_TREES} pos entities",
        needs_words=True,
    ),
    Format(
        "roles",
        Phrase("Role-tagged corpus"),
        ".txt",
        roles.read,
        roles.RolesWriter,
        _TREES,
        needs_words=True,
    ),
    Format(
        "brat", Phrase("brat standoff"), "", brat.read, brat.BratWriter, f"{_TREES} words pos", folder=True
    ),
    Format(
        "doccano",
        Phrase("doccano JSON lines"),
        ".jsonl",
        doccano.read,
        doccano.DoccanoWriter,
        f"{_TREES} words pos",
    ),
    Format(
        "label-studio",
        Phrase("Label Studio JSON"),
        ".json",
        label_studio.read,
        label_studio.LabelStudioWriter,
        f"{_TREES} words pos",
    ),
    Format("text", Phrase("Raw text"), ".txt", text.read, text.TextWriter, f"{_TREES} words pos entities"),
    Format("jieba", Phrase("jieba user dictionary"), ".txt", None, JiebaWriter),
    Format(
        "hanlp",
        Phrase("HanLP role dictionary"),
        "",
        None,
        HanlpWriter,
        needs_words=True,
        folder=True,
    ),
)
FORMATS = {entry.name: entry for entry in _FORMATS}
READABLE = tuple(entry.name for entry in _FORMATS if entry.read)
WRITABLE = tuple(FORMATS)


def find_format(name: str, among: tuple[str, ...]) -> Format:
    if name not in among:
        raise LexguiError(Phrase("The format cannot be {0!r}: choose from {1}", name, ", ".join(among)))
    return FORMATS[name]
