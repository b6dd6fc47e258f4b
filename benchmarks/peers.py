"""jieba and THULAC behind one interface. Run as a module, jieba tags a file as ``lexgui analyze`` does."""

from __future__ import annotations

import contextlib
import sys
import time
from collections.abc import Callable, Iterable
from functools import cache

Tagging = Callable[[str], Iterable[tuple[str, str]]]

# Each peer's own tags for names, in Peking University's terms.
_NAME_TAGS = {"nrt": "nr", "nrfg": "nr", "np": "nr", "ni": "nt"}


@cache
def peer(name: str) -> Tagging:
    if name == "jieba":
        import jieba.posseg

        jieba.setLogLevel("ERROR")
        return lambda text: map(tuple, jieba.posseg.cut(text))
    import thulac

    time.clock = time.perf_counter  # THULAC still calls it
    with contextlib.redirect_stdout(sys.stderr):
        return thulac.thulac().cut


def peer_words(name: str, texts: list[str]) -> list[list[tuple[int, int, str]]]:
    """(start, end, tag) for each word of each text."""
    results = []
    for text in texts:
        words, position = [], 0
        for word, tag in peer(name)(text):
            if word.strip() and (start := text.find(word, position)) >= 0:
                position = start + len(word)
                words.append((start, position, _NAME_TAGS.get(tag, tag)))
        results.append(words)
    return results


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as lines:  # noqa: PTH123
        for line in lines:
            print(" ".join(f"{word}/{tag}" for word, tag in peer("jieba")(line.rstrip("\n"))))
