"""Whole commands on whole files: wall time from launch to exit, and the largest process's memory."""

from __future__ import annotations

import compileall
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from itertools import chain, zip_longest
from pathlib import Path

import lexgui
from benchmarks.accuracy import reporting_splits
from benchmarks.tables import print_table
from tools import corpora

MEGABYTE = 1_000_000
# A small process in between, because a child's peak memory starts at that of its parent.
_WRAPPER = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def write_text(path: Path, size: int) -> Path:
    """Held-out paragraphs and sentences by turns; the training text follows if those run out."""
    held_out = filter(None, chain.from_iterable(zip_longest(*reporting_splits())))
    rest = (one for corpus in (corpora.msra, corpora.peoples_daily) for one in corpus("train"))
    with path.open("wb") as stream:
        for one in chain(held_out, rest):
            if stream.tell() >= size:
                break
            stream.write(one.text.encode() + b"\n")
    return path


def run(command: Sequence[object]) -> tuple[float, float]:
    """Seconds, and megabytes."""
    began = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-c", _WRAPPER, sys.executable, "-m", *map(str, command)],
        capture_output=True,
        check=True,
    )
    return time.perf_counter() - began, int(done.stdout) / (MEGABYTE if sys.platform == "darwin" else 1000)


def print_throughput(repeats: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        tiny, small, large = (
            write_text(Path(folder, str(size)), size) for size in (100, MEGABYTE, 10 * MEGABYTE)
        )
        run(["benchmarks.peers", tiny])  # jieba writes its dictionary cache once
        compileall.compile_dir(Path(lexgui.__file__).parent, quiet=1)  # as pip does on installing
        commands = {
            "jieba.posseg, 1 MB": ["benchmarks.peers", small],
            "lexgui, 1 MB, two cores": ["lexgui", "analyze", small, "--jobs", 2],
            "lexgui, 1 MB, one core": ["lexgui", "analyze", small, "--jobs", 1],
        }
        rounds = [{name: run(command) for name, command in commands.items()} for _ in range(repeats)]
        results = {
            name: [statistics.median(one) for one in zip(*(own[name] for own in rounds), strict=True)]
            for name in commands
        }
        results["lexgui, 10 MB, two cores"] = list(run(["lexgui", "analyze", large, "--jobs", 2]))
    peer = results["jieba.posseg, 1 MB"][0]
    print_table(
        f"Speed and memory, on {os.cpu_count()} cores; median of {repeats} runs for 1 MB",
        ["", "Seconds", "Time against jieba's 1 MB", "Largest process, MB"],
        (
            [name, f"{seconds:.1f}", f"{seconds / peer:.2f}", f"{memory:.0f}"]
            for name, (seconds, memory) in results.items()
        ),
    )
