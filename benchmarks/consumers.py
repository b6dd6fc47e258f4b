"""Load each export into the program that it is meant for, and compare what that finds with what was written.

    pip install '.[consumers]'
    python -m benchmarks.consumers CORPUS [TREEBANK]

CORPUS has entities, in any format. TREEBANK is a CoNLL-U file with trees, for the UD validator.
"""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from benchmarks.tables import print_table

# Blanks, characters beyond the basic plane, a name that ends in a number, and a formula.
AWKWARD = [
    {"text": "𠮷田在 New York 见了 Li Na😀。", "label": [[0, 3, "PER"], [5, 13, "LOC"], [17, 22, "PER"]]},
    {"text": "=1+1，他说\u3000Studio 54在上海。", "label": [[8, 17, "ORG"], [18, 20, "LOC"]]},
]
Names = Counter[tuple[str, str]]


def lexgui(*words: object) -> str:
    return run("-m", "lexgui", *words).stdout


def run(*words: object, check: bool = True) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, *map(str, words)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=check)


def counted(pairs: Iterable[tuple[str, str]]) -> Names:
    """Blanks are set aside, since formats with a token on each line give them no row."""
    return Counter(("".join(text.split()), label) for text, label in pairs)


def tag_lists(path: Path) -> list[list[str]]:
    return [json.loads(line)["ner_tags"] for line in path.read_bytes().splitlines()]


class Trial:
    """Each method loads one export, and gives what was found and whether that is right."""

    def __init__(self, corpus: Path, folder: Path) -> None:
        self.folder, self.gold = folder, folder / "gold.jsonl"
        (folder / "awkward.jsonl").write_text("\n".join(map(json.dumps, AWKWARD)), "utf-8")
        lexgui("convert", corpus, folder / "awkward.jsonl", "--to", "jsonl", "-o", self.gold)
        self.records = [json.loads(line) for line in self.gold.read_bytes().splitlines()]
        self.wanted = counted(
            (span["text"], span["type"]) for record in self.records for span in record["entities"]
        )

    def export(self, format: str, name: str) -> Path:
        lexgui("convert", self.gold, "--to", format, "-o", self.folder / name)
        return self.folder / name

    def compared(self, pairs: Iterable[tuple[str, str]]) -> tuple[str, bool]:
        found = counted(pairs)
        return f"{(found & self.wanted).total():,} of {self.wanted.total():,} entities", found == self.wanted

    def spacy(self, format: str, converter: str) -> tuple[str, bool]:
        import spacy

        path = self.export(format, f"spacy-{format}.txt")
        run("-m", "spacy", "convert", path, self.folder, "--converter", converter, "--lang", "zh")
        documents = (
            spacy.tokens.DocBin().from_disk(path.with_suffix(".spacy")).get_docs(spacy.blank("zh").vocab)
        )
        return self.compared((span.text, span.label_) for document in documents for span in document.ents)

    def datasets(self, format: str) -> tuple[str, bool]:
        import datasets
        from seqeval.metrics.sequence_labeling import get_entities

        datasets.disable_progress_bars()
        path = self.export(format, f"{format}.jsonl")
        rows = datasets.load_dataset("json", data_files=str(path), cache_dir=str(self.folder), split="train")
        if format == "huggingface":
            spans = ((row["tokens"], *span) for row in rows for span in get_entities(row["ner_tags"]))
            return self.compared(
                ("".join(tokens[first : last + 1]), label) for tokens, label, first, last in spans
            )
        return f"{len(rows):,} of {len(self.records):,} texts", list(rows["text"]) == [
            r["text"] for r in self.records
        ]

    def seqeval(self) -> tuple[str, bool]:
        from seqeval.metrics import f1_score

        texts, found = self.folder / "texts.txt", self.folder / "found.jsonl"
        texts.write_text("".join(record["text"] + "\n" for record in self.records), "utf-8")
        lexgui("analyze", texts, "-o", found, "--jobs", 1)
        lexgui("convert", found, "--map", "TIME=", "--map", "NUM=", "--to", "huggingface", "-o", texts)
        theirs = f1_score(tag_lists(self.export("huggingface", "gold-tags.jsonl")), tag_lists(texts))
        ours = json.loads(lexgui("evaluate", self.gold, "--json", "--jobs", 1))["entities"]["f"]
        return f"F {theirs:.6f}; `evaluate` gives {ours:.6f}", abs(theirs - ours) < 1e-9

    def conllu(self) -> tuple[str, bool]:
        import conllu

        sentences = conllu.parse(self.export("conllu", "a.conllu").read_text("utf-8"))
        return f"{len(sentences):,} of {len(self.records):,} sentences", len(sentences) == len(self.records)

    def validator(self, level: int, treebank: Path | None = None) -> tuple[str, bool]:
        lexgui("convert", treebank or self.gold, "--to", "conllu", "-o", path := self.folder / "ud.conllu")
        script = Path(sys.executable).with_name("udvalidate")
        done = run(script, "--lang", "zh", "--level", level, path, check=False)
        return ("passes", True) if done.returncode == 0 else (f"fails: {done.stderr.splitlines()[0]}", False)

    def jieba(self) -> tuple[str, bool]:
        import jieba

        path = self.export("jieba", "jieba.txt")
        lines = path.read_text("utf-8").splitlines()
        jieba.setLogLevel("ERROR")
        tokenizer = jieba.Tokenizer()
        tokenizer.load_userdict(str(path))
        known = {span["text"] for record in self.records for span in record["words"] + record["entities"]}
        read = [jieba.re_userdict.match(line)[1] for line in lines]
        right = sum(word in known and tokenizer.FREQ[word] > 0 for word in read)
        return f"{right:,} of {len(lines):,} entries", right == len(lines) and "Studio 54" in read

    def label_studio(self) -> tuple[str, bool]:
        from label_studio_sdk.label_interface import LabelInterface

        path = self.export("label-studio", "tasks.json")
        interface = LabelInterface(path.with_suffix(".config.xml").read_text("utf-8"))
        interface.validate()
        tasks = json.loads(path.read_bytes())
        valid = sum(
            interface.validate_task({"data": task["data"]})
            and interface.validate_annotation(task["annotations"][0])
            for task in tasks
        )
        return f"{valid:,} of {len(self.records):,} tasks valid", valid == len(self.records)

    def pandas(self, kind: str) -> tuple[str, bool]:
        import pandas as pd

        read = pd.read_csv if kind == "csv" else pd.read_excel
        table = read(self.export(f"entities-{kind}", f"table.{kind}"), dtype=str, keep_default_na=False)
        return self.compared(zip(table["entity"], table["type"], strict=True))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("corpus", type=Path)
    parser.add_argument("treebank", type=Path, nargs="?")
    arguments = parser.parse_args()
    os.environ["HF_HUB_OFFLINE"] = "1"
    with tempfile.TemporaryDirectory() as folder:
        trial = Trial(arguments.corpus, Path(folder))
        results = [
            ("bio", "`spacy convert -c ner`", *trial.spacy("bio", "ner")),
            ("conllu", "`conllu.parse`", *trial.conllu()),
            ("conllu", "UD validator, level 1", *trial.validator(1)),
            *(
                (format, '`datasets.load_dataset("json")`', *trial.datasets(format))
                for format in ("huggingface", "jsonl", "doccano", "cluener")
            ),
            ("huggingface", "`seqeval`", *trial.seqeval()),
            ("jieba", "`jieba.load_userdict`", *trial.jieba()),
            ("label-studio", "`label_studio_sdk`", *trial.label_studio()),
            *((f"entities-{kind}", "`pandas`", *trial.pandas(kind)) for kind in ("csv", "xlsx")),
        ]
        if treebank := arguments.treebank:
            results.append(("conllu", "UD validator, level 2, with trees", *trial.validator(2, treebank)))
            results.append(("conllu", "`spacy convert -c conllu`", *trial.spacy("conllu", "conllu")))
    rows = [(*row, "yes" if right else "NO") for *row, right in results]
    print_table("Exports in their consumers", ["Export", "Consumer", "Found", "Right"], rows)
    return not all(right for *_, right in results)


if __name__ == "__main__":
    sys.exit(main())
