"""The formats by name, and what each can hold."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from lexgui.corpus.formats import (
    bio,
    brat,
    conllu,
    datasets,
    doccano,
    entity_table,
    jieba,
    jsonl,
    label_studio,
    markup,
    pku,
    roles,
    text,
    words,
)
from lexgui.corpus.formats.conllu_writer import ConlluWriter
from lexgui.corpus.formats.hanlp import HanlpWriter
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.spans import bars, json_shapes, tables
from lexgui.corpus.formats.tokens import columns, inline, webanno
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.record import Record
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase


class Format(NamedTuple):
    """``drops`` names the parts of a sentence that the format never holds; its writer reports the
    finer losses. A ``folder`` format writes several files. One with ``documents`` can write them whole."""

    name: str
    title: Phrase
    suffix: str
    read: Callable[[Source], Iterator[Record]] | None
    write: type[Writer] | None = None
    drops: str = ""
    needs_words: bool = False
    folder: bool = False
    documents: bool = False


_WORK = "pins status note"
_TREES = f"{_WORK} dependencies"
_SPANS = f"{_TREES} words pos"
_FORMATS = (
    Format(
        "jsonl",
        Phrase("lexgui JSON lines (keeps everything)"),
        ".jsonl",
        jsonl.read,
        jsonl.JsonlWriter,
        documents=True,
    ),
    Format("pku", Phrase("PKU word/tag corpus"), ".txt", pku.read, pku.PkuWriter, _TREES, needs_words=True),
    Format("conllu", Phrase("CoNLL-U"), ".conllu", conllu.read, ConlluWriter, _WORK, needs_words=True),
    Format("bio", Phrase("BIO tags"), ".bio", columns.read, bio.BioWriter, f"{_TREES} pos"),
    Format("bmes", Phrase("BMES tags"), ".bmes", columns.read, bio.BmesWriter, f"{_TREES} pos"),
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
        "roles", Phrase("Role-tagged corpus"), ".txt", roles.read, roles.RolesWriter, _TREES, needs_words=True
    ),
    Format(
        "brat", Phrase("brat standoff"), "", brat.read, brat.BratWriter, _SPANS, folder=True, documents=True
    ),
    Format(
        "doccano",
        Phrase("doccano JSON lines"),
        ".jsonl",
        doccano.read,
        doccano.DoccanoWriter,
        _SPANS,
        documents=True,
    ),
    Format(
        "label-studio",
        Phrase("Label Studio JSON"),
        ".json",
        label_studio.read,
        label_studio.LabelStudioWriter,
        _SPANS,
        documents=True,
    ),
    Format(
        "cluener",
        Phrase("CLUENER JSON lines"),
        ".json",
        datasets.read_cluener,
        datasets.CluenerWriter,
        _SPANS,
    ),
    Format(
        "huggingface",
        Phrase("Hugging Face tokens and ner_tags"),
        ".jsonl",
        json_shapes.read,
        datasets.HuggingFaceWriter,
        _SPANS,
    ),
    Format("text", Phrase("Raw text"), ".txt", text.read, text.TextWriter, f"{_SPANS} entities"),
    Format("json", Phrase("Other JSON, with spans or tokens"), ".json", json_shapes.read),
    Format("table", Phrase("Table (CSV, TSV, Excel)"), ".csv", tables.read),
    Format("columns", Phrase("A token and its tags on each line"), ".tsv", columns.read),
    Format("webanno", Phrase("WebAnno TSV 3"), ".tsv", webanno.read),
    Format("tagged", Phrase("Tags after tokens, as in 北京_ns"), ".txt", inline.read),
    Format("markup", Phrase("Entities marked in the text (Boson, YEDDA)"), ".txt", markup.read),
    Format("chip", Phrase("Spans between ||| (CHIP)"), ".txt", bars.read),
    Format("entities-csv", Phrase("Entities in context (CSV)"), ".csv", None, entity_table.CsvWriter),
    Format("entities-xlsx", Phrase("Entities in context (Excel)"), ".xlsx", None, entity_table.XlsxWriter),
    Format("jieba", Phrase("jieba user dictionary"), ".txt", jieba.read, jieba.JiebaWriter),
    Format("hanlp", Phrase("HanLP role dictionary"), "", None, HanlpWriter, needs_words=True, folder=True),
)
FORMATS = {entry.name: entry for entry in _FORMATS}
READABLE = tuple(entry.name for entry in _FORMATS if entry.read)
WRITABLE = tuple(entry.name for entry in _FORMATS if entry.write)


def find_format(name: str, among: tuple[str, ...]) -> Format:
    """Raises ``LexguiError`` for a name that is not ``among`` these."""
    if name not in among:
        raise LexguiError(Phrase("The format cannot be {0!r}: choose from {1}", name, ", ".join(among)))
    return FORMATS[name]
