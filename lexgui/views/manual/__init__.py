"""The manual, read in the window with no network."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.manual.reader import ManualReader


def install(shell: Shell) -> None:
    """Add the manual and the licences to the Help menu."""
    reader: ManualReader | None = None

    def read(page: str) -> None:
        from lexgui.views.manual.reader import ManualReader

        nonlocal reader
        reader = reader or ManualReader(shell.frame)
        reader.open_page(page)

    shell.commands.add("help", tr("Manual"), partial(read, "README.md"), "Shift+F1", name="manual")
    shell.commands.add("help", tr("Licences and credits"), partial(read, "NOTICE.md"), name="licences")
