"""Rebuild resources/character_ranks.txt, which encoding detection uses, from jieba's dictionary.

Run as ``python -m tools.build_character_ranks`` with the ``benchmark`` extra installed.
"""

import re
import textwrap
from collections import Counter
from importlib.metadata import distribution

from lexgui.engine.support.bundled import resource_path

KEPT = 4000
HEADER = "# Chinese characters, commonest first. Counted in jieba's dictionary (MIT License).\n"


def main() -> None:
    counts: Counter[str] = Counter()
    for line in distribution("jieba").locate_file("jieba/dict.txt").read_text("utf-8").splitlines():
        word, count, _ = line.split(" ")
        for character in re.findall("[\u4e00-\u9fff]", word):
            counts[character] += int(count)
    ranked = "".join(character for character, _ in counts.most_common(KEPT))
    resource_path("character_ranks.txt").write_text(HEADER + textwrap.fill(ranked, 50) + "\n", "utf-8")


if __name__ == "__main__":
    main()
