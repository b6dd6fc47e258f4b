"""Descriptors that a forked worker must not keep.

Were it to outlive a killed parent, it would hold the project's lock, and keep SQLite's process waiting.
"""

from __future__ import annotations

import os
import sys

PRIVATE_DESCRIPTORS: set[int] = set()


def _let_go() -> None:
    """The numbers stay taken, for the objects that own them were copied too."""
    with open(os.devnull, "r+b") as nothing:  # noqa: PTH123
        while PRIVATE_DESCRIPTORS:
            os.dup2(nothing.fileno(), PRIVATE_DESCRIPTORS.pop(), inheritable=False)


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_let_go)
