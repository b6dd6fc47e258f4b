"""Pickling on a thread, without keeping the window waiting.

``pickle`` holds the interpreter lock until it next runs Python code: a tenth of a second for a model that has
learnt much. It does so for each 64 kB if the file is a Python object.
"""

from __future__ import annotations

import pickle
import time
from io import BytesIO
from typing import Any

_PAUSE_SECONDS = 0.0005


class _CourteousBuffer(BytesIO):
    def write(self, data: Any) -> int:
        time.sleep(_PAUSE_SECONDS)
        return super().write(data)

    def read(self, size: int | None = -1) -> bytes:
        return super().read(size)


def pack(value: object) -> bytes:
    buffer = _CourteousBuffer()
    pickle.dump(value, buffer)
    return buffer.getvalue()


def unpack(packed: bytes) -> Any:
    return pickle.load(_CourteousBuffer(packed))
