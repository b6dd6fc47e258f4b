"""The main window: its layout, menus, sentence list and plug-ins."""
