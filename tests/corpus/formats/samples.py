"""Sentences to write, and short cuts for writing and reading them."""

import io
import json
import tempfile
from itertools import pairwise
from pathlib import Path

from hypothesis import strategies as st

from lexgui.corpus.record import Record
from lexgui.corpus.transfer.exporting import export, export_to_stream
from lexgui.corpus.transfer.reading import ReadReport, read_records
from lexgui.engine.annotation import LAYERS, Annotation, Entity, Word, in_reading_order

TRICKY = '孙家正在北京大学𠮷😀，。aB1/#_"\\|=<&'


def sentence(tagged, *entities, **fields):
    """``sentence("孙/nr 家正/nr", (0, 3, "PER"))``"""
    words, start = [], 0
    for token in tagged.split():
        text, _, tag = token.rpartition("/")
        words.append(Word(start, start + len(text), text, tag))
        start += len(text)
    text = "".join(word.text for word in words)
    marked = in_reading_order(Entity(start, end, text[start:end], label) for start, end, label in entities)
    return Annotation(text, tuple(words), marked, frozenset(LAYERS), **fields)


MINISTER = sentence(
    "部长/n 孙/nr 家正/nr 在/p 北京/ns 大学/n 工作/v 。/w", (2, 5, "PER"), (6, 10, "ORG"), (6, 8, "LOC")
)


@st.composite
def annotations(draw, alphabet=TRICKY, gaps=("",), nested=False, tags=("n", "v", "Vg", "w", "名")):
    """Entities align with the words. They lie apart, unless ``nested``."""
    text, words = "", []
    for word in draw(st.lists(st.text(alphabet, min_size=1, max_size=3), min_size=1, max_size=8)):
        text += draw(st.sampled_from(gaps)) if words else ""
        words.append(Word(len(text), len(text) + len(word), word, draw(st.sampled_from(tags))))
        text += word
    cuts = sorted(draw(st.sets(st.integers(0, len(words)))))
    ranges = [pair for pair in pairwise(cuts) if draw(st.booleans())]
    if nested and len(cuts) > 2:
        ranges.append((cuts[0], cuts[-1]))
    spans = [(words[first].start, words[last - 1].end) for first, last in ranges]
    types = st.sampled_from(["PER", "LOC", "ORG", "作品"])
    entities = in_reading_order(Entity(start, end, text[start:end], draw(types)) for start, end in spans)
    return Annotation(text, tuple(words), entities, frozenset(LAYERS))


def written(annotations, format):
    stream = io.StringIO()
    report = export_to_stream(map(Record, annotations), format, stream)
    return stream.getvalue(), {str(what): count for what, count in report.losses.items()}


def read_string(content, format=None, **options):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "sample")
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return [record.annotation for record in read_records(path, format, **options)]


def remarks_on(content):
    report = ReadReport()
    read_string(content, report=report)
    return {str(what): count for what, count in (+report.remarks).items()}


def round_trip(annotations, format):
    with tempfile.TemporaryDirectory() as folder:
        export(map(Record, annotations), format, Path(folder, "out"))
        return [record.annotation for record in read_records(Path(folder, "out"), format)]


def names(annotation):
    return [(entity.text, entity.type) for entity in annotation.entities]


def tagged(annotation):
    return " ".join(f"{word.text}/{word.pos}" for word in annotation.words)


def warnings_on(content, **options):
    report = ReadReport()
    read_string(content, report=report, **options)
    return "\n".join(map(str, report.phrases()))


def json_lines(*values):
    return "".join(json.dumps(value, ensure_ascii=False) + "\n" for value in values)
