"""HanLP 1.x's role dictionary for persons: ``nr.txt`` and its transition matrix, ``nr.tr.txt``."""

from __future__ import annotations

from collections import Counter, defaultdict
from itertools import pairwise

from lexgui.corpus.formats.writer import Output, Writer
from lexgui.corpus.record import Record
from lexgui.engine.support.phrases import Phrase

ROLES = "ABCDEFGKLMSUVXZ"
START_MARKER = "始##始"
FILES = ("nr.txt", "nr.tr.txt")
OWN_DICTIONARY = r"(?:\S+(?: [B-Z] \d+)+\n)+"
"""HanLP's own has entries in role A."""
_OTHER_ROLES = Phrase("Tokens in a role that HanLP's matrix lacks, which were counted as A")


class HanlpWriter(Writer):
    """Counts the roles of every sentence, and writes both files at the end."""

    def __init__(self, output: Output) -> None:
        super().__init__(output)
        self._emissions: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._transitions: Counter[tuple[str, str]] = Counter()

    def write(self, record: Record) -> None:
        from lexgui.engine.classic.role_training import derive_roles

        if not record.annotation.words:
            return
        roles = ["S"]
        self._emissions[START_MARKER]["S"] += 1
        for key, role in derive_roles(self.output.analyzer().model, record.annotation)["person"]:
            self.lose(_OTHER_ROLES, role not in ROLES)
            roles.append(role if role in ROLES else "A")
            # To HanLP, an entry in role A means "never a name". Our classes, as <NM>, are not its words.
            if roles[-1] != "A" and key.split() == [key] and not (key[0] == "<" and len(key) > 1):
                self._emissions[key][role] += 1
        # HanLP ends a sentence with a marker in role A.
        self._transitions.update(pairwise([*roles, "A"]))

    def finish(self) -> None:
        assert self.output.write_beside
        entries = (
            " ".join([word, *(f"{role} {count}" for role, count in counts.most_common())])
            for word, counts in sorted(self._emissions.items())
        )
        self.output.write_beside(FILES[0], "".join(entry + "\n" for entry in entries))
        rows = [[" ", *ROLES]]
        rows += [[source, *(str(self._transitions[source, target]) for target in ROLES)] for source in ROLES]
        self.output.write_beside(FILES[1], "".join(",".join(row) + "\n" for row in rows))
