"""The files of one export, and the record by which a later export knows them for its own."""

from __future__ import annotations

import hashlib
import json
import re
from collections import defaultdict
from contextlib import suppress
from pathlib import Path

from lexgui.corpus.formats import brat, hanlp, label_studio
from lexgui.corpus.formats.registry import Format
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.transfer.overwriting import Guard
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.support.staging import Staging, is_device

MANIFEST = ".lexgui-export"
"""In a folder that was exported to: each file's name and SHA-256, as JSON."""

_PENDING_BYTES = 1 << 20
_SAME_EXPORT_SECONDS = 5


class ExportFiles:
    """What is written for one target: the file itself, a folder's files, or those beside it."""

    def __init__(self, staging: Staging, target: Path, format: Format, guard: Guard, one_pair: bool) -> None:
        self.paths = [target]
        self._staging, self._target, self._guard = staging, target, guard
        self._in_folder = format.folder
        self._pair = one_pair and format.name == "brat" and target.suffix in (".txt", ".ann")
        self._digests = defaultdict[Path, "hashlib._Hash"](hashlib.sha256)
        # A folder may hold thousands of files, so they are not kept open.
        self._pending: defaultdict[Path, bytearray] = defaultdict(bytearray)
        self._pending_bytes = 0
        guard.check(target)
        self._main = None if self._in_folder else staging.open(target)
        if self._in_folder and not self._pair:
            if target.exists() and not target.is_dir():
                raise FileError(
                    Phrase("{0} is a file, and this format needs a folder. Choose another", target)
                )
            staging.make_folder(target)

    def write(self, content: str | bytes) -> None:
        """Add to the main file."""
        assert self._main
        content = content.encode() if isinstance(content, str) else content
        self._digests[self._target].update(content)
        self._main.write(content)

    def write_beside(self, name: str, text: str) -> None:
        """Add to the folder's file of that name, or to the file with that ending beside the main one."""
        if self._pair:
            if name == brat.CONFIGURATION:
                return
            path = self._target.with_suffix(Path(name).suffix)
        elif self._in_folder:
            path = self._target / name
        elif is_device(self._target):
            return
        else:
            path = self._target.with_name(self._target.stem + name)
            self.paths.append(path)
        if path not in self._digests:
            self._guard.check(path)
        content = text.encode()
        self._digests[path].update(content)
        self._pending[path] += content
        self._pending_bytes += len(content)
        if self._pending_bytes > _PENDING_BYTES:
            self._flush()

    def digests(self) -> dict[Path, str]:
        """The SHA-256 of each file."""
        return {path: digest.hexdigest() for path, digest in self._digests.items()}

    def _flush(self) -> None:
        for path, content in self._pending.items():
            with self._staging.open(path) as stream:
                stream.write(content)
        self._pending.clear()
        self._pending_bytes = 0

    def __enter__(self) -> ExportFiles:
        return self

    def __exit__(self, error_type: object, *_: object) -> None:
        if self._main:
            self._main.close()
        if error_type is None:
            self._flush()


def claim_unnamed(staging: Staging, digests: dict[Path, str], guard: Guard) -> None:
    """Refuse to replace other people's files with these, whose names the user did not choose; list them."""
    folders: defaultdict[Path, dict[str, str]] = defaultdict(dict)
    for path, digest in digests.items():
        if not label_studio.is_own_config(path):
            folders[path.parent][path.name] = digest
    foreign = []
    for folder, written in folders.items():
        earlier = _read_manifest(folder)
        for name, digest in written.items():
            path = folder / name
            if not path.is_file() or (earlier is None and _is_of_unlisted_export(path)):
                continue
            if _digest(path) not in (digest, (earlier or {}).get(name)):
                foreign.append(path)
        if any(not name.endswith(label_studio.CONFIG_ENDING) for name in written):
            guard.check(folder / MANIFEST)
            with staging.open(folder / MANIFEST) as stream:
                stream.write(json.dumps((earlier or {}) | written, indent=0, sort_keys=True).encode())
    guard.check_foreign(foreign)


def _read_manifest(folder: Path) -> dict[str, object] | None:
    with suppress(OSError, ValueError, TypeError, RecursionError):
        return dict(json.loads((folder / MANIFEST).read_bytes()))
    return None


def _digest(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as stream:
        while block := stream.read(_PENDING_BYTES):
            digest.update(block)
    return digest.hexdigest()


def _is_of_unlisted_export(path: Path) -> bool:
    """The first release kept no manifest. Its files are as old as one that only it would write."""
    if path.name in hanlp.FILES:
        witness, pattern = path.with_name(hanlp.FILES[0]), hanlp.OWN_DICTIONARY
    elif path.name == brat.CONFIGURATION or brat.partner(path):
        witness, pattern = path.with_name(brat.CONFIGURATION), brat.OWN_CONFIGURATION
    else:
        return False
    with suppress(OSError, UnicodeError):
        age = witness.stat().st_mtime - path.stat().st_mtime
        return -0.05 <= age <= _SAME_EXPORT_SECONDS and bool(
            re.fullmatch(pattern, witness.read_text("utf-8"))
        )
    return False
