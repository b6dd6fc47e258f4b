"""The import dialog: what was detected in each file, and how its first sentences would be read."""

from lexgui.views.dialogs.importing.dialog import ImportDialog

__all__ = ["ImportDialog"]
