"""The one place where bytes become lines of text, whatever the encoding and the line ends."""

from __future__ import annotations

import io
import re
import select
import sys
from collections import Counter, deque
from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path
from typing import TypeVar, cast

from lexgui.corpus.io import encoding_detection as detection
from lexgui.corpus.io.file_errors import EncodingError, FileError, MalformedLine, describe_os_error
from lexgui.engine.annotation import MAX_TEXT_LENGTH
from lexgui.engine.support.phrases import Phrase

ENCODINGS = ("utf-8", "utf-16", "gb18030", "big5")
STANDARD_INPUT = "-"

_BLOCK_BYTES = 1 << 16
_SAMPLE_BYTES = 1 << 14
_HEAD_CHARACTERS = 1 << 16
_BULK_BYTES = 1 << 12
_PATIENCE_SECONDS = 0.2
# CR CR LF is what a CRLF file becomes when Windows writes it again in text mode.
_LINE_END = re.compile("\r\r\n|\r\n|\r")
_ANY_LINE_END = re.compile("(\r\r\n|\r\n|\r|\n)")
_TELLING_BYTE = re.compile(b"[\x00\x80-\xff]")

_File = TypeVar("_File", bound="TextFile")


class TextFile:
    """A file, or standard input, that is read once from start to end in bounded memory.

    A byte-order mark outranks ``encoding``. With ``only_if_unclear``, so does a clear detection.
    ``on_malformed`` receives each malformed line; without it, the first one is raised.
    """

    def __init__(
        self,
        path: Path | str,
        encoding: str | None = None,
        on_malformed: Callable[[MalformedLine], None] | None = None,
        only_if_unclear: bool = False,
    ) -> None:
        self.path = Path(path)
        piped = str(path) == STANDARD_INPUT
        self.name = "standard input" if piped else str(path)
        self.named_encoding = detection.standard_name(encoding) if encoding else None
        self.encoding = "utf-8"
        self.bytes_read = 0
        self._in_bulk = False
        self.remarks: Counter[Phrase] = Counter()
        """What a reader repaired or left out, and how often."""
        self.on_malformed = on_malformed
        self._only_if_unclear = only_if_unclear
        if piped and sys.stdin is None:
            raise FileError(Phrase("Standard input is closed. Name a file"))
        try:
            self._stream = cast(io.BufferedReader, sys.stdin.buffer) if piped else self.path.open("rb")
        except OSError as error:
            raise FileError(describe_os_error(error, self.name)) from error
        self._piped = piped
        self._decoded = self._decode()
        self._peeked: deque[str] = deque()

    def __enter__(self: _File) -> _File:
        return self

    def __exit__(self, *_: object) -> None:
        if not self._piped:
            self._stream.close()

    def reject(self, line: int, reason: Phrase) -> None:
        problem = MalformedLine(self.name, line, reason)
        if self.on_malformed is None:
            raise problem
        self.on_malformed(problem)

    def undecodable(self) -> Phrase:
        return Phrase("some bytes are not {0}; if the file is not, name its --encoding", self.encoding)

    def has_paused(self) -> bool:
        """Whether a pipe has nothing more for now. Its writer may be waiting for our answer."""
        if self._stream.seekable():
            return False
        try:
            return not select.select([self._stream], [], [], _PATIENCE_SECONDS if self._in_bulk else 0)[0]
        except OSError:  # Windows cannot ask a pipe
            return not self._in_bulk

    def head(self) -> str:
        """The start of the text, with plain line ends. It is not consumed."""
        while sum(map(len, self._peeked)) < _HEAD_CHARACTERS and (chunk := next(self._decoded, "")):
            self._peeked.append(chunk)
        return _LINE_END.sub("\n", "".join(self._peeked)).replace("\ufeff", "")

    def chunks(self) -> Iterator[str]:
        """The text in pieces, with its line ends as they are."""
        while self._peeked:
            yield self._peeked.popleft()
        yield from self._decoded

    def whole(self) -> str:
        """All the text, with its line ends as they are."""
        text = "".join(self.chunks())
        if (position := text.find(detection.UNDECODABLE)) >= 0:
            line = text.count("\n", 0, position) + 1
            raise EncodingError(Phrase("{0}, line {1}: {2}", self.name, line, self.undecodable()))
        return text

    def lines(self, limit: int = MAX_TEXT_LENGTH) -> Iterator[tuple[int, str]]:
        """Each line with its number, without its end. Malformed lines that are skipped leave a gap."""
        for block in self.line_blocks(limit):
            yield from block

    def line_blocks(self, limit: int = MAX_TEXT_LENGTH) -> Iterator[list[tuple[int, str]]]:
        """The lines, in groups as they arrive."""
        number, begun, length = 1, [], 0
        for chunk in self._plain_chunks():
            *ends, rest = chunk.split("\n")
            block: list[tuple[int, str]] = []
            for index, piece in enumerate((*ends, rest)):
                if length <= limit < length + len(piece):
                    yield block
                    block = []
                    self.reject(number, Phrase("the line is longer than {0:,} characters", limit))
                length += len(piece)
                if length <= limit:
                    begun.append(piece)
                if index == len(ends):
                    break
                line = "".join(begun)
                if length <= limit and detection.UNDECODABLE in line:
                    yield block
                    block = []
                    self.reject(number, self.undecodable())
                elif length <= limit:
                    # Joining files leaves their marks at the starts of lines.
                    block.append((number, line.lstrip("\ufeff")))
                number, begun, length = number + 1, [], 0
            yield block

    def lines_with_ends(self, limit: int = MAX_TEXT_LENGTH) -> Iterator[tuple[int, str, str]]:
        """Each line with its number and its own end, so that together they spell the file."""
        number, held, too_long = 1, "", False
        for chunk in chain(self.chunks(), [None]):
            ends_line = not chunk or held.endswith("\r") or "\n" in chunk or "\r" in chunk
            held += chunk or ""
            if not ends_line and len(held) <= limit:
                continue
            # A CR may be the first half of a line end.
            cut = max(len(held.rstrip("\r")), len(held) - 2) if chunk else len(held)
            *parts, rest = _ANY_LINE_END.split(held[:cut])
            held = rest + held[cut:]
            if not chunk and (rest or too_long):
                parts += [rest, ""]
            for line, end in zip(parts[::2], parts[1::2], strict=True):
                if len(line) > limit and not too_long:
                    self.reject(number, Phrase("the line is longer than {0:,} characters", limit))
                elif detection.UNDECODABLE in line and not too_long:
                    self.reject(number, self.undecodable())
                elif not too_long:
                    yield number, line, end
                number, too_long = number + 1, False
            if chunk and (len(rest) > limit or too_long):
                if not too_long:
                    self.reject(number, Phrase("the line is longer than {0:,} characters", limit))
                held, too_long = held[len(rest) :], True

    def _plain_chunks(self) -> Iterator[str]:
        """The text with LF for every line end, and one after the last line."""
        held, last = "", "\n"
        for chunk in self.chunks():
            chunk = held + chunk
            # A CR may be the first half of a line end, and Ctrl+Z may be DOS's end of file.
            cut = max(len(chunk.rstrip("\r\x1a")), len(chunk) - 2)
            chunk, held = chunk[:cut], chunk[cut:]
            if chunk:
                last = _LINE_END.sub("\n", chunk)
                yield last
        ending = held.replace("\x1a", "").replace("\r", "\n")
        yield ending or ("" if last.endswith("\n") else "\n")

    def _decode(self, begun: bytes = b"") -> Iterator[str]:
        block = self._read_at_least(begun, lambda start: len(start) >= 16 or b"\n" in start)
        detection.refuse_other_files(block, self.name)
        encoding = detection.marked_encoding(block)
        if encoding is None and not self._only_if_unclear:
            encoding = self.named_encoding
        if encoding in ("utf-16", "utf-32"):
            encoding = detection.byte_order(block[:_SAMPLE_BYTES], encoding)
        # ASCII says nothing about the encoding, so the choice waits for the first other byte.
        at_start = True
        while encoding is None:
            if telling := _TELLING_BYTE.search(block):
                start = max(0, telling.start() - 64) & ~1
                enough = start + _SAMPLE_BYTES
                block = self._read_at_least(block, lambda data: self._is_sample(data, enough))  # noqa: B023
                sample = block[start:enough]
                encoding = detection.detect_encoding(sample, self.name, self.named_encoding, at_start)
            elif block:
                yield block.decode("ascii")
                block, at_start = self._read(), False
            else:
                return
        self.encoding = encoding
        decoder = detection.decoder_for(encoding)
        while True:
            text = decoder.decode(block, final=not block)
            if text := text.removeprefix("\ufeff") if at_start else text:
                yield text
            if not block:
                return
            block, at_start = self._read(), False

    def _is_sample(self, data: bytes, enough: int) -> bool:
        """A pipe's writer may be waiting for our answer to the line that it has sent."""
        return len(data) >= enough or (data.endswith(b"\n") and not self._stream.seekable())

    def _read_at_least(self, data: bytes, is_enough: Callable[[bytes], bool]) -> bytes:
        while not is_enough(data) and (more := self._read()):
            data += more
        return data

    def _read(self) -> bytes:
        try:
            block = self._stream.read1(_BLOCK_BYTES)
        except OSError as error:
            raise FileError(describe_os_error(error, self.name)) from error
        self.bytes_read += len(block)
        self._in_bulk = len(block) >= _BULK_BYTES
        return block


def read_text(path: Path | str, encoding: str | None = None) -> str:
    """A whole file, with LF for every line end."""
    with TextFile(path, encoding) as source:
        return _LINE_END.sub("\n", source.whole())
