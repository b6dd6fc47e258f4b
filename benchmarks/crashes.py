"""Kill the real window at random moments, and see whether any acknowledged edit is lost.

    xvfb-run -a python benchmarks/crashes.py --kills 200 [--seed 1] [--source OTHER_CHECKOUT]

This side chooses what to do, keeps its own record of what the project must then hold, and reads the project
with plain SQLite. It imports nothing of lexgui. `crash_driver.py` presses the keys. The one action that was
under way at the kill may have happened or not, but only as a whole.
"""

from __future__ import annotations

import argparse
import json
import os
import random
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections import Counter
from contextlib import closing, suppress
from pathlib import Path
from typing import NamedTuple

import psutil

MARKER = "样品"
KILLS_A_PROJECT = 20
MOST_ACTIONS = 14
WEIGHTS = {
    **{"check": 6, "note": 3, "flag": 2, "merge": 2, "undo": 3, "redo": 2, "import": 1, "bulk": 1},
    **{"browse": 3, "export": 1.5, "compare": 1, "retrain": 0.5, "pause": 1.5},
}


class Entry(NamedTuple):
    """What a person has decided about a sentence."""

    text: str
    status: str = "open"
    note: str = ""
    merged: bool = False
    tag: str = ""


State = tuple[Entry, ...]


class Record(NamedTuple):
    """The project's states, as an undo stack. In project version 1 an import is no step."""

    states: tuple[State, ...]
    position: int
    imports_are_steps: bool

    @property
    def now(self) -> State:
        return self.states[self.position]

    def then(self, state: State) -> Record:
        return self._replace(states=(*self.states[: self.position + 1], state), position=self.position + 1)

    def with_texts(self, texts: list[str]) -> Record:
        entries = tuple(map(Entry, texts))
        if self.imports_are_steps:
            return self.then(self.now + entries)
        return self._replace(states=tuple(state + entries for state in self.states))


def write_document(folder: Path, number: int, length: int) -> tuple[Path, list[str]]:
    texts = [f"他说第{number}批的第{line}箱已经送到北京，里面都是{MARKER}。" for line in range(length)]
    path = folder / f"{number}.txt"
    path.write_text("\n".join(texts), encoding="utf-8")
    return path, texts


def plan(record: Record, chance: random.Random, folder: Path, number: int) -> tuple[list[object], Record]:
    """An action for the driver, and the record once it is acknowledged."""
    while True:
        [action] = chance.choices(list(WEIGHTS), list(WEIGHTS.values()))
        row = chance.randrange(len(record.now))
        old = record.now[row]
        edits = {
            "check": old._replace(status="checked"),
            "note": old._replace(note=f"note {number}"),
            "flag": old._replace(status="open" if old.status == "flagged" else "flagged"),
            "merge": old._replace(merged=True),
        }
        if action in edits:
            if edits[action] != old:
                state = (*record.now[:row], edits[action], *record.now[row + 1 :])
                return [action, row + 1, f"note {number}"], record.then(state)
        elif action in ("undo", "redo"):
            position = record.position + (1 if action == "redo" else -1)
            if 0 <= position < len(record.states):
                return [action], record._replace(position=position)
        elif action == "import":
            path, texts = write_document(folder, number, 6)
            return ["import_file", str(path)], record.with_texts(texts)
        elif action == "bulk":
            state = tuple(entry._replace(tag=f"t{number}") for entry in record.now)
            return [action, MARKER, f"t{number}"], record.then(state)
        elif action in ("export", "retrain"):
            if sum(entry.status == "checked" for entry in record.now) > 2:
                return [action, str(folder / f"export-{number}.txt")], record
        else:
            return [action, str(folder / "partner.jsonl"), chance.random()], record


def stored(project: Path) -> State | str:
    """What a copy of the files holds, or what is wrong with it. The next launch meets the originals."""
    with tempfile.TemporaryDirectory() as aside:
        for file in project.parent.glob(f"{project.name}*"):
            shutil.copy(file, aside)
        try:
            with closing(sqlite3.connect(Path(aside, project.name))) as connection:
                if (verdict := connection.execute("PRAGMA integrity_check").fetchone()[0]) != "ok":
                    return verdict
                rows = connection.execute(
                    "SELECT text, body FROM sentences JOIN annotations USING (id) "
                    "WHERE status >= 0 AND id <= (SELECT last_id FROM state) ORDER BY id"
                ).fetchall()
        except sqlite3.Error as error:
            return str(error)
    return tuple(entry_of(text, json.loads(body)) for text, body in rows)


def entry_of(text: str, body: dict) -> Entry:
    pins, status = body.get("pins", []), body.get("status")
    return Entry(
        text,
        status if status in ("checked", "flagged") else "open",
        body.get("note", ""),
        any(pin[:2] == ["word", 0] for pin in pins),
        next((pin[3] for pin in pins if pin[:2] == ["tag", text.index(MARKER)]), ""),
    )


class Trial:
    def __init__(self, source: Path, folder: Path, chance: random.Random, counts: Counter[str]) -> None:
        self.folder, self.chance, self.counts = folder, chance, counts
        self.project = folder / "work.lexgui"
        self.environment = os.environ | {"PYTHONPATH": str(source), "LEXGUI_HOME": str(folder / "home")}
        self.environment |= {
            "LEXGUI_LANGUAGE": "en",
            "QT_QPA_PLATFORM": "xcb",
            "XDG_CONFIG_HOME": str(folder),
        }
        path, texts = write_document(folder, 0, 30)
        is_version_1 = not (source / "lexgui/cli/recover.py").exists()
        naming = [] if is_version_1 else ["--annotator", "stress"]
        self._run("import", path, "--project", self.project, *naming)
        self._run("export", self.project, "--all", "--to", "jsonl", "-o", "partner.jsonl")
        self.record = Record((tuple(map(Entry, texts)),), 0, not is_version_1)

    def _run(self, *words: object) -> None:
        command = [sys.executable, "-m", "lexgui", *map(str, words)]
        subprocess.run(command, env=self.environment, cwd=self.folder, check=True, capture_output=True)

    def live_and_die(self) -> str:
        """One launch, some actions and a kill. Returns what is wrong afterwards, if anything."""
        command = [sys.executable, Path(__file__).resolve().with_name("crash_driver.py"), self.project]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        with subprocess.Popen(command, env=self.environment, cwd=self.folder, **pipes) as window:
            trouble, pending = self._work(window)
            kill(psutil.Process(window.pid), with_children=self.chance.random() < 0.5)
            if pending and window.stdout.readline() == "done\n":
                self.record = pending
        found = stored(self.project)
        if pending and found == pending.now and found != self.record.now:
            self.record = pending
        if isinstance(found, str):
            return f"damaged: {found}"
        if found != self.record.now:
            return f"lost: {len(set(self.record.now) - set(found))} sentences differ from the record"
        return trouble

    def _work(self, window: subprocess.Popen) -> tuple[str, Record | None]:
        pending = None
        for left in reversed(range(self.chance.randint(1, MOST_ACTIONS) + 1)):
            if (answer := window.stdout.readline().strip()) != "done":
                return f"stuck: {answer or 'the window ended'}", pending
            self.record = pending or self.record
            self.counts["actions"] += 1
            action, pending = plan(self.record, self.chance, self.folder, self.counts["actions"])
            self.counts[str(action[0])] += 1
            print(json.dumps(action), file=window.stdin, flush=True)
            if not left:
                time.sleep(self.chance.choice([0.05, 0.4, 2]) * self.chance.random())
        return "", pending


def kill(window: psutil.Process, with_children: bool) -> None:
    """Alone, as `kill -9` does it; or with every process that it started, as the end of a session does."""
    family = [window, *window.children(recursive=True)]
    for process in family if with_children else [window]:
        with suppress(psutil.NoSuchProcess):
            process.kill()
    deadline = time.monotonic() + 60
    while any(map(is_running, family)):
        if time.monotonic() > deadline:
            raise SystemExit("A worker outlived its window by a minute")
        time.sleep(0.05)


def is_running(process: psutil.Process) -> bool:
    with suppress(psutil.NoSuchProcess):
        return process.status() != psutil.STATUS_ZOMBIE
    return False


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--source", type=Path, default=Path(__file__).parent.parent, help="a checkout to try")
    parser.add_argument("--keep", type=Path, help="a folder for the projects that fail")
    arguments = parser.parse_args()
    chance, counts, outcomes = random.Random(arguments.seed), Counter(), Counter()
    while outcomes.total() < arguments.kills:
        with tempfile.TemporaryDirectory() as folder:
            trial = Trial(arguments.source.resolve(), Path(folder), chance, counts)
            for _ in range(min(KILLS_A_PROJECT, arguments.kills - outcomes.total())):
                trouble = trial.live_and_die()
                outcomes[trouble.partition(":")[0] or "sound"] += 1
                print(f"kill {outcomes.total()}: {trouble or 'sound'}", flush=True)
                if trouble:
                    if arguments.keep:
                        shutil.copytree(folder, arguments.keep / f"kill-{outcomes.total()}")
                    break
    print(dict(outcomes), dict(counts))
    return int(outcomes["sound"] < arguments.kills)


if __name__ == "__main__":
    sys.exit(main())
