"""Small annotations and projects for the tests of the store and of what is built on it."""

from dataclasses import replace

from hypothesis import strategies

from lexgui.corpus.project import Edit, Project
from lexgui.corpus.record import Record
from lexgui.corpus.search.search import search
from lexgui.engine.annotation import LAYERS, Annotation, Entity, Word, in_reading_order
from lexgui.engine.support.phrases import Phrase

LABEL = Phrase("Edit")


def tagged(line, *entities, **fields):
    """``tagged("孙/nr 家正/nr", ("孙家正", "PER"))``. Each entity is the first stretch with its text."""
    words, text = [], ""
    for item in line.split():
        word, _, tag = item.rpartition("/") if "/" in item else (item, "", "")
        words.append(Word(len(text), len(text) + len(word), word, tag))
        text += word
    spans = [Entity(text.index(name), text.index(name) + len(name), name, kind) for name, kind in entities]
    fields.setdefault("layers", frozenset(LAYERS))
    return Annotation(text, tuple(words), in_reading_order(spans), **fields)


def spelt(annotation):
    return " ".join(f"{word.text}/{word.pos}" if word.pos else word.text for word in annotation.words)


def add(project, *annotations, document="", imported=True):
    return project.add([Record(annotation, document) for annotation in annotations], imported=imported)


def change(project, sentence_id, **fields):
    return project.edit(
        [Edit(sentence_id, replace(project.sentence(sentence_id).annotation, **fields))], LABEL
    )


def contents(project):
    return {sentence.id: sentence.annotation for sentence in project.scan()}


def make_project(path, *annotations):
    with Project.open(path, create=True) as project:
        add(project, *annotations)
    return path


@strategies.composite
def annotations_of(draw, text):
    """Any cut, tags and well-nested entities on a text."""
    words = []
    for index, character in enumerate(text):
        if character.isspace():
            continue
        if words and words[-1].end == index and draw(strategies.booleans()):
            words[-1] = words[-1]._replace(end=index + 1, text=words[-1].text + character)
        else:
            words.append(Word(index, index + 1, character, draw(strategies.sampled_from(["n", "v", "N"]))))
    entities = {}
    for _ in range(draw(strategies.integers(0, 3)) if words else 0):
        first, last = sorted(draw(strategies.sampled_from(words)) for _ in range(2))
        start, end = first.start, last.end
        if not any(one < start < other < end or start < one < end < other for one, other in entities):
            kind = draw(strategies.sampled_from(["PER", "LOC"]))
            entities[start, end] = Entity(start, end, text[start:end], kind)
    return Annotation(text, tuple(words), in_reading_order(entities.values()), frozenset(LAYERS))


# Few characters, so that strings recur; among them those that mean something to SQL or to the index.
ALPHABET = "中国人𠮷aA\"'/*% \u3000"
texts = strategies.text(ALPHABET, min_size=1, max_size=10).filter(str.strip)
annotations = texts.flatmap(annotations_of)
rival_annotations = texts.flatmap(lambda text: strategies.tuples(annotations_of(text), annotations_of(text)))


def find_all(project, query):
    return [hit for hits in search(project, query) for hit in hits]
