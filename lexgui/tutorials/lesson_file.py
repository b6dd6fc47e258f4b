"""The text of a lesson file: ``key: value`` lines, with ``[step]`` before each step."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterator
from typing import NamedTuple

from lexgui.engine.algorithms.viterbi import START
from lexgui.engine.classic.roles.role_sets import ROLE_SETS, TAGGERS
from lexgui.engine.errors import LexguiError
from lexgui.engine.explain.expected import expected_pins
from lexgui.engine.options import CHOICES, SWITCHES
from lexgui.engine.support.phrases import Phrase
from lexgui.tutorials.facts import check_holes
from lexgui.tutorials.lesson import (
    COMPARISONS,
    LANGUAGES,
    RELATIONS,
    VIEWS,
    Claim,
    Lesson,
    LessonError,
    Passage,
    Step,
)
from lexgui.tutorials.replay import STAGES
from lexgui.tutorials.sandbox import KINDS, LARGEST_COUNT, Count
from lexgui.tutorials.trellises import NAMES, POS

LONGEST_SENTENCE = 600
_STEP = "[step]"
_TITLES = tuple(f"title.{language}" for language in LANGUAGES)
_CHOICES = {"view": VIEWS, "tagger": (*TAGGERS, NAMES, POS), "stage": tuple(STAGES), "compare": COMPARISONS}
_OPTION_OF = {method: option for option, methods in CHOICES.items() for method in methods}
_REPEATABLE = (*LANGUAGES, "claim", "learn")
_KEYS = (
    "sentence",
    *_CHOICES,
    "token",
    "role",
    "with",
    "without",
    "pin",
    "gold",
    "change",
    "goal",
    *_REPEATABLE,
)
_ENTRY = re.compile(r"([\w.]+)\s*[:：]\s*(.*)")
_UNSEEN = re.compile("[\0\x1a\u200b\ufeff]")
_CLAIM = re.compile(rf"(.+?) ({'|'.join(RELATIONS)}) (.+)")


class _Entry(NamedTuple):
    line: int
    key: str
    value: str


def parse_lesson(text: str, file: str) -> Lesson:
    """Raises ``LessonError`` with the line of the first fault."""
    head: list[_Entry] = []
    groups = [head]
    for entry in _entries(text, file):
        if entry.key == _STEP:
            groups.append([])
        groups[-1].append(entry)
    if stray := next((entry for entry in head if entry.key not in (*_TITLES, "with")), None):
        raise LessonError(
            file, stray.line, Phrase("only title.en, title.zh and with may come before the first [step]")
        )
    titles = {
        entry.key.removeprefix("title."): entry.value
        for entry in head
        if entry.key in _TITLES and entry.value
    }
    if not titles or len(groups) == 1:
        raise LessonError(
            file, 1, Phrase("a lesson needs a title.en or title.zh line, and at least one [step]")
        )
    steps: list[Step] = []
    for opening, *entries in groups[1:]:
        own = any(entry.key == "with" for entry in entries)
        inherited = [entry for entry in head if entry.key == "with" and not own]
        steps.append(
            _step(Step(opening.line, steps[-1].sentence if steps else ""), inherited + entries, file)
        )
    return Lesson(file, titles, tuple(steps))


def _entries(text: str, file: str) -> Iterator[_Entry]:
    held: _Entry | None = None
    for number, raw in enumerate(text.split("\n"), 1):
        line = " ".join(_UNSEEN.sub("", raw).split())
        if not line or line.startswith("#"):
            continue
        match = _ENTRY.fullmatch(line)
        key = unicodedata.normalize("NFKC", match[1] if match else line).lower()
        if key in (_STEP, "【step】"):
            entry = _Entry(number, _STEP, "")
        elif match and key in (*_KEYS, *_TITLES):
            entry = _Entry(number, key, match[2])
        elif held and held.key in LANGUAGES and raw[0].isspace():
            held = held._replace(value=held.value + ("" if held.key == "zh" else " ") + line)
            continue
        elif match and key.isascii():
            raise LessonError(file, number, _unknown(key, (*_TITLES, *_KEYS)))
        else:
            raise LessonError(
                file, number, Phrase("expected [step] or key: value. Indent a line that continues a text")
            )
        if held:
            yield held
        held = entry
    if held:
        yield held


def _step(step: Step, entries: list[_Entry], file: str) -> Step:
    seen: set[str] = set()
    # Pins need the sentence, and roles the tagger, wherever those stand.
    for entry in sorted(entries, key=lambda entry: entry.key not in ("sentence", "tagger")):
        try:
            if entry.key in seen and entry.key not in _REPEATABLE:
                raise LexguiError(Phrase("{0} is given twice. Is a [step] line missing?", entry.key))
            if not entry.value:
                raise LexguiError(Phrase("{0} has no value", entry.key))
            seen.add(entry.key)
            _take(step, entry)
        except LexguiError as error:
            raise LessonError(file, entry.line, error.phrase) from error
    if not step.sentence or not step.texts:
        raise LessonError(file, step.line, Phrase("this step needs a sentence, and an en or zh text"))
    if step.tagger == POS and step.view == "what-if":
        raise LessonError(file, step.line, Phrase("the what-if view needs a role tagger, not pos"))
    if step.tagger == NAMES and (step.view != "trellis" or step.methods.get("decoder") == "classic"):
        raise LessonError(
            file, step.line, Phrase("the names layer needs the trellis view and the learned decoder")
        )
    return step


def _take(step: Step, entry: _Entry) -> None:
    line, key, value = entry
    if key in _CHOICES:
        setattr(step, key, _one_of(value.lower(), _CHOICES[key]))
    elif key in LANGUAGES:
        step.texts.setdefault(key, []).append(Passage(line, check_holes(value)))
    elif key == "sentence":
        step.sentence = _sentence(value)
    elif key == "token":
        step.token = value
    elif key == "role":
        step.role = (
            value if step.tagger not in TAGGERS else _one_of(value.upper(), ROLE_SETS[step.tagger].roles)
        )
    elif key == "with":
        methods = re.findall(r"[\w-]+", value.lower())
        step.methods = {_OPTION_OF[_one_of(method, _OPTION_OF)]: method for method in methods}
    elif key == "gold":
        step.gold = expected_pins(step.sentence, value)
    elif key == "without":
        step.without = tuple(_one_of(name, SWITCHES) for name in re.findall(r"\w+", value.lower()))
    elif key == "pin":
        step.pins = expected_pins(step.sentence, value)
    elif key == "learn":
        sentence, bar, reading = (part.strip() for part in value.replace("｜", "|").partition("|"))
        if not bar:
            raise LexguiError(Phrase("write learn: sentence | its corrected words"))
        step.learnt.append((sentence, expected_pins(_sentence(sentence), reading)))
    elif key == "change":
        step.change = _change(step.tagger, value)
    elif key == "claim":
        step.claims.append(_claim(line, value))
    elif key == "goal":
        step.goal = _claim(line, value)
    else:
        raise LexguiError(Phrase("a title belongs before the first [step]"))


def _sentence(text: str) -> str:
    if len(text) > LONGEST_SENTENCE:
        raise LexguiError(Phrase("a lesson's sentence may have at most {0} characters", LONGEST_SENTENCE))
    return text


def _claim(line: int, value: str) -> Claim:
    if not (match := _CLAIM.fullmatch(check_holes(value))):
        raise LexguiError(Phrase("write two sides with one of {0} between spaces", ", ".join(RELATIONS)))
    return Claim(line, match[1], match[2], match[3])


def _change(tagger: str, value: str) -> tuple[Count, int | None]:
    match = re.fullmatch(r"(\S+) (\S+) (\S+)(?: (\d{1,9}))?", value)
    if not match or tagger not in TAGGERS or int(match[4] or 0) > LARGEST_COUNT:
        raise LexguiError(
            Phrase(
                "write emission TOKEN ROLE or transition ROLE ROLE for a role tagger, then a count if wanted"
            )
        )
    kind, roles = _one_of(match[1].lower(), KINDS), ROLE_SETS[tagger].roles
    context = match[2] if kind == "emission" else _one_of(match[2], (*roles, START))
    return Count(kind, context, _one_of(match[3], roles)), int(match[4]) if match[4] else None


def _one_of(value: str, choices: Collection[str]) -> str:
    if value not in choices:
        raise LexguiError(_unknown(value, choices))
    return value


def _unknown(value: str, choices: Collection[str]) -> Phrase:
    return Phrase("“{0}” is not known here: choose from {1}", value, ", ".join(choices))
