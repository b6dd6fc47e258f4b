"""Dialogs. All are opened without a nested event loop, and answer through a callback."""
