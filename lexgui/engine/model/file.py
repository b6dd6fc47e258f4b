"""The model file: a zip archive of JSON and ``.npy`` arrays, never a pickle.

``docs/models.md`` has the layout.
"""

from __future__ import annotations

import hashlib
import io
import json
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.algorithms.counts import CountTable, PackedRows
from lexgui.engine.errors import ModelError
from lexgui.engine.learned.templates import FORMAT_1_TEMPLATES
from lexgui.engine.learned.weights import Weights
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.support.staging import Staging

FORMAT = "lexgui-model"
VERSION = 2
_HEADER = "model.json"
_TABLE_ARRAYS = ("sizes", "ids", "counts")
_WEIGHT_ARRAYS = ("keys", "values", "transitions")

Contents = tuple[dict[str, CountTable], dict[str, Weights], dict[str, Any], str]


def read(path: Path) -> Contents:
    """The tables, weights, description and fingerprint. Raises ``ModelError`` if the file is of no use."""
    try:
        with zipfile.ZipFile(path) as archive:
            header = json.loads(archive.read(_HEADER))
            if header["format"] != FORMAT:
                raise KeyError(FORMAT)
            if header["version"] > VERSION:
                raise ModelError(
                    Phrase(
                        "{0} is a model of format {1}, and this lexgui reads up to {2}: upgrade lexgui",
                        *(str(path), header["version"], VERSION),
                    )
                )
            layers = header["weights"]
            # Unzipping needs no interpreter, so it goes on while the tables' strings are parsed.
            with ThreadPoolExecutor(1) as helper:
                members = [f"weights/{name}/{array}.npy" for name in layers for array in _WEIGHT_ARRAYS]
                unzipped = helper.map(archive.read, members)
                tables = {name: _read_table(archive, name) for name in header["tables"]}
                weights = {name: _read_weights(unzipped, name, entry) for name, entry in layers.items()}
            return tables, weights, dict(header["description"]), _fingerprint(archive)
    except (FileNotFoundError, IsADirectoryError, PermissionError) as error:
        raise ModelError(Phrase("The model {0} cannot be read: {1}", str(path), error.strerror)) from error
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        OSError,
        RuntimeError,
        LookupError,
        TypeError,
        ValueError,
        AttributeError,
    ) as error:
        raise ModelError(
            Phrase("{0} is damaged or is no lexgui model: copy it again, or train it again", str(path))
        ) from error


def read_fingerprint(path: Path) -> str:
    """The fingerprint alone, at once. Raises ``ModelError`` if the file is no archive."""
    try:
        with zipfile.ZipFile(path) as archive:
            return _fingerprint(archive)
    except (OSError, zipfile.BadZipFile) as error:
        raise ModelError(Phrase("The model {0} cannot be read: {1}", str(path), str(error))) from error


def _fingerprint(archive: zipfile.ZipFile) -> str:
    """The archive's directory has a checksum of each member, so nothing need be unpacked."""
    members = sorted((member.filename, member.file_size, member.CRC) for member in archive.infolist())
    return hashlib.sha256(_json(members)).hexdigest()[:16]


def write(
    path: Path,
    tables: Mapping[str, CountTable],
    weights: Mapping[str, Weights],
    description: Mapping[str, Any],
) -> None:
    """Replace the file by a complete model, or raise ``ModelError`` and leave it as it was."""
    try:
        with (
            Staging() as staging,
            staging.reserve(path).open("wb") as stream,
            zipfile.ZipFile(stream, "w") as archive,
        ):
            for name, data in _members(tables, weights, description):
                # A ZipInfo has a fixed date, so equal models are equal files.
                archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    except OSError as error:
        raise ModelError(Phrase("The model {0} cannot be written: {1}", str(path), error.strerror)) from error


def _members(
    tables: Mapping[str, CountTable], weights: Mapping[str, Weights], description: Mapping[str, Any]
) -> Iterator[tuple[str, bytes]]:
    stored = {name: weights[name].compacted() for name in sorted(weights)}
    entries = {
        name: {"labels": scorer.labels, "templates": scorer.templates, "scale": scorer.scale}
        for name, scorer in stored.items()
    }
    header = {"format": FORMAT, "version": VERSION, "description": dict(description)}
    yield _HEADER, _json(header | {"tables": sorted(tables), "weights": entries})
    for name in sorted(tables):
        rows = tables[name].rows()
        packed = rows if isinstance(rows, PackedRows) else PackedRows.pack(rows)
        yield f"tables/{name}/strings.json", _json([packed.contexts, packed.outcomes])
        for array in _TABLE_ARRAYS:
            yield f"tables/{name}/{array}.npy", _npy(getattr(packed, array))
    for name, scorer in stored.items():
        for array in _WEIGHT_ARRAYS:
            yield f"weights/{name}/{array}.npy", _npy(getattr(scorer, array))


def _read_table(archive: zipfile.ZipFile, name: str) -> CountTable:
    contexts, outcomes = json.loads(archive.read(f"tables/{name}/strings.json"))
    sizes, ids, counts = (_array(archive.read(f"tables/{name}/{array}.npy")) for array in _TABLE_ARRAYS)
    if not (len(sizes) == len(contexts) and sizes.sum() == len(ids) == len(counts)):
        raise ValueError(name)
    if len(ids) and (ids.max() >= len(outcomes) or not counts.min() > 0):
        raise ValueError(name)
    return CountTable(PackedRows(contexts, outcomes, sizes, ids, counts))


def _read_weights(members: Iterator[bytes], name: str, entry: Mapping[str, Any]) -> Weights:
    keys, values, transitions = map(_array, islice(members, len(_WEIGHT_ARRAYS)))
    labels = tuple(entry["labels"])
    if values.shape != (len(keys), len(labels)) or transitions.shape != (len(labels) + 1,) * 2:
        raise ValueError(name)
    templates = tuple(entry.get("templates", FORMAT_1_TEMPLATES.get(name, ())))
    return Weights(labels, templates, keys, values, transitions, float(entry["scale"]))


def _array(data: bytes) -> NDArray[Any]:
    array: NDArray[Any] = np.load(io.BytesIO(data), allow_pickle=False)
    return array


def _npy(array: NDArray[Any]) -> bytes:
    buffer = io.BytesIO()
    np.save(buffer, array, allow_pickle=False)
    return buffer.getvalue()


def _json(value: object) -> bytes:
    # A lone surrogate in a word has no UTF-8 form; json.loads reads this one back.
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode("utf-8", "surrogatepass")
