"""Draw names and other fillers for made-up sentences. Many are spliced, so that no list holds them."""

from __future__ import annotations

from collections.abc import Callable
from itertools import accumulate
from random import Random
from typing import NamedTuple

from lexgui.engine.classic.entities.knowledge import bundled_knowledge
from tools import word_lists
from tools.outside_dictionary import chinese_names, foreign_names, listed_names, listed_terms

COUNTRIES = "美国 英国 法国 日本 韩国 俄罗斯 印度 巴西 越南 伊朗 波兰 埃及 加拿大 意大利 乌克兰 澳大利亚"
_LATIN_GIVEN = (
    "John Mary David Anna Peter Laura James Emma Carlos Marie Tom Alice Hans Ivan Sarah Paul Kate Leo"
)
_LATIN_FAMILY = (
    "Smith Brown Miller Garcia Wilson Martin Weber Rossi Taylor Clark Lewis Novak Young Hall Moore"
)


class Piece(NamedTuple):
    """Some words, and their entity type if they are one name."""

    words: tuple[str, ...]
    type: str = ""


def piece(words: str, entity_type: str = "") -> Piece:
    """A + in ``words`` is a boundary."""
    return Piece(tuple(words.split("+")), entity_type)


class Fillers:
    """``fillers[slot]`` draws the pieces for one slot of a pattern."""

    def __init__(self, random: Random) -> None:
        self._random, self._pick = random, random.choice
        self._written = word_lists.written_list("written_words.txt")
        self._listed: dict[str, list[str]] = {"drug": word_lists.drugs()}
        for name, kind in listed_names().items():
            self._listed.setdefault(kind, []).append(name)
        terms = listed_terms()
        self._brands = [name for name in self._listed["brand"] if name not in terms]
        self._plain_brands = [name for name in self._listed["brand"] if terms.get(name) in ("word", "phrase")]
        self._idioms = [
            idiom for idiom, count in word_lists.thuocl("chengyu").items() if len(idiom) == 4 and count < 300
        ]
        self._chinese, self._foreign = chinese_names(), foreign_names("person")
        self._foreign_places = foreign_names("place")
        self._surnames = sorted(name for name in bundled_knowledge()["surnames"] if len(name) == 1)
        self._japanese = [
            (list(names), list(accumulate(bearers**0.7 + 0.01 for bearers in names.values())))
            for names in word_lists.japanese_names()
        ]
        self._stems = [
            name[:-1] for name in self._listed["locality"] if len(name) == 3 and name[-1] in "镇乡村路街"
        ]

    def __getitem__(self, slot: str) -> list[Piece]:
        draw: Callable[[], Piece | list[Piece]] | None = getattr(
            self, "_" + slot.replace(" ", "_") + "_slot", None
        )
        drawn = draw() if draw else piece(self._pick(self._written.get(slot) or self._listed[slot]))
        return [drawn] if isinstance(drawn, Piece) else drawn

    def _chance(self, probability: float) -> bool:
        return self._random.random() < probability

    def _spliced(self, names: list[str]) -> str:
        first, second = (self._pick(names).split("·")[-1] for _ in range(2))
        return first if self._chance(0.4) else first[: (len(first) + 1) // 2] + second[len(second) // 2 :]

    def _surname(self) -> str:
        return (
            self._pick(self._written["rare surname"]) if self._chance(0.6) else self._pick(self._chinese)[0]
        )

    def _person_slot(self) -> list[Piece]:
        return self[self._pick(["chinese"] * 3 + ["foreigner"] * 4 + ["character", "japanese"] * 2)]

    def _chinese_slot(self) -> Piece:
        name = self._pick(self._chinese)
        return Piece((name[0] if self._chance(0.4) else self._pick(self._chinese)[0], name[1:]), "PER")

    def _character_slot(self) -> Piece:
        """Names in fiction are often words, or halves of idioms."""
        first, second = self._pick(self._written["given"]), self._pick(self._written["given"])
        idiom, start = self._pick(self._idioms), self._pick((0, 2))
        half, real = idiom[start : start + 2], self._pick(self._chinese)[1:]
        given = self._pick(
            [first, first, first[0] + second[-1], half, half[0] + second[-1], real, first[-1] * 2]
        )
        return Piece((self._surname(), given), "PER")

    def _foreigner_slot(self) -> Piece:
        return piece("·".join(self._spliced(self._foreign) for _ in range(1 + self._chance(0.2))), "PER")

    def _japanese_slot(self) -> Piece:
        return Piece(
            tuple(self._random.choices(names, cum_weights=sums)[0] for names, sums in self._japanese), "PER"
        )

    def _latin_name_slot(self) -> Piece:
        return Piece((self._pick(_LATIN_GIVEN.split()), " ", self._pick(_LATIN_FAMILY.split())), "PER")

    def _hidden_slot(self) -> list[Piece]:
        """MSRA marks the surname alone."""
        surname = self._surname() if self._chance(0.5) else self._pick(self._surnames)
        return [piece(surname, "PER"), piece(self._pick(["某", "某", "某某"]))]

    def _country_slot(self) -> Piece:
        return piece(self._pick(COUNTRIES.split()), "LOC")

    def _place_slot(self) -> Piece:
        foreign, local = (
            self._spliced(self._foreign_places),
            self._pick(self._stems) + self._pick("镇乡村县山河湖"),
        )
        listed = self._pick(self._listed[self._pick(["place", "division"])])
        return piece(self._pick([foreign, foreign, local, listed, listed]), "LOC")

    def _district_slot(self) -> list[Piece]:
        """MSRA marks each level by itself."""
        names = list(dict.fromkeys(self._pick(word_lists.divisions())))
        return [piece(name, "LOC") for name in names[self._chance(0.4) :]]

    def _address_slot(self) -> list[Piece]:
        pieces = self._district_slot()
        town = self._chance(0.5)
        if town:
            pieces.append(piece(self._pick(self._stems) + self._pick(["镇", "乡", "+街道", "+街道"]), "LOC"))
        if not town or self._chance(0.4):
            road = self._pick(self._stems) + self._pick(["路", "路", "街", "+大道", "东路", "+大街"])
            pieces += [piece(road, "LOC"), self._number_slot(), piece("号")]
        return pieces

    def _city(self) -> str:
        name = self._pick(self._pick(word_lists.divisions())[:2])
        return name[:-1] if len(name) == 3 and self._chance(0.7) else name

    def _institution_slot(self) -> Piece:
        return piece(f"{self._city()}+{self._pick(self._written['institution'])}", "ORG")

    def _company_slot(self) -> Piece:
        name, trade, form = (
            self._pick(self._written[part]) for part in ("trade name", "trade", "legal form")
        )
        name = name if self._chance(0.4) else name[0] + self._pick(self._written["given"])[-1]
        return piece(f"{self._city()}+{name}+{trade}+{form}", "ORG")

    def _ministry_slot(self) -> Piece:
        country = self._pick(COUNTRIES.split()) + "+" if self._chance(0.6) else ""
        return piece(country + self._pick(self._written["ministry"]), "ORG")

    def _brand_slot(self) -> Piece:
        return Piece((self._pick(self._plain_brands if self._chance(0.15) else self._brands),), "ORG")

    def _homonym_slot(self) -> Piece:
        """A brand's name as the plain word that it also is, so that only the context tells them apart."""
        return piece(self._pick(self._plain_brands))

    def _organisation_slot(self) -> Piece:
        return Piece((self._pick(word_lists.written_list("recent_names.txt")["organisation"]),), "ORG")

    def _number_slot(self) -> Piece:
        return piece(str(int(10 ** self._random.uniform(0.3, 3.8))))

    def _year_slot(self) -> Piece:
        return piece(f"{self._random.randint(1990, 2025)}年")

    def _money_slot(self) -> Piece:
        units = self._pick(["元角", "元角", "元角分", "块毛", "角分", "角"])
        return Piece(tuple(word for unit in units for word in (self._pick("一两三四五六七八九"), unit)))

    def _selling_slot(self) -> list[Piece]:
        return [
            piece(point)
            for point in self._random.sample(self._written["selling point"], self._random.randint(1, 3))
        ]
