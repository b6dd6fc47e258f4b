"""Rows out of an SQLite file that SQLite refuses, by the layout in its "Database File Format".

SQLite gives up at the first bad page, and at once if that is the header. Here a bad page costs only its rows.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, BinaryIO, NamedTuple

from lexgui.corpus.project.database import SQLITE_MAGIC

_USUAL_PAGE_BYTES = 4096
_FILE_HEADER_BYTES = 100
_INDEX_INTERIOR, _TABLE_INTERIOR, _INDEX_LEAF, _TABLE_LEAF = 2, 5, 10, 13
_LOG_HEADER = struct.Struct(">4I8s2I")
_FRAME_HEADER = struct.Struct(">2I8s2I")
_LOG_MAGIC = 0x377F0682
_INTEGER_BYTES = (0, 1, 2, 3, 4, 6, 8)
_UNREADABLE = (ValueError, IndexError, struct.error, OSError)


class Row(NamedTuple):
    """``id`` is the rowid, or 0 in a table without one."""

    id: int
    values: list[Any]


class Pages:
    """The file as its write-ahead log leaves it. ``bad`` are the pages that could not be read whole."""

    def __init__(self, file: BinaryIO, log: BinaryIO | None) -> None:
        self._file, self._log = file, log
        header = file.read(_FILE_HEADER_BYTES)
        size = int.from_bytes(header[16:18], "big") if header.startswith(SQLITE_MAGIC) else 0
        self._size = size if size >= 512 and size.bit_count() == 1 else _USUAL_PAGE_BYTES
        self._logged = _committed_frames(log, self._size) if log else {}
        self.count = max([-(-file.seek(0, 2) // self._size), *self._logged])
        self.bad: set[int] = set()
        self._visited: set[int] = set()

    def tree(self, root: int) -> Iterator[Row]:
        """The rows that can be reached from a table's root page."""
        waiting = [root]
        while waiting:
            if (number := waiting.pop()) not in self._visited:
                self._visited.add(number)
                rows, children = self._parse(number, self.bad)
                yield from rows
                waiting += reversed(children)

    def strays(self) -> Iterator[Row]:
        """The rows on pages that no tree has led to. Free pages hold only what was deleted."""
        passed = self._visited | self._free_pages()
        for number in range(2, self.count + 1):
            if number not in passed:
                yield from self._parse(number, set())[0]

    def _read(self, number: int) -> bytes:
        if self._log and number in self._logged:
            self._log.seek(self._logged[number])
            return self._log.read(self._size)
        self._file.seek((number - 1) * self._size)
        return self._file.read(self._size)

    def _parse(self, number: int, bad: set[int]) -> tuple[list[Row], list[int]]:
        rows: list[Row] = []
        children: list[int] = []
        try:
            page, start = self._read(number), _FILE_HEADER_BYTES if number == 1 else 0
            kind, _, count = struct.unpack_from(">BHH", page, start)
            if kind not in (_INDEX_INTERIOR, _TABLE_INTERIOR, _INDEX_LEAF, _TABLE_LEAF):
                raise ValueError(kind)
            is_interior = kind in (_INDEX_INTERIOR, _TABLE_INTERIOR)
            places = struct.unpack_from(f">{count}H", page, start + (12 if is_interior else 8))
        except _UNREADABLE:
            bad.add(number)
            return [], []
        for place in places:
            try:
                if is_interior:
                    children += struct.unpack_from(">I", page, place)
                if kind != _TABLE_INTERIOR:
                    rows.append(self._cell(page, place + 4 * is_interior, kind == _TABLE_LEAF))
            except _UNREADABLE:
                bad.add(number)
        if is_interior:
            children += struct.unpack_from(">I", page, start + 8)
        return rows, children

    def _cell(self, page: bytes, place: int, has_id: bool) -> Row:
        length, place = _varint(page, place)
        number, place = _varint(page, place) if has_id else (0, place)
        size = self._size
        if length > self.count * size:
            raise ValueError(length)
        most, least = size - 35 if has_id else (size - 12) * 64 // 255 - 23, (size - 12) * 32 // 255 - 23
        local = length if length <= most else least + (length - least) % (size - 4)
        local = local if local <= most else least
        payload = bytearray(page[place : place + local])
        link = page[place + local : place + local + 4]
        while len(payload) < length:
            overflow = self._read(int.from_bytes(link, "big"))
            if len(overflow) < size:
                raise ValueError(link)
            link = overflow[:4]
            payload += overflow[4:]
        return Row(number, _values(bytes(payload[:length])))

    def _free_pages(self) -> set[int]:
        free: set[int] = set()
        with suppress(*_UNREADABLE):
            first = self._read(1)
            [trunk] = struct.unpack_from(">I", first, 32) if first.startswith(SQLITE_MAGIC) else (0,)
            while trunk and trunk not in free:
                page = self._read(trunk)
                following, count = struct.unpack_from(">2I", page)
                free.update([trunk, *struct.unpack_from(f">{count}I", page, 8)])
                trunk = following
        return free


def _varint(data: bytes, place: int) -> tuple[int, int]:
    value = 0
    for index in range(place, place + 8):
        value = value << 7 | data[index] & 0x7F
        if data[index] < 0x80:
            return value, index + 1
    return value << 8 | data[place + 8], place + 9


def _values(record: bytes) -> list[Any]:
    header_end, place = _varint(record, 0)
    values: list[Any] = []
    start = header_end
    while place < header_end:
        kind, place = _varint(record, place)
        length = _INTEGER_BYTES[kind] if kind < 7 else 8 if kind == 7 else max(kind - 12, 0) // 2
        data, start = record[start : start + length], start + length
        if kind >= 12:
            values.append(data.decode() if kind % 2 else data)
        elif kind == 7:
            values += struct.unpack(">d", data)
        else:
            values.append(
                kind - 8 if kind > 7 else int.from_bytes(data, "big", signed=True) if kind else None
            )
    if start != len(record):
        raise ValueError(start)
    return values


def _committed_frames(log: BinaryIO, size: int) -> dict[int, int]:
    """Where in the log each page's newest committed content lies. A bad checksum ends the log."""
    header = log.read(_LOG_HEADER.size)
    committed: dict[int, int] = {}
    if len(header) < _LOG_HEADER.size:
        return committed
    magic, _, page_size, _, salt, *sums = _LOG_HEADER.unpack(header)
    if magic & ~1 != _LOG_MAGIC or page_size != size:
        return committed
    pending = {}
    while len(frame := log.read(_FRAME_HEADER.size + size)) == _FRAME_HEADER.size + size:
        number, commits, own_salt, *stored = _FRAME_HEADER.unpack_from(frame)
        for first, second in struct.iter_unpack(">2I" if magic & 1 else "<2I", frame[:8] + frame[-size:]):
            sums[0] = (sums[0] + first + sums[1]) & 0xFFFFFFFF
            sums[1] = (sums[1] + second + sums[0]) & 0xFFFFFFFF
        if own_salt != salt or stored != sums:
            break
        pending[number] = log.tell() - size
        if commits:
            committed |= pending
            pending = {}
    return committed
