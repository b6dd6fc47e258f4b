"""Writers of other people's files. They share no code with the readers, or with our own writers."""

import csv
import io
import itertools
import json

import docx
import openpyxl


def units(text, offset):
    return len(text[:offset].encode("utf-16-le")) // 2


def tags(sentence, pieces, closed=False):
    """The BIO or BIOES tag of each (start, end)."""
    for start, end in pieces:
        inside = [entity for entity in sentence.entities if entity.start <= start and end <= entity.end]
        if not inside:
            yield "O"
            continue
        first, last = inside[0].start == start, closed and inside[0].end == end
        yield ("S" if first and last else "B" if first else "E" if last else "I") + "-" + inside[0].type


def word_tags(sentence, closed=False):
    return zip(sentence.words, tags(sentence, [word[:2] for word in sentence.words], closed), strict=True)


def character_tags(sentence):
    return list(tags(sentence, [(index, index + 1) for index in range(len(sentence.text))]))


def each_line(spell):
    return lambda corpus: "".join(spell(sentence) + "\n" for sentence in corpus)


def each_block(spell):
    return each_line(lambda sentence: "".join(row + "\n" for row in spell(sentence)))


def each_object(spell):
    return each_line(lambda sentence: json.dumps(spell(sentence), ensure_ascii=False))


def marked(opening, closing):
    def spell(sentence):
        text = sentence.text
        for start, end, name, label in reversed(sentence.entities):
            text = text[:start] + opening.format(label) + name + closing.format(label) + text[end:]
        return text

    return each_line(spell)


def cluener(sentence):
    label = {}
    for start, end, name, kind in sentence.entities:
        label.setdefault(kind, {}).setdefault(name, []).append([start, end - 1])
    return {"text": sentence.text, "label": label}


def utf16_spans(sentence):
    text = sentence.text
    return [
        {"begin": units(text, start), "stop": units(text, end), "mention": name, "class": label}
        for start, end, name, label in sentence.entities
    ]


def weibo(sentence):
    places = [f"{character}{index}" for word in sentence.words for index, character in enumerate(word.text)]
    return map("\t".join, zip(places, character_tags(sentence), strict=True))


def chunks(sentence):
    pieces, position = [], 0
    for start, end, name, label in sentence.entities:
        pieces += [f"{sentence.text[position:start]}/o"] * (position < start) + [f"{name}/{label}"]
        position = end
    return " ".join([*pieces, f"{sentence.text[position:]}/o"])


def webanno(corpus):
    lines = ["#FORMAT=WebAnno TSV 3.3", "#T_SP=x.pos.POS|PosValue", "#T_SP=webanno.custom.Term|kind", ""]
    for number, sentence in enumerate(corpus, 1):
        lines += ["", f"#Text={sentence.text}"]
        for index, (start, end, word, pos) in enumerate(sentence.words, 1):
            inside = [f"{e.type}[{e.start + 1}]" for e in sentence.entities if e.start <= start < e.end]
            lines.append(f"{number}-{index}\t{start}-{end}\t{word}\t{pos}\t{'|'.join(inside) or '_'}\t")
    return "\n".join(lines) + "\n"


def table_rows(corpus):
    spans = (json.dumps(utf16_spans(sentence), ensure_ascii=False) for sentence in corpus)
    return [
        ["导出的表"],
        ["id", "正文", "ner"],
        *zip(itertools.count(), (s.text for s in corpus), spans, strict=False),
    ]


def table(corpus):
    csv.writer(content := io.StringIO()).writerows(table_rows(corpus))
    return content.getvalue()


def workbook(corpus):
    book = openpyxl.Workbook()
    for row in table_rows(corpus):
        book.active.append(row)
    book.save(content := io.BytesIO())
    return content.getvalue()


def word_file(corpus):
    document = docx.Document()
    for sentence in corpus:
        document.add_paragraph(sentence.text)
    document.save(content := io.BytesIO())
    return content.getvalue()


SHAPES = {
    "cluener": ("entities", each_object(cluener)),
    "utf16 spans": ("entities", each_object(lambda s: {"doc": s.text, "found": utf16_spans(s)})),
    "spacy pairs": (
        "entities",
        lambda c: json.dumps([[s.text, {"entities": [[*e[:2], e.type] for e in s.entities]}] for s in c]),
    ),
    "token lists": ("entities", each_object(lambda s: {"chars": list(s.text), "bio": character_tags(s)})),
    "three columns": (
        "words entities",
        each_block(lambda s: (f"{w.text}\t{w.pos}\t{t}" for w, t in word_tags(s))),
    ),
    "word and tag": ("words", each_block(lambda s: (f"{word.text} {word.pos}" for word in s.words))),
    "weibo": ("cuts entities", each_block(weibo)),
    "webanno": ("words entities", webanno),
    "underscore": ("words", each_line(lambda s: " ".join(f"{word.text}_{word.pos}" for word in s.words))),
    "sinica": ("words", each_line(lambda s: "\u3000".join(f"{word.text}({word.pos})" for word in s.words))),
    "ltp": (
        "words entities",
        each_line(lambda s: " ".join(f"{w.text}/{w.pos}#{t}" for w, t in word_tags(s, True))),
    ),
    "chunks": ("entities", each_line(chunks)),
    "slashes": ("cuts", each_line(lambda s: "/".join(word.text for word in s.words))),
    "boson": ("entities", marked("{{{{{}:", "}}}}")),
    "yedda": ("entities", marked("[@", "#{}*]")),
    "chip": (
        "entities",
        each_line(
            lambda s: "|||".join([s.text, *(f"{e.start}  {e.end - 1}  {e.type}" for e in s.entities), ""])
        ),
    ),
    "csv": ("entities", table),
    "xlsx": ("entities", workbook),
    "docx": ("", word_file),
}
"""What each shape holds beside the text, and how to write it."""
